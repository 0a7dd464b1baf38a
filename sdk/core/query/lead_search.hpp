// Finds how long before a deadline a trip must leave.
#pragma once

#include "core/blob/limits.hpp"

namespace tdo {

/// A trip that leaves h before it is due is late by travel(h) - h, which by FIFO never rises with h. The least lead h
/// at which it is not late is found by secants, since that function is nearly straight; and by halving, where it is
/// not.
class LeadSearch {
 public:
  [[nodiscard]] bool is_done() const { return low_ms_ >= high_ms_; }
  /// The least lead that is known to be enough, or more than kMaxTripMs.
  [[nodiscard]] uint32_t enough_ms() const { return high_ms_; }

  /// Takes the travel time at a lead. Returns the lead to try next.
  uint32_t note(uint32_t lead_ms, uint32_t travel_ms) {
    constexpr uint32_t kSecants = 7;
    const int64_t late_ms = int64_t{lesser(travel_ms, kMaxTripMs + 1)} - lead_ms;
    late_ms > 0 ? low_ms_ = lead_ms + 1 : high_ms_ = lead_ms;
    int64_t next_ms = lead_ms + late_ms;
    if (rounds_ != 0) {
      const int64_t step_ms = int64_t{lead_ms} - last_lead_ms_;
      next_ms = lead_ms + (late_ms != last_late_ms_ ? late_ms * step_ms / (last_late_ms_ - late_ms) : 16 * step_ms);
    }
    if (rounds_ >= kSecants && rounds_ % 2 != 0) next_ms = (low_ms_ + high_ms_) / 2;
    ++rounds_;
    last_lead_ms_ = lead_ms;
    last_late_ms_ = static_cast<int32_t>(late_ms);
    return static_cast<uint32_t>(greater<int64_t>(low_ms_, lesser<int64_t>(next_ms, int64_t{high_ms_} - 1)));
  }

  /// Takes a lead that is enough.
  void note_enough(uint32_t lead_ms) { high_ms_ = lesser(high_ms_, lead_ms); }

 private:
  // The answer lies between these two.
  uint32_t low_ms_ = 0;
  uint32_t high_ms_ = kMaxTripMs + 1;
  uint32_t rounds_ = 0;
  uint32_t last_lead_ms_ = 0;
  int32_t last_late_ms_ = 0;
};

}  // namespace tdo
