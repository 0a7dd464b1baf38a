// The page that `tdo route --html` writes.
#pragma once

#include <string>

#include "cli/trips/planner.hpp"

namespace tdo::cli {

/// One file that needs no network: the roads, `route`, and the same trip for every quarter hour of its day. The blob
/// has geometry.
std::string route_page(Planner& planner, const Route& route);

}  // namespace tdo::cli
