// From the bands of one source to its summaries.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "generator/bisect/bands.hpp"
#include "generator/fit/tube.hpp"

namespace tdo::gen {

/// The constant of a summary is a multiple of 2^this ms.
constexpr uint32_t kBaseShift = 7;

/// D <= summary <= (1 + epsilon) D + slack.
struct Guarantee {
  double epsilon;
  int32_t slack_ms;
};

/// A curve, and the constants that make it a summary of some vertex.
struct Fit {
  uint32_t curve;  ///< 0 is the curve that is zero throughout.
  int32_t least_base_ms;
  int32_t most_base_ms;

  [[nodiscard]] int32_t base_ms() const {
    constexpr int32_t kStepMs = 1 << kBaseShift;
    return (least_base_ms + kStepMs - 1) / kStepMs * kStepMs;
  }
  [[nodiscard]] bool is_possible() const { return base_ms() <= most_base_ms; }
};

/// A summary lies between the band's upper bound and (1 + epsilon) times its lower bound, plus the slack, so it keeps
/// the guarantee at every departure. Where those two cross, it keeps to the upper bound and the piece is flagged.
class SummaryFitter {
 public:
  /// Appends the curves that it makes to `bytes`. Each leaves the share `headroom` of its tube free above it.
  SummaryFitter(const std::vector<int32_t>& cuts, Guarantee guarantee, std::vector<uint8_t>& bytes,
                double headroom = 0);

  /// Uses an earlier curve if one fits, trying those in `hints` first.
  Fit fit(const Band& band, const std::vector<uint32_t>& hints);

  /// The fit for a vertex whose travel time is always another's plus a constant, if its curve will do.
  [[nodiscard]] std::optional<Fit> follow(Fit other, int32_t later_ms) const;

  /// As `entries` stores it: 0, or one more than an offset into the bytes.
  [[nodiscard]] uint32_t reference(uint32_t curve) const { return curves_[curve].reference; }

  uint64_t curve_count = 0;
  uint64_t point_count = 0;
  uint64_t flagged_intervals = 0;

 private:
  struct Curve {
    uint32_t reference;
    std::vector<int32_t> values_ms;  ///< At the cuts, rounded down. Empty if the curve is not to be shared.
  };

  /// False if floor and ceiling cross somewhere.
  bool make_tube(const Band& band);
  [[nodiscard]] Fit try_curve(uint32_t curve) const;
  [[nodiscard]] std::optional<Fit> find_curve(const std::vector<uint32_t>& hints) const;
  Fit make_curve(bool crossed);
  /// The second try for a band whose tube is crossed. Its curve is not shared.
  Fit fit_on_own_cuts(const Band& band);
  Fit add_curve(const std::vector<FittedPoint>& points, int32_t base_ms, bool crossed);

  const std::vector<int32_t>& cuts_;
  Guarantee guarantee_;
  double headroom_;
  std::vector<uint8_t>& bytes_;
  TubeFitter fitter_;
  Tube tube_;
  std::vector<bool> crossed_;   ///< By cut.
  std::vector<bool> required_;  ///< The cuts at which flagged intervals start and end.
  std::vector<Curve> curves_;
};

}  // namespace tdo::gen
