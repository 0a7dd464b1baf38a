#include "generator/fit/outline.hpp"

#include <algorithm>

#include "generator/fit/fifo_band.hpp"

namespace tdo::gen {
namespace {

Outline fit_outside(const std::vector<int32_t>& cuts, const Band& band, double relative, TubeFitter& fitter) {
  constexpr int32_t kLeastRoomMs = 4;
  const int32_t least_ms = *std::min_element(band.lower_ms.begin(), band.lower_ms.end());
  const int32_t room_ms = std::max(kLeastRoomMs, static_cast<int32_t>(relative * least_ms));
  const auto knots_in = [&](const Tube& tube, bool is_lower) {
    const auto highest = *std::max_element(tube.floor_ms.begin(), tube.floor_ms.end());
    const auto lowest = *std::min_element(tube.ceiling_ms.begin(), tube.ceiling_ms.end());
    if (highest <= lowest) return std::vector<Knot>{{0, is_lower ? lowest : highest}};
    std::vector<Knot> knots;
    for (const FittedPoint point : fitter.fit(tube, {0, 1, kRoundCutsMs.size() - 1}))
      knots.push_back({cuts[point.cut], point.value_ms});
    return knots;
  };

  Tube below{{}, band.lower_ms};
  lower_to_fifo(cuts, below.ceiling_ms);
  for (const int32_t value_ms : below.ceiling_ms) below.floor_ms.push_back(std::max(0, value_ms - room_ms));
  Tube above{band.upper_ms, {}};
  raise_to_fifo(cuts, above.floor_ms);
  for (const int32_t value_ms : above.floor_ms) above.ceiling_ms.push_back(value_ms + room_ms);
  return {knots_in(below, true), knots_in(above, false)};
}

}  // namespace

Outline outline_of(const std::vector<int32_t>& cuts, const Band& band, double relative, TubeFitter& fitter) {
  const CutBand tight = tightened_by_fifo(cuts, band);
  if (tight.cuts.size() == cuts.size()) return fit_outside(cuts, tight.band, relative, fitter);
  TubeFitter own(tight.cuts);
  return fit_outside(tight.cuts, tight.band, relative, own);
}

}  // namespace tdo::gen
