// Lower bounds on the time between two members of a leaf, over paths that stay inside it.
#pragma once

#include "core/blob/cells.hpp"

namespace tdo {

/// Each member stores its least travel times from or to a few pivots, and the triangle inequality does the rest. The
/// bound is consistent, so A* under it settles no vertex twice.
class LeafPotential {
 public:
  void clear() { potentials_.count = 0; }

  void begin(const Cells& cells, const CellHead& leaf) {
    potentials_ = cells.potentials(leaf, shift_);
    for (int32_t& goal : goal_) goal = 1 << kPotentialBits;
  }

  /// Adds a goal. The bound holds for the nearest.
  void aim_at(uint32_t member) {
    const uint64_t potentials = potentials_.wide(member);
    for (uint32_t i = 0; i < kPotentialCount; ++i) goal_[i] = lesser(goal_[i], coordinate(potentials, i));
  }

  /// 0 for a node that is no member.
  [[nodiscard]] TDO_HOT uint32_t lower_ms(uint32_t node) const {
    if (node >= potentials_.count) return 0;
    const uint64_t potentials = potentials_.wide(node);
    int32_t most = 0;
    for (uint32_t i = 0; i < kPotentialCount; ++i) most = greater(most, goal_[i] - coordinate(potentials, i));
    return lesser(static_cast<uint32_t>(most) << shift_, kNever);
  }

 private:
  /// Signed so that no step of the search raises it by more than the step takes.
  static int32_t coordinate(uint64_t potentials, uint32_t i) {
    const auto distance = static_cast<int32_t>((potentials >> (i * kPotentialBits)) & low_bits(kPotentialBits));
    return i < kPotentialCount / 2 ? distance : -distance;
  }

  Packed potentials_{};
  int32_t goal_[kPotentialCount]{};
  uint32_t shift_ = 0;
};

}  // namespace tdo
