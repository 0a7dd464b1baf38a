// From a FlatBuffers table to a view.
#pragma once

#include "core/blob/packed.hpp"

namespace tdo {

namespace fb {
struct Packed;
}

/// False if the array is wider than kMaxPackedBits or shorter than it claims. A null table is an empty array.
bool view(const fb::Packed* table, Packed& array);

/// Whether the array rises, not strictly, from `first` to `last`. It has at least one element.
bool rises(const Packed& array, uint32_t first, uint32_t last);

/// Whether every element is below `limit`.
bool all_below(const Packed& array, uint32_t limit);

}  // namespace tdo
