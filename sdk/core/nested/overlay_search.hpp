// Dijkstra over the overlay of a cell that has subcells: its nodes, joined by its own arcs and by crossings of
// subcells.
#pragma once

#include "core/nested/overlay_edges.hpp"
#include "core/nested/overlay_labels.hpp"
#include "core/nested/path_tree.hpp"

namespace tdo {

/// A narrow search keeps to the corridor that the parent sets give, which holds a fastest way on free roads. A wide one
/// takes any edge that the lower bounds allow, and is exact under any traffic.
///
/// It stops whenever it needs a subcell crossed, so that cells can be searched within cells with no recursion:
///
///     for (begin(); next_crossing(inner); take_answers(inner)) search(inner);
///     report();
class OverlaySearch {
 public:
  OverlaySearch(Query& query, PathTree& paths, CellQuery& wanted) : query_(&query), paths_(&paths), wanted_(&wanted) {}

  /// The labels are as many as the cell has nodes. For a narrow search, mark a corridor in them before begin().
  const OverlayLabels& clear(const OverlayLabels& labels, bool wide);
  void begin();
  /// Goes on until it has a query for a subcell. Returns false if the search is over.
  bool next_crossing(CellQuery& inner);
  void take_answers(const CellQuery& inner);
  /// Improves the targets that it reached in time.
  void report();

  [[nodiscard]] bool is_wide() const { return wide_; }
  /// The query's count of delays when it began.
  [[nodiscard]] uint32_t delays_before() const { return delays_before_; }

  /// One edge of a way.
  struct Hop {
    uint32_t from;  ///< A node.
    uint32_t to;    ///< A vertex.
    uint32_t arrival_ms;
  };
  /// After report(), if the first target was reached: next_hop() then gives the way there, and at its end false.
  void list_hops();
  bool next_hop(Hop& hop);

 private:
  /// Null if the search has no use for the node.
  OverlayLabel* label_of(uint32_t node);
  /// Null unless it improves the node's label.
  OverlayLabel* offer(uint32_t node, uint32_t elapsed_ms, uint32_t predecessor);
  bool settle_next();
  void relax_arc(const OverlayEdge& edge);
  void start_crossing(uint32_t child, CellQuery& inner);
  [[nodiscard]] bool may_gain(const CellQuery& inner, uint32_t node) const;
  bool list_targets(CellQuery& inner);

  Query* query_;
  PathTree* paths_;
  CellQuery* wanted_;
  OverlayLabels labels_{};
  OverlayEdges edges_;   ///< Those of `from_` that are left.
  uint32_t listed_ = 0;  ///< The nodes in the labels' list: the queue, or the way that list_hops() found.
  uint32_t first_path_ = 0;
  uint32_t delays_before_ = 0;
  uint32_t limit_ms_ = 0;
  uint16_t targets_left_ = 0;
  uint16_t from_ = 0;          ///< The node that was settled last.
  uint16_t child_ = 0;         ///< The subcell that is being crossed from it.
  uint16_t next_exit_ = kNil;  ///< The first of that subcell's exits that no query has covered, or kNil.
  uint16_t source_bits_ = 0;   ///< The parent_bit() of each source of the crossing.
  bool wide_ = false;
};

}  // namespace tdo
