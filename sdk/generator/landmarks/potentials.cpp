#include "generator/landmarks/potentials.hpp"

#include <algorithm>
#include <array>

#include "generator/encode/bit_writer.hpp"

namespace tdo::gen {
namespace {

using Tree = ShortestPathTree<uint64_t>;
using Pivots = std::array<uint32_t, kPotentialCount>;

/// Searches go this many cells' worth of vertices, since the way between two vertices of a cell may leave it.
constexpr size_t kCellsSearched = 6;

/// Vertices on the rim of a cell, each as far as can be from those before.
Pivots choose_pivots(const Topology& graph, Range cell, Tree& tree, uint64_t& widest_ms) {
  Pivots pivots{};
  std::vector<uint64_t> nearest_ms(cell.size(), Tree::kUnreached);
  uint32_t from = cell.begin + cell.size() / 2;
  for (uint32_t i = 0; i < kPotentialCount; ++i) {
    tree.grow(from, 0, [&](uint32_t vertex, uint64_t at) {
      graph.for_each_neighbour(vertex, [&](uint32_t next, uint32_t arc) {
        if (cell.holds(next)) tree.offer(next, at + graph.least_ms(arc), vertex);
      });
      return true;
    });
    widest_ms = std::max(widest_ms, tree.time[tree.order[tree.order.size() * 9 / 10]]);
    // The first search only finds the rim.
    if (i == 1) std::fill(nearest_ms.begin(), nearest_ms.end(), Tree::kUnreached);
    uint64_t furthest_ms = 0;
    for (const uint32_t vertex : tree.order) {
      uint64_t& ms = nearest_ms[vertex - cell.begin];
      ms = std::min(ms, tree.time[vertex]);
      if (ms <= furthest_ms) continue;
      furthest_ms = ms;
      from = vertex;
    }
    pivots[i] = from;
  }
  return pivots;
}

/// Rounding each arc down, and capping at the radius of the search, keeps the potential consistent.
void add_distances(const Layout& layout, Range cell, uint32_t pivot, uint32_t index, Tree& tree,
                   Potentials& potentials) {
  const Topology& graph = layout.graph;
  const bool from_pivot = index < kPotentialCount / 2;
  uint32_t left = cell.size();
  tree.grow(pivot, 0, [&](uint32_t vertex, uint64_t at) {
    for (const uint32_t arc : (from_pivot ? graph.out : graph.in)[vertex]) {
      const Arc& ends = graph.arcs[arc];
      tree.offer(from_pivot ? ends.head : ends.tail, at + (graph.least_ms(arc) >> potentials.shift), vertex);
    }
    left -= cell.holds(vertex) ? 1U : 0U;
    return left != 0 && tree.order.size() < kCellsSearched * cell.size();
  });
  const uint64_t cap = std::min(tree.time[tree.order.back()], low_bits(kPotentialBits));
  for (uint32_t vertex = cell.begin; vertex < cell.end; ++vertex) {
    potentials.of_vertex[vertex - layout.landmark_count] |= std::min(tree.time[vertex], cap)
                                                            << (index * kPotentialBits);
  }
}

}  // namespace

Potentials find_potentials(const Layout& layout) {
  if (layout.flat) return {};
  Tree tree(layout.graph.vertex_count);
  std::vector<Pivots> pivots;
  uint64_t widest_ms = 0;
  for (uint32_t cell = 0; cell < layout.cell_count(); ++cell) {
    pivots.push_back(choose_pivots(layout.graph, layout.vertices(cell), tree, widest_ms));
  }
  Potentials potentials{std::min(bits_for((2 * widest_ms) >> kPotentialBits), 16U),
                        std::vector<uint64_t>(layout.graph.vertex_count - layout.landmark_count)};
  for (uint32_t cell = 0; cell < layout.cell_count(); ++cell) {
    for (uint32_t i = 0; i < kPotentialCount; ++i) {
      add_distances(layout, layout.vertices(cell), pivots[cell][i], i, tree, potentials);
    }
  }
  return potentials;
}

}  // namespace tdo::gen
