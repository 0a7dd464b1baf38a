#include "core/route/phases.hpp"

namespace tdo {
namespace {

/// Each node's own deadline, or one for all.
struct AnyDeadlines {
  const uint32_t* before_ms;
  uint32_t for_all_ms;

  [[nodiscard]] uint32_t of(uint32_t node) const { return before_ms != nullptr ? before_ms[node] : for_all_ms; }
};

PathId empty_path(const Trip& trip, uint32_t start_vertex) {
  uint32_t index = 0;
  while (index + 1 < trip.starts.size() && trip.starts.begin()[index].vertex != start_vertex) ++index;
  return static_cast<PathId>(kFirstEmptyPath + index);
}

/// Runs the query's sources against all the leg's targets, as many at a time as fit.
void search_targets(const Planning& planning, const Leg& leg, AnyDeadlines deadlines, CellQuery& wanted,
                    const Arrivals& arrivals) {
  for (uint32_t next = 0; next < leg.targets.count && planning.query.ok();) {
    for (wanted.target_count = 0;
         next < leg.targets.count && wanted.target_count < planning.query.blob.cells.allowance.batch; ++next) {
      const uint32_t node = leg.targets.node(next);
      const uint32_t deadline_ms = lesser(deadlines.of(node), arrivals.elapsed_ms[node]);
      if (deadline_ms != 0) wanted.add_target(planning.gates.vertex(node), deadline_ms, node);
    }
    if (wanted.target_count == 0) return;
    planning.cells.run(wanted);
    for (uint32_t i = 0; i < wanted.target_count; ++i) {
      const Target& target = wanted.targets[i];
      if (target.arrival_ms == kNever) continue;
      arrivals.elapsed_ms[target.tag] = target.arrival_ms;
      arrivals.predecessors[target.tag] = wanted.sources[target.source].tag;
      arrivals.paths[target.tag] = target.path;
    }
  }
}

void search_leg(const Planning& planning, const Leg& leg, AnyDeadlines deadlines, const Arrivals& arrivals) {
  const auto is_in_time = [&](uint32_t node) { return arrivals.elapsed_ms[node] < deadlines.of(node); };
  uint32_t next = 0;
  while (next < leg.sources.count && !is_in_time(leg.sources.node(next))) ++next;
  uint32_t target = 0;
  while (target < leg.targets.count && deadlines.of(leg.targets.node(target)) == 0) ++target;
  if (next == leg.sources.count || target == leg.targets.count) return;

  CellQuery* wanted = planning.cells.query_for(*leg.cell);
  if (wanted == nullptr) return;
  if (leg.cell->is_leaf() && leg.way != kUp) wanted->finishes = &planning.trip.finishes;
  while (next < leg.sources.count) {
    for (wanted->source_count = 0;
         next < leg.sources.count && wanted->source_count < planning.query.blob.cells.allowance.batch; ++next) {
      const uint32_t node = leg.sources.node(next);
      if (is_in_time(node))
        wanted->add_source(planning.gates.vertex(node), arrivals.elapsed_ms[node], arrivals.paths[node], node);
    }
    if (wanted->source_count != 0) search_targets(planning, leg, deadlines, *wanted, arrivals);
  }
}

bool is_worth_pruning_again(const Planning& planning, const Leg& leg, Deadlines deadlines) {
  constexpr uint32_t kFewTargets = 3;
  if (leg.way != kDown || leg.cell->is_leaf() || planning.query.blob.routes_only()) return false;
  uint32_t targets = 0;
  for (uint32_t i = 0; i < leg.targets.count; ++i) targets += deadlines.before_ms[leg.targets.node(i)] != 0 ? 1U : 0U;
  return targets > kFewTargets;
}

}  // namespace

Arrivals depart(const Planning& planning, uint32_t limit_ms, const Arrivals& room) {
  Query& query = planning.query;
  const GateGraph& gates = planning.gates;
  for (uint32_t node = 0; node < gates.node_count(); ++node) {
    room.elapsed_ms[node] = kNever;
    room.predecessors[node] = kNil;
    room.paths[node] = kLostPath;
  }
  for (const End& start : planning.trip.starts) {
    const uint32_t node = gates.node_of(kForward, start.vertex);
    if (node == kNone) continue;
    room.elapsed_ms[node] = lesser(room.elapsed_ms[node], planning.trip.starts.after(query, start, 0));
    room.paths[node] = empty_path(planning.trip, start.vertex);
  }
  for (uint32_t index = gates.first_descent(); index < gates.leg_count(); ++index) {
    if (const Leg leg = gates.leg(index); leg.is_direct()) search_leg(planning, leg, {nullptr, limit_ms}, room);
  }
  uint32_t finish = kNone;
  limit_ms = lesser(limit_ms, fastest_finish_ms(planning, room.elapsed_ms, finish));
  const bool has_curves = query.blob.cells.leaf_accuracy.has_curves && !query.traffic.any();
  const uint32_t first_leg = has_curves ? 0 : gates.first_above_leaves();
  for (uint32_t index = 0; index < first_leg; ++index)
    search_leg(planning, gates.leg(index), {nullptr, limit_ms}, room);
  return {room.elapsed_ms, room.predecessors, room.paths, first_leg};
}

void search_legs(const Planning& planning, const ArrivalBounds& bounds, const Deadlines& deadlines,
                 Arrivals& arrivals) {
  for (bool has_searched = false; arrivals.first_leg < planning.gates.leg_count(); ++arrivals.first_leg) {
    const Leg leg = planning.gates.leg(arrivals.first_leg);
    if (!leg.has_table()) continue;
    if (has_searched && is_worth_pruning_again(planning, leg, deadlines)) return;
    has_searched = true;
    search_leg(planning, leg, {deadlines.before_ms, 0}, arrivals);
    uint32_t node = bounds.finish;
    while (node != kNil && arrivals.elapsed_ms[node] == kNever) node = bounds.predecessors[node];
    // A node that a later leg is to reach sooner may have been reached by this one, in passing.
    while (node != kNil && arrivals.predecessors[node] != bounds.predecessors[node]) node = bounds.predecessors[node];
    if (node != kNil) planning.writer.guess(arrivals.paths[node]);
  }
}

uint32_t fastest_finish_ms(const Planning& planning, const uint32_t* elapsed_ms, uint32_t& finish) {
  uint32_t best_ms = kNever;
  for (const End& end : planning.trip.finishes) {
    const uint32_t node = planning.gates.node_of(kBackward, end.vertex);
    if (node == kNone || add_ms(elapsed_ms[node], end.least_ms) >= best_ms) continue;
    const uint32_t total_ms = planning.trip.finishes.after(planning.query, end, elapsed_ms[node]);
    if (total_ms >= best_ms) continue;
    best_ms = total_ms;
    finish = node;
  }
  return best_ms;
}

Chain chain_to(const Planning& planning, const uint16_t* predecessors, uint32_t last, Chain room) {
  room.count = 0;
  for (uint32_t node = last; node != kNil && room.count < Chain::capacity(planning.query.blob.cells);
       node = predecessors[node])
    ++room.count;
  for (uint32_t i = room.count; i-- > 0; last = predecessors[last]) room.vertices[i] = planning.gates.vertex(last);
  return room;
}

Route route_of(const Planning& planning, const Arrivals& arrivals, const Route& room) {
  uint32_t node = kNil;
  const uint32_t travel_ms = fastest_finish_ms(planning, arrivals.elapsed_ms, node);
  const Route route{chain_to(planning, arrivals.predecessors, node, room.chain), room.arrivals_ms, travel_ms,
                    node != kNil ? arrivals.paths[node] : kLostPath};
  for (uint32_t i = route.chain.count; i-- > 0; node = arrivals.predecessors[node]) {
    route.arrivals_ms[i] = arrivals.elapsed_ms[node];
  }
  return route;
}

void search_chain(const Planning& planning, Route& route) {
  const Chain& chain = route.chain;
  route.travel_ms = kNever;
  if (chain.count == 0) return;
  route.path = empty_path(planning.trip, chain.vertices[0]);
  uint32_t elapsed_ms = route.arrivals_ms[0] = planning.trip.starts.after(planning.query, chain.vertices[0], 0);
  for (uint32_t i = 1; i < chain.count && elapsed_ms != kNever; ++i) {
    CellQuery* wanted = planning.cells.query_between(chain.vertices[i - 1], chain.vertices[i]);
    if (wanted == nullptr) return;
    wanted->add_source(chain.vertices[i - 1], elapsed_ms, route.path, 0);
    wanted->add_target(chain.vertices[i], kNever, 0);
    planning.cells.run_roughly(*wanted);
    elapsed_ms = route.arrivals_ms[i] = wanted->targets[0].arrival_ms;
    route.path = wanted->targets[0].path;
    planning.writer.guess(route.path);
  }
  route.travel_ms = planning.trip.finishes.after(planning.query, chain.last(), elapsed_ms);
}

}  // namespace tdo
