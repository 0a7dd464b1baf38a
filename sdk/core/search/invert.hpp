#pragma once

#include "core/blob/limits.hpp"

namespace tdo {

/// The least head start h, up to kMaxTripMs, with travel(h) <= h, where travel(h) is the time that a trip takes when it
/// leaves h before it is due; or kNever. For a travel time that is not FIFO, the result is some h that is in time.
/// `precision_ms` lets the result be that much too large.
template <class Travel>
uint32_t head_start_ms(const Travel& travel_ms, uint32_t guess_ms, uint32_t precision_ms) {
  const auto in_time = [&](uint32_t head_ms) { return travel_ms(head_ms) <= head_ms; };
  // The answer lies in [low, high]. Steps from the guess double until they have passed it, then halve.
  uint32_t low = 0;
  uint32_t high = kMaxTripMs + 1;
  uint32_t probe = lesser(travel_ms(lesser(guess_ms, kMaxTripMs)), kMaxTripMs);
  for (uint32_t step = precision_ms + 1; high - low > (high > kMaxTripMs ? 0 : precision_ms);) {
    if (in_time(probe)) {
      high = probe;
      probe = high - lesser(step, (high - low + 1) / 2);
    } else {
      low = probe + 1;
      probe = low + lesser(step - 1, (high - low) / 2);
    }
    step = lesser(2 * step, kMaxTripMs);
  }
  return high > kMaxTripMs ? kNever : high;
}

}  // namespace tdo
