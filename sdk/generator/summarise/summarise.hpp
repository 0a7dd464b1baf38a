// Summarise a graph from a source: the one routine behind the flat layout and all three legs of the cell layout.
#pragma once

#include <cstdint>
#include <vector>

#include "core/blob/level.hpp"
#include "generator/bisect/bisect.hpp"
#include "generator/bisect/images.hpp"
#include "generator/fit/summary_fitter.hpp"
#include "generator/pipeline.hpp"
#include "generator/units/unit.hpp"

namespace tdo::gen {

/// How the promised error is shared out.
struct Budget {
  explicit Budget(const BuildOptions& options);

  uint32_t eta_epsilon_ppm;
  uint32_t eta_slack_ms;
  uint32_t summary_epsilon_ppm;
  Guarantee summary;
  Tolerance for_summaries;  ///< Of BISECT, where a summary is fitted to its bounds.
  Tolerance for_crossings;  ///< Where its bounds become an arc of the overlay.
  double outline;           ///< What each side of such an arc may lose in being simplified.
  bool routes_only;
};

struct Job {
  const BoundGraph& graph;
  uint32_t source;
  /// The vertices below this get summaries. The rest are landmarks round a cell: a vertex that is only ever reached
  /// through one of them gets no summary, since that landmark's own summary covers it.
  uint32_t summarised_count;
  bool with_crossings;
  const Images* images;  ///< For the paper's interval test; null for the chord test.
  bool is_overlay = false;
};

/// Fills the unit's summaries and counts, and its crossings with local vertices for landmarks. Returns, by arc, whether
/// it may be a parent.
std::vector<bool> summarise(const Job& job, const Budget& budget, Unit& unit);

}  // namespace tdo::gen
