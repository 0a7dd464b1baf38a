#include "generator/fit/fifo_band.hpp"

#include <algorithm>

#include "generator/fit/tube.hpp"

namespace tdo::gen {
namespace {

int64_t divided_down(int64_t dividend, int64_t divisor) {
  return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

/// Half a turn swaps the two bounds and keeps every slope, and with them FIFO.
CutBand turned(const CutBand& input) {
  CutBand result;
  for (size_t i = input.cuts.size(); i-- > 0;) {
    result.cuts.push_back(input.cuts.back() - input.cuts[i]);
    result.band.lower_ms.push_back(-input.band.upper_ms[i]);
    result.band.upper_ms.push_back(-input.band.lower_ms[i]);
  }
  return result;
}

CutBand with_upper_lowered(const CutBand& input) {
  const std::vector<int32_t>& cuts = input.cuts;
  const Band& band = input.band;
  std::vector<int32_t> tight_ms = band.upper_ms;
  lower_to_fifo(cuts, tight_ms);
  CutBand result;
  const auto add = [&](int64_t cut, int64_t lower_ms, int64_t upper_ms) {
    result.cuts.push_back(static_cast<int32_t>(cut));
    result.band.lower_ms.push_back(static_cast<int32_t>(lower_ms));
    result.band.upper_ms.push_back(static_cast<int32_t>(upper_ms));
  };
  for (size_t i = 0; i + 1 < cuts.size(); ++i) {
    add(cuts[i], band.lower_ms[i], tight_ms[i]);
    // Two lines bound this piece from above: its own, and the fall to its lowered end. Where they cross, a chord would
    // pass under both, so the bound changes from one to the other between two neighbouring milliseconds.
    const int64_t width_ms = cuts[i + 1] - cuts[i];
    const int64_t fall_above_ms = tight_ms[i + 1] + width_ms - band.upper_ms[i];
    const int64_t fall_below_ms = band.upper_ms[i + 1] - tight_ms[i + 1];
    if (fall_above_ms <= 0 || fall_below_ms == 0) continue;
    const int64_t crossing_ms = width_ms * fall_above_ms / (fall_above_ms + fall_below_ms);
    for (const int64_t into_ms : {crossing_ms, crossing_ms + 1}) {
      if (into_ms == 0 || into_ms == width_ms) continue;
      const auto weighted = [&](const std::vector<int32_t>& values_ms) {
        return values_ms[i] * (width_ms - into_ms) + values_ms[i + 1] * into_ms;
      };
      add(cuts[i] + into_ms, divided_down(weighted(band.lower_ms), width_ms),
          std::min(-divided_down(-weighted(band.upper_ms), width_ms), tight_ms[i + 1] + width_ms - into_ms));
    }
  }
  add(cuts.back(), band.lower_ms.back(), tight_ms.back());
  return result;
}

}  // namespace

CutBand tightened_by_fifo(const std::vector<int32_t>& cuts, const Band& band) {
  return turned(with_upper_lowered(turned(with_upper_lowered({cuts, band}))));
}

}  // namespace tdo::gen
