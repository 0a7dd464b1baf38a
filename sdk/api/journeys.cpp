// Several routes at once: through stops, and alternatives.
#include "api/call.hpp"
#include "core/journey/alternatives.hpp"
#include "core/journey/tour.hpp"

using namespace tdo;

tdo_status tdo_route_stops(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_stop* stops,
                           uint32_t stop_count, uint32_t departure_ms, tdo_result* result, tdo_leg* legs,
                           tdo_path* path) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_call(open, work); status != TDO_OK) return status;
    if (stops == nullptr || stop_count < 2 || !is_whole(result) || !is_path_or_null(path)) return TDO_INVALID_ARGUMENT;
    for (uint32_t i = 0; i < stop_count; ++i) {
      if (!is_valid(open, Place::of(stops[i].place))) return TDO_INVALID_ARGUMENT;
    }
    Call<Planner> call(open, work, departure_ms, path);
    if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
    uint32_t travel_ms = 0;
    const tdo_status status =
        route_stops(call.query, call.engine, open.roads, stops, stop_count, legs, path, travel_ms);
    if (status != TDO_OK) return status;
    fill_result(call.query, departure_ms % TDO_WEEK_MS, {travel_ms, travel_ms}, *result);
    return call.writer.status();
  });
}

tdo_status tdo_route_alternatives(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                  const tdo_place* to, uint32_t departure_ms, tdo_result* results, tdo_path* paths,
                                  uint32_t capacity, uint32_t* count) {
  capacity = lesser<uint32_t>(capacity, 1 + TDO_MAX_ALTERNATIVES);
  bool valid = results != nullptr && paths != nullptr && capacity != 0 && count != nullptr;
  for (uint32_t i = 0; valid && i < capacity; ++i) valid = is_whole(results + i) && is_path_or_null(paths + i);
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (!valid) return TDO_INVALID_ARGUMENT;
    if (!open.roads.has_geometry()) return TDO_UNSUPPORTED;
    *count = 1;
    if (const tdo_status status = check_trip(open, work, from, to, results, paths); status != TDO_OK) return status;
    Call<Planner> call(open, work, departure_ms, paths);
    if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
    call.engine.set_trip(Place::of(*from), Place::of(*to));
    const uint32_t travel_ms = call.engine.route(departure_ms, &call.writer);
    const tdo_status status = answer(call, {travel_ms, travel_ms}, *results);
    if (status != TDO_OK || paths->count == 0) return status;
    *count = find_alternatives(call.query, call.engine, open.roads, *from, *to, results, paths, capacity);
    return call.query.failure;
  });
}
