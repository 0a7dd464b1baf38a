// The graphs that BISECT runs on: a cell, its reverse, the whole network or the overlay.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/network/adjacency.hpp"
#include "generator/network/network.hpp"

namespace tdo::gen {

struct Knot {
  int32_t x_ms;
  int32_t y_ms;
};

/// A periodic FIFO function through knots whose x never falls and lies in [0, period). Two knots at one x are a jump.
struct Polyline {
  const Knot* knots;
  uint32_t count;
};

/// At every whole millisecond t, lower(t - delay) - margin <= travel time <= upper(t - delay) + margin.
struct ArcBounds {
  Polyline lower;
  Polyline upper;
  int32_t least_ms;  ///< A lower bound at all times.
  bool is_constant;  ///< The travel time is exactly least_ms.
  double delay_ms;
  double margin_ms;
};

struct BoundArc {
  uint32_t tail;
  uint32_t head;
  const ArcBounds* bounds;
};

struct BoundGraph {
  BoundGraph(int32_t period, uint32_t vertices, std::vector<BoundArc> list)
      : period_ms(period),
        vertex_count(vertices),
        arcs(std::move(list)),
        out(vertices, arcs.size(), [&](uint32_t arc) { return arcs[arc].tail; }),
        in(vertices, arcs.size(), [&](uint32_t arc) { return arcs[arc].head; }) {}

  int32_t period_ms;
  uint32_t vertex_count;
  std::vector<BoundArc> arcs;
  Adjacency out;
  Adjacency in;
};

/// The bounds of a network's functions, which allow for the device's rounding.
///
/// On the reverse network time runs backwards: a departure at t stands for an arrival at -t, and the travel time leads
/// back to the latest departure that makes it.
class FunctionBounds {
 public:
  FunctionBounds(const Network& network, bool reverse);

  [[nodiscard]] const ArcBounds& operator[](uint32_t function) const { return bounds_[function]; }

 private:
  std::vector<std::vector<Knot>> knots_;
  std::vector<ArcBounds> bounds_;
};

}  // namespace tdo::gen
