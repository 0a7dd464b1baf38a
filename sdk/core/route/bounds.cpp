#include <initializer_list>

#include "core/route/leg_table.hpp"
#include "core/route/phases.hpp"

namespace tdo {
namespace {

/// The leaves of a compact blob have no curves, so a leg down into one is bounded by searching it.
bool is_searched(const Query& query, const Leg& leg) {
  return leg.cell->is_leaf() && !query.blob.cells.leaf_accuracy.has_curves && !query.blob.routes_only() &&
         !query.traffic.any();
}

/// The arrival at a member of a leaf from one of its entries.
uint32_t search_pair(const Planning& planning, const CellHead& leaf, uint32_t from, uint32_t elapsed_ms, uint32_t to) {
  CellQuery* wanted = elapsed_ms != kNever ? planning.cells.query_for(leaf) : nullptr;
  if (wanted == nullptr) return kNever;
  wanted->add_source(from, elapsed_ms, kLostPath, 0);
  wanted->add_target(to, kNever, 0);
  planning.cells.run_in_leaf(*wanted);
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
    is_searched(planning_.query, leg) ? search(leg, first) : read(leg, first);
  }

 private:
  [[nodiscard]] bool is_in_time(uint32_t node) const {
    return add_ms(bounds_.lower_ms[node], potentials_.rest_ms[node]) < limit_ms_;
  }
  /// A lower bound is of use only below this.
  [[nodiscard]] uint32_t limit_at(uint32_t node) const {
    return lesser(bounds_.lower_ms[node], subtract_ms(limit_ms_, potentials_.rest_ms[node]));
  }

  void improve(uint32_t from, uint32_t to, Bounds arrival) const {
    bounds_.lower_ms[to] = arrival.lower_ms;
    bounds_.upper_ms[to] = lesser(bounds_.upper_ms[to], arrival.upper_ms);
    bounds_.predecessors[to] = static_cast<uint16_t>(from);
  }

  TDO_OWN_FRAME void read(const Leg& leg, uint32_t first) const {
    Query& query = planning_.query;
    const LegTable table(query, leg);
    table.for_each_pair(
        first, [&](Direction side, uint32_t node) { return side == kBackward || is_in_time(node); },
        [&](uint32_t from, uint32_t to) { return subtract_ms(limit_at(to), bounds_.lower_ms[from]); },
        [&](uint32_t source, uint32_t target) {
          const uint32_t from = leg.sources.node(source);
          const uint32_t to = leg.targets.node(target);
          const Summary summary = table.summary(source, target);
          if (add_ms(bounds_.lower_ms[from], table.floor_ms(summary)) >= limit_at(to)) return;
          const uint32_t lower_ms = lower_after(query, table, summary, bounds_.lower_ms[from]);
          if (lower_ms < limit_at(to))
            improve(from, to, {lower_ms, upper_after(query, table, summary, bounds_.upper_ms[from])});
        });
  }

  [[nodiscard]] TDO_OWN_FRAME uint32_t floor_ms(const Leg& leg, uint32_t source, uint32_t target) const {
    const LegTable table(planning_.query, leg);
    return table.floor_ms(table.summary(source, target));
  }

  void search(const Leg& leg, uint32_t first) const {
    for (uint32_t turn = 0; turn < leg.sources.count; ++turn) {
      const uint32_t source = in_turn({0, leg.sources.count}, first, turn);
      const uint32_t from = leg.sources.node(source);
      for (uint32_t target = 0; target < leg.targets.count && is_in_time(from); ++target) {
        const uint32_t to = leg.targets.node(target);
        if (add_ms(bounds_.lower_ms[from], floor_ms(leg, source, target)) >= limit_at(to)) continue;
        const auto after = [&](uint32_t elapsed_ms) {
          return search_pair(planning_, *leg.cell, planning_.gates.vertex(from), elapsed_ms,
                             planning_.gates.vertex(to));
        };
        const uint32_t lower_ms = after(bounds_.lower_ms[from]);
        if (lower_ms < limit_at(to)) improve(from, to, {lower_ms, after(bounds_.upper_ms[from])});
      }
    }
  }

