// How the promised error is shared out.
#pragma once

#include <cstdint>

#include "generator/bisect/bisect.hpp"
#include "generator/cells/layout.hpp"
#include "generator/fit/summary_fitter.hpp"
#include "generator/summarise/options.hpp"

namespace tdo::gen {

/// What one cell may spend.
struct CellBudget {
  Guarantee summary;
  Tolerance for_summaries;  ///< Of BISECT, where a summary is fitted to its bounds.
  Tolerance for_crossings;  ///< Where its bounds become an arc of the cell above.
  double outline;           ///< What each side of such an arc may lose in being simplified.
  bool has_curves;
};

struct Budget {
  Budget(const SummaryOptions& wanted, const Layout& layout);

  [[nodiscard]] CellBudget of(const Layout::Cell& cell) const;

  SummaryOptions options;
  bool flat;
  uint32_t levels;
  uint32_t eta_epsilon_ppm;
  uint32_t eta_slack_ms = 3000;
  uint32_t summary_epsilon_ppm;
  int32_t leaf_slack_ms;
  int32_t upper_slack_ms;
};

}  // namespace tdo::gen
