// A made-up town with rush hours, for the quick start and for tests.
#pragma once

#include <string>

#include "tdoracle/tdoracle.h"

namespace tdo::gen {

/// The town as OSM XML.
std::string town_osm();

/// Its speeds as CSV: a pair of nodes, then 48 half-hour values in km/h.
std::string town_speeds();

/// The best route between these two crosses the centre at night, and takes the ring road at 08:00.
constexpr tdo_coordinate kTownOrigin{450000000, 89800000};
constexpr tdo_coordinate kTownDestination{450000000, 90200000};

}  // namespace tdo::gen
