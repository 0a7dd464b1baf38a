#include "generator/bisect/alike_days.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace tdo::gen {
namespace {

/// The points that fix a function within one slot, counted from the slot's start. A level piece at either end is cut
/// off there, since it is the same however far it reaches.
using SlotShape = std::vector<std::pair<int64_t, uint32_t>>;

SlotShape shape_in(const Function& function, uint32_t slot) {
  const int64_t start_ms = int64_t{slot} * AlikeDays::kSlotMs;
  const auto count = static_cast<int64_t>(function.size());
  int64_t index = std::partition_point(function.begin(), function.end(),
                                       [&](Point point) { return point.departure_ms <= start_ms; }) -
                  function.begin() - 1;
  SlotShape shape;
  for (; shape.empty() || shape.back().first < AlikeDays::kSlotMs; ++index) {
    const int64_t lap = index < 0 ? -1 : index / count;
    const Point point = function[static_cast<size_t>(index - lap * count)];
    shape.emplace_back(point.departure_ms + lap * TDO_WEEK_MS - start_ms, point.travel_ms);
  }
  if (shape[0].second == shape[1].second) shape.front().first = 0;
  if (shape.rbegin()[0].second == shape.rbegin()[1].second) shape.back().first = AlikeDays::kSlotMs;
  return shape;
}

}  // namespace

void AlikeDays::add(const Function& function) {
  for (uint32_t first = 0; first < kDaySlots; ++first) {
    std::array<SlotShape, 7> shapes;
    for (uint32_t day = 0; day < 7; ++day) shapes.at(day) = shape_in(function, first + day * kDaySlots);
    for (uint32_t day = 0; day < 7; ++day) {
      for (uint32_t shift = 1; shift < 7; ++shift) {
        if (shapes.at(day) != shapes.at((day + 7 - shift) % 7))
          shifts_.at(first + day * kDaySlots) &= static_cast<uint8_t>(~(1U << shift));
      }
    }
  }
}

void AlikeDays::add(const AlikeDays& other) {
  for (uint32_t slot = 0; slot < kSlots; ++slot) shifts_.at(slot) &= other.shifts_.at(slot);
}

AlikeDays AlikeDays::mirrored() const {
  AlikeDays reverse;
  for (uint32_t slot = 0; slot < kSlots; ++slot) {
    uint32_t shifts = 1;
    for (uint32_t shift = 1; shift < 7; ++shift) shifts |= (shifts_.at(kSlots - 1 - slot) >> (7 - shift) & 1U) << shift;
    reverse.shifts_.at(slot) = static_cast<uint8_t>(shifts);
  }
  return reverse;
}

bool AlikeDays::repeats(uint32_t slot, int32_t for_ms, uint32_t days) const {
  const auto last = static_cast<uint32_t>(for_ms / kSlotMs) + 1;
  for (uint32_t next = 0; next <= last; ++next) {
    if ((shifts_.at((slot + next) % kSlots) >> days & 1U) == 0) return false;
  }
  return true;
}

}  // namespace tdo::gen
