#include "core/query/planner.hpp"

#include "core/search/invert.hpp"

namespace tdo {

Planner::Planner(Query& query, Arena& arena)
    : trip(query.oracle, arena), estimator(query, arena, trip), router(query, arena, trip), query_(query) {}

void Planner::set_trip(const tdo_place& from, const tdo_place& to) {
  trip.set(query_.oracle, from, to);
  estimator.prepare();
}

bool Planner::within_guarantee(Bounds bounds) const {
  constexpr uint64_t kMillion = 1000000;
  const Oracle& oracle = query_.oracle;
  return bounds.upper_ms <= kMaxTripMs &&
         subtract_ms(bounds.upper_ms, bounds.lower_ms + oracle.eta_slack_ms) * kMillion <=
             uint64_t{bounds.lower_ms} * oracle.eta_epsilon_ppm;
}

uint32_t Planner::search_direct(Direction direction, uint32_t reference_ms, uint32_t limit_ms) {
  query_.direction = direction;
  query_.reference_ms = reference_ms % TDO_WEEK_MS;
  router.begin(limit_ms);
  router.search_direct();
  return router.best_ms();
}

Bounds Planner::bound_trips(uint32_t direct_ms) {
  estimator.set_departure(query_.reference_ms);
  const uint32_t lower_ms = estimator.lower_ms(direct_ms);
  if (lower_ms == kNever && estimator.floor_ms() != kNever) query_.too_long = true;
  return {lower_ms, lesser(direct_ms, estimator.upper_ms(query_.reference_ms))};
}

void Planner::search_within(uint32_t bound_ms) {
  if (query_.direction == kBackward) estimator.set_departure(query_.clock_ms(bound_ms));
  if (router.best_ms() > bound_ms) router.begin(bound_ms + 1);
  router.search_corridor(estimator, bound_ms);
}

uint32_t Planner::finish_route(Bounds bounds) {
  if (bounds.lower_ms >= router.best_ms()) return router.best_ms();
  if (query_.oracle.routes_only) {
    // With no upper bounds stored, the route through the likeliest exit and entry gives one.
    router.search_corridor(estimator, lesser(bounds.lower_ms, kMaxTripMs));
    bounds.upper_ms = router.best_ms();
    search_direct(query_.direction, query_.reference_ms, add_ms(bounds.upper_ms, 1));
  }
  search_within(lesser(bounds.upper_ms, kMaxTripMs));
  if (router.best_ms() == kNever) query_.too_long = true;
  return router.best_ms();
}

Bounds Planner::eta(uint32_t departure_ms) {
  const Bounds bounds = bound_trips(search_direct(kForward, departure_ms, kNever));
  if (bounds.lower_ms == kNever || within_guarantee(bounds))
    return {lesser(bounds.lower_ms, bounds.upper_ms), bounds.upper_ms};
  query_.flags |= TDO_RESULT_FELL_BACK;
  const uint32_t exact_ms = finish_route(bounds);
  return {exact_ms, exact_ms};
}

uint32_t Planner::route(uint32_t departure_ms) {
  return finish_route(bound_trips(search_direct(kForward, departure_ms, kNever)));
}

uint32_t Planner::arrive_by(uint32_t arrival_ms) {
  // Any departure that is in time will do to mark the corridor; a later one only makes it narrower.
  constexpr uint32_t kPrecisionMs = 2000;
  Bounds bounds{estimator.floor_ms(), search_direct(kBackward, arrival_ms, kNever)};
  if (bounds.lower_ms >= bounds.upper_ms) return bounds.upper_ms;
  const uint32_t guess_ms = lesser(bounds.lower_ms, kMaxTripMs);
  estimator.set_departure(query_.clock_ms(guess_ms));
  const uint32_t likely_ms = estimator.lower_ms(kNever);
  if (query_.oracle.routes_only) return finish_route({lesser(likely_ms, bounds.upper_ms - 1), kNever});
  const auto travel_ms = [&](uint32_t head_ms) { return estimator.upper_ms(query_.clock_ms(head_ms)); };
  bounds.upper_ms = lesser(bounds.upper_ms, head_start_ms(travel_ms, likely_ms, kPrecisionMs));
  return finish_route(bounds);
}

}  // namespace tdo
