#include "generator/sample/town_sketch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tdo::gen {
namespace {

constexpr double kMetresPerDegree = 111195;
constexpr int kSlots = 48;

std::string tags_xml(const SketchTags& tags) {
  std::string xml;
  for (const auto& [key, value] : tags) {
    if (!value.empty()) xml += fmt::format("    <tag k=\"{}\" v=\"{}\"/>\n", key, value);
  }
  return xml;
}

/// From 0 at night to 1 at the worst. The morning is worse on the way in, and the evening on the way out.
double congestion(double hour, bool inward) {
  const auto peak = [&](double at_hour, double width_h) { return std::exp(-std::pow((hour - at_hour) / width_h, 2)); };
  return std::max({(inward ? 1 : 0.85) * peak(8.25, 1.3), (inward ? 0.8 : 0.95) * peak(17.75, 1.6), 0.2 * peak(13, 4)});
}

}  // namespace

size_t Sketch::node_at(Spot spot) {
  const std::pair<long, long> key{std::lround(10 * spot.east_m), std::lround(10 * spot.north_m)};
  const auto [entry, is_new] = node_ids_.emplace(key, node_ids_.size() + 1);
  if (is_new) {
    const double latitude = centre_.latitude_e7 / 1e7;
    const double east_deg = spot.east_m / kMetresPerDegree / std::cos(latitude * M_PI / 180);
    nodes_ += fmt::format("  <node id=\"{}\" version=\"1\" lat=\"{:.6f}\" lon=\"{:.6f}\"/>\n", entry->second,
                          latitude + spot.north_m / kMetresPerDegree, centre_.longitude_e7 / 1e7 + east_deg);
  }
  return entry->second;
}

void Sketch::add_way(const SketchTags& tags, const std::vector<Spot>& spots) {
  ways_ += fmt::format("  <way id=\"{}\" version=\"1\">\n", ++way_count_);
  size_t last = 0;
  for (const Spot spot : spots) {
    const size_t node = node_at(spot);
    ways_ += fmt::format("    <nd ref=\"{}\"/>\n", node);
    if (last != 0) way_between_[std::minmax(last, node)] = way_count_;
    last = node;
  }
  ways_ += tags_xml(tags) + "  </way>\n";
}

void Sketch::add_street(const Street& street, const std::vector<Spot>& spots) {
  SketchTags tags{{"highway", street.highway}, {"name", street.name}, {"maxspeed", std::to_string(street.limit_kmh)}};
  tags.insert(tags.end(), street.tags.begin(), street.tags.end());
  add_way(tags, spots);
  if (street.rush_loss == 0) return;
  const auto has = [&](const char* key, const char* value) {
    return std::find(tags.begin(), tags.end(), SketchTags::value_type(key, value)) != tags.end();
  };
  for (size_t i = 1; i < spots.size(); ++i) {
    if (!has("oneway", "-1")) add_speeds(street, spots[i - 1], spots[i]);
    if (!has("oneway", "yes") && !has("junction", "roundabout")) add_speeds(street, spots[i], spots[i - 1]);
  }
}

void Sketch::add_speeds(const Street& street, Spot from, Spot to) {
  // A road that goes round the centre leads neither in nor out; it counts as outward.
  const double step_m = std::hypot(to.east_m - from.east_m, to.north_m - from.north_m);
  const bool inward = std::hypot(from.east_m, from.north_m) - std::hypot(to.east_m, to.north_m) > step_m / 2;
  const size_t from_node = node_at(from);
  speed_rows_ += fmt::format("{},{}", from_node, node_at(to));
  for (int slot = 0; slot < kSlots; ++slot) {
    const double loss = street.rush_loss * congestion((slot + 0.5) * 24 / kSlots, inward);
    speed_rows_ += fmt::format(",{}", std::lround(street.limit_kmh * (1 - loss)));
  }
  speed_rows_ += '\n';
}

void Sketch::ban_turn(const std::string& restriction, Spot from, Spot via, Spot to) {
  const size_t via_node = node_at(via);
  const auto way_to = [&](Spot spot) { return way_between_.at(std::minmax(via_node, node_at(spot))); };
  relations_ += fmt::format(
      "  <relation id=\"{}\" version=\"1\">\n"
      "    <member type=\"way\" ref=\"{}\" role=\"from\"/>\n"
      "    <member type=\"node\" ref=\"{}\" role=\"via\"/>\n"
      "    <member type=\"way\" ref=\"{}\" role=\"to\"/>\n{}"
      "  </relation>\n",
      ++relation_count_, way_to(from), via_node, way_to(to),
      tags_xml({{"type", "restriction"}, {"restriction", restriction}}));
}

std::string Sketch::osm() const {
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         "<!-- A made-up town. It is not OpenStreetMap data. -->\n"
         "<osm version=\"0.6\" generator=\"tdo\" upload=\"never\">\n" +
         nodes_ + ways_ + relations_ + "</osm>\n";
}

std::string Sketch::speeds() const {
  std::string header = "from_node,to_node";
  for (int slot = 0; slot < kSlots; ++slot) header += fmt::format(",{:02}:{:02}", slot / 2, slot % 2 * 30);
  return header + '\n' + speed_rows_;
}

}  // namespace tdo::gen
