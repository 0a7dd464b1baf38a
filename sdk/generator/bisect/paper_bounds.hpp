// The interval test of Kontogiannis and Zaroliagis, whose cost grows with K*.
#pragma once

#include <vector>

#include "generator/bisect/images.hpp"
#include "generator/bisect/intervals.hpp"
#include "generator/bisect/probe.hpp"

namespace tdo::gen {

/// The paper's error lemma: how far a concave function can rise above its chord, given the chord's slope, the right
/// derivative at the start and the left derivative at the finish.
double maximum_absolute_error(double width, double chord_slope, double start_slope, double finish_slope);

/// Between windows every travel time is concave. The lower line is its chord on the lowered network; the upper line is
/// its chord on the raised network plus the maximum absolute error. Inside a window FIFO alone gives the lines: no
/// departure arrives before the first one does, or after the last.
class PaperBounds : public IntervalTest {
 public:
  PaperBounds(const BoundGraph& graph, uint32_t source, std::vector<Window> windows);

  [[nodiscard]] std::vector<int32_t> first_cuts() const override;
  void bound(const Batch& batch, std::vector<Candidate>& candidates, std::vector<Lines>& lines) override;

 private:
  /// The probes at one end of the interval at hand.
  struct End {
    explicit End(const BoundGraph& graph) : lowered(graph, -kRoundingMs), raised(graph, kRoundingMs) {}

    Probe lowered;
    Probe raised;
  };

  /// A travel time that is linear over that interval.
  struct Chord {
    double start_ms;
    double finish_ms;
  };

  void move_to(int32_t start_ms, int32_t finish_ms);
  void probe(End& end, int32_t departure_ms) const;
  /// From a travel time's values on the lowered network.
  [[nodiscard]] Chord lower_line(Chord lowered) const;
  [[nodiscard]] Chord upper_line(uint32_t vertex) const;

  const BoundGraph& graph_;
  uint32_t source_;
  std::vector<Window> windows_;
  End start_;
  End finish_;
  double width_ms_ = 0;
  bool concave_ = false;
  std::vector<Chord> upper_;  ///< By vertex.
};

}  // namespace tdo::gen
