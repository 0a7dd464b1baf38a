#include "core/nested/corridor.hpp"

#include <new>

namespace tdo {
namespace {

/// Finds a pair of nodes in the right one of a cell's tables, and keeps that table for the next pair.
class PairFinder {
 public:
  PairFinder(Query& query, const Cell& cell) : query_(query), cell_(cell) {}

  /// Has no summary if the row or the column does not exist.
  Summary find(uint32_t row, uint32_t column) {
    if (row == kNone || column >= cell_.column_count()) return {kNever, 0, 0};
    const uint32_t members = cell_.members.size();
    const Way way = way_of(row >= members, column >= members);
    // In place, since this is the deepest point of the stack.
    if (way != way_) new (&table) Summaries(query_.blob.cells.table(cell_, way));
    way_ = way;
    return table.get(row < members ? row : row - members, column < members ? column : column - members);
  }

  /// Of the summary that was found last.
  bool may_arrive(Summary summary, uint32_t elapsed_ms, uint32_t before_ms) {
    if (add_ms(elapsed_ms, table.floor_ms(summary.base_ms)) >= before_ms) return false;
    ++query_.summaries_read;
    return add_ms(elapsed_ms, table.lower_ms(summary, query_.clock_ms(elapsed_ms))) < before_ms;
  }

  Summaries table{};

 private:
  Query& query_;
  const Cell& cell_;
  uint32_t way_ = kNone;
};

class CorridorWalk {
 public:
  CorridorWalk(Query& query, const CellQuery& wanted, const OverlayLabels& labels, uint32_t* notes)
      : query_(query),
        wanted_(wanted),
        labels_(labels),
        pairs_(query, wanted.cell),
        limit_ms_(wanted.limit_ms()),
        contenders_(notes) {}

  void mark() {
    for (uint32_t i = 0; i < wanted_.target_count; ++i) {
      const Target& target = wanted_.targets[i];
      contenders_[i] =
          wanted_.source_count == 1 ? 1 : contenders(wanted_.cell.node_of(target.vertex), target.limit_ms());
    }
    for (uint32_t source = 0; source < wanted_.source_count; ++source) walk_back(source);
  }

 private:
  TDO_INLINE Summary summary(uint32_t source, uint32_t node) {
    return pairs_.find(wanted_.cell.row_of(wanted_.sources[source].vertex), node);
  }

  /// A bit for each source that may reach a node soonest, and before limit_ms.
  uint32_t contenders(uint32_t node, uint32_t limit_ms) {
    uint32_t least_ms = kNever;
    uint32_t likeliest = 0;
    for (uint32_t i = 0; i < wanted_.source_count; ++i) {
      const Summary pair = summary(i, node);
      const uint32_t base_ms = add_ms(wanted_.sources[i].elapsed_ms, pair.base_ms);
      if (base_ms >= least_ms || pairs_.table.is_idle(pair)) continue;
      least_ms = base_ms;
      likeliest = i;
    }
    if (least_ms != kNever) {
      const uint32_t elapsed_ms = wanted_.sources[likeliest].elapsed_ms;
      const Summary pair = summary(likeliest, node);
      ++query_.summaries_read;
      limit_ms = lesser(limit_ms, add_ms(elapsed_ms + 1, pairs_.table.upper_ms(pair, query_.clock_ms(elapsed_ms))));
    }
    uint32_t bits = 0;
    for (uint32_t i = 0; i < wanted_.source_count; ++i) {
      const Summary pair = summary(i, node);
      if (!query_.traffic.any() && pairs_.table.is_idle(pair)) continue;
      if (pairs_.may_arrive(pair, wanted_.sources[i].elapsed_ms, limit_ms)) bits |= 1U << i;
    }
    return bits;
  }

  void push(uint32_t node) {
    if (node >= labels_.count) return;
    if (!labels_.admits(node)) labels_.admit(node, limit_ms_, 0);
    if (labels_[node].is(OverlayLabel::kWalked)) return;
    labels_[node].flags |= OverlayLabel::kWalked;
    labels_.list[walked_++] = static_cast<uint16_t>(node);
  }

  TDO_OWN_FRAME void walk_back(uint32_t source) {
    const Cell& cell = wanted_.cell;
    walked_ = 0;
    for (uint32_t i = 0; i < wanted_.target_count; ++i) {
      if ((contenders_[i] >> source) % 2 != 0) push(cell.node_of(wanted_.targets[i].vertex));
    }
    if (walked_ == 0) return;
    const uint32_t vertex = wanted_.sources[source].vertex;
    const uint32_t own_node = cell.node_of(vertex);
    const uint32_t row = cell.row_of(vertex);
    ParentSets parents = query_.blob.cells.parent_sets(cell);
    for (uint32_t next = 0; next < walked_; ++next) {
      const uint32_t node = labels_.list[next];
      if (node == own_node || node >= cell.column_count()) continue;
      parents.start(row, node, query_.clock_ms(wanted_.sources[source].elapsed_ms));
      for (uint32_t parent = parents.next(); parent != kNone; parent = parents.next()) {
        if (parent == node) continue;
        labels_[node].parents |= parent_bit(parent);
        push(parent);
      }
    }
    for (uint32_t i = 0; i < walked_; ++i) labels_[labels_.list[i]].flags = OverlayLabel::kAdmitted;
  }

  Query& query_;
  const CellQuery& wanted_;
  const OverlayLabels& labels_;
  PairFinder pairs_;
  uint32_t limit_ms_;
  uint32_t walked_ = 0;   ///< The nodes in the labels' list, which the present source's walk has come to.
  uint32_t* contenders_;  ///< By target.
};

}  // namespace

void mark_corridor(Query& query, const CellQuery& wanted, const OverlayLabels& labels, uint32_t* notes) {
  CorridorWalk(query, wanted, labels, notes).mark();
}

bool may_reach(Query& query, const Cell& cell, const CellQuery& from, uint32_t node, uint32_t limit_ms) {
  PairFinder pairs(query, cell);
  for (uint32_t i = 0; i < from.source_count; ++i) {
    const Summary pair = pairs.find(cell.row_of(from.sources[i].vertex), node);
    if (pairs.may_arrive(pair, from.sources[i].elapsed_ms, limit_ms)) return true;
  }
  return false;
}

uint32_t deadline_ms(Query& query, const CellQuery& wanted, uint32_t vertex) {
  PairFinder pairs(query, wanted.cell);
  const uint32_t row = wanted.cell.row_of(vertex);
  uint32_t latest_ms = 0;
  for (uint32_t i = 0; i < wanted.target_count; ++i) {
    const Target& target = wanted.targets[i];
    const uint32_t limit_ms = target.limit_ms();
    if (target.vertex == vertex) latest_ms = greater(latest_ms, limit_ms);
    const Summary pair = pairs.find(row, wanted.cell.node_of(target.vertex));
    if (subtract_ms(limit_ms, pairs.table.floor_ms(pair.base_ms)) <= latest_ms) continue;
    ++query.summaries_read;
    latest_ms =
        greater(latest_ms, subtract_ms(limit_ms, pairs.table.lower_back_ms(pair, query.clock_ms(limit_ms - 1))));
  }
  return latest_ms;
}

}  // namespace tdo
