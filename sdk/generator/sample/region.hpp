// A made-up graph of any size, for tests and for measuring how things scale.
#pragma once

#include <cstdint>

#include "generator/network/network.hpp"

namespace tdo::gen {

/// A strongly connected network with positions and exactly this many vertices. Below 8,000 it is one town with side
/// streets, one-way streets and main roads; above, towns of unequal size joined by lanes, trunk roads and motorways.
/// Main roads jam towards a centre in the morning and away from it in the evening.
Network make_region(uint32_t vertex_count, uint64_t seed);

}  // namespace tdo::gen
