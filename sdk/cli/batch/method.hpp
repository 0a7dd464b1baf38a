// The C API's point-to-point queries behind one signature.
#pragma once

#include <cstdint>

#include "cli/support/map.hpp"

namespace tdo::cli {

struct Method {
  uint32_t query = TDO_QUERY_ETA;
  uint32_t effort = 0;    ///< FCA's number of landmarks, or RQA's depth.
  bool is_quick = false;  ///< With TDO_QUERY_ROUTE, whose arena it shares: tdo_route_quick().
};

/// Calls the C function and nothing else. `path` may be null; TDO_QUERY_ETA leaves it alone.
inline tdo_status ask(const tdo_oracle* oracle, const tdo_workspace* work, Method method, const tdo_place& from,
                      const tdo_place& to, uint32_t time_ms, tdo_result& result, tdo_path* path) {
  switch (method.query) {
    case TDO_QUERY_ETA:
      return tdo_eta(oracle, work, &from, &to, time_ms, &result);
    case TDO_QUERY_ROUTE:
      return (method.is_quick ? tdo_route_quick : tdo_route)(oracle, work, &from, &to, time_ms, &result, path);
    case TDO_QUERY_ARRIVE_BY:
      return tdo_arrive_by(oracle, work, &from, &to, time_ms, &result, path);
    case TDO_QUERY_ROUTE_AVOIDING:
      return tdo_route_avoiding(oracle, work, &from, &to, time_ms, nullptr, 0, &result, path);
    case TDO_QUERY_DIJKSTRA:
      return tdo_dijkstra(oracle, work, &from, &to, time_ms, &result, path);
    case TDO_QUERY_FCA:
      return tdo_fca(oracle, work, &from, &to, time_ms, method.effort, &result, path);
    case TDO_QUERY_RQA:
      return tdo_rqa(oracle, work, &from, &to, time_ms, method.effort, &result, path);
    default:
      return TDO_INVALID_ARGUMENT;
  }
}

}  // namespace tdo::cli
