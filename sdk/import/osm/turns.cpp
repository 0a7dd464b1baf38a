#include "import/osm/turns.hpp"

#include <algorithm>
#include <map>

#include "generator/network/connectivity.hpp"
#include "generator/network/error.hpp"
#include "import/osm/gates.hpp"

namespace tdo::gen {
namespace {

using Links = std::vector<uint32_t>;

/// Matches banned sequences of links as a car drives, in the manner of Aho and Corasick: a state is the longest end of
/// the route so far that begins a ban. So bans may overlap, and one may lie inside another.
class BanMatcher {
 public:
  BanMatcher(const std::vector<Ban>& bans, const RoadMap& map) : link_count_(map.links.size()) {
    for (const Ban& ban : bans) {
      Links links;
      for (const uint32_t segment : ban.segments) {
        const uint32_t link = map.link_of_segment[segment];
        if (links.empty() || map.links[link].first_segment == segment) links.push_back(link);
      }
      banned_[links] = banned_[links] | ban.hours;
      for (links.pop_back(); links.size() > 1; links.pop_back()) {
        if (state_of_.emplace(links, static_cast<uint32_t>(state_count())).second) pasts_.push_back(links);
      }
    }
  }

  [[nodiscard]] size_t state_count() const { return link_count_ + pasts_.size(); }
  [[nodiscard]] Links past(uint32_t state) const {
    return state < link_count_ ? Links{state} : pasts_[state - link_count_];
  }

  /// The state after turning into a link, and the hours in which that turn is banned.
  [[nodiscard]] std::pair<uint32_t, Hours> step(uint32_t state, uint32_t link) const {
    uint32_t next = link;
    Hours hours;
    Links end = past(state);
    for (end.push_back(link); end.size() > 1; end.erase(end.begin())) {
      if (const auto ban = banned_.find(end); ban != banned_.end()) hours = hours | ban->second;
      if (const auto found = state_of_.find(end); found != state_of_.end() && next == link) next = found->second;
    }
    return {next, hours};
  }

