// What BISECT asks about a batch of intervals: bounds for every vertex, and the arcs that may be parents.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "generator/bisect/bound_graph.hpp"

/// Compiles a function for AVX2 too, chosen at run time. Both versions give the same results.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define TDO_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define TDO_VECTORISED
#endif

namespace tdo::gen {

/// Intervals are tested side by side, one in each lane, so that an arc is read once for all of them.
constexpr uint32_t kLanes = 16;
using LaneMask = uint16_t;
using Lanes = std::array<int32_t, kLanes>;

/// More than any travel time that a blob can hold. Adding two such values does not overflow.
constexpr int32_t kUnboundedMs = (1 << 30) - 1;
static_assert(kUnboundedMs > kMaxTripMs);

/// Cuts at multiples of these take fewer bits to store. Each divides the one before, and the first divides a half hour.
constexpr std::array<int32_t, 7> kRoundCutsMs{112500, 56250, 28125, 5625, 1875, 375, 1};

/// Departures from the source, in rising order.
struct Batch {
  uint32_t count = 0;
  Lanes start_ms{};
  Lanes finish_ms{};

  [[nodiscard]] LaneMask lanes() const { return static_cast<LaneMask>((1U << count) - 1); }
};

/// In each lane, the travel time to a vertex lies between two lines at every whole millisecond of the interval.
struct alignas(64) Lines {
  Lanes lower_start;
  Lanes lower_finish;
  Lanes upper_start;
  Lanes upper_finish;
};

struct Candidate {
  uint32_t arc;
  uint32_t tail;
  uint32_t head;
  int32_t least_ms;
  LaneMask lanes;  ///< Where the arc may be the last of a shortest path to its head.
  bool is_constant;
};

class IntervalTest {
 public:
  IntervalTest() = default;
  IntervalTest(const IntervalTest&) = delete;
  IntervalTest& operator=(const IntervalTest&) = delete;
  virtual ~IntervalTest() = default;

  /// The ends of the intervals that the recursion starts from, rising from 0 to the period.
  [[nodiscard]] virtual std::vector<int32_t> first_cuts() const = 0;

  /// Where to split an interval of two milliseconds or more.
  [[nodiscard]] virtual int32_t middle(int32_t start_ms, int32_t finish_ms) const {
    return start_ms + (finish_ms - start_ms) / 2;
  }

  /// Fills `lines` for the source and the heads of the candidates, and clears the lanes in which a candidate cannot be
  /// a parent. Candidates come grouped by head, in the order of some shortest-path tree, and hold every true parent.
  virtual void bound(const Batch& batch, std::vector<Candidate>& candidates, std::vector<Lines>& lines) = 0;
};

}  // namespace tdo::gen
