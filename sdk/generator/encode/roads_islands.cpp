#include "generator/encode/roads_islands.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace tdo::gen {
namespace {

constexpr uint32_t kMainlandVertices = 1000;

/// Each vertex's neighbours, along the arcs or against them.
struct Neighbours {
  std::vector<uint32_t> first;
  std::vector<uint32_t> vertices;

  Neighbours(const Network& network, uint32_t Arc::*from, uint32_t Arc::*to)
      : first(size_t{network.vertex_count} + 1), vertices(network.arcs.size()) {
    for (const Arc& arc : network.arcs) ++first[arc.*from];
    std::partial_sum(first.begin(), first.end(), first.begin());
    for (const Arc& arc : network.arcs) vertices[--first[arc.*from]] = arc.*to;
  }

  /// Marks what `start` leads to through unmarked vertices, and appends it to `finished` in depth-first postorder.
  void explore(uint32_t start, std::vector<bool>& marked, std::vector<uint32_t>& finished) const {
    if (marked[start]) return;
    marked[start] = true;
    std::vector<std::pair<uint32_t, uint32_t>> stack{{start, first[start]}};
    while (!stack.empty()) {
      auto& [vertex, position] = stack.back();
      if (position == first[vertex + 1]) {
        finished.push_back(vertex);
        stack.pop_back();
      } else if (const uint32_t next = vertices[position++]; !marked[next]) {
        marked[next] = true;
        stack.emplace_back(next, first[next]);
      }
    }
  }

  [[nodiscard]] std::vector<bool> reached_from(const std::vector<uint32_t>& starts) const {
    std::vector<bool> marked(first.size() - 1);
    std::vector<uint32_t> finished;
    for (const uint32_t start : starts) explore(start, marked, finished);
    return marked;
  }
};

/// One vertex of each part of the mainland, by Kosaraju's algorithm.
std::vector<uint32_t> mainland_roots(const Neighbours& forward, const Neighbours& backward, uint32_t vertex_count) {
  std::vector<bool> marked(vertex_count);
  std::vector<uint32_t> order;
  for (uint32_t vertex = 0; vertex < vertex_count; ++vertex) forward.explore(vertex, marked, order);

  marked.assign(vertex_count, false);
  std::vector<size_t> sizes(vertex_count);
  std::vector<uint32_t> part;
  for (auto root = order.rbegin(); root != order.rend(); ++root) {
    part.clear();
    backward.explore(*root, marked, part);
    sizes[*root] = part.size();
  }

  const size_t enough = std::min<size_t>(kMainlandVertices, (*std::max_element(sizes.begin(), sizes.end()) + 1) / 2);
  std::vector<uint32_t> roots;
  std::copy_if(order.begin(), order.end(), std::back_inserter(roots),
               [&](uint32_t root) { return sizes[root] >= enough; });
  return roots;
}

}  // namespace

std::vector<uint8_t> find_island_roads(const Network& network) {
  const Neighbours forward(network, &Arc::tail, &Arc::head);
  const Neighbours backward(network, &Arc::head, &Arc::tail);
  const std::vector<uint32_t> roots = mainland_roots(forward, backward, network.vertex_count);
  const std::vector<bool> from_mainland = forward.reached_from(roots);
  const std::vector<bool> to_mainland = backward.reached_from(roots);

  const bool is_map = !network.roads.empty();
  const size_t road_count = is_map ? network.roads.size() : network.arcs.size();
  std::vector<bool> can_come(road_count);
  std::vector<bool> can_leave(road_count);
  std::vector<bool> link_seen(2 * road_count);
  for (size_t index = 0; index < network.arcs.size(); ++index) {
    const Arc& arc = network.arcs[index];
    const size_t link = is_map ? arc.link : 2 * index;
    if (link >= link_seen.size()) continue;
    if (from_mainland[arc.tail]) can_come[link / 2] = true;
    // Trips start on a link's first arc.
    if (!link_seen[link] && to_mainland[arc.head]) can_leave[link / 2] = true;
    link_seen[link] = true;
  }

  std::vector<uint8_t> on_island(road_count);
  for (size_t road = 0; road < road_count; ++road) on_island[road] = can_come[road] && can_leave[road] ? 0 : 1;
  return on_island;
}

}  // namespace tdo::gen
