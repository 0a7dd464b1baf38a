// The summaries of one leg.
#pragma once

#include "core/route/gate_graph.hpp"

namespace tdo {

/// A sum of floors stays apart from kNever, which says that there is no path.
constexpr uint32_t add_floors(uint32_t a, uint32_t b) {
  return greater(a, b) == kNever ? kNever : lesser(a + b, kMaxTripMs + 1);
}

/// On free roads a covered pair is never needed, since the legs through the gate that covers it are as fast. Traffic
/// may hold up just those, so under traffic every pair counts, and all lower bounds still hold.
class LegTable {
 public:
  /// The leg has a table.
  LegTable(const Query& query, const Leg& leg)
      : summaries(query.blob.cells.table(*leg.cell, leg.way)), leg_(leg), counts_covered_(query.traffic.any()) {}

  /// Both count along their side of the leg.
  [[nodiscard]] TDO_HOT Summary summary(uint32_t source, uint32_t target) const {
    return summaries.get(leg_.sources.index(source), leg_.targets.index(target));
  }
  /// kNever if the pair does not count.
  [[nodiscard]] TDO_HOT uint32_t floor_ms(Summary summary) const {
    if (!counts_covered_ && summaries.is_idle(summary)) return kNever;
    return summary.base_ms == kNever && summaries.omits_covered() ? 0 : summaries.floor_ms(summary.base_ms);
  }

  /// Calls visit(source, target) for each pair whose floor may be below slack_ms(source's node, target's node), in the
  /// order in which they are stored, so that each page is needed once. `wanted(side, node)` passes over whole rows.
  /// `first` is the source to begin with.
  template <class Wanted, class Slack, class Visit>
  TDO_INLINE void for_each_pair(uint32_t first, const Wanted& wanted, const Slack& slack_ms, const Visit& visit) const {
    const FloorTest test = summaries.floor_test(counts_covered_ && summaries.omits_covered());
    const bool by_target = leg_.way == kDown;
    const LegSide rows = by_target ? leg_.targets : leg_.sources;
    const LegSide columns = by_target ? leg_.sources : leg_.targets;
    for (uint32_t turn = 0; turn < rows.count; ++turn) {
      const uint32_t row = by_target ? turn : in_turn({0, rows.count}, first, turn);
      const uint32_t row_node = rows.node(row);
      if (!wanted(by_target ? kBackward : kForward, row_node)) continue;
      const uint32_t row_start =
          by_target ? summaries.column_offset(rows.index(row)) : summaries.row_start(rows.index(row));
      for (uint32_t step = 0; step < columns.count; ++step) {
        const uint32_t column = by_target ? in_turn({0, columns.count}, first, step) : step;
        const uint32_t node = columns.node(column);
        const uint32_t limit_ms = by_target ? slack_ms(node, row_node) : slack_ms(row_node, node);
        if (limit_ms == 0 ||
            !test.may_be_below(row_start + (by_target ? column : summaries.column_offset(columns.index(column))),
                               limit_ms))
          continue;
        by_target ? visit(column, row) : visit(row, column);
      }
    }
  }

  Summaries summaries;

 private:
  const Leg& leg_;
  bool counts_covered_;
};

}  // namespace tdo
