// From states, moves and layers to plain vertices and arcs.
#pragma once

#include "import/osm/turns.hpp"

namespace tdo::gen {

/// Takes the map's roads, names and functions.
Network build_turn_graph(States states, RoadMap map, size_t junction_count);

}  // namespace tdo::gen
