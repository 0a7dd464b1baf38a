#include "core/route/router.hpp"

#include "core/route/enclosure.hpp"

namespace tdo {

Router::Router(Query& query, Arena& arena, const Trip& trip)
    : gates_(query, with_pocket(arena, pocket_), trip),
      cells_(query, arena),
      writer_(query, trip, cells_.paths),
      planning_{query, trip, gates_, cells_, writer_},
      times_(arena.take<uint32_t>(5 * GateGraph::capacity(query.blob.cells))),
      links_(arena.take<uint16_t>(3 * GateGraph::capacity(query.blob.cells))) {
  const uint32_t length = Chain::capacity(query.blob.cells);
  auto* words = arena.take<uint32_t>(4 * length);
  arena.lend(nullptr, 0);
  if (arena.only_measures() || arena.overflowed()) return;
  best_ = {{words, 0}, words + length, kNever, kLostPath};
  spare_ = {{words + 2 * length, 0}, words + 3 * length, kNever, kLostPath};
}

/// How a route is found. Each round prunes the rest of the trip and searches its next part. Exact arrivals leave only
/// what follows them in doubt, so on the way down each round prunes more than the one before.
TDO_OWN_FRAME void Router::search_gates(uint32_t limit_ms) {
  const Potentials rest = potentials();
  Arrivals arrivals = depart(planning_, lesser(limit_ms, best_.travel_ms), room_for_arrivals());
  keep_if_faster(arrivals);

  const BoundedChain likeliest = likeliest_chain(planning_, rest, arrivals, spare_.chain);
  if (planning_.query.blob.routes_only() && !planning_.query.traffic.any() &&
      likeliest.bounds.lower_ms < best_.travel_ms) {
    // Summaries with no curves have no upper bounds, so a real route must give the limit.
    spare_.chain = likeliest.chain;
    search_chain(planning_, spare_);
    if (spare_.travel_ms < best_.travel_ms) swap_routes();
  }
  limit_ms = lesser(lesser(limit_ms, best_.travel_ms), add_ms(likeliest.bounds.upper_ms, 1));

  while (arrivals.first_leg < gates_.leg_count()) {
    const ArrivalBounds bounds = find_bounds(planning_, rest, arrivals, limit_ms, room_for_bounds());
    limit_ms = lesser(limit_ms, add_ms(bounds.trip.upper_ms, 1));
    if (bounds.trip.lower_ms >= limit_ms) break;
    const Deadlines deadlines = find_deadlines(planning_, bounds, arrivals.first_leg, limit_ms, room_for_deadlines());
    search_legs(planning_, bounds, deadlines, arrivals);
  }
  keep_if_faster(arrivals);
}

TDO_INLINE void Router::search(uint32_t limit_ms) {
  for (bool built = gates_.build_first(); built; built = gates_.build_next()) search_gates(limit_ms);
}

uint32_t Router::free_route(PathWriter* writer) {
  const Heeding free_roads(planning_.query.traffic, false);
  forget_route(writer);
  keep_shortcut();
  search(kNever);
  return best_.travel_ms;
}

/// Traffic only slows roads, so a route that it does not delay is still the fastest. Otherwise a repair of each leg
/// gives a real route, and only what may beat that is searched.
uint32_t Router::route(PathWriter* writer) {
  Query& query = planning_.query;
  PathWriter clock(query, nullptr);
  PathWriter* const driver = writer == nullptr && query.traffic.any() ? &clock : writer;
  const uint32_t free_ms = free_route(driver);
  if (query.traffic.any() && free_ms != kNever && !is_undelayed(*driver)) {
    query.too_long = false;
    cells_.paths.clear();
    writer_.begin(nullptr);
    search_chain(planning_, best_);
    keep_shortcut();
    if (best_.travel_ms != free_ms && (best_.travel_ms != kNever || !is_shut_in(query, planning_.trip)))
      search_by_rising_limits(free_ms);
  }
  if (writer == nullptr) writer_.begin(nullptr);
  return best_.travel_ms;
}

/// The work of a search grows fast with its limit, and a repaired route may be far slower than the best. So limits rise
/// until one holds a trip, which is then the fastest. At twice the free time a limit prunes little, and is dropped.
void Router::search_by_rising_limits(uint32_t least_ms) {
  constexpr uint32_t kLeastSlackMs = 120000;
  for (uint32_t slack_ms = greater(kLeastSlackMs, least_ms / 32);; slack_ms *= 2) {
    const bool is_last = slack_ms >= lesser(subtract_ms(best_.travel_ms, least_ms) / 2, least_ms);
    const uint32_t limit_ms = is_last ? kNever : least_ms + slack_ms;
    search(limit_ms);
    if (is_last || best_.travel_ms <= limit_ms || !planning_.query.ok()) return;
  }
}

bool Router::is_undelayed(PathWriter& writer) {
  if (best_.path == kLostPath) return false;
  writer_.drive(best_.path, writer);
  return planning_.trip.finishes.after(planning_.query, best_.chain.last(), writer.elapsed_ms()) == best_.travel_ms;
}

TDO_OWN_FRAME Bounds Router::bound() {
  const uint32_t shortcut_ms = planning_.trip.shortcut_ms(planning_.query);
  Bounds least{shortcut_ms, shortcut_ms};
  const auto lowers = [&](Bounds other) {
    const bool is_lower = other.lower_ms < least.lower_ms;
    least = {lesser(least.lower_ms, other.lower_ms), lesser(least.upper_ms, other.upper_ms)};
    return is_lower;
  };
  forget_route(nullptr);
  for (bool built = gates_.build_first(); built; built = gates_.build_next()) {
    const Potentials rest = potentials();
    const Arrivals arrivals = depart(planning_, least.upper_ms, room_for_arrivals());
    const BoundedChain likeliest = likeliest_chain(planning_, rest, arrivals, spare_.chain);
    spare_.chain = likeliest.chain;
    if (lowers(likeliest.bounds)) swap_routes();
    const ArrivalBounds bounds = find_bounds(planning_, rest, arrivals, least.lower_ms, room_for_bounds());
    if (lowers(bounds.trip)) best_.chain = chain_to(planning_, bounds.predecessors, bounds.finish, best_.chain);
  }
  return least;
}

Bounds Router::quick_route(PathWriter* writer) {
  uint32_t lower_ms = kNever;
  {
    const Heeding free_roads(planning_.query.traffic, false);
    lower_ms = bound().lower_ms;
  }
  cells_.paths.clear();
  writer_.begin(writer);
  search_chain(planning_, best_);
  keep_shortcut();
  return {lower_ms, best_.travel_ms};
}

uint32_t Router::guess_ms() {
  const Heeding free_roads(planning_.query.traffic, false);
  if (!gates_.build_first()) return kNever;
  const Potentials rest = potentials();
  const Arrivals arrivals = depart(planning_, kNever, room_for_arrivals());
  const Bounds bounds = likeliest_chain(planning_, rest, arrivals, spare_.chain).bounds;
  uint32_t finish = kNone;
  return lesser(fastest_finish_ms(planning_, arrivals.elapsed_ms, finish),
                bounds.upper_ms != kNever ? (bounds.lower_ms + bounds.upper_ms) / 2 : bounds.lower_ms);
}

void Router::write_path(PathWriter& writer) {
  const Chain& chain = best_.chain;
  if (best_.path != kLostPath) {
    writer_.drive(best_.path, writer);
  } else {
    writer.restart();
    if (chain.count == 0) return writer.drive_shortcut(planning_.trip);
    writer.start(planning_.trip, chain.vertices[0]);
    for (uint32_t i = 1; i < chain.count && planning_.query.ok(); ++i) {
      cells_.write_way(chain.vertices[i - 1], chain.vertices[i], best_.arrivals_ms[i], writer);
    }
  }
  writer_.begin(nullptr);
  writer.finish(planning_.trip, chain.last());
}

Potentials Router::potentials() {
  Query& query = planning_.query;
  const uint32_t key = 2 * gates_.version() + (query.traffic.any() ? 1 : 0);
  const Potentials rest = key == potentials_key_ ? Potentials{times(0)} : find_potentials(planning_, {times(0)});
  potentials_key_ = key;
  // If there is a way at all, then a trip that is not found is too long.
  for (const End& start : planning_.trip.starts) {
    const uint32_t node = gates_.node_of(kForward, start.vertex);
    const uint32_t floor_ms = node != kNone ? rest.rest_ms[node] : kNever;
    if (floor_ms != kNever && (floor_ms > kMaxTripMs || !query.traffic.any())) query.too_long = true;
  }
  return rest;
}

void Router::forget_route(PathWriter* writer) {
  best_ = {{best_.chain.vertices, 0}, best_.arrivals_ms, kNever, kLostPath};
  cells_.paths.clear();
  writer_.begin(writer);
}

void Router::keep_shortcut() {
  const uint32_t shortcut_ms = planning_.trip.shortcut_ms(planning_.query);
  if (shortcut_ms < best_.travel_ms) best_ = {{best_.chain.vertices, 0}, best_.arrivals_ms, shortcut_ms, kLostPath};
}

TDO_OWN_FRAME void Router::swap_routes() {
  const Route other = best_;
  best_ = spare_;
  spare_ = other;
}

TDO_OWN_FRAME void Router::keep_if_faster(const Arrivals& arrivals) {
  spare_ = route_of(planning_, arrivals, spare_);
  if (spare_.travel_ms < best_.travel_ms) swap_routes();
}

}  // namespace tdo
