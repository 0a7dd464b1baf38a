// An open blob.
#pragma once

#include "core/blob/graph.hpp"
#include "core/blob/level.hpp"
#include "core/blob/summaries.hpp"
#include "core/roads/roads.hpp"

namespace tdo {

/// Lives in the caller's tdo_oracle, hence may_alias.
struct __attribute__((may_alias)) Oracle {
  static constexpr uint32_t kOpen = 0x4E45504F;

  uint32_t state;
  uint32_t format_version;
  uint32_t blob_bytes;
  uint32_t checksum;
  uint32_t traffic;
  uint32_t eta_epsilon_ppm;
  uint32_t eta_slack_ms;
  uint32_t summary_epsilon_ppm;
  uint32_t summary_slack_ms;
  uint32_t flagged_intervals;
  bool flat;
  bool routes_only;
  SummaryReader reader;
  Graph graph;
  Level level;
  Roads roads;
};

}  // namespace tdo
