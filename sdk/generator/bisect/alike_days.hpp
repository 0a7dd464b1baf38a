// Which half hours of a week repeat an earlier day's. A week has few kinds of day, and BISECT solves each kind once.
#pragma once

#include <array>
#include <cstdint>

#include "generator/network/network.hpp"

namespace tdo::gen {

/// Of some functions, such as those of all the arcs in a cell. It starts with none, so with all days alike.
class AlikeDays {
 public:
  static constexpr int32_t kSlotMs = TDO_HOUR_MS / 2;
  static constexpr uint32_t kDaySlots = TDO_DAY_MS / kSlotMs;
  static constexpr uint32_t kSlots = 7 * kDaySlots;

  AlikeDays() { shifts_.fill(0x7F); }

  /// The function has a period of a week.
  void add(const Function& function);
  void add(const AlikeDays& other);

  /// For the reverse network, on which time runs backwards.
  [[nodiscard]] AlikeDays mirrored() const;

  /// Whether every function is the same, from the start of a slot until `for_ms` after its end, as it is so many days
  /// before. If no trip that leaves in the earlier slot takes longer than that, both slots have the same fastest trips.
  [[nodiscard]] bool repeats(uint32_t slot, int32_t for_ms, uint32_t days) const;

 private:
  std::array<uint8_t, kSlots> shifts_{};  ///< By slot: bit j is set if it is like the slot j days before.
};

}  // namespace tdo::gen
