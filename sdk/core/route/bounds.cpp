#include "core/route/leg_table.hpp"
#include "core/route/phases.hpp"

namespace tdo {
namespace {

/// The leaves of a compact blob have no curves, so a leg down into one is bounded by searching it.
bool is_searched(const Planning& planning, const LegTable& table) {
  return !table.summaries.accuracy.has_curves && !planning.query.blob.routes_only() && !planning.query.traffic.any();
}

/// The arrival at one vertex from another, inside a leg's cell.
uint32_t search_pair(const Planning& planning, const Leg& leg, uint32_t from, uint32_t elapsed_ms, uint32_t to) {
  CellQuery* wanted = elapsed_ms != kNever ? planning.cells.query_for(*leg.cell) : nullptr;
  if (wanted == nullptr) return kNever;
  wanted->add_source(planning.gates.vertex(from), elapsed_ms, kLostPath, 0);
  wanted->add_target(planning.gates.vertex(to), kNever, 0);
  planning.cells.run(*wanted);
  return wanted->targets[0].arrival_ms;
}

uint32_t lower_after(Query& query, const LegTable& table, Summary summary, uint32_t elapsed_ms) {
  if (summary.base_ms == kNever) return elapsed_ms;
  ++query.summaries_read;
  return query.after(elapsed_ms, table.summaries.lower_ms(summary, query.clock_ms(elapsed_ms)));
}

uint32_t upper_after(Query& query, const LegTable& table, Summary summary, uint32_t elapsed_ms) {
  if (elapsed_ms == kNever || query.traffic.any()) return kNever;
  return query.after(elapsed_ms, table.summaries.upper_ms(summary, query.clock_ms(elapsed_ms)));
}

/// The source of a leg that promises the fastest trip, or kNone if none has been reached.
uint32_t likeliest_source(const Leg& leg, const uint32_t* elapsed_ms, const Potentials& potentials) {
  uint32_t best = kNone;
  uint32_t best_ms = kNever;
  for (uint32_t source = 0; source < leg.sources.count; ++source) {
    const uint32_t node = leg.sources.node(source);
    const uint32_t total_ms = add_ms(elapsed_ms[node], potentials.rest_ms[node]);
    if (total_ms >= best_ms) continue;
    best = source;
    best_ms = total_ms;
  }
  return best;
}

/// Lowers the bounds at the targets of one leg after another.
class Sweep {
 public:
  Sweep(const Planning& planning, const Potentials& potentials, uint32_t limit_ms, const ArrivalBounds& bounds)
      : planning_(planning), potentials_(potentials), limit_ms_(limit_ms), bounds_(bounds) {}

  void relax(const Leg& leg) const {
    // The likeliest source goes first: its arrivals rule out most of the other pairs by their floors.
    const uint32_t first = leg.has_table() ? likeliest_source(leg, bounds_.lower_ms, potentials_) : kNone;
    if (first == kNone || !is_in_time(leg.sources.node(first))) return;
    const LegTable table(planning_.query, leg);
    const bool searches = is_searched(planning_, table);
    table.for_each_pair(
        first, [&](Direction side, uint32_t node) { return side == kBackward || is_in_time(node); },
        [&](uint32_t from, uint32_t to) { return subtract_ms(limit_at(to), bounds_.lower_ms[from]); },
        [&](uint32_t source, uint32_t target) { relax(leg, table, searches, source, target); });
  }

 private:
  [[nodiscard]] bool is_in_time(uint32_t node) const {
    return add_ms(bounds_.lower_ms[node], potentials_.rest_ms[node]) < limit_ms_;
  }
  /// A lower bound is of use only below this.
  [[nodiscard]] uint32_t limit_at(uint32_t node) const {
    return lesser(bounds_.lower_ms[node], subtract_ms(limit_ms_, potentials_.rest_ms[node]));
  }

  void relax(const Leg& leg, const LegTable& table, bool searches, uint32_t source, uint32_t target) const {
    Query& query = planning_.query;
    const uint32_t from = leg.sources.node(source);
    const uint32_t to = leg.targets.node(target);
    const Summary summary = table.summary(source, target);
    if (add_ms(bounds_.lower_ms[from], table.floor_ms(summary)) >= limit_at(to)) return;
    const uint32_t lower_ms = searches ? search_pair(planning_, leg, from, bounds_.lower_ms[from], to)
                                       : lower_after(query, table, summary, bounds_.lower_ms[from]);
    if (lower_ms >= limit_at(to)) return;
    const uint32_t upper_ms = searches ? search_pair(planning_, leg, from, bounds_.upper_ms[from], to)
                                       : upper_after(query, table, summary, bounds_.upper_ms[from]);
    bounds_.lower_ms[to] = lower_ms;
    bounds_.upper_ms[to] = lesser(bounds_.upper_ms[to], upper_ms);
    bounds_.predecessors[to] = static_cast<uint16_t>(from);
  }

