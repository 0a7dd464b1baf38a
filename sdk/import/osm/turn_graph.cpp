#include "import/osm/turn_graph.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "generator/network/memory.hpp"
#include "import/osm/avoid.hpp"
#include "import/osm/layers.hpp"

namespace tdo::gen {
namespace {

/// Merging two vertices can make those before them alike, but such runs are short.
constexpr int kMergeRounds = 8;

/// The graph before its twins are merged.
struct Draft {
  std::vector<uint32_t> junctions;  ///< Per vertex.
  std::vector<Arc> arcs;
  std::vector<uint32_t> start_of_link;  ///< Where a trip that starts on the link goes on from.
};

/// A vertex for each state and layer that some trip can get to, and one after each U-turn and each gate.
class Expansion {
 public:
  Expansion(const States& states, RoadMap& map, size_t junction_count)
      : states_(states),
        map_(map),
        layers_(states, map, junction_count),
        vertex_of_(states.size() * kLayerCount, kNone) {
    release_freed_memory();
    // Nearly every move is one arc. Room that stays unused takes no memory, and growing would hold the arcs twice.
    draft.arcs.reserve(2 * states.move_count());
    draft.start_of_link.reserve(map.links.size());
    for (uint32_t link = 0; link < map.links.size(); ++link) {
      draft.start_of_link.push_back(map.links[link].drivable() ? vertex(link, layers_.first(link)) : kNone);
    }
    while (!pending_.empty()) {
      const auto [state, layer] = pending_.back();
      pending_.pop_back();
      for (const Move& move : states[state].moves) add_move(state, layer, move);
    }
  }

  Draft draft;

 private:
  uint32_t add_vertex(uint32_t junction) {
    draft.junctions.push_back(junction);
    return static_cast<uint32_t>(draft.junctions.size() - 1);
  }

  uint32_t vertex(uint32_t state, Layer layer) {
    uint32_t& found = vertex_of_[size_t{state} * kLayerCount + static_cast<size_t>(layer)];
    if (found == kNone) {
      found = add_vertex(states_[state].junction);
      pending_.emplace_back(state, layer);
    }
    return found;
  }

  /// A road that is restricted only at some hours is entered in two ways: by visitors, and by anybody in between.
  void add_move(uint32_t state, Layer layer, const Move& move) {
    const uint32_t tail = vertex(state, layer);
    std::optional<Layer> visiting;
    if (layers_.is_restricted(move)) visiting = layers_.after_visiting(layer, states_[state], move);
    if (visiting) add_arcs(tail, move, move.gate, *visiting);
    if (move.through_gate == kShut || (visiting && *visiting <= Layer::kLeaving)) return;
    const std::optional<Layer> passing = layers_.after_passing(layer, states_[move.to].link);
    if (passing) add_arcs(tail, move, move.through_gate, *passing);
  }

  void add_arcs(uint32_t tail, const Move& move, uint32_t gate, Layer layer) {
    const auto add_arc = [&](uint32_t head, uint32_t function, uint32_t link) {
      draft.arcs.push_back({tail, head, function, link});
      tail = head;
    };
    const uint32_t junction = draft.junctions[tail];
    if (move.u_turn) add_arc(add_vertex(junction), map_.functions.add({{0, move.delay_ms}}), TDO_LINK_U_TURN);
    if (gate != kNoGate) add_arc(add_vertex(junction), gate, TDO_LINK_WAIT);
    const uint32_t link = states_[move.to].link;
    add_arc(vertex(move.to, layer), delayed(map_.links[link].drive, move.u_turn ? 0 : move.delay_ms), link);
  }

  /// A turn's few seconds go with the link after it, since a vertex for each turn would treble the graph.
  uint32_t delayed(uint32_t index, uint32_t delay_ms) {
    if (delay_ms == 0) return index;
    Function function = map_.functions[index];
    for (Point& point : function) point.travel_ms = std::min(point.travel_ms + delay_ms, kMaxArcMs);
    return map_.functions.add(function);
  }

