// How long, and which way.
#include "api/call.hpp"

using tdo::Call;
using tdo::Planner;

tdo_status tdo_eta(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                   uint32_t departure_ms, tdo_result* result) {
  if (const tdo_status status = tdo::check_trip(oracle, work, from, to, result, nullptr); status != TDO_OK)
    return status;
  Call<Planner> call(oracle, work, departure_ms);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  call.engine.set_trip(*from, *to);
  const tdo::Bounds bounds = call.engine.eta(departure_ms);
  tdo::fill_result(call.query, call.query.reference_ms, bounds, *result);
  return call.query.status(bounds.upper_ms);
}

tdo_status tdo_route(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                     uint32_t departure_ms, tdo_result* result, tdo_path* path) {
  if (const tdo_status status = tdo::check_trip(oracle, work, from, to, result, path); status != TDO_OK) return status;
  Call<Planner> call(oracle, work, departure_ms);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  call.engine.set_trip(*from, *to);
  const uint32_t travel_ms = call.engine.route(departure_ms);
  return tdo::answer(call.query, call.engine.router, {travel_ms, travel_ms}, *result, path);
}

tdo_status tdo_arrive_by(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                         const tdo_place* to, uint32_t arrival_ms, tdo_result* result, tdo_path* path) {
  if (const tdo_status status = tdo::check_trip(oracle, work, from, to, result, path); status != TDO_OK) return status;
  Call<Planner> call(oracle, work, arrival_ms);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  call.engine.set_trip(*from, *to);
  const uint32_t travel_ms = call.engine.arrive_by(arrival_ms);
  return tdo::answer(call.query, call.engine.router, {travel_ms, travel_ms}, *result, path);
}
