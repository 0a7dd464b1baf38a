// The landmarks that a fastest trip may pass, and the steps between them that it may take.
#pragma once

#include "core/query/estimator.hpp"

namespace tdo {

class Corridor {
 public:
  Corridor(const Level& level, Arena& arena) : level_(level), marks_(arena.take<Mark>(level.separator_count)) {}

  /// Marks a corridor that holds a fastest path of every trip through a landmark that leaves at the estimator's
  /// departure or later, and arrives within bound_ms of that departure. `stack` has room for every landmark.
  void mark(Estimator& estimator, uint32_t bound_ms, uint64_t* stack);

  [[nodiscard]] bool holds(uint32_t landmark) const { return (marks_[landmark].flags & kHeld) != 0; }
  /// Whether the landmark may be the first that a search in this direction meets.
  [[nodiscard]] bool may_start(uint32_t landmark, Direction direction) const {
    return (marks_[landmark].flags & (direction == kForward ? kExit : kEntry)) != 0;
  }
  /// Stands for the steps that a search in this direction may take from a landmark. Those of several can be ORed.
  [[nodiscard]] uint32_t steps_from(uint32_t landmark, Direction direction) const {
    return direction == kForward ? bit_of(landmark) : marks_[landmark].parents;
  }
  [[nodiscard]] bool may_step(uint32_t steps, uint32_t to, Direction direction) const {
    return holds(to) && (steps & steps_from(to, opposite(direction))) != 0;
  }

 private:
  enum Flag : uint16_t { kHeld = 1, kExit = 2, kEntry = 4 };

  struct Mark {
    uint32_t parents;  ///< A set of bit_of() values: it may name too many, never too few.
    uint16_t visitor;  ///< One more than the last exit whose walk came here.
    uint16_t flags;
  };

  static uint32_t bit_of(uint32_t landmark) { return 1U << (landmark % 32); }
  static bool may_pass(Estimator& estimator, const Access& exit, uint32_t landmark, uint32_t bound_ms);
  void walk_back(Estimator& estimator, const Access& exit, uint32_t bound_ms, uint64_t* stack, uint32_t height);

  const Level& level_;
  Mark* marks_;
};

}  // namespace tdo