  const Planning& planning_;
  const Potentials& potentials_;
  uint32_t limit_ms_;
  const ArrivalBounds& bounds_;
};

/// The node with the least arrival and potential, of those that a leg has yet to be searched from. kNone if none.
TDO_OWN_FRAME uint32_t likeliest_node(const Planning& planning, const Potentials& potentials,
                                      const Arrivals& arrivals) {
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

/// Extends a chain from its last node by the legs with the least floors. If the last is to be searched, it leaves that
/// one out of the bounds, and returns its leaf.
TDO_OWN_FRAME const CellHead* follow_floors(const Planning& planning, const Potentials& potentials, uint32_t node,
                                            uint32_t first_leg, BoundedChain& likeliest) {
  Query& query = planning.query;
  auto& [chain, bounds] = likeliest;
  for (uint32_t index = first_leg; index < planning.gates.leg_count(); ++index) {
    const Leg leg = planning.gates.leg(index);
    uint32_t source = leg.has_table() ? 0 : leg.sources.count;
    while (source < leg.sources.count && leg.sources.node(source) != node) ++source;
    if (source == leg.sources.count || chain.count == Chain::capacity(query.blob.cells)) continue;
    const LegTable table(query, leg);
    for (uint32_t target = 0; target < leg.targets.count; ++target) {
      const uint32_t to = leg.targets.node(target);
      if (potentials.rest_ms[to] > potentials.rest_ms[node]) continue;
      const Summary summary = table.summary(source, target);
      if (add_floors(table.floor_ms(summary), potentials.rest_ms[to]) != potentials.rest_ms[node]) continue;
      chain.vertices[chain.count++] = planning.gates.vertex(node = to);
      if (is_searched(query, leg)) return leg.cell;
      bounds = {lower_after(query, table, summary, bounds.lower_ms),
                upper_after(query, table, summary, bounds.upper_ms)};
      break;
    }
  }
  return nullptr;
}

}  // namespace

BoundedChain likeliest_chain(const Planning& planning, const Potentials& potentials, const Arrivals& arrivals,
                             Chain room) {
  const uint32_t node = likeliest_node(planning, potentials, arrivals);
  if (node == kNone) return {{room.vertices, 0}, {kNever, kNever}};
  BoundedChain likeliest{chain_to(planning, arrivals.predecessors, node, room),
                         {arrivals.elapsed_ms[node], arrivals.elapsed_ms[node]}};
  const CellHead* leaf = follow_floors(planning, potentials, node, arrivals.first_leg, likeliest);
  const Chain& chain = likeliest.chain;
  for (uint32_t* bound_ms : {&likeliest.bounds.lower_ms, &likeliest.bounds.upper_ms}) {
    if (leaf != nullptr)
      *bound_ms = search_pair(planning, *leaf, chain.vertices[chain.count - 2], *bound_ms, chain.last());
    *bound_ms = planning.trip.finishes.after(planning.query, chain.last(), *bound_ms);
  }
  return likeliest;
}

ArrivalBounds find_bounds(const Planning& planning, const Potentials& potentials, const Arrivals& arrivals,
                          uint32_t limit_ms, const ArrivalBounds& room) {
  const GateGraph& gates = planning.gates;
  for (uint32_t node = 0; node < gates.node_count(); ++node) {
    room.lower_ms[node] = room.upper_ms[node] = arrivals.elapsed_ms[node];
    room.predecessors[node] = arrivals.predecessors[node];
  }
  const Sweep sweep(planning, potentials, limit_ms, room);
  for (uint32_t index = arrivals.first_leg; index < gates.leg_count() && planning.query.ok(); ++index) {
    sweep.relax(gates.leg(index));
  }
  ArrivalBounds bounds = room;
  bounds.trip.upper_ms = fastest_finish_ms(planning, room.upper_ms, bounds.finish);
  bounds.finish = kNil;
  bounds.trip.lower_ms = fastest_finish_ms(planning, room.lower_ms, bounds.finish);
  return bounds;
}

}  // namespace tdo
