#include "import/osm/avoid.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "generator/network/connectivity.hpp"
#include "import/osm/disjoint_sets.hpp"

namespace tdo::gen {
namespace {

constexpr uint64_t kCutOff = ShortestPathTree<uint64_t>::kUnreached;

/// The turn graph, and its regions: the strongly connected parts that are left without the avoided roads.
class Graph {
 public:
  Graph(const RoadMap& road_map, const Network& network)
      : map(road_map),
        arcs(network.arcs),
        vertex_count(network.vertex_count),
        out(vertex_count, arcs.size(), [&](uint32_t arc) { return arcs[arc].tail; }),
        in(vertex_count, arcs.size(), [&](uint32_t arc) { return arcs[arc].head; }),
        sizes_(vertex_count) {
    std::vector<Arc> free_arcs;
    std::copy_if(arcs.begin(), arcs.end(), std::back_inserter(free_arcs),
                 [&](const Arc& arc) { return cost(arc) == 0; });
    region = Connectivity(vertex_count, free_arcs).strong_parts();
    for (const uint32_t part : region) ++sizes_[part];
  }

  /// The avoided length. The low bits break ties alike in both directions.
  [[nodiscard]] uint64_t cost(const Arc& arc) const {
    if (arc.link >= map.links.size() || !map.is_avoided(arc.link)) return 0;
    return (uint64_t{map.roads[arc.link / 2].length_cm} << 16) + arc.link / 2 % 4093;
  }

  /// A lone vertex is no region.
  [[nodiscard]] bool in_region(uint32_t vertex) const { return sizes_[region[vertex]] > 1; }

  /// A vertex of the largest region of each part of the map that no road joins to another.
  [[nodiscard]] std::vector<uint32_t> mainlands() const {
    DisjointSets parts(vertex_count);
    for (const Arc& arc : arcs) parts.join(arc.tail, arc.head);
    std::map<uint32_t, uint32_t> largest;
    for (uint32_t vertex = 0; vertex < vertex_count; ++vertex) {
      if (sizes_[vertex] < 2) continue;
      uint32_t& best = largest.emplace(parts.find(vertex), vertex).first->second;
      if (sizes_[vertex] > sizes_[best]) best = vertex;
    }
    std::vector<uint32_t> vertices;
    vertices.reserve(largest.size());
    for (const auto& part : largest) vertices.push_back(part.second);
    return vertices;
  }

  const RoadMap& map;
  const std::vector<Arc>& arcs;
  uint32_t vertex_count;
  Adjacency out;
  Adjacency in;
  std::vector<uint32_t> region;  ///< Per vertex: the one that stands for it.