 private:
  size_t link_count_;
  std::map<Links, Hours> banned_;
  std::map<Links, uint32_t> state_of_;
  std::vector<Links> pasts_;
};

uint32_t gate_for(const Hours& barred, RoadMap& map) {
  if (barred.never()) return kNoGate;
  return barred.always() ? kShut : map.functions.add(wait_then_drive(barred, {{0, 0}}, map.period_ms));
}

void add_state(const Segments& segments, const BanMatcher& matcher, const TimeModel& model, RoadMap& map,
               States& states) {
  const auto index = static_cast<uint32_t>(states.size());
  const uint32_t link = matcher.past(index).back();
  const uint32_t arrival = map.links[link].last_segment;
  const uint32_t junction = segments.head(arrival);
  states.add(link, junction);
  if (!map.links[link].drivable()) return;
  const auto barrier = segments.extract().barriers.find(junction);
  for (const uint32_t segment : segments.leaving(junction)) {
    const Link& next = map.links[map.link_of_segment[segment]];
    if (!next.drivable()) continue;
    const Manner manner = model.junctions.manner(arrival, segment);
    const bool goes_back = manner == Manner::kBack || manner == Manner::kRoundCircle;
    const Access passage = goes_back || barrier == segments.extract().barriers.end() ? Access() : barrier->second;
    const auto [to, banned] = matcher.step(index, map.link_of_segment[segment]);
    const Closure& closure = map.closures[next.closure];
    // One gate serves for all causes: of two in a row, the second could let a car go when the first is shut.
    const Hours barred = banned | closure.barred | passage.closed;
    if (barred.always()) continue;
    const Hours barred_to_through = barred | closure.barred_to_through | passage.restricted;
    // Measured speeds hold the wait at the end of their road.
    const bool is_paid_for = manner == Manner::kPlain && model.traffic.is_measured(arrival);
    states.add_move({to, gate_for(barred, map), gate_for(barred_to_through, map),
                     is_paid_for ? 0 : model.junctions.turn_ms(arrival, segment, manner), manner != Manner::kPlain,
                     manner == Manner::kBack || manner == Manner::kAcrossMouth, !passage.restricted.never()});
  }
}

/// Finds the last place to turn round before each trap. A state is trapped when every move that it can count on leads
/// to a trapped state; a U-turn that the law allows frees it.
std::vector<bool> find_needed_u_turns(const States& states, const RoadMap& map) {
  std::vector<uint32_t> ways_on(states.size());
  std::vector<std::pair<uint32_t, uint32_t>> sure_moves;
  sure_moves.reserve(states.move_count());
  std::vector<uint32_t> trapped;
  for (uint32_t index = 0; index < states.size(); ++index) {
    const bool on_restricted_road = map.links[states[index].link].restricted;
    for (const Move& move : states[index].moves) {
      if (move.last_resort || (on_restricted_road ? move.gate : move.through_gate) != kNoGate) continue;
      if (map.is_avoided(states[move.to].link) && !map.is_avoided(states[index].link)) continue;
      ++ways_on[index];
      sure_moves.emplace_back(index, move.to);
    }
    if (ways_on[index] == 0) trapped.push_back(index);
  }
  const Adjacency leading_to(states.size(), sure_moves.size(), [&](uint32_t move) { return sure_moves[move].second; });
  std::vector<bool> needed(states.size());
  while (!trapped.empty()) {
    const uint32_t index = trapped.back();
    trapped.pop_back();
    const Moves moves = states[index].moves;
    needed[index] = std::any_of(moves.begin(), moves.end(), [](const Move& move) { return move.last_resort; });
    if (needed[index]) continue;
    for (const uint32_t move : leading_to[index]) {
      const uint32_t before = sure_moves[move].first;
      if (--ways_on[before] == 0) trapped.push_back(before);
    }
  }
  return needed;
}

/// Lets a car turn round on each two-way road whose one direction it could reach from the other only by avoided roads.
/// A trip to or from there would take them for the sake of that direction.
void join_directions(const States& states, const RoadMap& map, std::vector<bool>& needed) {
  std::vector<Arc> free_moves;
  for (uint32_t index = 0; index < states.size(); ++index) {
    for (const Move& move : states[index].moves) {
      if ((move.last_resort && !needed[index]) || move.through_gate == kShut) continue;
      if (!map.is_avoided(states[move.to].link)) free_moves.push_back({index, move.to, 0});
    }
  }
  const std::vector<uint32_t> parts = Connectivity(static_cast<uint32_t>(states.size()), free_moves).strong_parts();
  for (uint32_t link = 0; link < map.links.size(); ++link) {
    if (map.is_avoided(link) || map.links[link].restricted || !map.links[link ^ 1].drivable()) continue;
    if (parts[link] != parts[link ^ 1]) needed[link] = true;
  }
}

}  // namespace

void States::reserve(size_t states, size_t moves) {
  records_.reserve(states);
  moves_.reserve(moves);
}

void States::add(uint32_t link, uint32_t junction) {
  records_.push_back({link, junction, static_cast<uint32_t>(moves_.size())});
}

void States::add_move(const Move& move) {
  moves_.push_back(move);
  ++records_.back().end_move;
}

void States::keep_last_resorts(const std::vector<bool>& needed) {
  uint32_t next = 0;
  uint32_t kept = 0;
  for (size_t index = 0; index < records_.size(); ++index) {
    for (; next < records_[index].end_move; ++next) {
      if (needed[index] || !moves_[next].last_resort) moves_[kept++] = moves_[next];
    }
    records_[index].end_move = kept;
  }
  moves_.resize(kept);
  moves_.shrink_to_fit();
}

States find_turns(const Segments& segments, const std::vector<Ban>& bans, const TimeModel& model, RoadMap& map) {
  const BanMatcher matcher(bans, map);
  size_t most_moves = 0;
  for (uint32_t index = 0; index < matcher.state_count(); ++index) {
    most_moves += segments.leaving(segments.head(map.links[matcher.past(index).back()].last_segment)).size();
  }
  if (most_moves >= kNone) throw Error("the map has too many turns; cut a smaller extract");
  States states;
  states.reserve(matcher.state_count(), most_moves);
  while (states.size() < matcher.state_count()) add_state(segments, matcher, model, map, states);
  return states;
}

void remove_needless_u_turns(const RoadMap& map, States& states) {
  std::vector<bool> needed = find_needed_u_turns(states, map);
  if (map.has_avoided_roads()) join_directions(states, map, needed);
  states.keep_last_resorts(needed);
}

}  // namespace tdo::gen
