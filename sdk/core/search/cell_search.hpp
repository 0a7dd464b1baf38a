// Dijkstra inside one cell, narrowed by parent sets or guided by potentials.
#pragma once

#include "core/search/dijkstra.hpp"
#include "core/search/guide.hpp"

namespace tdo {

/// Searches one cell and the landmarks round it, in the query's direction, over the arcs that touch the cell.
///
/// Call begin(), then narrow the search in one of three ways, then seed() and run_to_next().
class CellSearch : public PlainPolicy {
 public:
  CellSearch(Query& query, Arena& arena);

  void begin(uint32_t cell, uint32_t limit);
  [[nodiscard]] Range gates(Direction side) const { return level_.sides[side].of_cell(cell_); }
  [[nodiscard]] bool holds(uint32_t vertex) const { return vertices_.holds(vertex); }

  /// Towards gates on the far side: follow their parent sets, and want them. Where times tie, those sets may hold
  /// only a path that passes another landmark, so this way, unlike the others, goes on through landmarks.
  void aim_at_gate(uint32_t gate);

  /// From gates on the near side: after allow_gate() for each, mark_back_from() confines the search to the corridor
  /// that their parent sets give for a vertex.
  void allow_gate(uint32_t gate);
  void mark_back_from(uint32_t vertex);

  /// Between vertices of the cell: A* towards the nearest of these.
  void guide_to(uint32_t vertex) { guide_.aim_at(vertex, query_.direction); }

  /// Stop once this vertex, and the others named so, are settled.
  void want(uint32_t vertex);

  void seed(uint32_t vertex, uint32_t elapsed_ms);
  /// Settles up to the next wanted vertex and returns it, or kNone if no more can be reached.
  uint32_t run_to_next();

  /// Exact for a wanted vertex, unless it is kNever.
  [[nodiscard]] uint32_t elapsed_ms(uint32_t vertex) const { return labels_.elapsed_ms(slot_of(vertex)); }
  /// Of a vertex that was reached; kNone for a seed.
  [[nodiscard]] uint32_t parent_of(uint32_t vertex) const;

  // The policy of the Dijkstra loop.
  [[nodiscard]] uint32_t vertex(uint32_t slot) const { return slot < separators_ ? slot : slot + shift_; }
  [[nodiscard]] uint32_t slot(uint32_t from, uint32_t to) const {
    if (!holds(to)) return narrowing_ == Narrowing::kArcs && to < separators_ && from >= separators_ ? to : kNone;
    return narrowing_ == Narrowing::kMarks && !labels_.seen(to - shift_) ? kNone : to - shift_;
  }
  [[nodiscard]] bool follows(uint32_t from, uint32_t position) const {
    return narrowing_ != Narrowing::kArcs || from < separators_ || allowed_.has(position - arcs_.begin);
  }
  [[nodiscard]] uint32_t potential_ms(uint32_t vertex, uint32_t /*slot*/) const { return guide_.lower_ms(vertex); }
  Visit visit(uint32_t vertex, uint32_t /*elapsed_ms*/) {
    if (!wanted_.has(slot_of(vertex))) return Visit::kScan;
    found_ = vertex;
    return --wanted_count_ == 0 ? Visit::kStop : Visit::kPause;
  }

 private:
  enum class Narrowing : uint8_t { kNothing, kArcs, kMarks };

  [[nodiscard]] uint32_t slot_of(uint32_t vertex) const { return vertex < separators_ ? vertex : vertex - shift_; }
  void add_parent_sets(Direction side, uint32_t gate, Narrowing narrowing);

  Query& query_;
  const Level& level_;
  const uint32_t separators_;
  Labels labels_;
  BitSet wanted_;
  BitSet allowed_;  ///< Of arcs_.
  Guide guide_;
  uint32_t cell_ = 0;
  Range vertices_{};
  Range arcs_{};
  uint32_t shift_ = 0;  ///< From a slot to a vertex of the cell.
  uint32_t wanted_count_ = 0;
  uint32_t found_ = kNone;
  Narrowing narrowing_ = Narrowing::kNothing;
};

}  // namespace tdo
