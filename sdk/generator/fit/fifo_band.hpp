#pragma once

#include <vector>

#include "generator/bisect/bands.hpp"

namespace tdo::gen {

struct CutBand {
  std::vector<int32_t> cuts;
  Band band;
};

/// Narrows a band to what FIFO allows: no departure arrives after a later one does. That takes a few more cuts.
///
/// Widening it to be FIFO instead would spread its errors: from a jump to the long piece before it, and from a peak
/// down a fall at a slope of -1, to travel times so short that their tolerance has no room for them.
CutBand tightened_by_fifo(const std::vector<int32_t>& cuts, const Band& band);

}  // namespace tdo::gen
