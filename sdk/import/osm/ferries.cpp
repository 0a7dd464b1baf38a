#include "import/osm/ferries.hpp"

#include <algorithm>
#include <set>

#include "import/osm/tag_values.hpp"

namespace tdo::gen {
namespace {

/// From a ferry's ramp to the edge of its port.
constexpr uint32_t kMaxLaneM = 3000;

/// 0 if a node is missing.
double way_length_m(const Extract& extract, const Way& way) {
  double length_m = 0;
  for (size_t i = 1; i < way.nodes.size(); ++i) {
    const Node& from = extract.nodes[extract.find_node(way.nodes[i - 1])];
    const Node& to = extract.nodes[extract.find_node(way.nodes[i])];
    if (!from.present || !to.present) return 0;
    length_m += distance_m(from.position, to.position);
  }
  return length_m;
}

void share_duration(const FerryRoute& route, const std::map<int64_t, const FerryRoute*>& route_of, Extract& extract) {
  std::vector<std::pair<Way*, double>> lengths_m;
  double total_m = 0;
  for (const int64_t id : route.ways) {
    const uint32_t index = extract.find_way(id);
    if (index != kNone && extract.ways[index].profile->road_class != TDO_ROAD_FERRY) continue;
    const double length_m = index == kNone ? 0 : way_length_m(extract, extract.ways[index]);
    if (length_m == 0) return;  // Part of the route is off the map.
    total_m += length_m;
    lengths_m.emplace_back(&extract.ways[index], length_m);
  }
  for (const auto& [way, length_m] : lengths_m) {
    if (way->profile->duration_s != 0 || route_of.at(way->id) != &route) continue;
    const double duration_s = route.duration_s * length_m / total_m;
    extract.change_profile(*way, [&](WayProfile& profile) { profile.duration_s = duration_s; });
  }
}

/// Finds the shortest lanes between a ferry's ramp and each street around its port.
class PortSearch {
 public:
  explicit PortSearch(const Segments& segments) : segments_(segments), tree_(segments.extract().nodes.size()) {}

  /// `against` is 1 for the way to the ramp, and 0 for the way from it. False if no street is found.
  bool add_lanes(uint32_t ramp, uint32_t against, bool customers_only) {
    bool found = false;
    const auto admits = [&](const Access& access) {
      return !access.closed.always() && (access.restricted.never() || access.for_customers || !customers_only);
    };
    const std::map<uint32_t, Access>& barriers = segments_.extract().barriers;
    tree_.grow(ramp, 0, [&](uint32_t node, double metres) {
      if (const auto gate = barriers.find(node); gate != barriers.end() && !admits(gate->second)) return true;
      for (const uint32_t segment : segments_.leaving(node)) {
        const Access& access = segments_.access(segment ^ against);
        if (segments_.road_class(segment) == TDO_ROAD_FERRY || !admits(access)) continue;
        if (is_street(segment ^ against, metres)) {
          add_path_to(node);
          found = true;
        } else {
          tree_.offer(segments_.head(segment), metres + segments_.length_m(segment), segment);
        }
      }
      return metres < kMaxLaneM;
    });
    return found;
  }

  std::set<uint32_t> ways;
  std::set<uint32_t> nodes;

 private:
  /// Close to the ramp, a small public road may still lie inside the gates.
  [[nodiscard]] bool is_street(uint32_t segment, double metres) const {
    constexpr double kQuayM = 300;
    const uint8_t road_class = segments_.road_class(segment);
    const bool ends_here = segments_.leaving(segments_.head(segment)).size() == 1 ||
                           segments_.leaving(segments_.tail(segment)).size() == 1;
    return segments_.access(segment).restricted.never() && road_class != TDO_ROAD_SERVICE &&
           (road_class < TDO_ROAD_MINOR || metres > kQuayM || ends_here);
  }

  void add_path_to(uint32_t node) {
    for (nodes.insert(node); tree_.parent[node] != kNone; nodes.insert(node)) {
      ways.insert(segments_.way_index(tree_.parent[node]));
      node = segments_.tail(tree_.parent[node]);
    }
  }

