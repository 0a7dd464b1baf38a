#include "core/query/planner.hpp"

#include "core/query/lead_search.hpp"

namespace tdo {

void Planner::set_trip(const Place& from, const Place& to, uint32_t on_arc) {
  trip.set(query_.blob, from, to, on_arc);
  router_.reset();
}

void Planner::start_at(uint32_t vertex) {
  trip.starts.set_vertex(query_.blob, vertex);
  router_.reset();
}

bool Planner::within_guarantee(Bounds bounds) const {
  constexpr uint64_t kMillion = 1000000;
  const Blob& blob = query_.blob;
  return bounds.upper_ms <= kMaxTripMs &&
         subtract_ms(bounds.upper_ms, bounds.lower_ms + blob.eta_slack_ms) * kMillion <=
             uint64_t{bounds.lower_ms} * blob.eta_epsilon_ppm;
}

Bounds Planner::free_eta(uint32_t departure_ms) {
  query_.departure_ms = departure_ms % TDO_WEEK_MS;
  if (!query_.blob.routes_only()) {
    const Bounds bounds = router_.bound();
    if (bounds.lower_ms == kNever || within_guarantee(bounds))
      return {lesser(bounds.lower_ms, bounds.upper_ms), bounds.upper_ms};
  }
  query_.flags |= TDO_RESULT_FELL_BACK;
  const uint32_t exact_ms = free_route();
  return {exact_ms, exact_ms};
}

Bounds Planner::eta(uint32_t departure_ms) {
  if (!query_.traffic.any()) return free_eta(departure_ms);
  query_.flags |= TDO_RESULT_FELL_BACK;
  const uint32_t exact_ms = route(departure_ms);
  return {exact_ms, exact_ms};
}

uint32_t Planner::route(uint32_t departure_ms, PathWriter* writer) {
  query_.departure_ms = departure_ms % TDO_WEEK_MS;
  return router_.route(writer);
}

Bounds Planner::quick_route(uint32_t departure_ms, PathWriter* writer) {
  query_.departure_ms = departure_ms % TDO_WEEK_MS;
  const Bounds quick = router_.quick_route(writer);
  if (quick.lower_ms == kNever || (quick.upper_ms != kNever && (query_.traffic.any() || within_guarantee(quick))))
    return quick;
  const uint32_t exact_ms = router_.route(writer);
  return {exact_ms, exact_ms};
}

uint32_t Planner::last_arc() {
  const Route& route = router_.last_route();
  Part part = kNoPart;
  if (const uint32_t count = route.chain.count; count == 0) {
    trip.shortcut_ms(query_, &part);
  } else {
    trip.finishes.after(query_, route.chain.last(), route.arrivals_ms[count - 1], &part);
  }
  return part.arc;
}

uint32_t Planner::redrive_ms(uint32_t departure_ms) {
  query_.departure_ms = departure_ms % TDO_WEEK_MS;
  PathWriter clock(query_, nullptr);
  router_.write_path(clock);
  return clock.elapsed_ms();
}

/// Driving a known path again is cheap, so each route is moved to its own latest departure. That one is the answer if
/// no route is in time a millisecond later. So two routes mostly do.
uint32_t Planner::arrive_by(uint32_t arrival_ms, bool for_path) {
  constexpr uint32_t kQuickRounds = 4;
  constexpr uint32_t kSmoothMs = 16;
  const uint32_t due_ms = arrival_ms % TDO_WEEK_MS + 2 * TDO_WEEK_MS;
  uint32_t lead_ms = 0;
  for (uint32_t round = 0; round < 2 && !query_.blob.routes_only(); ++round) {
    query_.departure_ms = (due_ms - lead_ms) % TDO_WEEK_MS;
    if (const uint32_t guess_ms = router_.guess_ms(); guess_ms <= kMaxTripMs) lead_ms = guess_ms;
  }
  LeadSearch any_route;
  bool holds_path = false;  // The last route is the one to write.
  for (uint32_t round = 0; !any_route.is_done(); ++round) {
    const uint32_t travel_ms = route(due_ms - lead_ms);
    if (!query_.ok() || (travel_ms == kNever && !query_.too_long)) return kNever;
    uint32_t next_ms = any_route.note(lead_ms, travel_ms);
    if (travel_ms != kNever && router_.last_route().path != kLostPath) {
      LeadSearch this_path;
      for (uint32_t try_ms = this_path.note(lead_ms, travel_ms); !this_path.is_done() && query_.ok();) {
        try_ms = this_path.note(try_ms, redrive_ms(due_ms - try_ms));
      }
      any_route.note_enough(this_path.enough_ms());
      const uint32_t enough_ms = any_route.enough_ms();
      next_ms = round < kQuickRounds ? enough_ms - 1 : lesser(next_ms, enough_ms - 1);
      // It was the fastest a millisecond later, and nothing jumps in between.
      holds_path = this_path.enough_ms() == enough_ms && lead_ms + 1 == enough_ms && travel_ms - lead_ms < kSmoothMs;
    } else {
      holds_path = false;
    }
    holds_path = holds_path || lead_ms == any_route.enough_ms();
    lead_ms = next_ms;
  }
  query_.too_long = true;
  lead_ms = any_route.enough_ms();
  if (lead_ms > kMaxTripMs) return kNever;
  if (for_path && !holds_path) query_.require(route(due_ms - lead_ms) != kNever);
  query_.departure_ms = (due_ms - lead_ms) % TDO_WEEK_MS;
  return lead_ms;
}

}  // namespace tdo
