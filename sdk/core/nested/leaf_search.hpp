// Dijkstra over the arcs of one leaf, narrowed by parent sets or guided by potentials.
#pragma once

#include "core/nested/cell_query.hpp"
#include "core/nested/leaf_potential.hpp"
#include "core/search/dijkstra.hpp"

namespace tdo {

/// The targets of a query are all exits or all members, and that decides how the search is narrowed:
///
/// - To exits, it follows their parent sets. Where times tie, those may hold only a path that passes another gate, so
///   this search goes on through gates.
/// - From entries to members, it keeps to the vertices that the entries' parent sets lead back to from those members.
/// - Between members, it is A*.
///
/// Parent sets hold for free roads. A wide search does without them.
class LeafSearch : public PlainPolicy {
 public:
  LeafSearch(Query& query, Arena& arena, CellLabels& labels);

  /// Returns whether parent sets narrowed it. The query must outlast the calls that follow.
  bool run(const CellQuery& wanted, bool wide);

  /// After run(), for the target with this index.
  [[nodiscard]] uint32_t arrival_ms(uint32_t target) const;
  [[nodiscard]] TracedWay trace(uint32_t target) const;

  // The policy of the Dijkstra loop. A slot is a node of the leaf, and a label's parent is the arc that led to it.
  [[nodiscard]] uint32_t vertex(uint32_t slot) const {
    return slot < members_.size() ? members_.begin + slot : wanted_->cell.vertex_of(slot);
  }
  [[nodiscard]] TDO_INLINE uint32_t slot(uint32_t from_slot, uint32_t to) const {
    const uint32_t member = to - members_.begin;
    if (member < members_.size()) return narrowing_ == Narrowing::kMarks && !labels_.seen(member) ? kNone : member;
    return to_exits_ && from_slot < members_.size() ? slot_of(to) : kNone;
  }
  [[nodiscard]] TDO_INLINE bool follows(uint32_t from_slot, uint32_t arc) const {
    return narrowing_ != Narrowing::kArcs || from_slot >= members_.size() || allows(arc);
  }
  [[nodiscard]] uint32_t potential_ms(uint32_t slot) const { return potential_.lower_ms(slot); }
  static uint32_t parent(uint32_t /*from_slot*/, uint32_t arc) { return arc; }
  TDO_INLINE Visit visit(uint32_t slot, uint32_t elapsed_ms) {
    return sought_.has(slot) ? reach(slot, elapsed_ms) : Visit::kScan;
  }

 private:
  enum class Narrowing : uint8_t { kNothing, kArcs, kMarks };

  [[nodiscard]] bool allows(uint32_t position) const {
    return arcs_.holds(position) && allowed_.has(position - arcs_.begin);
  }
  /// kNone if the vertex is no node.
  [[nodiscard]] uint32_t slot_of(uint32_t vertex) const;
  /// Allows the arcs in the parent sets of the query's gates on one side. False if one of them is no gate.
  bool allow_parents(Direction side);
  void mark_back_from(uint32_t member);
  Visit reach(uint32_t slot, uint32_t elapsed_ms);

  Query& query_;
  CellLabels& labels_;
  BitSet sought_;
  BitSet allowed_;  ///< Of arcs_.
  LeafPotential potential_;
  const CellQuery* wanted_ = nullptr;
  Range members_{};
  Range arcs_{};
  uint32_t slot_count_ = 0;
  uint32_t sought_count_ = 0;
  Narrowing narrowing_ = Narrowing::kNothing;
  bool to_exits_ = false;
};

}  // namespace tdo
