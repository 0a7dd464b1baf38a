#pragma once

#include <algorithm>
#include <vector>

#include "generator/network/adjacency.hpp"
#include "generator/network/network.hpp"

namespace tdo::gen {

/// Arcs that can be walked both ways, each with its least travel time.
struct Topology {
  Topology(uint32_t vertices, std::vector<Arc> list, const std::vector<Function>& functions)
      : vertex_count(vertices),
        arcs(std::move(list)),
        out(vertices, arcs.size(), [&](uint32_t arc) { return arcs[arc].tail; }),
        in(vertices, arcs.size(), [&](uint32_t arc) { return arcs[arc].head; }) {
    for (const Function& function : functions) {
      uint32_t least = kMaxArcMs;
      for (const Point point : function) least = std::min(least, point.travel_ms);
      function_least_ms.push_back(least);
    }
  }

  [[nodiscard]] uint32_t least_ms(uint32_t arc) const { return function_least_ms[arcs[arc].function]; }

  /// Calls visit(neighbour, arc) for the arcs that leave the vertex, then those that enter it.
  template <class Visit>
  void for_each_neighbour(uint32_t vertex, const Visit& visit) const {
    for (const uint32_t arc : out[vertex]) visit(arcs[arc].head, arc);
    for (const uint32_t arc : in[vertex]) visit(arcs[arc].tail, arc);
  }

  uint32_t vertex_count;
  std::vector<Arc> arcs;
  Adjacency out;
  Adjacency in;
  std::vector<uint32_t> function_least_ms;
};

}  // namespace tdo::gen
