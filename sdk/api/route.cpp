// How long, and which way.
#include "api/call.hpp"

using namespace tdo;

namespace {

/// `ask` gets the call once its trip is set, and returns the bounds.
template <class Ask>
TDO_INLINE tdo_status plan(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                           const tdo_place* to, tdo_result* result, tdo_path* path, const Ask& ask) {
  const auto body = [&](const Oracle& open) __attribute__((always_inline)) {
    if (const tdo_status status = check_trip(open, work, from, to, result, path); status != TDO_OK) return status;
    Call<Planner> call(open, work, 0, path);
    if (call.arena.overflowed()) return tdo_status{TDO_ARENA_TOO_SMALL};
    call.engine.set_trip(Place::of(*from), Place::of(*to));
    const Bounds bounds = ask(call);
    return answer(call, bounds, *result);
  };
  return with_oracle(oracle, body);
}

PathWriter* writer_of(Call<Planner>& call) { return call.writer.has_path() ? &call.writer : nullptr; }

Bounds exactly(uint32_t travel_ms) { return {travel_ms, travel_ms}; }

}  // namespace

tdo_status tdo_eta(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                   uint32_t departure_ms, tdo_result* result) {
  return plan(oracle, work, from, to, result, nullptr,
              [&](Call<Planner>& call) { return call.engine.eta(departure_ms); });
}

tdo_status tdo_route(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                     uint32_t departure_ms, tdo_result* result, tdo_path* path) {
  return plan(oracle, work, from, to, result, path,
              [&](Call<Planner>& call) { return exactly(call.engine.route(departure_ms, writer_of(call))); });
}

tdo_status tdo_route_quick(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                           const tdo_place* to, uint32_t departure_ms, tdo_result* result, tdo_path* path) {
  return plan(oracle, work, from, to, result, path,
              [&](Call<Planner>& call) { return call.engine.quick_route(departure_ms, writer_of(call)); });
}

tdo_status tdo_arrive_by(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                         const tdo_place* to, uint32_t arrival_ms, tdo_result* result, tdo_path* path) {
  return plan(oracle, work, from, to, result, path, [&](Call<Planner>& call) {
    const uint32_t travel_ms = call.engine.arrive_by(arrival_ms, path != nullptr);
    if (travel_ms == kNever) call.query.departure_ms = arrival_ms % TDO_WEEK_MS;
    return exactly(travel_ms);
  });
}

tdo_status tdo_route_avoiding(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                              const tdo_place* to, uint32_t departure_ms, const tdo_closure* closures,
                              uint32_t closure_count, tdo_result* result, tdo_path* path) {
  const Oracle* open = oracle_of(oracle);
  if (open == nullptr || !is_buffer(closures, closure_count)) return TDO_INVALID_ARGUMENT;
  for (uint32_t i = 0; i < closure_count; ++i) {
    if (closures[i].arc >= open->graph.arc_count()) return TDO_INVALID_ARGUMENT;
  }
  return plan(oracle, work, from, to, result, path, [&](Call<Planner>& call) {
    call.query.traffic.add_closures(closures, closure_count);
    return exactly(call.engine.route(departure_ms, writer_of(call)));
  });
}
