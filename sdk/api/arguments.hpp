// Checks that the C functions share.
#pragma once

#include "core/blob/oracle.hpp"
#include "tdoracle/tdoracle.h"

namespace tdo {

static_assert(sizeof(Oracle) <= sizeof(tdo_oracle));
static_assert(alignof(tdo_oracle) % alignof(Oracle) == 0);

/// Null unless the oracle is open.
inline const Oracle* oracle_of(const tdo_oracle* handle) {
  const auto* oracle = reinterpret_cast<const Oracle*>(handle);
  return oracle != nullptr && oracle->state == Oracle::kOpen ? oracle : nullptr;
}

/// Whether a struct that leads with its size is there and has every field of the first release. When one of them
/// grows, its check must keep today's size, and the new fields be touched only where struct_size covers them.
template <class Struct>
bool is_whole(const Struct* value) {
  return value != nullptr && value->struct_size >= sizeof(Struct);
}

/// Whether an output array of the C API is usable: null is allowed only with no capacity.
inline bool is_buffer(const void* array, uint32_t capacity) { return array != nullptr || capacity == 0; }

}  // namespace tdo
