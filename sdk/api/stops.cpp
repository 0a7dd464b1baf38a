// A route through several stops.
#include "api/call.hpp"

namespace tdo {
namespace {

/// The room that the legs so far have left in the caller's path.
tdo_path rest_of(const tdo_path& whole) {
  const uint32_t used = lesser(whole.count, whole.capacity);
  return {sizeof(tdo_path), used == 0 ? whole.hops : whole.hops + used, whole.capacity - used, 0, 0, 0, 0, 0};
}

/// Writes the planner's route as the next leg of `whole`. A full buffer is no failure yet: the hops are still counted.
tdo_status append_leg(Call<Planner>& call, tdo_leg& leg, bool is_first, tdo_path& whole) {
  tdo_path part = rest_of(whole);
  PathWriter writer(call.query, part);
  call.engine.router.write_path(writer);
  const tdo_status status = writer.finish(call.query.reference_ms, leg.departure_elapsed_ms);
  leg = {leg.departure_elapsed_ms, leg.arrival_elapsed_ms, whole.count,    part.count,
         part.start_offset_cm,     part.end_offset_cm,     part.length_cm, part.wait_ms};
  if (is_first) whole.start_offset_cm = part.start_offset_cm;
  if (part.count != 0) whole.end_offset_cm = part.end_offset_cm;
  whole.count += lesser(part.count, kNone - whole.count);
  whole.length_cm += part.length_cm;
  whole.wait_ms += part.wait_ms;
  return status == TDO_BUFFER_TOO_SMALL ? tdo_status{TDO_OK} : status;
}

tdo_status route_stops(Call<Planner>& call, const tdo_stop* stops, uint32_t stop_count, tdo_result& result,
                       tdo_leg* legs, tdo_path* path) {
  Query& query = call.query;
  const uint32_t departure_ms = query.reference_ms;
  if (path != nullptr) *path = {path->struct_size, path->hops, path->capacity, 0, 0, kNone, 0, 0};
  uint32_t elapsed_ms = 0;
  for (uint32_t i = 1; i < stop_count; ++i) {
    tdo_leg leg{};
    leg.departure_elapsed_ms = query.after(elapsed_ms, i == 1 ? 0 : lesser(stops[i - 1].dwell_ms, kMaxTripMs + 1));
    if (leg.departure_elapsed_ms == kNever) return TDO_TRIP_TOO_LONG;
    call.engine.set_trip(stops[i - 1].place, stops[i].place);
    query.too_long = false;
    elapsed_ms = query.after(leg.departure_elapsed_ms, call.engine.route(departure_ms + leg.departure_elapsed_ms));
    leg.arrival_elapsed_ms = elapsed_ms;
    tdo_status status = query.status(elapsed_ms);
    if (status == TDO_OK && path != nullptr) status = append_leg(call, leg, path->count == 0, *path);
    if (status != TDO_OK) return status;
    if (legs != nullptr) legs[i - 1] = leg;
  }
  fill_result(query, departure_ms, {elapsed_ms, elapsed_ms}, result);
  return path != nullptr && path->count > path->capacity ? TDO_BUFFER_TOO_SMALL : TDO_OK;
}

}  // namespace
}  // namespace tdo

tdo_status tdo_route_stops(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_stop* stops,
                           uint32_t stop_count, uint32_t departure_ms, tdo_result* result, tdo_leg* legs,
                           tdo_path* path) {
  if (const tdo_status status = tdo::check_call(oracle, work); status != TDO_OK) return status;
  if (stops == nullptr || stop_count < 2 || !tdo::is_whole(result) || !tdo::is_path_or_null(path)) {
    return TDO_INVALID_ARGUMENT;
  }
  for (uint32_t i = 0; i < stop_count; ++i) {
    if (!tdo::is_valid(*tdo::oracle_of(oracle), stops[i].place)) return TDO_INVALID_ARGUMENT;
  }
  tdo::Call<tdo::Planner> call(oracle, work, departure_ms);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  return tdo::route_stops(call, stops, stop_count, *result, legs, path);
}