 private:
  std::vector<uint32_t> sizes_;
};

enum class Use : uint8_t {
  kNo,
  kBest,   ///< It is on a way with the least avoided length. These alone keep every place reachable.
  kSpare,  ///< It ends another crossing to a region, such as an island's second ferry.
};

/// The ways from the mainland to every vertex, or from every vertex to it.
struct Approaches {
  std::vector<uint64_t> depth;  ///< Per vertex: the least avoided length, or kCutOff.
  std::vector<Use> use;         ///< Per arc.
};

/// Per vertex, the depth of the last region on a best way to it. Of several such ways the deepest counts, so that a
/// road from a region back into it is never taken for a crossing.
std::vector<uint64_t> depths_of_last_regions(const Graph& graph, const std::vector<uint64_t>& depth, bool outwards) {
  std::vector<uint64_t> found(graph.vertex_count, kCutOff);
  std::vector<uint32_t> stack;
  for (uint32_t vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (!graph.in_region(vertex) || depth[vertex] == kCutOff) continue;
    found[vertex] = depth[vertex];
    stack.push_back(vertex);
  }
  std::sort(stack.begin(), stack.end(), [&](uint32_t a, uint32_t b) { return depth[a] < depth[b]; });
  while (!stack.empty()) {
    const uint32_t vertex = stack.back();
    stack.pop_back();
    for (const uint32_t index : (outwards ? graph.out : graph.in)[vertex]) {
      const Arc& arc = graph.arcs[index];
      const uint32_t next = outwards ? arc.head : arc.tail;
      if (found[next] != kCutOff || depth[vertex] + graph.cost(arc) != depth[next]) continue;
      found[next] = found[vertex];
      stack.push_back(next);
    }
  }
  return found;
}

Approaches find_approaches(const Graph& graph, const std::vector<uint32_t>& mainlands, bool outwards) {
  const auto near = outwards ? &Arc::tail : &Arc::head;
  const auto far = outwards ? &Arc::head : &Arc::tail;
  const uint32_t root = graph.vertex_count;
  ShortestPathTree<uint64_t> tree(root + 1);
  tree.grow(root, 0, [&](uint32_t vertex, uint64_t depth) {
    if (vertex == root) {
      for (const uint32_t mainland : mainlands) tree.offer(mainland, 0, kNone);
      return true;
    }
    for (const uint32_t arc : (outwards ? graph.out : graph.in)[vertex]) {
      tree.offer(graph.arcs[arc].*far, depth + graph.cost(graph.arcs[arc]), vertex);
    }
    return true;
  });
  Approaches found{std::move(tree.time), {}};
  const std::vector<uint64_t> set_out_at = depths_of_last_regions(graph, found.depth, outwards);
  for (const Arc& arc : graph.arcs) {
    const uint64_t from = found.depth[arc.*near];
    const uint64_t to = found.depth[arc.*far];
    const bool best = from == kCutOff ? to == kCutOff : from + graph.cost(arc) == to;
    const bool spare = graph.in_region(arc.*far) && set_out_at[arc.*near] < to;
    found.use.push_back(best ? Use::kBest : spare ? Use::kSpare : Use::kNo);
  }
  return found;
}

/// A trip within an island could leave by one crossing and come back by another. Where that would be quicker than the
/// island's own roads, a spare crossing is given up.
class ShortCuts {
 public:
  ShortCuts(const Graph& graph, Approaches& leaving, Approaches& arriving)
      : graph_(graph),
        leaving_(leaving),
        arriving_(arriving),
        inside_(graph.vertex_count),
        outside_(graph.vertex_count) {}

  void remove() {
    std::map<uint32_t, std::array<std::vector<uint32_t>, 2>> exits_and_entries;
    for (uint32_t index = 0; index < graph_.arcs.size(); ++index) {
      const Arc& arc = graph_.arcs[index];
      if (graph_.region[arc.tail] == graph_.region[arc.head]) continue;
      if (is_island(arc.tail) && leaving_.use[index] != Use::kNo)
        exits_and_entries[graph_.region[arc.tail]][0].push_back(index);
      if (is_island(arc.head) && arriving_.use[index] != Use::kNo)
        exits_and_entries[graph_.region[arc.head]][1].push_back(index);
    }
    for (const auto& island : exits_and_entries) {
      for (const uint32_t exit : island.second[0]) check(exit, island.second[1]);
    }
  }

 private:
  [[nodiscard]] bool is_island(uint32_t vertex) const {
    return graph_.in_region(vertex) && leaving_.depth[vertex] != 0 && leaving_.depth[vertex] != kCutOff;
  }

  /// At the start of the period, when roads are empty. Waits are left out.
  [[nodiscard]] uint64_t time_ms(const Arc& arc) const {
    return arc.link == TDO_LINK_WAIT ? 0 : graph_.map.functions[arc.function][0].travel_ms;
  }

  template <class Wanted>
  void grow(ShortestPathTree<uint64_t>& tree, uint32_t source, uint64_t start_ms, uint64_t limit_ms, Wanted wanted) {
    tree.grow(source, start_ms, [&](uint32_t vertex, uint64_t at_ms) {
      for (const uint32_t arc : graph_.out[vertex]) {
        if (wanted(arc)) tree.offer(graph_.arcs[arc].head, at_ms + time_ms(graph_.arcs[arc]), arc);
      }
      return at_ms < limit_ms;
    });
  }

