// Fitting few pieces between a floor and a ceiling.
#pragma once

#include <cstdint>
#include <vector>

namespace tdo::gen {

/// Two periodic polylines over common cuts. The last cut is the period, and repeats the first's values.
struct Tube {
  std::vector<int32_t> floor_ms;
  std::vector<int32_t> ceiling_ms;
};

/// Both make a polyline FIFO with the least change: one only raises it, the other only lowers it.
void raise_to_fifo(const std::vector<int32_t>& cuts, std::vector<int32_t>& values_ms);
void lower_to_fifo(const std::vector<int32_t>& cuts, std::vector<int32_t>& values_ms);

struct FittedPoint {
  uint32_t cut;
  int32_t value_ms;
};

/// Where the points of a fit may lie.
struct Lattice {
  int32_t origin_ms = 0;  ///< Values are this plus a multiple of the step.
  int32_t step_ms = 1;
  uint32_t fineness = 0;  ///< Points keep to multiples of this one of kRoundCutsMs, until a finer one is needed.
  const std::vector<bool>* required = nullptr;  ///< Cuts that must have a point.
};

class TubeFitter {
 public:
  /// Keeps a reference to the cuts.
  explicit TubeFitter(const std::vector<int32_t>& cuts);

  /// A periodic FIFO polyline inside the tube, give or take 0.001 ms, with a point at the first cut. Rounding happens
  /// inside the tube, so it costs nothing of the guarantee. Empty if the lattice is too coarse, which a step of 1 never
  /// is when floor and ceiling are FIFO and do not cross.
  const std::vector<FittedPoint>& fit(const Tube& tube, const Lattice& lattice);

 private:
  struct Slopes {
    double least;
    double most;
  };

  /// The last cut that a piece from this point can reach. Records the slopes that reach each cut on the way.
  uint32_t shoot(FittedPoint from, std::vector<Slopes>& slopes) const;
  /// The values on the lattice that such a piece can take at a cut. False if there are none.
  bool landing(FittedPoint from, uint32_t cut, Slopes slopes, int32_t& low_ms, int32_t& high_ms) const;
  /// The cut is 0 if there is no next point.
  FittedPoint next_point(FittedPoint from);

  const std::vector<int32_t>& cuts_;
  std::vector<uint8_t> fineness_;  ///< By cut: the first of kRoundCutsMs that divides it.
  uint32_t allowed_fineness_ = 0;
  const Tube* tube_ = nullptr;
  Lattice lattice_;
  int32_t first_ms_ = 0;
  std::vector<Slopes> slopes_;
  std::vector<Slopes> trial_;
  std::vector<FittedPoint> points_;
};

}  // namespace tdo::gen
