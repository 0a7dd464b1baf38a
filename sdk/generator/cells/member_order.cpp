#include "generator/cells/member_order.hpp"

#include <tbb/parallel_for_each.h>

#include <algorithm>
#include <unordered_map>

namespace tdo::gen {
namespace {

/// A sample of the entries is enough, since their ways soon join.
constexpr size_t kMostTrees = 16;

struct LeafArc {
  uint32_t head;
  uint32_t least_ms;
};

/// Halves the members again and again, by their distance in hops from one on the rim.
void put_neighbours_together(const Topology& graph, std::vector<uint32_t>& members) {
  constexpr uint32_t kFewMembers = 16;
  std::unordered_map<uint32_t, uint32_t> visits;
  for (const uint32_t vertex : members) visits[vertex] = 0;
  uint32_t visit = 0;
  // Breadth first, from the last member of the part.
  const auto line_up = [&](Range part) {
    const std::vector<uint32_t> seeds(members.begin() + part.begin, members.begin() + part.end);
    const uint32_t waiting = ++visit;
    for (const uint32_t vertex : seeds) visits[vertex] = waiting;
    uint32_t end = part.begin;
    const auto add = [&](uint32_t vertex, uint32_t /*arc*/) {
      const auto found = visits.find(vertex);
      if (found == visits.end() || found->second != waiting) return;
      found->second = 0;
      members[end++] = vertex;
    };
    for (auto seed = seeds.rbegin(); seed != seeds.rend(); ++seed) {
      uint32_t next = end;
      for (add(*seed, kNone); next < end; ++next) graph.for_each_neighbour(members[next], add);
    }
  };
  for (std::vector<Range> parts{{0, static_cast<uint32_t>(members.size())}}; !parts.empty();) {
    const Range part = parts.back();
    parts.pop_back();
    if (part.size() <= kFewMembers) continue;
    line_up(part);
    line_up(part);
    parts.insert(parts.end(), {{part.begin, part.begin + part.size() / 2}, {part.begin + part.size() / 2, part.end}});
  }
}

void put_through_roads_first(const Topology& graph, std::vector<uint32_t>& members) {
  // The members come first, and then the gates.
  std::unordered_map<uint32_t, uint32_t> nodes;
  const auto node_of = [&](uint32_t vertex) {
    return nodes.try_emplace(vertex, static_cast<uint32_t>(nodes.size())).first->second;
  };
  for (const uint32_t vertex : members) node_of(vertex);
  std::vector<std::vector<LeafArc>> arcs(members.size());
  std::vector<uint32_t> entered;
  for (uint32_t member = 0; member < members.size(); ++member) {
    const Adjacency::Group in = graph.in[members[member]];
    for (const uint32_t arc : graph.out[members[member]]) {
      arcs[member].push_back({node_of(graph.arcs[arc].head), graph.least_ms(arc)});
    }
    if (std::any_of(in.begin(), in.end(),
                    [&](uint32_t arc) { return node_of(graph.arcs[arc].tail) >= members.size(); })) {
      entered.push_back(member);
    }
  }

  std::vector<bool> passed(nodes.size());
  ShortestPathTree<uint64_t> tree(nodes.size());
  const size_t trees = std::min(entered.size(), kMostTrees);
  for (size_t i = 0; i < trees; ++i) {
    tree.grow(entered[i * entered.size() / trees], 0, [&](uint32_t node, uint64_t at) {
      if (node < members.size()) {
        for (const LeafArc arc : arcs[node]) tree.offer(arc.head, at + arc.least_ms, node);
      } else {
        for (; node != kNone; node = tree.parent[node]) passed[node] = true;
      }
      return true;
    });
  }
  std::stable_partition(members.begin(), members.end(), [&](uint32_t vertex) { return passed[nodes[vertex]]; });
}

// NOLINTBEGIN(misc-no-recursion): no deeper than kMaxDepth.
/// Numbers the cells from `next` on, each before its subcells, and notes the number for each of their members.
void number_cells(const Partition& cell, uint32_t& next, std::vector<uint32_t>& cell_of) {
  for (const uint32_t vertex : cell.members) cell_of[vertex] = next;
  ++next;
  for (const Partition& child : cell.children) number_cells(child, next, cell_of);
}

uint32_t count_cells(const Partition& cell) {
  uint32_t count = 1;
  for (const Partition& child : cell.children) count += count_cells(child);
  return count;
}

void order_cell(const Topology& graph, const std::vector<uint32_t>& cell_of, uint32_t number, Partition& cell) {
  if (cell.children.empty()) {
    put_neighbours_together(graph, cell.members);
    put_through_roads_first(graph, cell.members);
    return;
  }
  std::vector<uint32_t> starts{number + 1};
  for (const Partition& child : cell.children) starts.push_back(starts.back() + count_cells(child));
  // The first subcell that has an arc to the vertex, or from it.
  const auto subcell = [&](uint32_t vertex, bool before) {
    auto first = starts.end();
    for (const uint32_t arc : (before ? graph.in : graph.out)[vertex]) {
      const uint32_t other = cell_of[before ? graph.arcs[arc].tail : graph.arcs[arc].head];
      if (other > number) first = std::min(first, std::upper_bound(starts.begin(), starts.end(), other));
    }
    return first;
  };
  std::stable_sort(cell.members.begin(), cell.members.end(), [&](uint32_t a, uint32_t b) {
    return std::pair(subcell(a, true), subcell(a, false)) < std::pair(subcell(b, true), subcell(b, false));
  });
  tbb::parallel_for_each(cell.children, [&](Partition& child) {
    order_cell(graph, cell_of, starts[static_cast<size_t>(&child - cell.children.data())], child);
  });
}
// NOLINTEND(misc-no-recursion)

}  // namespace

void order_members(const Topology& graph, Partition& top) {
  std::vector<uint32_t> cell_of(graph.vertex_count);
  uint32_t next = 0;
  number_cells(top, next, cell_of);
  order_cell(graph, cell_of, 0, top);
}

}  // namespace tdo::gen
