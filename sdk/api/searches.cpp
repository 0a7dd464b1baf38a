// The queries that search the whole graph.
#include "api/call.hpp"
#include "core/paper/rqa.hpp"
#include "core/query/plain_search.hpp"
#include "core/query/reach.hpp"

using namespace tdo;

namespace {

/// FCA and RQA differ in the engine, and in what their one parameter means.
template <class Engine>
TDO_INLINE tdo_status approximate(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                  const tdo_place* to, uint32_t departure_ms, uint32_t parameter, tdo_result* result,
                                  tdo_path* path) {
  const auto body = [&](const Oracle& open) __attribute__((always_inline)) {
    if (const tdo_status status = check_trip(open, work, from, to, result, path); status != TDO_OK) return status;
    if (open.routes_only() || !events_of(*work).empty()) return tdo_status{TDO_UNSUPPORTED};
    Call<Engine> call(open, work, departure_ms, path);
    if (call.arena.overflowed()) return tdo_status{TDO_ARENA_TOO_SMALL};
    const Bounds bounds = call.engine.run(*from, *to, parameter);
    call.query.flags &= ~uint32_t{TDO_RESULT_FELL_BACK};
    return answer(call, bounds, *result);
  };
  return with_oracle(oracle, body);
}

}  // namespace

tdo_status tdo_dijkstra(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                        uint32_t departure_ms, tdo_result* result, tdo_path* path) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_trip(open, work, from, to, result, path); status != TDO_OK) return status;
    Call<PlainSearch> call(open, work, departure_ms, path);
    if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
    const uint32_t travel_ms = call.engine.route(*from, *to);
    return answer(call, {travel_ms, travel_ms}, *result);
  });
}

tdo_status tdo_fca(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                   uint32_t departure_ms, uint32_t landmarks, tdo_result* result, tdo_path* path) {
  return approximate<Fca>(oracle, work, from, to, departure_ms, landmarks == 0 ? 1 : landmarks, result, path);
}

tdo_status tdo_rqa(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                   uint32_t departure_ms, uint32_t depth, tdo_result* result, tdo_path* path) {
  return approximate<Rqa>(oracle, work, from, to, departure_ms, depth, result, path);
}

tdo_status tdo_reach(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, uint32_t departure_ms,
                     uint32_t budget_ms, tdo_reach_callback reached, void* user) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_call(open, work); status != TDO_OK) return status;
    if (!is_place(open, from) || reached == nullptr) return TDO_INVALID_ARGUMENT;
    Call<Reach> call(open, work, departure_ms);
    if (call.arena.overflowed()) return TDO_ARENA_TOO_SMALL;
    call.engine.run(*from, budget_ms, reached, user);
    return call.query.failure;
  });
}
