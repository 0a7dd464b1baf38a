// Lower bounds on the time between two vertices of a cell, over paths that stay inside it.
#pragma once

#include "core/blob/level.hpp"

namespace tdo {

/// Each vertex stores its least travel times from or to a few pivots, and the triangle inequality does the rest. The
/// bound is consistent, so A* under it settles no vertex twice.
class Guide {
 public:
  explicit Guide(const Level& level) : level_(level) {}

  void clear() { aimed_ = false; }

  /// Adds a goal. The bound holds for the nearest.
  void aim_at(uint32_t vertex, Direction direction) {
    if (level_.potentials.count == 0) return;
    sign_ = direction == kForward ? 1 : -1;
    const uint64_t potentials = level_.potentials.wide(vertex - level_.separator_count);
    for (uint32_t i = 0; i < kPotentialCount; ++i) {
      goal_[i] = aimed_ ? lesser(goal_[i], coordinate(potentials, i)) : coordinate(potentials, i);
    }
    aimed_ = true;
  }

  [[nodiscard]] uint32_t lower_ms(uint32_t vertex) const {
    if (!aimed_) return 0;
    const uint64_t potentials = level_.potentials.wide(vertex - level_.separator_count);
    int32_t most = 0;
    for (uint32_t i = 0; i < kPotentialCount; ++i) most = greater(most, goal_[i] - coordinate(potentials, i));
    return static_cast<uint32_t>(most) << level_.potential_shift;
  }

 private:
  /// Signed so that no step of the search raises it by more than the step takes.
  [[nodiscard]] int32_t coordinate(uint64_t potentials, uint32_t i) const {
    const auto distance = static_cast<int32_t>((potentials >> (i * kPotentialBits)) & low_bits(kPotentialBits));
    return (i < kPotentialCount / 2 ? sign_ : -sign_) * distance;
  }

  const Level& level_;
  int32_t goal_[kPotentialCount]{};
  int32_t sign_ = 1;
  bool aimed_ = false;
};

}  // namespace tdo
