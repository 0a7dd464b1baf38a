#include "import/osm/segments.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace tdo::gen {
namespace {

constexpr double kRadiansPerUnit = M_PI / 180e7;

}  // namespace

double distance_m(tdo_coordinate a, tdo_coordinate b) {
  constexpr double kEarthRadiusM = 6371008.8;
  const auto haversine = [](double from, double to) {
    return std::pow(std::sin((to - from) * kRadiansPerUnit / 2), 2);
  };
  const double cosines = std::cos(a.latitude_e7 * kRadiansPerUnit) * std::cos(b.latitude_e7 * kRadiansPerUnit);
  const double share = haversine(a.latitude_e7, b.latitude_e7) + cosines * haversine(a.longitude_e7, b.longitude_e7);
  return 2 * kEarthRadiusM * std::asin(std::sqrt(std::clamp(share, 0.0, 1.0)));
}

double bearing_deg(tdo_coordinate from, tdo_coordinate to) {
  const double east = std::remainder(static_cast<double>(to.longitude_e7) - from.longitude_e7, 360e7);
  const double north = static_cast<double>(to.latitude_e7) - from.latitude_e7;
  return std::atan2(east * std::cos(from.latitude_e7 * kRadiansPerUnit), north) * 180 / M_PI;
}

Segments::Segments(const Extract& extract) : extract_(extract) {
  for (uint32_t way = 0; way < extract.ways.size(); ++way) add_way(way);
  leaving_ = Adjacency(extract.nodes.size(), count(), [&](uint32_t segment) { return tail(segment); });
  find_towns();
}

/// A way is in town if most of its length has many junctions in the square kilometre around it.
void Segments::find_towns() {
  constexpr uint32_t kTownJunctions = 60;
  constexpr int64_t kCellE7 = 30000;  // A third of a kilometre.
  constexpr int64_t kRow = 1 << 20;
  const auto cell_of = [&](uint32_t node) {
    const tdo_coordinate at = position(node);
    const double width_e7 = kCellE7 / std::max(std::cos(std::round(at.latitude_e7 / 1e7) * M_PI / 180), 0.1);
    return (at.latitude_e7 + int64_t{900000000}) / kCellE7 * kRow + std::llround(at.longitude_e7 / width_e7);
  };
  std::unordered_map<int64_t, uint32_t> junctions_around;
  for (uint32_t node = 0; node < extract_.nodes.size(); ++node) {
    if (leaving(node).size() < 3) continue;
    const int64_t cell = cell_of(node);
    for (const int64_t row : {cell - kRow, cell, cell + kRow}) {
      for (const int64_t near : {row - 1, row, row + 1}) ++junctions_around[near];
    }
  }
  std::vector<double> town_less_country_m(extract_.ways.size());
  for (uint32_t segment = 0; segment < count(); ++segment) {
    const auto around = junctions_around.find(cell_of(tail(segment)));
    const bool in_town = around != junctions_around.end() && around->second >= kTownJunctions;
    town_less_country_m[way_index(segment)] += in_town ? length_m(segment) : -length_m(segment);
  }
  for (const double lead_m : town_less_country_m) in_town_.push_back(lead_m > 0);
}

void Segments::add_way(uint32_t way) {
  const Way& source = extract_.ways[way];
  double way_length_m = 0;
  bool whole = true;
  uint32_t from = extract_.find_node(source.nodes[0]);
  for (size_t i = 1; i < source.nodes.size(); ++i) {
    const uint32_t to = extract_.find_node(source.nodes[i]);
    if (to == from) continue;  // Twins on the 180th meridian.
    if (extract_.nodes[from].present && extract_.nodes[to].present) {
      tails_.insert(tails_.end(), {from, to});
      ways_.push_back(way);
      lengths_m_.push_back(distance_m(position(from), position(to)));
      way_length_m += lengths_m_.back();
    } else {
      whole = false;
    }
    from = to;
  }
  const double duration_s = source.profile->duration_s;
  timed_kmh_.push_back(whole && duration_s > 0 ? 3.6 * way_length_m / duration_s : 0);
}

double Segments::free_kmh(uint32_t segment) const {
  const double timed_kmh = timed_kmh_[way_index(segment)];
  if (timed_kmh > 0) return timed_kmh;
  return in_town_[way_index(segment)] ? pace(segment).town_kmh : pace(segment).country_kmh;
}

uint32_t Segments::only_next(uint32_t segment) const {
  const Adjacency::Group arms = leaving(head(segment));
  return arms.size() != 2 ? kNone : arms.first[arms.first[0] == (segment ^ 1) ? 1 : 0];
}

uint32_t Segments::next_on_way(uint32_t segment) const {
  // The neighbour in the list follows, except at the seam of a way that is closed.
  const uint32_t neighbour = (segment & 1) == 0 ? segment + 2 : segment - 2;
  uint32_t found = kNone;
  for (const uint32_t next : leaving(head(segment))) {
    if (way_index(next) != way_index(segment) || (next & 1) != (segment & 1)) continue;
    if (found == kNone || next == neighbour) found = next;
  }
  return found;
}

std::vector<uint32_t> Segments::along_way(uint32_t way, uint32_t from_node, uint32_t to_node) const {
  const auto cost = [&](const std::vector<uint32_t>& path) { return std::pair(!drivable(path[0]), path.size()); };
  std::vector<uint32_t> best;
  for (const uint32_t first : leaving(from_node)) {
    if (way_index(first) != way) continue;
    std::vector<uint32_t> path{first};
    while (path.back() != kNone && head(path.back()) != to_node) {
      path.push_back(path.size() < extract_.ways[way].nodes.size() ? next_on_way(path.back()) : kNone);
    }
    if (path.back() != kNone && (best.empty() || cost(path) < cost(best))) best = path;
  }
  return best;
}

}  // namespace tdo::gen