  void check(uint32_t exit, const std::vector<uint32_t>& entries) {
    const auto is_spare = [&](uint32_t entry) { return arriving_.use[entry] == Use::kSpare; };
    if (leaving_.use[exit] != Use::kSpare && std::none_of(entries.begin(), entries.end(), is_spare)) return;
    const Arc& out = graph_.arcs[exit];
    const auto stays = [&](uint32_t arc) { return graph_.region[graph_.arcs[arc].head] == graph_.region[out.tail]; };
    grow(inside_, out.tail, 0, kCutOff, [&](uint32_t arc) { return stays(arc) && graph_.cost(graph_.arcs[arc]) == 0; });
    uint64_t limit_ms = 0;
    for (const uint32_t entry : entries) limit_ms = std::max(limit_ms, inside_.time[graph_.arcs[entry].head]);
    grow(outside_, out.head, time_ms(out), limit_ms, [&](uint32_t arc) {
      return !stays(arc) &&
             (graph_.cost(graph_.arcs[arc]) == 0 || leaving_.use[arc] != Use::kNo || arriving_.use[arc] != Use::kNo);
    });
    for (const uint32_t entry : entries) {
      const Arc& back = graph_.arcs[entry];
      const uint64_t away_ms = outside_.time[back.tail];
      if (arriving_.use[entry] == Use::kNo || away_ms == kCutOff || away_ms + time_ms(back) >= inside_.time[back.head])
        continue;
      if (leaving_.use[exit] == Use::kSpare) {
        leaving_.use[exit] = Use::kNo;
        return;
      }
      if (is_spare(entry)) arriving_.use[entry] = Use::kNo;
    }
  }

  const Graph& graph_;
  Approaches& leaving_;
  Approaches& arriving_;
  ShortestPathTree<uint64_t> inside_;
  ShortestPathTree<uint64_t> outside_;
};

/// How far a trip has come. It passes these in order, and may skip any.
enum class Phase : uint8_t { kLeaving, kFree, kArriving, kArrived };

/// A vertex for each old one and phase that some trip can get to.
class Phases {
 public:
  Phases(const Graph& graph, const Approaches& leaving, const Approaches& arriving)
      : graph_(graph),
        leaving_(leaving),
        arriving_(arriving),
        vertex_of_(graph.vertex_count, {kNone, kNone, kNone, kNone}) {
    find_goals();
  }

  uint32_t start(uint32_t old) { return vertex(old, leaving_.depth[old] == 0 ? Phase::kFree : Phase::kLeaving); }

  /// Call it once, after start() for every link.
  void expand(Network& network) {
    std::vector<Arc> arcs;
    for (uint32_t tail = 0; tail < vertices_.size(); ++tail) {
      const auto [old, phase] = vertices_[tail];
      for (const uint32_t index : graph_.out[old]) {
        const uint32_t head = head_of(index, phase);
        if (head != kNone) arcs.push_back({tail, head, graph_.arcs[index].function, graph_.arcs[index].link});
      }
    }
    network.vertex_count = static_cast<uint32_t>(vertices_.size());
    network.arcs = std::move(arcs);
  }

 private:
  /// A goal is the best arc for a link that only avoided roads lead to, or that is one. The arriving phase keeps to the
  /// arcs that lead to goals.
  void find_goals() {
    std::vector<uint64_t> least_depth(graph_.map.links.size(), kCutOff);
    for (const Arc& arc : graph_.arcs) {
      if (arc.link < least_depth.size())
        least_depth[arc.link] = std::min(least_depth[arc.link], arriving_.depth[arc.tail]);
    }
    std::vector<Arc> usable;
    std::vector<uint32_t> before_goals;
    for (uint32_t index = 0; index < graph_.arcs.size(); ++index) {
      const Arc& arc = graph_.arcs[index];
      const bool is_hidden = arc.link < least_depth.size() && (least_depth[arc.link] != 0 || graph_.cost(arc) != 0);
      const bool is_usable = arriving_.use[index] != Use::kNo;
      is_goal_.push_back(is_hidden && (is_usable || arriving_.depth[arc.tail] == least_depth[arc.link]));
      if (is_goal_.back()) before_goals.push_back(arc.tail);
      if (is_usable) usable.push_back(arc);
    }
    leads_to_goal_ = Connectivity(graph_.vertex_count, usable).leading_to(before_goals);
  }

