#include <algorithm>
#include <deque>

#include "generator/summarise/legs.hpp"

namespace tdo::gen {
namespace {

ArcBounds bounds_of(Polyline lower, Polyline upper) {
  const Knot* least =
      std::min_element(lower.knots, lower.knots + lower.count, [](Knot a, Knot b) { return a.y_ms < b.y_ms; });
  const bool is_constant = lower.count == 1 && upper.count == 1 && upper.knots->y_ms == least->y_ms;
  return {lower, upper, least->y_ms, is_constant, 0, 0};
}

/// The crossings of every cell, and the arcs that join two landmarks directly.
std::vector<BoundArc> overlay_arcs(const Layout& layout, const std::vector<Unit>& entries,
                                   const FunctionBounds& functions, std::deque<ArcBounds>& crossings) {
  std::vector<BoundArc> arcs;
  for (size_t gate = 0; gate < entries.size(); ++gate) {
    const Knot* knots = entries[gate].knots.data();
    for (const Unit::Crossing& crossing : entries[gate].crossings) {
      crossings.push_back(
          bounds_of({knots, crossing.lower_count}, {knots + crossing.lower_count, crossing.upper_count}));
      arcs.push_back({layout.sides[kBackward].landmarks[gate], crossing.landmark, &crossings.back()});
      knots += crossing.lower_count + crossing.upper_count;
    }
  }
  for (const Arc& arc : layout.graph.arcs) {
    if (std::max(arc.tail, arc.head) < layout.landmark_count)
      arcs.push_back({arc.tail, arc.head, &functions[arc.function]});
  }
  return arcs;
}

void list_parents(const BoundGraph& graph, const std::vector<bool>& may_be_parent, std::vector<uint16_t>& lists) {
  std::vector<uint16_t> parents;
  for (uint32_t landmark = 0; landmark < graph.vertex_count; ++landmark) {
    parents.clear();
    for (const uint32_t arc : graph.in[landmark]) {
      if (may_be_parent[arc]) parents.push_back(static_cast<uint16_t>(graph.arcs[arc].tail));
    }
    std::sort(parents.begin(), parents.end());
    parents.erase(std::unique(parents.begin(), parents.end()), parents.end());
    lists.push_back(static_cast<uint16_t>(parents.size()));
    lists.insert(lists.end(), parents.begin(), parents.end());
  }
  lists.shrink_to_fit();
}

}  // namespace

std::vector<Unit> summarise_overlay(const Network& network, const Layout& layout, const std::vector<Unit>& entries,
                                    const BuildOptions& options, Runner& runner) {
  if (layout.flat) return {};
  const FunctionBounds functions(network, false);
  std::deque<ArcBounds> crossings;
  const BoundGraph graph(static_cast<int32_t>(network.period_ms), layout.landmark_count,
                         overlay_arcs(layout, entries, functions, crossings));
  const Budget budget(options);
  return runner.run("overlay", layout.landmark_count, [&](uint32_t landmark) {
    Unit unit;
    list_parents(graph, summarise({graph, landmark, graph.vertex_count, false, nullptr, true}, budget, unit),
                 unit.parent_lists);
    return unit;
  });
}

}  // namespace tdo::gen
