// Cuts through roads into runs, and puts those in an order in which a crossing reads few pages.
#pragma once

#include "generator/through/through_roads.hpp"

namespace tdo::gen {

/// Vertices and arcs have the numbers of the ThroughGraph.
struct RunOrder {
  /// The arcs from one junction to the next.
  struct Run {
    uint32_t tail;
    std::vector<uint32_t> arcs;
    uint32_t head;
  };

  std::vector<Run> runs;
  /// By vertex: the runs that leave it. The first is stored straight after the junction.
  std::vector<std::vector<uint32_t>> branches;
  /// The gates, and the vertices where through roads join or part.
  std::vector<bool> is_junction;
  /// The order of the runs. Each that is a first branch brings its junction with it.
  std::vector<uint32_t> order;
};

/// The busiest road lies in one piece, then the busiest of what is left, and so on.
RunOrder order_runs(const Layout& layout, const Layout::Cell& cell, const ThroughGraph& graph);

}  // namespace tdo::gen
