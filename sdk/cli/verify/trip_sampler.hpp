#pragma once

#include <cstdint>
#include <random>

#include "cli/batch/batch_file.hpp"
#include "cli/support/map.hpp"

namespace tdo::cli {

/// Seeded trips, at any time of the week. They are the same with every standard library.
class TripSampler {
 public:
  TripSampler(const Map& map, uint64_t seed) : map_(map), random_(seed) {}

  Trip uniform() { return {any_vertex(), any_vertex(), below(TDO_WEEK_MS)}; }

  /// To the end of a random walk. Uniform trips are seldom short, or within one cell.
  Trip nearby() {
    constexpr uint32_t kMaxSteps = 200;
    Trip trip = uniform();
    trip.destination = trip.origin;
    for (uint32_t steps = below(kMaxSteps); steps > 0; --steps) {
      uint32_t first_arc = 0;
      uint32_t count = 0;
      check(tdo_vertex_arcs(map_.oracle(), trip.destination, &first_arc, &count), map_.path());
      if (count == 0) break;
      trip.destination = map_.arc(first_arc + below(count)).head;
    }
    return trip;
  }

 private:
  uint32_t below(uint32_t bound) { return static_cast<uint32_t>(random_() % bound); }
  uint32_t any_vertex() { return map_.info().first_vertex + below(map_.info().vertex_count); }

  const Map& map_;
  std::mt19937_64 random_;
};

}  // namespace tdo::cli
