#include "generator/bisect/bound_graph.hpp"

#include <algorithm>

namespace tdo::gen {
namespace {

std::vector<Knot> forward_knots(const Function& function) {
  std::vector<Knot> knots;
  for (const Point point : function) {
    knots.push_back({static_cast<int32_t>(point.departure_ms), static_cast<int32_t>(point.travel_ms)});
  }
  return knots;
}

std::vector<Knot> reverse_knots(const Function& function, int64_t period_ms) {
  // Unwrapped, the mirrored arrivals rise through at most one period; those past its end move to the front.
  const auto mirrored = [](Point point) { return -(int64_t{point.departure_ms} + point.travel_ms); };
  const int64_t first = mirrored(function.back());
  const int64_t shift = (first % period_ms + period_ms) % period_ms - first;
  std::vector<Knot> wrapped;
  std::vector<Knot> rest;
  for (auto point = function.rbegin(); point != function.rend(); ++point) {
    const int64_t x = mirrored(*point) + shift;
    (x < period_ms ? rest : wrapped)
        .push_back({static_cast<int32_t>(x % period_ms), static_cast<int32_t>(point->travel_ms)});
  }
  wrapped.insert(wrapped.end(), rest.begin(), rest.end());
  return wrapped;
}

}  // namespace

FunctionBounds::FunctionBounds(const Network& network, bool reverse) {
  knots_.reserve(network.functions.size());
  for (const Function& function : network.functions) {
    const auto& knots =
        knots_.emplace_back(reverse ? reverse_knots(function, network.period_ms) : forward_knots(function));
    const auto [low, high] =
        std::minmax_element(knots.begin(), knots.end(), [](Knot a, Knot b) { return a.y_ms < b.y_ms; });
    const Polyline line{knots.data(), static_cast<uint32_t>(knots.size())};
    // Rounding to the nearest millisecond makes an arrival count as in time up to half a millisecond late.
    bounds_.push_back({line, line, low->y_ms, low->y_ms == high->y_ms, reverse ? 0.5 : 0, 0.5});
  }
}

}  // namespace tdo::gen
