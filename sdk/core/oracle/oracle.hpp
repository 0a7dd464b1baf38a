// An open blob.
#pragma once

#include "core/blob/blob.hpp"
#include "core/roads/roads.hpp"

namespace tdo {

/// Lives in the caller's tdo_oracle, hence may_alias.
struct __attribute__((may_alias)) Oracle : Blob {
  static constexpr uint32_t kOpen = 0x4E45504F;

  uint32_t state;
  uint32_t checksum;
  uint32_t layout;
  uint32_t level_count;
  uint32_t traffic;
  uint32_t summary_epsilon_ppm;
  uint32_t summary_slack_ms;
  uint32_t flagged_intervals;
  Packed cell_bytes;  ///< See `Cells.bytes` in the schema.
  Roads roads;
};

}  // namespace tdo
