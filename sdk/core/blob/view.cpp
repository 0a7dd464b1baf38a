#include "core/blob/view.hpp"

#include "tdoracle_generated.h"

namespace tdo {

bool view(const fb::Packed* table, Packed& array) {
  array = {};
  if (table == nullptr) return true;
  const auto* data = table->data();
  if (data == nullptr || table->bits() > kMaxPackedBits) return false;
  array = {data->data(), table->count(), table->bits()};
  return ((uint64_t{array.count} * array.bits + 7) >> 3) + kPackedPadding <= data->size();
}

bool rises(const Packed& array, uint32_t first, uint32_t last) {
  if (array.count == 0 || array[0] != first || array[array.count - 1] != last) return false;
  for (uint32_t i = 1; i < array.count; ++i) {
    if (array[i] < array[i - 1]) return false;
  }
  return true;
}

bool all_below(const Packed& array, uint32_t limit) {
  for (uint32_t i = 0; i < array.count; ++i) {
    if (array[i] >= limit) return false;
  }
  return true;
}

}  // namespace tdo
