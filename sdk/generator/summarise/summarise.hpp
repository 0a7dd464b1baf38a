// Summarise a graph from a source: the one routine behind the flat layout and every level of cells.
#pragma once

#include "generator/bisect/images.hpp"
#include "generator/summarise/budget.hpp"
#include "generator/summarise/unit.hpp"

namespace tdo::gen {

/// The graph's vertices are a cell's nodes: members, then exits, then entries.
struct Job {
  const BoundGraph& graph;
  const std::vector<CellEdge>& edges;
  uint32_t source;
  uint32_t member_count;
  uint32_t exit_count;
  /// How many of the first arcs get a parent bit, in a leaf. kNone for any other cell, which gets parent lists, and
  /// summaries to its exits too.
  uint32_t leaf_arcs;
  bool with_crossings;
  const AlikeDays& alike;
  const Images* images;  ///< For the paper's interval test; null for the chord test.

  [[nodiscard]] bool is_leaf() const { return leaf_arcs != kNone; }
  [[nodiscard]] uint32_t column_count() const { return member_count + exit_count; }
};

Findings summarise(const Job& job, const CellBudget& budget);

}  // namespace tdo::gen
