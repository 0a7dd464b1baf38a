#pragma once

#include "core/search/trip.hpp"

namespace tdo {

/// Whether closures that never end shut the finishes in with a few vertices, none of them a start. A search would take
/// the whole map to find that out.
bool is_shut_in(Query& query, const Trip& trip);

}  // namespace tdo
