#include "generator/cells/partition.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

#include "core/blob/cells.hpp"
#include "generator/cells/cutter.hpp"
#include "generator/cells/grouping.hpp"

namespace tdo::gen {
namespace {

/// A map has several vertices for a road, which share their curves inside a cell but are each a landmark on a cut.
constexpr uint32_t map_factor(bool is_map) { return is_map ? 2 : 1; }

/// Up to here one level is the quicker to query, and its arena is still small.
constexpr uint32_t kMostOnOneLevel = 80000;
constexpr uint32_t kLeafSize = 1000;

/// Per vertex, the summaries inside cells shrink with the square root of the number of cells and the landmark table
/// grows in proportion to it. Their sum is least where that number is about the cube root of the vertex count.
uint32_t one_level_count(uint32_t vertices, bool is_map) {
  constexpr uint32_t kSmallestCell = 64;
  const auto cells = static_cast<uint32_t>((is_map ? 0.65 : 1.2) * std::cbrt(vertices));
  return std::max(1U, std::min(cells, vertices / kSmallestCell));
}

/// As many as keep the factor between the sizes of their cells to about ten.
uint32_t level_count(uint32_t vertices, uint32_t leaf_size) {
  constexpr uint32_t kTinyLeaf = 64;
  const uint64_t factor = leaf_size < kTinyLeaf ? 3 : 10;
  uint32_t levels = 1;
  for (uint64_t size = leaf_size * factor; size < vertices && levels < kMaxDepth; size *= factor) ++levels;
  return levels;
}

uint32_t count_gates(const Piece& piece) {
  std::vector<uint32_t> gates;
  for (const auto& contact : piece.contacts) gates.push_back(contact.outer);
  std::sort(gates.begin(), gates.end());
  return static_cast<uint32_t>(std::unique(gates.begin(), gates.end()) - gates.begin());
}

class Splitter {
 public:
  /// A small network can afford to try more cuts.
  Splitter(uint32_t vertices, uint64_t seed) : rounds_(vertices < 300000 ? 4 : 1), seed_(seed) {}

  [[nodiscard]] Partition by_count(Piece whole, uint32_t count) const {
    Partition top;
    std::vector<Piece> pieces;
    pieces.push_back(std::move(whole));
    while (pieces.size() < count) {
      const auto largest = std::max_element(pieces.begin(), pieces.end(),
                                            [](const Piece& a, const Piece& b) { return a.size() < b.size(); });
      if (largest->size() < 3) break;
      std::vector<Piece> halves = halve(std::move(*largest), top.members);
      pieces.insert(pieces.erase(largest), std::make_move_iterator(halves.begin()),
                    std::make_move_iterator(halves.end()));
    }
    for (Piece& piece : pieces) top.children.push_back({std::move(piece.vertices), {}});
    return top;
  }

  /// Halves a piece until each part is small enough for a leaf.
  // NOLINTNEXTLINE(misc-no-recursion): each call has a smaller piece.
  [[nodiscard]] Halving by_size(Piece piece, uint32_t leaf_size) const {
    Halving halving{{}, {}, count_gates(piece)};
    if (piece.size() <= leaf_size) {
      halving.vertices = std::move(piece.vertices);
      return halving;
    }
    std::vector<Piece> halves = halve(std::move(piece), halving.vertices);
    halving.halves.resize(halves.size());
    tbb::parallel_for(size_t{0}, halves.size(),
                      [&](size_t i) { halving.halves[i] = by_size(std::move(halves[i]), leaf_size); });
    return halving;
  }

 private:
  /// Frees the piece, and appends the cut to `members`.
  std::vector<Piece> halve(Piece&& given, std::vector<uint32_t>& members) const {
    const Piece piece = std::move(given);
    const std::vector<Side> sides = cut_in_two(piece, rounds_, seed_);
    for (uint32_t vertex = 0; vertex < piece.size(); ++vertex) {
      if (sides[vertex] == kOnCut) members.push_back(piece.vertices[vertex]);
    }
    std::vector<Piece> halves;
    for (const Side side : {kOneSide, kOtherSide}) {
      if (Piece half = part_of(piece, sides, side); half.size() != 0) halves.push_back(std::move(half));
    }
    return halves;
  }

  uint32_t rounds_;
  uint64_t seed_;
};

}  // namespace

Partition split_into_cells(const Topology& graph, bool is_map, const CellOptions& options) {
  const uint32_t vertices = graph.vertex_count;
  const Splitter splitter(vertices, options.seed);
  if (options.count != 0) return splitter.by_count(whole_of(graph), std::min(options.count, kMaxNodes));
  const uint32_t most_on_one_level = options.nests_early ? 10 * kLeafSize : kMostOnOneLevel;
  if (options.cell_size == 0 && vertices <= most_on_one_level * map_factor(is_map)) {
    return splitter.by_count(whole_of(graph), one_level_count(vertices, is_map));
  }
  const uint32_t leaf_size =
      options.cell_size == 0 ? kLeafSize * map_factor(is_map) : std::max(options.cell_size, kLeastCellSize);
  return group_into_cells(splitter.by_size(whole_of(graph), leaf_size), level_count(vertices, leaf_size));
}

}  // namespace tdo::gen
