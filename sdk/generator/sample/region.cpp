#include "generator/sample/region.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <queue>
#include <random>
#include <tuple>

#include "generator/network/fifo.hpp"
#include "generator/network/function_pool.hpp"

namespace tdo::gen {
namespace {

constexpr uint32_t kVerticesPerTown = 4000;
constexpr uint32_t kStopsPerRoad = 12;  ///< The vertices inside a road between towns.
constexpr double kBlockM = 110;
constexpr double kTownSpacingM = 20000;

struct RoadKind {
  double speed_kmh;
  double jam;  ///< The delay at the worst hour, as a share of the free travel time.
};

constexpr RoadKind kSideStreet{28, 0};
constexpr RoadKind kMainStreet{45, 1.0};
constexpr RoadKind kAvenue{65, 1.8};
constexpr RoadKind kLane{60, 0};
constexpr RoadKind kTrunk{90, 0.6};
constexpr RoadKind kMotorway{120, 0.9};

/// The share of the full jam on a road towards a centre, and on one away from it.
struct Load {
  double hour, inbound, outbound;
};
constexpr std::array<Load, 15> kLoads{{{5, 0, 0},
                                       {6, 0.1, 0.05},
                                       {7, 0.6, 0.2},
                                       {8, 1, 0.35},
                                       {9, 0.7, 0.3},
                                       {10, 0.3, 0.2},
                                       {12, 0.2, 0.2},
                                       {14, 0.2, 0.25},
                                       {15, 0.25, 0.4},
                                       {16, 0.3, 0.7},
                                       {17, 0.45, 1},
                                       {18, 0.4, 0.85},
                                       {19, 0.2, 0.4},
                                       {20, 0.1, 0.15},
                                       {22, 0, 0}}};

struct Place {
  double east_m, north_m;
};

double distance_m(Place a, Place b) {
  return std::sqrt((a.east_m - b.east_m) * (a.east_m - b.east_m) + (a.north_m - b.north_m) * (a.north_m - b.north_m));
}

struct Town {
  Place centre;
  uint32_t first_vertex;
  uint32_t vertex_count;
  double radius_m;
  int32_t shift_ms;  ///< Of its rush hours.
};

/// A junction of a town's street grid, counted in blocks from the centre.
using Corner = std::pair<int, int>;

RoadKind street_kind(Corner a, Corner b) {
  const int line = a.first == b.first ? a.first : a.second;
  if (line % 18 == 0) return kAvenue;
  return line % 6 == 0 ? kMainStreet : kSideStreet;
}

class RegionMaker {
 public:
  explicit RegionMaker(uint64_t seed) : random_(seed) {}

  Network make(uint32_t vertex_count) {
    const uint32_t town_count = std::max(vertex_count / kVerticesPerTown, 1U);
    const auto columns = static_cast<uint32_t>(std::ceil(std::sqrt(town_count)));
    const uint32_t neighbour_pairs = 2 * town_count - columns - (town_count + columns - 1) / columns;
    const std::vector<uint32_t> sizes = town_sizes(town_count, vertex_count - neighbour_pairs * 3 * kStopsPerRoad);
    std::vector<Town> towns;
    for (uint32_t i = 0; i < town_count; ++i) {
      const uint32_t column = i % columns;
      const uint32_t row = i / columns;
      const Place centre{column * kTownSpacingM, row * kTownSpacingM};
      towns.push_back(add_town(i == 0 ? centre : scattered(centre, 2000), sizes[i]));
      if (column > 0) join(towns[i - 1], towns[i], row % 3 == 1 ? kMotorway : kTrunk);
      if (row > 0) join(towns[i - columns], towns[i], column % 3 == 1 ? kMotorway : kTrunk);
    }
    network_.vertex_count = vertex_count;
    network_.functions = pool_.take();
    for (const Place place : places_) {
      // Metres to millionths of a degree, near 45 N, 9 E.
      network_.positions.push_back({10 * static_cast<int32_t>(45e6 + place.north_m * 9.0),
                                    10 * static_cast<int32_t>(9e6 + place.east_m * 12.7)});
    }
    return std::move(network_);
  }

 private:
  /// Not a standard distribution, whose values differ between libraries.
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random_() >> 11) * 0x1p-53;
  }

  Place scattered(Place place, double by_m) {
    return {place.east_m + between(-by_m, by_m), place.north_m + between(-by_m, by_m)};
  }

  /// Many small towns and a few large ones.
  std::vector<uint32_t> town_sizes(uint32_t count, uint32_t total) {
    std::vector<double> cumulative(count);
    double sum = 0;
    for (double& value : cumulative) value = sum += 1 / between(0.05, 1);
    std::vector<uint32_t> sizes;
    uint32_t given = 0;
    for (const double value : cumulative)
      given += sizes.emplace_back(static_cast<uint32_t>(value / sum * total) - given);
    return sizes;
  }

  uint32_t add_vertex(Place place) {
    places_.push_back(place);
    return static_cast<uint32_t>(places_.size() - 1);
  }

