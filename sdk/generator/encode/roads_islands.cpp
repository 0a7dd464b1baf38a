#include "generator/encode/roads_islands.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "generator/network/connectivity.hpp"

namespace tdo::gen {
namespace {

constexpr uint32_t kMainlandVertices = 1000;

/// One vertex of each part of the mainland.
std::vector<uint32_t> mainland_roots(const Connectivity& graph) {
  const std::vector<uint32_t> parts = graph.strong_parts();
  std::vector<size_t> sizes(parts.size());
  for (const uint32_t part : parts) ++sizes[part];
  const size_t enough = std::min<size_t>(kMainlandVertices, (*std::max_element(sizes.begin(), sizes.end()) + 1) / 2);
  std::vector<uint32_t> roots;
  std::copy_if(parts.begin(), parts.end(), std::back_inserter(roots),
               [&](uint32_t part) { return std::exchange(sizes[part], 0) >= enough; });
  return roots;
}

}  // namespace

std::vector<uint8_t> find_island_roads(const Network& network) {
  const Connectivity graph(network.vertex_count, network.arcs);
  const std::vector<uint32_t> roots = mainland_roots(graph);
  const std::vector<bool> from_mainland = graph.reached_from(roots);
  const std::vector<bool> to_mainland = graph.leading_to(roots);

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
