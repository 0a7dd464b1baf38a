#include "import/osm/extract.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/network/error.hpp"
#include "import/osm/ferries.hpp"
#include "import/text/utf8.hpp"

namespace tdo::gen {
namespace {

template <class Object>
uint32_t index_of(const std::vector<Object>& objects, int64_t id) {
  const auto found = std::lower_bound(objects.begin(), objects.end(), id,
                                      [](const Object& object, int64_t wanted) { return object.id < wanted; });
  return found != objects.end() && found->id == id ? static_cast<uint32_t>(found - objects.begin()) : kNone;
}

/// Of the objects with one id, as in a history file or in extracts that overlap, only the latest version counts, even
/// if it is deleted or no road. Of equal versions, the first.
class Versions {
 public:
  void note(const OsmObject& object) {
    if (object.version > 1 || object.deleted) seen_.emplace_back(object.id, object.version + (object.deleted ? 1 : 0));
  }

  /// Sorts by id too.
  template <class Object>
  void keep_latest(std::vector<Object>& objects) {
    std::sort(seen_.begin(), seen_.end());
    const auto is_outdated = [&](const Object& object) {
      const auto later = std::upper_bound(seen_.begin(), seen_.end(), std::pair(object.id, object.version));
      return later != seen_.end() && later->first == object.id;
    };
    objects.erase(std::remove_if(objects.begin(), objects.end(), is_outdated), objects.end());
    const auto by_id = [](const Object& a, const Object& b) { return a.id < b.id; };
    if (!std::is_sorted(objects.begin(), objects.end(), by_id)) std::stable_sort(objects.begin(), objects.end(), by_id);
    const auto same = [](const Object& a, const Object& b) { return a.id == b.id; };
    objects.erase(std::unique(objects.begin(), objects.end(), same), objects.end());
  }

