// Finds the roads that a coordinate should not snap to.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/network/network.hpp"

namespace tdo::gen {

/// Per road of a map, or per arc of a graph: 0 if a trip can both leave it for the mainland and come to it from there,
/// and otherwise 1. The mainland is every strongly connected part that has 1,000 vertices, or half as many as the
/// largest. Roads for access only lie outside it, yet pass this test.
std::vector<uint8_t> find_island_roads(const Network& network);

}  // namespace tdo::gen
