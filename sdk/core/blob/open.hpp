#pragma once

#include "core/blob/oracle.hpp"

namespace tdo {

/// Fills the views of an oracle. With `check`, also checks the checksum and all that the queries rely on.
tdo_status open(const uint8_t* blob, size_t size, bool check, Oracle& oracle);

}  // namespace tdo
