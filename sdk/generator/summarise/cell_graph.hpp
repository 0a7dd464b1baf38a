// The graph that a cell is summarised on. Its vertices are the cell's nodes, and its paths may pass through gates.
#pragma once

#include <deque>
#include <vector>

#include "generator/cells/layout.hpp"
#include "generator/summarise/unit.hpp"

namespace tdo::gen {

/// By cell, then by entry. A cell's are kept until the cell above it is done.
using CellCrossings = std::vector<std::vector<Crossings>>;

class CellGraph {
 public:
  /// A leaf's first arcs are those of one side, in the blob's order, and run towards its members; on the exits' side
  /// that makes it the reverse network. Any other cell has its members' arcs and its subcells' crossings.
  ///
  /// Its period is a day, unless an arc differs by weekday or `least_period_ms` is a week.
  CellGraph(const Network& network, const Layout& layout, const Layout::Cell& cell, Direction side,
            const CellCrossings& crossings, int32_t least_period_ms = TDO_DAY_MS);

  [[nodiscard]] const BoundGraph& graph() const { return graph_; }
  /// What each of its arcs stands for.
  [[nodiscard]] const std::vector<CellEdge>& edges() const { return edges_; }

 private:
  std::vector<BoundArc> leaf_arcs(const Layout& layout, const Layout::Cell& leaf, Direction side);
  std::vector<BoundArc> upper_arcs(const Layout& layout, const Layout::Cell& cell, const CellCrossings& crossings);

  FunctionBounds functions_;
  std::deque<ArcBounds> crossings_;
  std::vector<CellEdge> edges_;
  BoundGraph graph_;
};

}  // namespace tdo::gen
