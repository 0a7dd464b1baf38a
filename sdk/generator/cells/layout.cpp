#include "generator/cells/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "generator/cells/flat.hpp"
#include "generator/cells/member_order.hpp"
#include "generator/cells/partition.hpp"
#include "generator/network/error.hpp"
#include "generator/network/memory.hpp"
#include "generator/work/threads.hpp"

namespace tdo::gen {
namespace {

/// One leaf, with the landmarks as its first members.
Partition flat_partition(const Topology& graph, std::vector<uint32_t> members) {
  std::vector<bool> is_landmark(graph.vertex_count);
  for (const uint32_t landmark : members) is_landmark[landmark] = true;
  for (uint32_t vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (!is_landmark[vertex]) members.push_back(vertex);
  }
  return {{}, {{std::move(members), {}}}};
}

// NOLINTBEGIN(misc-no-recursion): no deeper than kMaxDepth.
void number(const Partition& part, uint32_t depth, std::vector<uint32_t>& order, std::vector<Layout::Cell>& cells) {
  Layout::Cell cell{{static_cast<uint32_t>(order.size()), 0}, 0, depth, 0, {}, {}};
  order.insert(order.end(), part.members.begin(), part.members.end());
  cell.members.end = static_cast<uint32_t>(order.size());
  for (const Partition& child : part.children) {
    number(child, depth + 1, order, cells);
    cell.children.push_back(static_cast<uint32_t>(cells.size() - 1));
    cell.height = std::max(cell.height, cells.back().height + 1);
  }
  cell.end = static_cast<uint32_t>(order.size());
  cells.push_back(std::move(cell));
}
// NOLINTEND(misc-no-recursion)

std::vector<Arc> renumbered_arcs(const Network& network, const std::vector<uint32_t>& vertex_order,
                                 std::vector<uint32_t>& arc_order) {
  std::vector<uint32_t> rank(vertex_order.size());
  for (uint32_t vertex = 0; vertex < vertex_order.size(); ++vertex) rank[vertex_order[vertex]] = vertex;
  const Adjacency by_tail(rank.size(), network.arcs.size(), [&](uint32_t arc) { return rank[network.arcs[arc].tail]; });
  arc_order = by_tail.items();
  for (size_t tail = 0; tail < rank.size(); ++tail) {
    std::sort(arc_order.begin() + by_tail.first()[tail], arc_order.begin() + by_tail.first()[tail + 1],
              [&](uint32_t a, uint32_t b) {
                return std::pair(rank[network.arcs[a].head], a) < std::pair(rank[network.arcs[b].head], b);
              });
  }
  std::vector<Arc> arcs;
  arcs.reserve(arc_order.size());
  for (const uint32_t index : arc_order) {
    const Arc& arc = network.arcs[index];
    arcs.push_back({rank[arc.tail], rank[arc.head], arc.function, arc.link});
  }
  return arcs;
}

/// Those of its subcells are known.
std::vector<uint32_t> gates_of(const Layout& layout, const Layout::Cell& cell, Direction side) {
  std::vector<uint32_t> gates;
  const Range positions = layout.arcs(cell, side);
  for (uint32_t position = positions.begin; position < positions.end; ++position) {
    const Arc& arc = layout.graph.arcs[layout.adjacency(side).items()[position]];
    const uint32_t other = side == kForward ? arc.head : arc.tail;
    if (other < cell.members.begin) gates.push_back(other);
  }
  for (const uint32_t child : cell.children) {
    const std::vector<uint32_t>& inner = layout.cells[child].gates[side];
    gates.insert(gates.end(), inner.begin(), std::lower_bound(inner.begin(), inner.end(), cell.members.begin));
  }
  std::sort(gates.begin(), gates.end());
  gates.erase(std::unique(gates.begin(), gates.end()), gates.end());
  return gates;
}

void check_landmarks(uint32_t count, const char* cure) {
  if (count <= kMaxNodes) return;
  throw Error(
      fmt::format("{} landmarks in one cell are more than the format's limit of {}: {}", count, kMaxNodes, cure));
}

/// A query numbers in 16 bits the gates of every level round both its ends, and the ends themselves.
void check_gates(const Layout& layout) {
  constexpr uint32_t kMostGates = 30000;
  std::array<uint32_t, kMaxDepth + 1> most{};
  for (const Layout::Cell& cell : layout.cells) {
    most.at(cell.depth) = std::max({most.at(cell.depth), cell.gate_count(kForward), cell.gate_count(kBackward)});
  }
  const uint32_t count = std::accumulate(most.begin(), most.end(), 0U);
  if (count <= kMostGates) return;
  throw Error(fmt::format("{} gates round one vertex are more than the limit of {}: the graph has no small cuts", count,
                          kMostGates));
}

void find_gates(Layout& layout) {
  for (Layout::Cell& cell : layout.cells) {
    for (const Direction side : {kForward, kBackward}) cell.gates[side] = gates_of(layout, cell, side);
    if (cell.is_leaf()) continue;
    layout.landmark_count += cell.members.size();
    check_landmarks(cell.node_count(), "lower --count, or raise --cell-size");
  }
  check_gates(layout);
}

}  // namespace

uint32_t Layout::Cell::node_of(uint32_t vertex) const {
  if (members.holds(vertex)) return vertex - members.begin;
  const auto index = [&](Direction side) {
    return static_cast<uint32_t>(std::lower_bound(gates[side].begin(), gates[side].end(), vertex) -
                                 gates[side].begin());
  };
  const uint32_t exit = index(kForward);
  if (exit < gate_count(kForward) && gates[kForward][exit] == vertex) return members.size() + exit;
  return column_count() + index(kBackward);
}

uint32_t Layout::leaf_count() const {
  return static_cast<uint32_t>(
      std::count_if(cells.begin(), cells.end(), [](const Cell& cell) { return cell.is_leaf(); }));
}

Layout lay_out(const Network& network, const CellOptions& options, uint32_t threads) {
  const bool flat = options.landmarks != Landmarks::kCells;
  std::vector<uint32_t> order;
  std::vector<Layout::Cell> cells;
  uint32_t flat_landmarks = 0;
  with_threads(threads, [&] {
    const Topology input(network.vertex_count, network.arcs, network.functions);
    Partition top;
    if (flat) {
      std::vector<uint32_t> landmarks = choose_flat_landmarks(input, options);
      flat_landmarks = static_cast<uint32_t>(landmarks.size());
      check_landmarks(flat_landmarks, "lower --count");
      top = flat_partition(input, std::move(landmarks));
    } else {
      top = split_into_cells(input, !network.roads.empty(), options);
      order_members(input, top);
    }
    number(top, 0, order, cells);
  });
  release_freed_memory();

  std::vector<uint32_t> arc_order;
  Topology graph(network.vertex_count, renumbered_arcs(network, order, arc_order), network.functions);
  Layout layout{flat, flat_landmarks, std::move(order), std::move(arc_order), std::move(cells), std::move(graph)};
  if (flat) {
    std::vector<uint32_t>& entries = layout.cells.front().gates[kBackward];
    entries.resize(flat_landmarks);
    std::iota(entries.begin(), entries.end(), 0);
  } else {
    find_gates(layout);
  }
  return layout;
}

}  // namespace tdo::gen
