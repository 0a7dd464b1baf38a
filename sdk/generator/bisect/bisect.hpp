// BISECT: bounds on the travel time from one source to every vertex, at every departure.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/bisect/alike_days.hpp"
#include "generator/bisect/bands.hpp"
#include "generator/bisect/intervals.hpp"

namespace tdo::gen {

/// A vertex is done with an interval when its lines are at most relative * travel time + absolute apart.
struct Tolerance {
  float relative;
  float absolute_ms;
};

/// A bit for each of the kDayParts parts of the day.
using DayParts = uint16_t;
constexpr DayParts kWholeDay = 0xFFFF;

struct Bisection {
  Bands bands;
  std::vector<uint32_t> order;  ///< The vertices that can be reached, the source first, roughly nearest first.
  /// By arc. Set for every arc of every loop-free path whose prefixes are all shortest, in the part of its departure.
  std::vector<DayParts> may_be_parent;
  std::vector<int32_t> least_ms;  ///< By vertex: a lower bound at all times, or kUnboundedMs if there is no path.
  uint64_t intervals = 0;         ///< That were tested.
  uint32_t depth = 0;             ///< Of the recursion; its first intervals are at 0.
};

/// Halves every interval in which some vertex misses its tolerance, down to a floor. `result` keeps its memory from
/// call to call. If the first intervals are a week's half hours, `alike` may say which need not be solved. Throws Error
/// if a trip can take longer than the format allows.
void bisect(const BoundGraph& graph, uint32_t source, IntervalTest& test, const std::vector<Tolerance>& tolerances,
            Bisection& result, const AlikeDays* alike = nullptr);

}  // namespace tdo::gen
