#include "generator/fit/tube.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "generator/bisect/intervals.hpp"

namespace tdo::gen {
namespace {

constexpr double kRoundOffMs = 1e-4;

/// How many of the furthest landings are tried for how far the piece after them gets.
constexpr uint32_t kLandingsTried = 2;

}  // namespace

void raise_to_fifo(const std::vector<int32_t>& cuts, std::vector<int32_t>& values_ms) {
  do {
    values_ms.front() = std::max(values_ms.front(), values_ms.back());
    for (size_t i = 1; i < cuts.size(); ++i)
      values_ms[i] = std::max(values_ms[i], values_ms[i - 1] - (cuts[i] - cuts[i - 1]));
  } while (values_ms.front() != values_ms.back());
}

void lower_to_fifo(const std::vector<int32_t>& cuts, std::vector<int32_t>& values_ms) {
  do {
    values_ms.back() = std::min(values_ms.front(), values_ms.back());
    for (size_t i = cuts.size() - 1; i > 0; --i)
      values_ms[i - 1] = std::min(values_ms[i - 1], values_ms[i] + (cuts[i] - cuts[i - 1]));
  } while (values_ms.front() != values_ms.back());
}

TubeFitter::TubeFitter(const std::vector<int32_t>& cuts) : cuts_(cuts), slopes_(cuts.size()), trial_(cuts.size()) {
  for (const int32_t cut : cuts) {
    uint8_t fineness = 0;
    while (cut % kRoundCutsMs[fineness] != 0) ++fineness;
    fineness_.push_back(fineness);
  }
}

uint32_t TubeFitter::shoot(FittedPoint from, std::vector<Slopes>& slopes) const {
  const auto last = static_cast<uint32_t>(cuts_.size() - 1);
  const int32_t start_ms = cuts_[from.cut];
  Slopes cone{-1, HUGE_VAL};
  for (uint32_t cut = from.cut + 1; cut <= last; ++cut) {
    // The fit ends on the value that it began with, and must stay low enough to get there.
    const int32_t floor_ms = cut == last ? first_ms_ : tube_->floor_ms[cut];
    const int32_t ceiling_ms = std::min(tube_->ceiling_ms[cut], first_ms_ + (cuts_[last] - cuts_[cut]));
    const double per_ms = 1.0 / (cuts_[cut] - start_ms);
    cone.least = std::max(cone.least, (floor_ms - from.value_ms - kRoundOffMs) * per_ms);
    cone.most = std::min(cone.most, (ceiling_ms - from.value_ms + kRoundOffMs) * per_ms);
    if (cone.least > cone.most) return cut - 1;
    slopes[cut] = cone;
    if (lattice_.required != nullptr && (*lattice_.required)[cut]) return cut;
  }
  return last;
}

bool TubeFitter::landing(FittedPoint from, uint32_t cut, Slopes slopes, int32_t& low_ms, int32_t& high_ms) const {
  const double width_ms = cuts_[cut] - cuts_[from.cut];
  const double above_ms = from.value_ms - lattice_.origin_ms;
  low_ms = lattice_.origin_ms +
           lattice_.step_ms * static_cast<int32_t>(std::ceil((above_ms + slopes.least * width_ms) / lattice_.step_ms));
  high_ms = lattice_.origin_ms +
            lattice_.step_ms * static_cast<int32_t>(std::floor((above_ms + slopes.most * width_ms) / lattice_.step_ms));
  return low_ms <= high_ms;
}

FittedPoint TubeFitter::next_point(FittedPoint from) {
  const uint32_t reach = shoot(from, slopes_);
  FittedPoint best{0, 0};
  uint32_t best_reach = 0;
  for (; allowed_fineness_ < kRoundCutsMs.size(); ++allowed_fineness_) {
    uint32_t tried = 0;
    for (uint32_t cut = reach; cut > from.cut && tried < kLandingsTried; --cut) {
      int32_t low_ms = 0;
      int32_t high_ms = 0;
      if (fineness_[cut] > allowed_fineness_ || !landing(from, cut, slopes_[cut], low_ms, high_ms)) continue;
      if (cut + 1 == cuts_.size()) return {cut, low_ms};
      ++tried;
      for (int32_t value_ms = low_ms; value_ms <= high_ms; value_ms += std::max(high_ms - low_ms, 1)) {
        const uint32_t next_reach = shoot({cut, value_ms}, trial_);
        if (next_reach <= best_reach) continue;
        best_reach = next_reach;
        best = {cut, value_ms};
      }
    }
    if (best.cut != 0) break;
  }
  return best;
}

const std::vector<FittedPoint>& TubeFitter::fit(const Tube& tube, const Lattice& lattice) {
  tube_ = &tube;
  lattice_ = lattice;
  allowed_fineness_ = lattice.fineness;
  points_.clear();
  const int32_t middle_ms = tube.floor_ms[0] + (tube.ceiling_ms[0] - tube.floor_ms[0]) / 2;
  first_ms_ = middle_ms - (middle_ms - lattice.origin_ms) % lattice.step_ms;
  if (first_ms_ < tube.floor_ms[0]) first_ms_ += lattice.step_ms;
  if (first_ms_ > tube.ceiling_ms[0]) return points_;
  for (FittedPoint point{0, first_ms_}; point.cut + 1 < cuts_.size();) {
    points_.push_back(point);
    point = next_point(point);
    if (point.cut != 0) continue;
    points_.clear();
    break;
  }
  return points_;
}

}  // namespace tdo::gen