  const Segments& segments_;
  ShortestPathTree<double> tree_;
};

}  // namespace

FerryRoute ferry_route(const OsmObject& relation, const Setting& setting, const Profile& profile) {
  Reading reading{relation.tags, setting};
  FerryRoute route{relation.id,
                   relation.version,
                   {},
                   {},
                   parse_duration_s(relation.tags["duration"]).value_or(0),
                   way_profile(reading, profile).has_value()};
  for (const auto& [key, value] : relation.tags.pairs) {
    // A duration that cannot be read goes to the ways, to be counted with them.
    if (key != "duration" || route.duration_s == 0) route.tags.emplace_back(key, value);
  }
  std::set<int64_t> ways;
  for (const OsmMember& member : relation.members) {
    const bool is_stop = member.role.substr(0, 4) == "stop" || member.role.substr(0, 8) == "platform";
    if (member.kind == kOsmWay && !is_stop) ways.insert(member.id);
  }
  route.ways.assign(ways.begin(), ways.end());
  return route;
}

std::map<int64_t, const FerryRoute*> route_of_each_way(const std::vector<FerryRoute>& routes) {
  const auto rank = [](const FerryRoute& route) {
    return std::tuple(!route.takes_cars, route.duration_s == 0, route.ways.size());
  };
  std::map<int64_t, const FerryRoute*> route_of;
  for (const FerryRoute& route : routes) {
    for (const int64_t way : route.ways) {
      const FerryRoute*& best = route_of[way];
      if (best == nullptr || rank(route) < rank(*best)) best = &route;
    }
  }
  return route_of;
}

bool is_crossing(const Tags& tags) {
  return is_ferry_route(tags) || (tags["highway"].empty() && tags["man_made"].empty() && tags["amenity"].empty() &&
                                  tags["public_transport"].empty());
}

Tags with_tags_of(const FerryRoute& route, const Tags& own) {
  const auto names_cars = [](const Tags& tags) {
    return !tags["motorcar"].empty() || !tags["motor_vehicle"].empty() || !tags["vehicle"].empty();
  };
  Tags tags = own;
  for (const auto& [key, value] : route.tags) {
    // A way that says who may cross is not overruled by one of the lines that use it.
    const bool is_access = key == "motorcar" || key == "motor_vehicle" || key == "vehicle" || key == "access";
    if (!is_access || !names_cars(own)) tags.pairs.emplace_back(key, value);
  }
  return tags;
}

void share_ferry_durations(const std::vector<FerryRoute>& routes, Extract& extract) {
  const std::map<int64_t, const FerryRoute*> route_of = route_of_each_way(routes);
  for (const FerryRoute& route : routes) share_duration(route, route_of, extract);
}

void open_ferry_lanes(const Segments& segments, Extract& extract) {
  std::set<std::pair<uint32_t, uint32_t>> ramps;
  for (uint32_t segment = 0; segment < segments.count(); ++segment) {
    if (segments.road_class(segment) != TDO_ROAD_FERRY || !segments.drivable(segment)) continue;
    if (segments.access(segment).restricted.never())
      ramps.insert({{segments.tail(segment), 1}, {segments.head(segment), 0}});
  }
  if (ramps.empty()) return;
  PortSearch search(segments);
  for (const auto& [ramp, against] : ramps) {
    // Lanes are often tagged private, though no passenger could board without them.
    if (!search.add_lanes(ramp, against, true)) search.add_lanes(ramp, against, false);
  }
  for (const uint32_t way : search.ways) {
    extract.change_profile(extract.ways[way], [](WayProfile& profile) {
      for (Access& access : profile.access) access.restricted = Hours();
    });
  }
  for (const uint32_t node : search.nodes) {
    if (const auto gate = extract.barriers.find(node); gate != extract.barriers.end())
      gate->second.restricted = Hours();
  }
}

}  // namespace tdo::gen
