#include "import/osm/layers.hpp"

#include <algorithm>

#include "import/osm/disjoint_sets.hpp"

namespace tdo::gen {
namespace {

template <class Wanted>
Connectivity graph_of(const States& states, Wanted wanted) {
  std::vector<Arc> arcs;
  arcs.reserve(states.move_count());
  for (uint32_t index = 0; index < states.size(); ++index) {
    for (const Move& move : states[index].moves) {
      if (wanted(move)) arcs.push_back({index, move.to, 0});
    }
  }
  return {static_cast<uint32_t>(states.size()), arcs};
}

}  // namespace

Layers::Layers(const States& states, const RoadMap& map, size_t junction_count) : states_(states), map_(map) {
  const Connectivity public_graph = graph_of(states, [&](const Move& move) { return !is_restricted(move); });
  const std::vector<uint32_t> parts = public_graph.strong_parts();
  find_pockets(public_graph, main_parts(parts, junction_count));
  find_connectors(parts, junction_count);
}

/// A state from the largest strongly connected public part of each island of the map.
std::vector<uint32_t> Layers::main_parts(const std::vector<uint32_t>& parts, size_t junction_count) const {
  DisjointSets islands(junction_count);
  std::vector<uint64_t> length_cm(states_.size());
  for (uint32_t link = 0; link < map_.links.size(); ++link) {
    if (!map_.links[link].drivable()) continue;
    for (const Move& move : states_[link].moves) islands.join(states_[link].junction, states_[move.to].junction);
    if (!map_.links[link].restricted) length_cm[parts[link]] += map_.roads[link / 2].length_cm;
  }
  std::vector<uint32_t> mains(junction_count, kNone);
  for (uint32_t link = 0; link < map_.links.size(); ++link) {
    if (!map_.links[link].drivable() || map_.links[link].restricted) continue;
    uint32_t& main = mains[islands.find(states_[link].junction)];
    if (main == kNone || length_cm[parts[link]] > length_cm[main]) main = parts[link];
  }
  mains.erase(std::remove(mains.begin(), mains.end(), kNone), mains.end());
  return mains;
}

void Layers::find_pockets(const Connectivity& public_graph, const std::vector<uint32_t>& mains) {
  // A road that public roads serve in either direction is no reason to cross a zone.
  const auto only_by_zone = [&](const std::vector<bool>& at_all, const std::vector<bool>& publicly) {
    std::vector<bool> links(map_.links.size());
    for (size_t index = 0; index < states_.size(); ++index) {
      if (at_all[index] && !map_.links[states_[index].link].restricted) links[states_[index].link] = true;
    }
    for (size_t index = 0; index < states_.size(); ++index) {
      if (publicly[index]) links[states_[index].link] = links[states_[index].link ^ 1] = false;
    }
    return links;
  };
  const Connectivity whole_graph = graph_of(states_, [](const Move&) { return true; });
  reached_by_zone_ = only_by_zone(whole_graph.reached_from(mains), public_graph.reached_from(mains));
  left_by_zone_ = only_by_zone(whole_graph.leading_to(mains), public_graph.leading_to(mains));
}

void Layers::find_connectors(const std::vector<uint32_t>& parts, size_t junction_count) {
  DisjointSets zones(junction_count);
  for (uint32_t link = 0; link < map_.links.size(); ++link) {
    if (map_.links[link].restricted) zones.join(states_[link].junction, states_[link ^ 1].junction);
  }
  std::vector<uint32_t> first_part(junction_count, kNone);
  std::vector<bool> joins_parts(junction_count);
  const auto touch = [&](uint32_t zone, uint32_t state) {
    if (first_part[zone] == kNone) first_part[zone] = parts[state];
    if (first_part[zone] != parts[state]) joins_parts[zone] = true;
  };
  for (uint32_t index = 0; index < states_.size(); ++index) {
    const uint32_t zone = zones.find(states_[index].junction);
    const bool from_zone = map_.links[states_[index].link].restricted;
    for (const Move& move : states_[index].moves) {
      if (!from_zone && !is_restricted(move)) continue;
      if (!from_zone) touch(zone, index);
      if (!map_.links[states_[move.to].link].restricted) touch(zone, move.to);
    }
  }
  in_connector_.resize(junction_count);
  for (uint32_t junction = 0; junction < junction_count; ++junction) {
    in_connector_[junction] = joins_parts[zones.find(junction)];
  }
}

Layer Layers::first(uint32_t link) const {
  if (map_.links[link].restricted) return in_connector_[states_[link].junction] ? Layer::kLeaving : Layer::kFirstZone;
  return left_by_zone_[link] ? Layer::kLeaving : Layer::kPublic;
}

std::optional<Layer> Layers::after_visiting(Layer layer, const State& from, const Move& move) const {
  if (!in_connector_[from.junction] && layer != Layer::kFirstZone) layer = Layer::kLastZone;
  if (layer == Layer::kPublic) layer = Layer::kArriving;
  const uint32_t link = states_[move.to].link;
  return map_.links[link].restricted ? layer : after_passing(layer, link);
}

std::optional<Layer> Layers::after_passing(Layer layer, uint32_t link) const {
  if (layer <= Layer::kLeaving) return left_by_zone_[link] ? Layer::kLeaving : Layer::kPublic;
  if (layer == Layer::kPublic || (layer == Layer::kArriving && reached_by_zone_[link])) return layer;
  return std::nullopt;
}

}  // namespace tdo::gen