 private:
  std::vector<std::pair<int64_t, uint32_t>> seen_;
};

void sort_once(std::vector<int64_t>& ids) {
  std::sort(ids.begin(), ids.end());
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

bool lies_south(const OsmFile& file) {
  bool south = false;
  file.read(kOsmNode | kOsmWay, [&](const OsmObject& object) {
    const std::optional<tdo_coordinate>& position =
        object.members.empty() ? object.position : object.members[0].position;
    south = position && position->latitude_e7 < 0;
    return !position;
  });
  return south;
}

class Reader {
 public:
  Reader(const std::string& path, const ImportOptions& options, const Profile& profile)
      : path_(path), file_(path), setting_{options.vehicle.value_or(Vehicle()), {options.date}}, profile_(profile) {
    setting_.calendar.southern = options.date && lies_south(file_);
  }

  Extract read() {
    read_ways_and_relations();
    read_nodes();
    join_twins();
    mark_toll_booths();
    share_ferry_durations(ferry_routes_, extract_);
    sort_once(extract_.doubtful_ways);
    sort_once(extract_.doubtful_nodes);
    extract_.remarks = file_.remarks();
    return std::move(extract_);
  }

 private:
  void read_ways_and_relations() {
    Versions ways;
    Versions relations;
    file_.read(kOsmWay | kOsmRelation, [&](const OsmObject& object) {
      (object.kind == kOsmWay ? ways : relations).note(object);
      if (object.kind == kOsmWay) {
        add_way(object, object.tags);
      } else if (is_ferry_route(object.tags)) {
        ferry_routes_.push_back(ferry_route(object, setting_, profile_));
      } else {
        add_restriction(object);
      }
      return true;
    });
    relations.keep_latest(extract_.restrictions);
    relations.keep_latest(ferry_routes_);
    if (!ferry_routes_.empty()) read_ferry_ways();
    ways.keep_latest(extract_.ways);
  }

  /// Relations come after their ways, so those that take tags from a ferry's route are read again.
  void read_ferry_ways() {
    const std::map<int64_t, const FerryRoute*> route_of = route_of_each_way(ferry_routes_);
    const auto is_member = [&](const Way& way) {
      return way.profile->road_class == TDO_ROAD_FERRY && route_of.count(way.id) != 0;
    };
    extract_.ways.erase(std::remove_if(extract_.ways.begin(), extract_.ways.end(), is_member), extract_.ways.end());
    file_.read(kOsmWay, [&](const OsmObject& way) {
      const auto route = route_of.find(way.id);
      if (route != route_of.end() && is_crossing(way.tags)) add_way(way, with_tags_of(*route->second, way.tags));
      return true;
    });
  }

  void add_way(const OsmObject& way, const Tags& tags) {
    Reading reading{tags, setting_};
    const std::optional<WayProfile> profile = way_profile(reading, profile_);
    if (reading.doubtful) extract_.doubtful_ways.push_back(way.id);
    if (!profile) return;
    std::vector<int64_t> nodes;
    nodes.reserve(way.members.size());
    for (const OsmMember& node : way.members) {
      if (nodes.empty() || nodes.back() != node.id) nodes.push_back(node.id);
      if (node.position) placed_by_ways_.push_back({node.id, *node.position, 0, true});
    }
    if (nodes.size() < 2) return;
    node_count_ += nodes.size();
    if (node_count_ > kMaxPoints) {
      throw Error(fmt::format("{}: its roads have more than {} nodes; cut a smaller extract", path_, kMaxPoints));
    }
    if (tags["driving_side"] == "left") ++extract_.ways_tagged_left;
    if (tags["driving_side"] == "right") ++extract_.ways_tagged_right;
    const std::string_view name = tags["name"].empty() ? tags["ref"] : tags["name"];
    WaySigns signs = way_signs(reading, *profile);
    extract_.ways.push_back(
        {way.id, way.version, std::move(nodes), valid_utf8(name), extract_.profiles.add(*profile), std::move(signs)});
    extract_.data_unix_s = std::max(extract_.data_unix_s, way.unix_s);
  }

  void add_restriction(const OsmObject& relation) {
    Restriction restriction{relation.id, relation.version, turn_rules({relation.tags, setting_}), {}, {}, {}, {}};
    if (restriction.rules.empty()) return;
    for (const OsmMember& member : relation.members) {
      if (member.kind == kOsmNode && member.role == "via") restriction.via_nodes.push_back(member.id);
      if (member.kind != kOsmWay) continue;
      if (member.role == "from") restriction.from_ways.push_back(member.id);
      if (member.role == "via") restriction.via_ways.push_back(member.id);
      if (member.role == "to") restriction.to_ways.push_back(member.id);
    }
    extract_.restrictions.push_back(std::move(restriction));
  }

  void read_nodes() {
    std::vector<int64_t> ids;
    ids.reserve(node_count_);
    for (const Way& way : extract_.ways) ids.insert(ids.end(), way.nodes.begin(), way.nodes.end());
    sort_once(ids);
    extract_.nodes.reserve(ids.size());
    for (const int64_t id : ids) extract_.nodes.push_back({id});
    for (const Node& node : placed_by_ways_) {
      if (const uint32_t index = extract_.find_node(node.id); index != kNone) extract_.nodes[index] = node;
    }
    file_.read(kOsmNode, [&](const OsmObject& node) {
      const uint32_t index = extract_.find_node(node.id);
      if (index != kNone && node.version >= extract_.nodes[index].version) add_node(node, index);
      return true;
    });
  }

  void add_node(const OsmObject& object, uint32_t index) {
    Node& node = extract_.nodes[index];
    // Of two copies of one version, one may lack the tags.
    const bool is_later = object.version > node.version;
    node.version = object.version;
    extract_.data_unix_s = std::max(extract_.data_unix_s, object.unix_s);
    node.position = object.position.value_or(node.position);
    node.present = !object.deleted && (node.present || object.position);
    if (object.tags.pairs.empty() && !is_later) return;
    Reading reading{object.tags, setting_};
    NodeProfile profile = node_profile(reading);
    if (reading.doubtful) extract_.doubtful_nodes.push_back(node.id);
    node.control = profile.control;
    node.faces = profile.faces;
    extract_.node_signs.erase(index);
    if (auto signs = node_signs(object.tags)) extract_.node_signs[index] = std::move(*signs);
    extract_.barriers.erase(index);
    if (!(profile.access == Access())) extract_.barriers[index] = std::move(profile.access);
  }

  /// No way may cross the 180th meridian in OSM, so a road there is drawn as two, each ending on its own side.
  void join_twins() {
    constexpr int32_t kNearE7 = 100;  // About a metre.
    constexpr int32_t kEdgeE7 = 1800000000 - kNearE7;
    std::map<int32_t, uint32_t> eastern_by_latitude;
    for (uint32_t index = 0; index < extract_.nodes.size(); ++index) {
      const tdo_coordinate position = extract_.nodes[index].position;
      if (position.longitude_e7 >= kEdgeE7) eastern_by_latitude.emplace(position.latitude_e7, index);
    }
    for (uint32_t index = 0; index < extract_.nodes.size(); ++index) {
      const Node& node = extract_.nodes[index];
      if (node.position.longitude_e7 > -kEdgeE7) continue;
      const auto twin = eastern_by_latitude.lower_bound(node.position.latitude_e7 - kNearE7);
      if (twin == eastern_by_latitude.end() || twin->first > node.position.latitude_e7 + kNearE7) continue;
      extract_.twins[node.id] = twin->second;
      if (extract_.barriers.count(index) != 0) extract_.barriers.emplace(twin->second, extract_.barriers[index]);
    }
  }

  /// A way that runs through a toll booth is a toll road, whether or not it says so.
  void mark_toll_booths() {
    std::set<int64_t> booths;
    for (const Node& node : extract_.nodes) {
      if (node.control == Control::kTollBooth) booths.insert(node.id);
    }
    for (Way& way : extract_.ways) {
      const auto is_booth = [&](int64_t id) { return booths.count(id) != 0; };
      if (std::none_of(way.nodes.begin() + 1, way.nodes.end() - 1, is_booth)) continue;
      extract_.change_profile(way, [](WayProfile& profile) { profile.flags |= TDO_ROAD_IS_TOLL; });
    }
  }

  const std::string& path_;
  OsmFile file_;
  Setting setting_;
  const Profile& profile_;
  Extract extract_;
  std::vector<FerryRoute> ferry_routes_;
  std::vector<Node> placed_by_ways_;
  size_t node_count_ = 0;  ///< A node counts for each of its ways.
};

}  // namespace

uint32_t Extract::find_way(int64_t id) const { return index_of(ways, id); }

uint32_t Extract::find_node(int64_t id) const {
  const auto twin = twins.find(id);
  return twin != twins.end() ? twin->second : index_of(nodes, id);
}

Extract read_extract(const std::string& path, const ImportOptions& options, const Profile& profile) {
  return Reader(path, options, profile).read();
}

}  // namespace tdo::gen