  const States& states_;
  RoadMap& map_;
  Layers layers_;
  std::vector<uint32_t> vertex_of_;
  std::vector<std::pair<uint32_t, Layer>> pending_;
};

/// Per vertex, the first one at its junction that has the same ways on. Where one-way roads join, for example, it does
/// not matter which of them a car came by.
std::vector<uint32_t> find_twins(const Draft& draft, const Adjacency& leaving) {
  std::vector<uint32_t> twins(draft.junctions.size());
  std::iota(twins.begin(), twins.end(), 0);
  std::vector<uint32_t> order = twins;
  std::stable_sort(order.begin(), order.end(),
                   [&](uint32_t a, uint32_t b) { return draft.junctions[a] < draft.junctions[b]; });
  bool merged = true;
  for (int round = 0; round < kMergeRounds && merged; ++round) {
    merged = false;
    std::map<std::vector<std::array<uint32_t, 3>>, uint32_t> first_with;
    for (size_t i = 0; i < order.size(); ++i) {
      if (i > 0 && draft.junctions[order[i]] != draft.junctions[order[i - 1]]) first_with.clear();
      if (twins[order[i]] != order[i]) {
        twins[order[i]] = twins[twins[order[i]]];
        continue;
      }
      std::vector<std::array<uint32_t, 3>> ways_on;
      for (const uint32_t index : leaving[order[i]]) {
        const Arc& arc = draft.arcs[index];
        ways_on.push_back({arc.link, arc.function, twins[arc.head]});
      }
      const auto [first, is_new] = first_with.emplace(std::move(ways_on), order[i]);
      twins[order[i]] = first->second;
      merged = merged || !is_new;
    }
  }
  return twins;
}

/// Puts first, for each link, the arc with the least delay that a trip may start on. Where no turn gives one, it comes
/// from a vertex that nothing leads to.
void put_starts_first(const std::vector<uint32_t>& start_of_link, const std::vector<uint32_t>& junction_before_link,
                      const RoadMap& map, Network& network) {
  std::vector<uint32_t> start_function(map.links.size(), kNone);
  const auto first_ms = [&](uint32_t function) {
    return function == kNone ? kNever : map.functions[function][0].travel_ms;
  };
  const auto leads_to_start = [&](const Arc& arc) {
    return arc.link < map.links.size() && arc.head == start_of_link[arc.link];
  };
  for (const Arc& arc : network.arcs) {
    if (!leads_to_start(arc) || map.links[arc.link].start != map.links[arc.link].drive) continue;
    if (first_ms(arc.function) < first_ms(start_function[arc.link])) start_function[arc.link] = arc.function;
  }
  std::map<uint32_t, uint32_t> source_at_junction;
  for (uint32_t link = 0; link < map.links.size(); ++link) {
    if (start_function[link] != kNone || !map.links[link].drivable()) continue;
    const auto [source, is_new] = source_at_junction.emplace(junction_before_link[link], network.vertex_count);
    if (is_new) ++network.vertex_count;
    network.arcs.push_back({source->second, start_of_link[link], map.links[link].start, link});
    start_function[link] = map.links[link].start;
  }
  std::stable_partition(network.arcs.begin(), network.arcs.end(), [&](const Arc& arc) {
    return leads_to_start(arc) && arc.function == start_function[arc.link];
  });
}

/// Keeps the functions that arcs use.
void take_functions(std::vector<Function> functions, Network& network) {
  std::vector<uint32_t> new_index(functions.size(), kNone);
  network.functions.reserve(functions.size());
  for (Arc& arc : network.arcs) {
    if (new_index[arc.function] == kNone) {
      new_index[arc.function] = static_cast<uint32_t>(network.functions.size());
      network.functions.push_back(std::move(functions[arc.function]));
    }
    arc.function = new_index[arc.function];
  }
}

/// Adds the vertices and arcs, and returns where a trip that starts on each link goes on from.
std::vector<uint32_t> merge_twins(Draft draft, Network& network) {
  const Adjacency leaving(draft.junctions.size(), draft.arcs.size(),
                          [&](uint32_t arc) { return draft.arcs[arc].tail; });
  const std::vector<uint32_t> twins = find_twins(draft, leaving);
  std::vector<uint32_t> ids(twins.size());
  for (uint32_t vertex = 0; vertex < twins.size(); ++vertex) {
    ids[vertex] = twins[vertex] == vertex ? network.vertex_count++ : ids[twins[vertex]];
  }
  network.arcs.reserve(draft.arcs.size() + draft.start_of_link.size());  // put_starts_first() may add one to a link.
  for (uint32_t vertex = 0; vertex < twins.size(); ++vertex) {
    if (twins[vertex] != vertex) continue;
    for (const uint32_t index : leaving[vertex]) {
      const Arc& arc = draft.arcs[index];
      network.arcs.push_back({ids[vertex], ids[arc.head], arc.function, arc.link});
    }
  }
  for (uint32_t& start : draft.start_of_link) start = start == kNone ? kNone : ids[start];
  return std::move(draft.start_of_link);
}

}  // namespace

Network build_turn_graph(States states, RoadMap map, size_t junction_count) {
  Draft draft = Expansion(states, map, junction_count).draft;
  std::vector<uint32_t> junction_before_link(map.links.size());
  for (uint32_t link = 0; link < map.links.size(); ++link) junction_before_link[link] = states[link ^ 1].junction;
  states = States();
  release_freed_memory();

  Network network;
  std::vector<uint32_t> start_of_link = merge_twins(std::move(draft), network);
  release_freed_memory();
  keep_off_avoided_roads(map, network, start_of_link);
  put_starts_first(start_of_link, junction_before_link, map, network);
  take_functions(map.functions.take(), network);
  network.period_ms = map.period_ms;
  network.roads = std::move(map.roads);
  network.names = std::move(map.names);
  network.signs = std::move(map.signs);
  return network;
}

}  // namespace tdo::gen
