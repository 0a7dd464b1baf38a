// The queries that search the whole graph.
#include "api/call.hpp"
#include "core/query/detour.hpp"
#include "core/query/plain_search.hpp"
#include "core/query/rqa.hpp"

using tdo::Call;

namespace {

/// FCA and RQA differ in the engine, and in what their one parameter means.
template <class Engine>
tdo_status approximate(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                       uint32_t departure_ms, uint32_t parameter, tdo_result* result, tdo_path* path) {
  if (const tdo_status status = tdo::check_trip(oracle, work, from, to, result, path); status != TDO_OK) return status;
  if (tdo::oracle_of(oracle)->routes_only) return TDO_UNSUPPORTED;
  Call<Engine> call(oracle, work, departure_ms);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  const tdo::Bounds bounds = call.engine.run(*from, *to, parameter);
  call.query.flags &= ~uint32_t{TDO_RESULT_FELL_BACK};
  return tdo::answer(call.query, call.engine, bounds, *result, path);
}

}  // namespace

tdo_status tdo_dijkstra(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                        uint32_t departure_ms, tdo_result* result, tdo_path* path) {
  if (const tdo_status status = tdo::check_trip(oracle, work, from, to, result, path); status != TDO_OK) return status;
  Call<tdo::PlainSearch> call(oracle, work, departure_ms);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  const uint32_t travel_ms = call.engine.route(*from, *to);
  return tdo::answer(call.query, call.engine, {travel_ms, travel_ms}, *result, path);
}

tdo_status tdo_fca(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                   uint32_t departure_ms, uint32_t landmarks, tdo_result* result, tdo_path* path) {
  return approximate<tdo::Fca>(oracle, work, from, to, departure_ms, landmarks == 0 ? 1 : landmarks, result, path);
}

tdo_status tdo_rqa(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                   uint32_t departure_ms, uint32_t depth, tdo_result* result, tdo_path* path) {
  return approximate<tdo::Rqa>(oracle, work, from, to, departure_ms, depth, result, path);
}

tdo_status tdo_route_avoiding(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                              const tdo_place* to, uint32_t departure_ms, const tdo_closure* closures,
                              uint32_t closure_count, tdo_result* result, tdo_path* path) {
  if (const tdo_status status = tdo::check_trip(oracle, work, from, to, result, path); status != TDO_OK) return status;
  if (!tdo::is_buffer(closures, closure_count)) return TDO_INVALID_ARGUMENT;
  for (uint32_t i = 0; i < closure_count; ++i) {
    if (closures[i].arc >= tdo::oracle_of(oracle)->graph.arc_count()) return TDO_INVALID_ARGUMENT;
  }
  const tdo::Closures list(closures, closure_count);
  Call<tdo::Detour> call(oracle, work, departure_ms, &list);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  const uint32_t travel_ms = call.engine.route(*from, *to);
  return tdo::answer(call.query, call.engine, {travel_ms, travel_ms}, *result, path, &list);
}

tdo_status tdo_reach(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, uint32_t departure_ms,
                     uint32_t budget_ms, tdo_reach_callback reached, void* user) {
  if (const tdo_status status = tdo::check_call(oracle, work); status != TDO_OK) return status;
  if (!tdo::is_place(*tdo::oracle_of(oracle), from) || reached == nullptr) return TDO_INVALID_ARGUMENT;
  Call<tdo::Reach> call(oracle, work, departure_ms);
  if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
  call.engine.run(*from, budget_ms, reached, user);
  return call.query.failure;
}
