// What every query function does first and last: check the arguments, lay out the arena, fill in the result.
#pragma once

#include "api/arguments.hpp"
#include "core/query/planner.hpp"

namespace tdo {

/// Empty if the workspace is from a release that had none.
Events events_of(const tdo_workspace& work);

/// TDO_OK if the workspace is usable. It watches the reads for the rest of the call.
tdo_status check_call(const Oracle& oracle, const tdo_workspace* work);
/// The same for a query between two places, with a result and perhaps a path.
tdo_status check_trip(const Oracle& oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                      const tdo_result* result, const tdo_path* path);

inline bool is_place(const Oracle& oracle, const tdo_place* place) {
  return place != nullptr && is_valid(oracle, Place::of(*place));
}
inline bool is_path_or_null(const tdo_path* path) {
  return path == nullptr || (is_whole(path) && is_buffer(path->hops, path->capacity));
}

/// The state of one call, with the engine that answers it. The arguments must have been checked.
template <class Engine>
struct Call {
  Call(const Oracle& oracle, const tdo_workspace* work, uint32_t departure_ms, tdo_path* path = nullptr)
      : query(oracle, *work, events_of(*work)),
        arena(work->arena, work->arena_size),
        engine(query, arena),
        writer(query, path) {
    query.departure_ms = departure_ms % TDO_WEEK_MS;
  }

  Query query;
  Arena arena;
  Engine engine;
  PathWriter writer;
};

void fill_result(const Query& query, uint32_t departure_ms, Bounds bounds, tdo_result& result);

/// Ends a query: writes the path that its engine holds, if one is wanted, and the result.
template <class Engine>
tdo_status answer(Call<Engine>& call, Bounds bounds, tdo_result& result) {
  tdo_status status = call.query.status(bounds.upper_ms);
  const uint32_t departure_ms = call.query.departure_ms;
  if (status == TDO_OK && call.writer.has_path()) {
    call.engine.write_path(call.writer);
    status = call.writer.status();
  }
  fill_result(call.query, departure_ms, bounds, result);
  return status;
}

}  // namespace tdo
