#include "generator/cells/partition.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

#include "core/blob/cells.hpp"
#include "generator/cells/cutter.hpp"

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

/// The most vertices in a cell, from the leaves up to the top's subcells. They rise by a whole factor.
std::vector<uint64_t> size_limits(uint32_t vertices, uint32_t leaf_size) {
  constexpr uint32_t kTinyLeaf = 64;
  const uint64_t most_factor = leaf_size < kTinyLeaf ? 3 : 10;
  const auto limits_for = [&](uint64_t factor) {
    std::vector<uint64_t> limits{leaf_size};
    while (limits.back() * factor < vertices && limits.size() < kMaxDepth) limits.push_back(limits.back() * factor);
    return limits;
  };
  uint64_t factor = most_factor;
  while (factor > 2 && limits_for(factor - 1).size() == limits_for(most_factor).size()) --factor;
  return limits_for(factor);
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

  /// Halves a piece until each part is within the last of the limits. Each part is a subcell, split by those before.
  // NOLINTNEXTLINE(misc-no-recursion): each call has a smaller piece, or a limit less.
  [[nodiscard]] Partition by_size(Piece piece, std::vector<uint64_t> limits) const {
    Partition cell;
    if (piece.size() <= limits.back()) {
      while (!limits.empty() && piece.size() <= limits.back()) limits.pop_back();
      cell.children.push_back(limits.empty() ? Partition{std::move(piece.vertices), {}}
                                             : by_size(std::move(piece), limits));
      return cell;
    }
    std::vector<Piece> halves = halve(std::move(piece), cell.members);
    std::vector<Partition> parts(halves.size());
    tbb::parallel_for(size_t{0}, halves.size(), [&](size_t i) { parts[i] = by_size(std::move(halves[i]), limits); });
    for (Partition& part : parts) {
      cell.members.insert(cell.members.end(), part.members.begin(), part.members.end());
      std::move(part.children.begin(), part.children.end(), std::back_inserter(cell.children));
    }
    return cell;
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
  const uint32_t leaf_size = options.cell_size == 0 ? kLeafSize * map_factor(is_map) : options.cell_size;
  return splitter.by_size(whole_of(graph), size_limits(vertices, std::max(leaf_size, kLeastCellSize)));
}

}  // namespace tdo::gen
