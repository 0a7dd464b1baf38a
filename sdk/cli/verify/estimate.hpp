#pragma once

#include "cli/batch/batch_file.hpp"
#include "cli/support/map.hpp"
#include "cli/verify/stretch.hpp"

namespace tdo::cli {

/// The theorems' epsilon: of the time from a landmark to a vertex. Across cells that takes two summaries, and the bound
/// proven for an ETA covers it.
inline double landmark_epsilon(const tdo_info& info) {
  return (info.layout == TDO_LAYOUT_FLAT ? info.summary_epsilon_ppm : info.eta_epsilon_ppm) / 1e6;
}

/// Raises the constants to what this trip shows: against the same trip a minute later, and against its opposite.
void observe_constants(Map& map, const Trip& trip, NetworkConstants& constants);

}  // namespace tdo::cli
