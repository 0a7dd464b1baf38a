// Making a travel-time function fit for a Network. The functions given here need not be FIFO, but keep the rest of
// Function's rules.
#pragma once

#include <cstdint>

#include "generator/network/network.hpp"

namespace tdo::gen {

/// Whether leaving later never arrives sooner, across the end of the period too.
bool is_fifo(const Function& function, uint32_t period_ms);

/// The travel time of a driver who may wait at the tail: the earliest arrival over all departures from now on. It is
/// FIFO, and within half a millisecond of that at every whole millisecond.
Function wait_at_tail(const Function& function, uint32_t period_ms);

/// The very same function, without the points at which it does not bend.
Function without_straight_points(const Function& function, uint32_t period_ms);

}  // namespace tdo::gen
