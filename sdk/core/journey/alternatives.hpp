// Alternative routes. Each is the fastest way to some point, its via, and the fastest way on from there. So a pointless
// detour must hold that point: see Abraham, Delling, Goldberg and Werneck, "Alternative Routes in Road Networks".
#pragma once

#include "core/query/planner.hpp"
#include "core/roads/roads.hpp"

namespace tdo {

/// The first result and path hold the fastest route, which has hops. Fills in others after them, as
/// tdo_route_alternatives() says, and returns how many routes there are in all.
uint32_t find_alternatives(Query& query, Planner& planner, const Roads& roads, const tdo_place& from,
                           const tdo_place& to, tdo_result* results, tdo_path* paths, uint32_t capacity);

}  // namespace tdo
