// ETAs for many departures, or many places.
#include "api/call.hpp"
#include "core/query/matrix.hpp"

using namespace tdo;

namespace {

bool are_places(const Oracle& open, const tdo_place* places, uint32_t count) {
  if (!is_buffer(places, count)) return false;
  for (uint32_t i = 0; i < count; ++i) {
    if (!is_valid(open, Place::of(places[i]))) return false;
  }
  return true;
}

}  // namespace

tdo_status tdo_eta_window(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                          const tdo_place* to, uint32_t first_departure_ms, uint32_t step_ms, uint32_t count,
                          uint32_t* travel_ms, uint32_t* best_index) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_call(open, work); status != TDO_OK) return status;
    if (!are_places(open, from, 1) || !are_places(open, to, 1) || count == 0 || travel_ms == nullptr ||
        best_index == nullptr) {
      return TDO_INVALID_ARGUMENT;
    }
    Call<Planner> call(open, work, first_departure_ms);
    if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
    call.engine.set_trip(Place::of(*from), Place::of(*to));
    *best_index = 0;
    uint32_t departure_ms = first_departure_ms % TDO_WEEK_MS;
    for (uint32_t i = 0; i < count; ++i) {
      travel_ms[i] = call.engine.eta(departure_ms).upper_ms;
      call.query.poll();
      if (const tdo_status status = call.query.status(travel_ms[i]); status != TDO_OK) return status;
      if (travel_ms[i] < travel_ms[*best_index]) *best_index = i;
      departure_ms = (departure_ms + step_ms % TDO_WEEK_MS) % TDO_WEEK_MS;
    }
    return TDO_OK;
  });
}

tdo_status tdo_eta_matrix(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                          uint32_t from_count, const tdo_place* to, uint32_t to_count, uint32_t departure_ms,
                          uint32_t* travel_ms) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_call(open, work); status != TDO_OK) return status;
    if (!are_places(open, from, from_count) || !are_places(open, to, to_count) ||
        !is_buffer(travel_ms, lesser(from_count, to_count))) {
      return TDO_INVALID_ARGUMENT;
    }
    Call<Matrix> call(open, work, departure_ms);
    if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
    call.engine.fill(from, from_count, to, to_count, departure_ms, travel_ms);
    return call.query.failure;
  });
}
