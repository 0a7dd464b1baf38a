#include "core/query/corridor.hpp"

namespace tdo {

bool Corridor::may_pass(Estimator& estimator, const Access& exit, uint32_t landmark, uint32_t bound_ms) {
  const uint32_t elapsed_ms = estimator.after_middle_leg(exit.lower_ms, exit.landmark, landmark, Estimator::kLower);
  return estimator.after_landmark(elapsed_ms, landmark, Estimator::kLower, bound_ms + 1) <= bound_ms;
}

void Corridor::walk_back(Estimator& estimator, const Access& exit, uint32_t bound_ms, uint64_t* stack,
                         uint32_t height) {
  const Overlay& overlay = level_.overlay;
  const auto visitor = static_cast<uint16_t>(exit.landmark + 1);
  while (height > 0) {
    const auto landmark = static_cast<uint32_t>(stack[--height]);
    marks_[landmark].flags |= kHeld;
    if (landmark == exit.landmark) continue;
    const uint32_t first = overlay.first_parent[landmark] + overlay.parent_set[level_.pair(exit.landmark, landmark)];
    bool last = false;
    for (uint32_t i = first; !last; ++i) {
      const uint32_t parent = overlay.parents[i] / 2;
      last = overlay.parents[i] % 2 != 0;
      marks_[landmark].parents |= bit_of(parent);
      if (marks_[parent].visitor == visitor) continue;
      marks_[parent].visitor = visitor;
      const bool sure = (last && i == first) || parent == exit.landmark || holds(parent);
      if (sure || may_pass(estimator, exit, parent, bound_ms)) stack[height++] = parent;
    }
  }
}

void Corridor::mark(Estimator& estimator, uint32_t bound_ms, uint64_t* stack) {
  __builtin_memset(marks_, 0, level_.separator_count * sizeof(Mark));
  estimator.find_entries_within(bound_ms);
  for (Access& exit : estimator.exits()) {
    if (!estimator.may_leave_by(exit, bound_ms)) continue;
    uint32_t height = 0;
    for (const Access& entry : estimator.entries()) {
      if (estimator.by_entry(exit.lower_ms, exit.landmark, entry, Estimator::kLower, bound_ms + 1) > bound_ms) continue;
      marks_[exit.landmark].flags |= kExit;
      marks_[entry.landmark].flags |= kEntry;
      marks_[entry.landmark].visitor = static_cast<uint16_t>(exit.landmark + 1);
      stack[height++] = entry.landmark;
    }
    walk_back(estimator, exit, bound_ms, stack, height);
  }
}

}  // namespace tdo
