#include "generator/summarise/cell_graph.hpp"

#include <algorithm>

namespace tdo::gen {
namespace {

ArcBounds bounds_of(const Crossing& crossing, const Knot* knots) {
  const Polyline lower{knots, crossing.lower_count, crossing.period_ms};
  const Polyline upper{knots + lower.count, crossing.upper_count, crossing.period_ms};
  const Knot* least = std::min_element(knots, knots + lower.count, [](Knot a, Knot b) { return a.y_ms < b.y_ms; });
  const bool is_constant = lower.count == 1 && upper.count == 1 && upper.knots->y_ms == least->y_ms;
  return {lower, upper, least->y_ms, is_constant, 0, 0};
}

template <class Visit>
void for_each_arc(const Layout& layout, const Layout::Cell& cell, Direction side, const Visit& visit) {
  const Range positions = layout.arcs(cell, side);
  for (uint32_t position = positions.begin; position < positions.end; ++position) {
    const uint32_t arc = layout.adjacency(side).items()[position];
    visit(layout.graph.arcs[arc], CellEdge{arc, kNone, 0, 0});
  }
}

}  // namespace

CellGraph::CellGraph(const Network& network, const Layout& layout, const Layout::Cell& cell, Direction side,
                     const CellCrossings& crossings, int32_t least_period_ms)
    : functions_(network, side == kForward),
      graph_(least_period_ms, layout.flat ? cell.members.size() : cell.node_count(),
             cell.is_leaf() ? leaf_arcs(layout, cell, side) : upper_arcs(layout, cell, crossings)) {}

std::vector<BoundArc> CellGraph::leaf_arcs(const Layout& layout, const Layout::Cell& leaf, Direction side) {
  std::vector<BoundArc> arcs;
  for (const Direction direction : {side, opposite(side)}) {
    for_each_arc(layout, leaf, direction, [&](const Arc& arc, CellEdge edge) {
      const auto [from, to] = side == kBackward ? std::pair(arc.tail, arc.head) : std::pair(arc.head, arc.tail);
      if (direction != side && leaf.members.holds(to)) return;
      arcs.push_back({leaf.node_of(from), leaf.node_of(to), &functions_[arc.function]});
      edges_.push_back(edge);
    });
  }
  return arcs;
}

std::vector<BoundArc> CellGraph::upper_arcs(const Layout& layout, const Layout::Cell& cell,
                                            const CellCrossings& crossings) {
  std::vector<BoundArc> arcs;
  for (const uint32_t child : cell.children) {
    const auto& gates = layout.cells[child].gates;
    for (size_t entry = 0; entry < crossings[child].size(); ++entry) {
      const Knot* knots = crossings[child][entry].knots.data();
      const uint32_t tail = cell.node_of(gates[kBackward][entry]);
      for (const Crossing& crossing : crossings[child][entry].list) {
        arcs.push_back(
            {tail, cell.node_of(gates[kForward][crossing.exit]), &crossings_.emplace_back(bounds_of(crossing, knots))});
        edges_.push_back({0, child, static_cast<uint32_t>(entry), crossing.exit});
        knots += crossing.lower_count + crossing.upper_count;
      }
    }
  }
  const auto add = [&](const Arc& arc, CellEdge edge) {
    arcs.push_back({cell.node_of(arc.tail), cell.node_of(arc.head), &functions_[arc.function]});
    edges_.push_back(edge);
  };
  for_each_arc(layout, cell, kForward, [&](const Arc& arc, CellEdge edge) {
    if (arc.head < cell.members.end) add(arc, edge);
  });
  for_each_arc(layout, cell, kBackward, [&](const Arc& arc, CellEdge edge) {
    if (arc.tail < cell.members.begin) add(arc, edge);
  });
  return arcs;
}

}  // namespace tdo::gen
