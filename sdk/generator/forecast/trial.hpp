// Foretells a build by summarising and encoding a sample of its cells.
#pragma once

#include "generator/encode/roads.hpp"
#include "generator/summarise/budget.hpp"

namespace tdo::gen {

struct Trial {
  Forecast cells;            ///< Of all the cells, on one machine.
  size_t route_arena_bytes;  ///< As tdo_arena_size() will give it.
};

/// The layout holds the sample in place of its cells meanwhile, since a copy of its graph would be large. It is left as
/// it was, unless an Error is thrown.
Trial run_trial(const Network& network, Layout& layout, const Budget& budget, const ArcLinks& links, uint32_t threads);

}  // namespace tdo::gen