  /// Grows from the centre, fastest along main roads. The streets it grows by are two-way, so all of it is connected.
  Town add_town(Place centre, uint32_t size) {
    const Town town{centre, static_cast<uint32_t>(places_.size()), size, kBlockM * std::sqrt(size / 3.14),
                    300000 * static_cast<int32_t>(between(-6, 6))};
    using Offer = std::tuple<double, Corner, uint32_t>;  // when, which corner, and from which vertex
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
    std::map<Corner, uint32_t> vertex_at;
    offers.emplace(0, Corner{0, 0}, kNone);
    while (vertex_at.size() < size) {
      const auto [when, corner, parent] = offers.top();
      offers.pop();
      if (vertex_at.count(corner) != 0) continue;
      const auto [x, y] = corner;
      const uint32_t vertex = add_vertex(scattered({centre.east_m + x * kBlockM, centre.north_m + y * kBlockM}, 30));
      vertex_at[corner] = vertex;
      for (const Corner& next : {Corner{x + 1, y}, {x - 1, y}, {x, y + 1}, {x, y - 1}}) {
        const RoadKind kind = street_kind(corner, next);
        const auto found = vertex_at.find(next);
        if (found == vertex_at.end()) {
          offers.emplace(when + between(0.2, kind.jam > 0 ? 1.2 : 2.4), next, vertex);
        } else {
          add_street(town, found->second, vertex, kind, found->second == parent);
        }
      }
    }
    return town;
  }

  void add_street(const Town& town, uint32_t a, uint32_t b, RoadKind kind, bool needed) {
    // A side street that is not needed is two-way, one-way in either direction, or most often absent.
    const double lot = needed || kind.jam > 0 ? 0 : between(0, 1);
    kind.jam *= std::max(0.3, 1 - 0.6 * distance_m(places_[a], town.centre) / town.radius_m);
    if (lot < 0.2) add_arc(town, a, b, kind);
    if (lot < 0.12 || (lot >= 0.2 && lot < 0.28)) add_arc(town, b, a, kind);
  }

  /// The vertex of a town that lies farthest towards `goal`, about `aside` radii to the left of the straight line.
  [[nodiscard]] uint32_t gate(const Town& town, Place goal, double aside) const {
    const double length_m = distance_m(town.centre, goal);
    const double east = (goal.east_m - town.centre.east_m) / length_m;
    const double north = (goal.north_m - town.centre.north_m) / length_m;
    const auto score = [&](Place place) {
      const double east_m = place.east_m - town.centre.east_m;
      const double north_m = place.north_m - town.centre.north_m;
      return east_m * east + north_m * north - std::abs(north_m * east - east_m * north - aside * town.radius_m);
    };
    const auto first = places_.begin() + town.first_vertex;
    const auto best =
        std::max_element(first, first + town.vertex_count, [&](Place a, Place b) { return score(a) < score(b); });
    return static_cast<uint32_t>(best - places_.begin());
  }

  /// One fast road, and a lane to each side of it.
  void join(const Town& a, const Town& b, RoadKind fast) {
    for (const double aside : {-0.6, 0.0, 0.6}) {
      uint32_t previous = gate(a, b.centre, aside);
      const uint32_t last = gate(b, a.centre, -aside);
      const Place from = places_[previous];
      const Place to = places_[last];
      for (uint32_t stop = 1; stop <= kStopsPerRoad + 1; ++stop) {
        const double part = stop / (kStopsPerRoad + 1.0);
        const Place place{from.east_m + part * (to.east_m - from.east_m),
                          from.north_m + part * (to.north_m - from.north_m)};
        const uint32_t next = stop > kStopsPerRoad ? last : add_vertex(scattered(place, 120));
        const Town& larger = a.vertex_count > b.vertex_count ? a : b;
        add_arc(larger, previous, next, aside == 0 ? fast : kLane);
        add_arc(larger, next, previous, aside == 0 ? fast : kLane);
        previous = next;
      }
    }
  }

  /// Arcs take a minute or two at most, so no delay falls fast enough to break FIFO.
  void add_arc(const Town& town, uint32_t tail, uint32_t head, RoadKind kind) {
    const double free_ms = distance_m(places_[tail], places_[head]) * 3600 / kind.speed_kmh;
    const bool inbound = distance_m(places_[head], town.centre) < distance_m(places_[tail], town.centre);
    Function function;
    for (const Load& load : kLoads) {
      const double delay = kind.jam > 0 ? kind.jam * (inbound ? load.inbound : load.outbound) * between(0.85, 1.15) : 0;
      function.push_back({static_cast<uint32_t>(load.hour * TDO_HOUR_MS + town.shift_ms),
                          100 * static_cast<uint32_t>(std::ceil(free_ms * (1 + delay) / 100))});
    }
    network_.arcs.push_back({tail, head, pool_.add(without_straight_points(function, TDO_DAY_MS))});
  }

  std::mt19937_64 random_;
  std::vector<Place> places_;
  FunctionPool pool_;
  Network network_;
};

}  // namespace

Network make_region(uint32_t vertex_count, uint64_t seed) {
  Network network = RegionMaker(seed).make(vertex_count);
  network.traffic = TDO_TRAFFIC_SYNTHETIC;
  return network;
}

}  // namespace tdo::gen
