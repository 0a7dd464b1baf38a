// The caller's list of closed and delayed arcs.
#pragma once

#include "core/query/trip.hpp"

namespace tdo {

class Closures {
 public:
  Closures(const tdo_closure* list, uint32_t count) : list_(list), count_(count) {
    for (uint32_t i = 0; i < count; ++i) filter_[word_of(list[i].arc)] |= bit_of(list[i].arc);
  }

  /// At most kMaxTripMs + 1, or kNever if the arc is closed.
  [[nodiscard]] uint32_t delay_ms(uint32_t arc) const {
    if ((filter_[word_of(arc)] & bit_of(arc)) == 0) return 0;
    uint32_t sum_ms = 0;
    for (uint32_t i = 0; i < count_; ++i) {
      if (list_[i].arc != arc) continue;
      if (list_[i].delay_ms == TDO_CLOSED) return kNever;
      sum_ms = lesser(sum_ms + lesser(list_[i].delay_ms, kNever), kMaxTripMs + 1);
    }
    return sum_ms;
  }

  /// For the part that starts or ends a trip. A trip can always drive off the link that it is on.
  [[nodiscard]] uint32_t delay_ms(Part part, bool starts_trip) const {
    return part.arc == kNone || (starts_trip && part.start_cm != 0) ? 0 : delay_ms(part.arc);
  }

 private:
  static constexpr uint32_t kFilterWords = 16;
  static uint32_t word_of(uint32_t arc) { return arc / 32 % kFilterWords; }
  static uint32_t bit_of(uint32_t arc) { return 1U << (arc % 32); }

  const tdo_closure* list_;
  uint32_t count_;
  uint32_t filter_[kFilterWords]{};  ///< Spares most arcs a walk through the list.
};

}  // namespace tdo
