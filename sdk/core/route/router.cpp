#include "core/route/router.hpp"

#include "core/route/enclosure.hpp"

namespace tdo {

Router::Router(Query& query, Arena& arena, const Trip& trip)
    : query_(query),
      trip_(trip),
      gates_(query, with_pocket(arena, pocket_), trip),
      cells_(query, arena),
      writer_(query, trip, cells_.paths) {
  const uint32_t nodes = GateGraph::capacity(query.blob.cells);
  auto* times = arena.take<uint32_t>(5 * nodes);
  auto* links = arena.take<uint16_t>(3 * nodes);
  arena.lend(nullptr, 0);
  if (arena.only_measures() || arena.overflowed()) return;
  potentials_ = {times};
  bounds_ = {times + nodes, times + 2 * nodes, links, {}, kNil};
  deadlines_ = {times + 3 * nodes};
  arrivals_ = {times + 4 * nodes, links + nodes, links + 2 * nodes, 0};
}

/// How a route is found. Each round prunes the rest of the trip and searches its next part. Exact arrivals leave only
/// what follows them in doubt, so on the way down each round prunes more than the one before.
void Router::search_gates() {
  const Planning now = planning();
  const Potentials& rest = potentials();
  Arrivals arrivals = depart(now, best_.travel_ms, arrivals_);
  keep_if_faster(route_of(now, arrivals));

  const BoundedChain likeliest = likeliest_chain(now, rest, arrivals);
  // Summaries with no curves have no upper bounds, so a real route must give the limit.
  if (query_.blob.routes_only() && !query_.traffic.any() && likeliest.bounds.lower_ms < best_.travel_ms) {
    keep_if_faster(search_chain(now, likeliest.chain));
  }
  uint32_t limit_ms = lesser(best_.travel_ms, add_ms(likeliest.bounds.upper_ms, 1));

  for (uint32_t end_leg = gates_.first_descent() + 2; end_leg <= gates_.leg_count(); end_leg += 2) {
    const ArrivalBounds bounds = find_bounds(now, rest, arrivals, limit_ms, bounds_);
    limit_ms = lesser(limit_ms, add_ms(bounds.trip.upper_ms, 1));
    if (bounds.trip.lower_ms >= limit_ms) break;
    const Deadlines deadlines = find_deadlines(now, bounds, arrivals.first_leg, limit_ms, deadlines_);
    arrivals = search_legs(now, bounds, deadlines, end_leg, arrivals);
  }
  keep_if_faster(route_of(now, arrivals));
}

void Router::search() {
  for (bool built = gates_.build_first(); built; built = gates_.build_next()) search_gates();
}

/// Traffic only slows roads, so a route that it does not delay is still the fastest. Otherwise a repair of each leg
/// gives a real route, and only what may beat that is searched.
void Router::repair(PathWriter& writer) {
  const uint32_t free_ms = best_.travel_ms;
  if (best_.path != kLostPath) {
    writer_.drive(best_.path, writer);
    if (trip_.finishes.after(query_, best_.chain.last(), writer.elapsed_ms()) == free_ms) return;
  }
  query_.too_long = false;
  forget_paths(nullptr);
  best_ = search_chain(planning(), best_.chain);
  keep_shortcut();
  if (best_.travel_ms != free_ms && (best_.travel_ms != kNever || !is_shut_in(query_, trip_))) search();
}

const Route& Router::route(PathWriter* writer) {
  PathWriter clock(query_, nullptr);
  best_ = {};
  forget_paths(writer != nullptr || !query_.traffic.any() ? writer : &clock);
  {
    const Heeding free_roads(query_.traffic, false);
    keep_shortcut();
    search();
  }
  if (query_.traffic.any() && best_.travel_ms != kNever) repair(writer != nullptr ? *writer : clock);
  if (writer == nullptr) writer_.begin(nullptr);
  return best_;
}

Bounds Router::bound(Chain* best) {
  const Planning now = planning();
  const uint32_t shortcut_ms = trip_.shortcut_ms(query_);
  Bounds least{shortcut_ms, shortcut_ms};
  const auto lowers = [&](Bounds other) {
    const bool is_lower = other.lower_ms < least.lower_ms;
    least = {lesser(least.lower_ms, other.lower_ms), lesser(least.upper_ms, other.upper_ms)};
    return is_lower && best != nullptr;
  };
  for (bool built = gates_.build_first(); built; built = gates_.build_next()) {
    const Potentials& rest = potentials();
    forget_paths(nullptr);
    const Arrivals arrivals = depart(now, least.upper_ms, arrivals_);
    if (const BoundedChain likeliest = likeliest_chain(now, rest, arrivals); lowers(likeliest.bounds))
      *best = likeliest.chain;
    const ArrivalBounds bounds = find_bounds(now, rest, arrivals, least.lower_ms, bounds_);
    if (lowers(bounds.trip)) *best = chain_to(gates_, bounds.predecessors, bounds.finish);
  }
  return least;
}

Bounds Router::quick_route(PathWriter* writer) {
  best_ = {};
  uint32_t lower_ms = kNever;
  {
    const Heeding free_roads(query_.traffic, false);
    lower_ms = bound(&best_.chain).lower_ms;
  }
  forget_paths(writer);
  best_ = search_chain(planning(), best_.chain);
  keep_shortcut();
  return {lower_ms, best_.travel_ms};
}

uint32_t Router::guess_ms() {
  const Heeding free_roads(query_.traffic, false);
  if (!gates_.build_first()) return kNever;
  const Planning now = planning();
  const Potentials& rest = potentials();
  const Arrivals arrivals = depart(now, kNever, arrivals_);
  const Bounds bounds = likeliest_chain(now, rest, arrivals).bounds;
  uint32_t finish = kNone;
  return lesser(fastest_finish_ms(now, arrivals.elapsed_ms, finish),
                bounds.upper_ms != kNever ? (bounds.lower_ms + bounds.upper_ms) / 2 : bounds.lower_ms);
}

void Router::write_path(PathWriter& writer) {
  const Chain& chain = best_.chain;
  if (best_.path != kLostPath) {
    writer_.drive(best_.path, writer);
  } else {
    writer.restart();
    if (chain.count == 0) return writer.drive_shortcut(trip_);
    writer.start(trip_, chain.vertices[0]);
    for (uint32_t i = 1; i < chain.count && query_.ok(); ++i) {
      cells_.write_way(chain.vertices[i - 1], chain.vertices[i], best_.arrivals_ms[i], writer);
    }
  }
  writer_.begin(nullptr);
  writer.finish(trip_, chain.last());
}

const Potentials& Router::potentials() {
  const uint32_t key = 2 * gates_.version() + (query_.traffic.any() ? 1 : 0);
  if (key != potentials_key_) find_potentials(planning(), potentials_);
  potentials_key_ = key;
  // If there is a way at all, then a trip that is not found is too long.
  for (const End& start : trip_.starts) {
    const uint32_t node = gates_.node_of(kForward, start.vertex);
    const uint32_t floor_ms = node != kNone ? potentials_.rest_ms[node] : kNever;
    if (floor_ms != kNever && (floor_ms > kMaxTripMs || !query_.traffic.any())) query_.too_long = true;
  }
  return potentials_;
}

void Router::forget_paths(PathWriter* writer) {
  cells_.paths.clear();
  writer_.begin(writer);
}

void Router::keep_shortcut() {
  if (const uint32_t shortcut_ms = trip_.shortcut_ms(query_); shortcut_ms < best_.travel_ms) {
    best_ = {};
    best_.travel_ms = shortcut_ms;
  }
}

void Router::keep_if_faster(const Route& route) {
  if (route.travel_ms < best_.travel_ms) best_ = route;
}

}  // namespace tdo
