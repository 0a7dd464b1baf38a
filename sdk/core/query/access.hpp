// The landmarks through which a trip can leave its origin's cells, or enter its destination's.
#pragma once

#include "core/query/trip.hpp"

namespace tdo {

/// One such landmark. The times are lower bounds, counted from the departure where they are not floors.
struct Access {
  uint16_t landmark;
  uint16_t partner;   ///< The index, on the other side, of the access that gave rest_ms (exit) or lower_ms (entry).
  uint32_t floor_ms;  ///< Between the landmark and this side's end of the trip, at any time.
  uint32_t lower_ms;  ///< When the landmark is reached.
  /// For an exit, a floor from it to the destination. For an entry, when the destination is reached through it.
  uint32_t rest_ms;
};

class AccessList {
 public:
  AccessList(const Oracle& oracle, Arena& arena, Direction side, uint32_t capacity);

  /// The most that one place can have.
  static uint32_t capacity(const Oracle& oracle, Direction side);

  void clear() { count_ = 0; }
  /// Adds the landmarks of these ends that are on some shortest path from or to them.
  void add(const Ends& ends);

  [[nodiscard]] uint32_t size() const { return count_; }
  [[nodiscard]] Access& operator[](uint32_t index) const { return list_[index]; }
  [[nodiscard]] Access* begin() const { return list_; }
  [[nodiscard]] Access* end() const { return list_ + count_; }
  /// Null if the landmark is not in the list.
  [[nodiscard]] Access* find(uint32_t landmark) const {
    const uint32_t index = index_of_[landmark];
    return index < count_ && list_[index].landmark == landmark ? list_ + index : nullptr;
  }

  /// The summary between an end and a landmark on this side.
  [[nodiscard]] Summary summary(const End& end, uint32_t landmark) const;

 private:
  void add(uint32_t landmark, uint32_t floor_ms);

  const Oracle& oracle_;
  Access* list_;
  uint16_t* index_of_;  ///< By landmark. Stale values are told by the list itself.
  uint32_t count_ = 0;
  Direction side_;
};

}  // namespace tdo
