// A route through several stops.
#pragma once

#include "core/query/planner.hpp"
#include "core/roads/roads.hpp"

namespace tdo {

/// Leaves at the query's departure, and sets elapsed_ms to the time at the last stop. The stops are valid, and two or
/// more. `legs` may be null. So may `path`, which is empty, and counts the hops that do not fit too.
tdo_status route_stops(Query& query, Planner& planner, const Roads& roads, const tdo_stop* stops, uint32_t stop_count,
                       tdo_leg* legs, tdo_path* path, uint32_t& elapsed_ms);

}  // namespace tdo
