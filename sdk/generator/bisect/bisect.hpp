// BISECT: bounds on the travel time from one source to every vertex, at every departure.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/bisect/bands.hpp"
#include "generator/bisect/interval_test.hpp"

namespace tdo::gen {

/// A vertex is done with an interval when its lines are at most relative * travel time + absolute apart.
struct Tolerance {
  float relative;
  float absolute_ms;
};

struct Bisection {
  Bands bands;
  std::vector<uint32_t> order;  ///< The vertices that can be reached, the source first, roughly nearest first.
  std::vector<bool>
      may_be_parent;       ///< By arc. True for every arc of every loop-free path whose prefixes are all shortest.
  uint64_t intervals = 0;  ///< That were tested.
  uint32_t depth = 0;      ///< Of the recursion; its first intervals are at 0.
};

/// Halves every interval in which some vertex misses its tolerance, down to a floor. `result` keeps its memory from
/// call to call. Throws Error if a trip can take longer than the format allows.
void bisect(const BoundGraph& graph, uint32_t source, IntervalTest& test, const std::vector<Tolerance>& tolerances,
            Bisection& result);

}  // namespace tdo::gen
