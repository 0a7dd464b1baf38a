// A probe: the travel times from a source to every vertex at one departure, and their slopes there.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/bisect/bound_graph.hpp"

namespace tdo::gen {

/// For graphs of a network's own functions, on which an arc's two polylines are the same.
class Probe {
 public:
  /// Time-dependent arcs are moved by `shift_ms`, but not below zero.
  Probe(const BoundGraph& graph, double shift_ms);

  void run(uint32_t source, int32_t departure_ms);
  /// Call after run(). The shift must not be negative.
  void find_slopes();

  [[nodiscard]] int32_t departure_ms() const { return departure_ms_; }
  [[nodiscard]] const std::vector<uint32_t>& reached() const { return tree_.order; }
  [[nodiscard]] double travel_ms(uint32_t vertex) const { return tree_.time[vertex] - departure_ms_; }
  /// To the arc's head, by a shortest path to its tail and then the arc.
  [[nodiscard]] double travel_by_arc_ms(uint32_t arc) const { return arrival_by_arc_ms_[arc] - departure_ms_; }
  [[nodiscard]] double left_slope(uint32_t vertex) const { return gains_[vertex].left - 1; }
  [[nodiscard]] double right_slope(uint32_t vertex) const { return gains_[vertex].right - 1; }

 private:
  /// One-sided derivatives of an arrival time. They multiply along a path.
  struct Gains {
    double left;
    double right;
  };

  [[nodiscard]] Gains gains_of(const ArcBounds& arc, double departure_ms) const;

  const BoundGraph* graph_;
  double shift_ms_;
  int32_t departure_ms_ = -1;
  ShortestPathTree<double> tree_;
  std::vector<double> arrival_by_arc_ms_;
  std::vector<Gains> gains_;
};

}  // namespace tdo::gen