  uint32_t vertex(uint32_t old, Phase phase) {
    uint32_t& found = vertex_of_[old][static_cast<size_t>(phase)];
    if (found == kNone) {
      found = static_cast<uint32_t>(vertices_.size());
      vertices_.emplace_back(old, phase);
    }
    return found;
  }

  /// Where an arc leads in this phase, or kNone.
  uint32_t head_of(uint32_t index, Phase phase) {
    const Arc& arc = graph_.arcs[index];
    if (phase == Phase::kArrived) return kNone;
    if (phase == Phase::kLeaving && leaving_.use[index] != Use::kNo) return start(arc.head);
    if (phase != Phase::kArriving && graph_.cost(arc) == 0) return vertex(arc.head, Phase::kFree);
    // A trip that is among avoided roads already may turn off to a place close by.
    const bool turns_off = phase == Phase::kLeaving && !graph_.in_region(arc.tail);
    const bool goes_on = leads_to_goal_[arc.head] && arriving_.depth[arc.head] != 0;
    if (goes_on && (turns_off || arriving_.use[index] != Use::kNo)) return vertex(arc.head, Phase::kArriving);
    return turns_off || is_goal_[index] ? vertex(arc.head, Phase::kArrived) : kNone;
  }

  const Graph& graph_;
  const Approaches& leaving_;
  const Approaches& arriving_;
  std::vector<bool> is_goal_;        ///< Per arc.
  std::vector<bool> leads_to_goal_;  ///< Per old vertex.
  std::vector<std::array<uint32_t, 4>> vertex_of_;
  std::vector<std::pair<uint32_t, Phase>> vertices_;
};

}  // namespace

void mark_avoided_ways(uint32_t avoid, Extract& extract) {
  for (Way& way : extract.ways) {
    const WayProfile& profile = *way.profile;
    const auto bit_if = [](bool holds, Avoid bit) { return holds ? bit : 0U; };
    const uint32_t kinds = bit_if((profile.flags & TDO_ROAD_IS_TOLL) != 0, kAvoidTolls) |
                           bit_if(profile.road_class == TDO_ROAD_MOTORWAY, kAvoidMotorways) |
                           bit_if(profile.road_class == TDO_ROAD_FERRY, kAvoidFerries) |
                           bit_if((profile.flags & TDO_ROAD_IS_UNPAVED) != 0, kAvoidUnpaved) |
                           bit_if((profile.flags & TDO_ROAD_IS_TUNNEL) != 0, kAvoidTunnels);
    if ((kinds & avoid) == 0) continue;
    extract.change_profile(way, [](WayProfile& avoided) { avoided.flags |= TDO_ROAD_IS_AVOIDED; });
  }
}

void keep_off_avoided_roads(const RoadMap& map, Network& network, std::vector<uint32_t>& start_of_link) {
  if (!map.has_avoided_roads()) return;
  const Graph graph(map, network);
  const std::vector<uint32_t> mainlands = graph.mainlands();
  Approaches leaving = find_approaches(graph, mainlands, false);
  Approaches arriving = find_approaches(graph, mainlands, true);
  ShortCuts(graph, leaving, arriving).remove();
  Phases phases(graph, leaving, arriving);
  for (uint32_t& start : start_of_link) start = start == kNone ? kNone : phases.start(start);
  phases.expand(network);
}

}  // namespace tdo::gen