  const Planning& planning_;
  const Potentials& potentials_;
  uint32_t limit_ms_;
  ArrivalBounds bounds_;
};

/// The node with the least arrival and potential, of those that a leg has yet to be searched from. kNone if none.
uint32_t likeliest_node(const Planning& planning, const Potentials& potentials, const Arrivals& arrivals) {
  uint32_t best = kNone;
  uint32_t best_ms = kNever;
  for (uint32_t index = arrivals.first_leg; index < planning.gates.leg_count(); ++index) {
    const Leg leg = planning.gates.leg(index);
    const uint32_t source = leg.has_table() ? likeliest_source(leg, arrivals.elapsed_ms, potentials) : kNone;
    if (source == kNone) continue;
    const uint32_t node = leg.sources.node(source);
    if (const uint32_t total_ms = arrivals.elapsed_ms[node] + potentials.rest_ms[node]; total_ms < best_ms) {
      best = node;
      best_ms = total_ms;
    }
  }
  return best;
}

}  // namespace

BoundedChain likeliest_chain(const Planning& planning, const Potentials& potentials, const Arrivals& arrivals) {
  Query& query = planning.query;
  const GateGraph& gates = planning.gates;
  uint32_t node = likeliest_node(planning, potentials, arrivals);
  if (node == kNone) return {{}, {kNever, kNever}};
  BoundedChain likeliest{chain_to(gates, arrivals.predecessors, node),
                         {arrivals.elapsed_ms[node], arrivals.elapsed_ms[node]}};
  auto& [chain, bounds] = likeliest;
  for (uint32_t index = arrivals.first_leg; index < gates.leg_count() && chain.count < Chain::kMostVertices; ++index) {
    const Leg leg = gates.leg(index);
    uint32_t source = leg.has_table() ? 0 : leg.sources.count;
    while (source < leg.sources.count && leg.sources.node(source) != node) ++source;
    if (source == leg.sources.count) continue;
    const LegTable table(query, leg);
    for (uint32_t target = 0; target < leg.targets.count; ++target) {
      const uint32_t to = leg.targets.node(target);
      if (potentials.rest_ms[to] > potentials.rest_ms[node]) continue;
      const Summary summary = table.summary(source, target);
      if (add_floors(table.floor_ms(summary), potentials.rest_ms[to]) != potentials.rest_ms[node]) continue;
      bounds = is_searched(planning, table) ? Bounds{search_pair(planning, leg, node, bounds.lower_ms, to),
                                                     search_pair(planning, leg, node, bounds.upper_ms, to)}
                                            : Bounds{lower_after(query, table, summary, bounds.lower_ms),
                                                     upper_after(query, table, summary, bounds.upper_ms)};
      chain.vertices[chain.count++] = gates.vertex(node = to);
      break;
    }
  }
  const Ends& finishes = planning.trip.finishes;
  bounds = {finishes.after(query, gates.vertex(node), bounds.lower_ms),
            finishes.after(query, gates.vertex(node), bounds.upper_ms)};
  return likeliest;
}

ArrivalBounds find_bounds(const Planning& planning, const Potentials& potentials, const Arrivals& arrivals,
                          uint32_t limit_ms, ArrivalBounds room) {
  const GateGraph& gates = planning.gates;
  for (uint32_t node = 0; node < gates.node_count(); ++node) {
    room.lower_ms[node] = room.upper_ms[node] = arrivals.elapsed_ms[node];
    room.predecessors[node] = arrivals.predecessors[node];
  }
  const Sweep sweep(planning, potentials, limit_ms, room);
  for (uint32_t index = arrivals.first_leg; index < gates.leg_count() && planning.query.ok(); ++index) {
    sweep.relax(gates.leg(index));
  }
  room.trip.upper_ms = fastest_finish_ms(planning, room.upper_ms, room.finish);
  room.finish = kNil;
  room.trip.lower_ms = fastest_finish_ms(planning, room.lower_ms, room.finish);
  return room;
}

}  // namespace tdo
