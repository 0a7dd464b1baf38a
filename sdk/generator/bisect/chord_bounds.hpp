// The interval test that does not depend on the number of breakpoints.
#pragma once

#include "generator/bisect/intervals.hpp"

namespace tdo::gen {

/// Propagates a lower and an upper line from the source until nothing changes.
///
/// The arrivals along a line fill a window, on which bounding_line() gives the arc a line too; by FIFO their sum bounds
/// the head. A minimum of lines is concave, so the lower line takes the minimum at each end separately. The upper line
/// is that of the path that is best on average. With no breakpoint in any window and one best path, both are exact but
/// for rounding.
class ChordBounds : public IntervalTest {
 public:
  ChordBounds(const BoundGraph& graph, uint32_t source) : graph_(graph), source_(source) {}

  [[nodiscard]] std::vector<int32_t> first_cuts() const override;
  [[nodiscard]] int32_t middle(int32_t start_ms, int32_t finish_ms) const override;
  void bound(const Batch& batch, std::vector<Candidate>& candidates, std::vector<Lines>& lines) override;

 private:
  const BoundGraph& graph_;
  uint32_t source_;
  std::vector<LaneMask> changed_;  ///< By vertex, at its last turn.
  std::vector<LaneMask> tight_;    ///< By candidate.
};

}  // namespace tdo::gen
