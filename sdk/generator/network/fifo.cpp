#include "generator/network/fifo.hpp"

#include <algorithm>

namespace tdo::gen {
namespace {

struct Trip {
  int64_t departure_ms;
  int64_t arrival_ms;
};

/// Point `index` of the function repeated for ever.
Trip trip_at(const Function& function, size_t index, uint32_t period_ms) {
  const Point point = function[index % function.size()];
  const int64_t departure_ms = point.departure_ms + static_cast<int64_t>(index / function.size()) * period_ms;
  return {departure_ms, departure_ms + point.travel_ms};
}

}  // namespace

bool is_fifo(const Function& function, uint32_t period_ms) {
  for (size_t i = 0; i < function.size(); ++i) {
    if (trip_at(function, i + 1, period_ms).arrival_ms < trip_at(function, i, period_ms).arrival_ms) return false;
  }
  return true;
}

Function wait_at_tail(const Function& function, uint32_t period_ms) {
  const size_t count = function.size();
  int64_t best_ms = INT64_MAX;  // the earliest arrival of the departures to the right of the sweep
  for (size_t i = count; i < 2 * count; ++i) best_ms = std::min(best_ms, trip_at(function, i, period_ms).arrival_ms);

  Function repaired;
  const auto add = [&](int64_t departure_ms, int64_t arrival_ms) {
    repaired.push_back(
        {static_cast<uint32_t>(departure_ms % period_ms), static_cast<uint32_t>(arrival_ms - departure_ms)});
  };
  for (size_t i = count; i-- > 0;) {
    const Trip from = trip_at(function, i, period_ms);
    const Trip to = trip_at(function, i + 1, period_ms);
    if (from.arrival_ms < best_ms && best_ms < to.arrival_ms) {
      // Waiting starts to pay inside this piece. A point on the whole millisecond to each side keeps steep pieces true.
      const int64_t run = to.departure_ms - from.departure_ms;
      const int64_t rise = to.arrival_ms - from.arrival_ms;
      const int64_t step = (best_ms - from.arrival_ms) * run / rise;
      const int64_t arrival_ms = from.arrival_ms + (step * rise + run / 2) / run;
      if (step > 0) add(from.departure_ms + step, arrival_ms);
      if (arrival_ms < best_ms && step + 1 < run) add(from.departure_ms + step + 1, best_ms);
    }
    best_ms = std::min(best_ms, from.arrival_ms);
    add(from.departure_ms, best_ms);
  }
  std::sort(repaired.begin(), repaired.end(), [](Point a, Point b) { return a.departure_ms < b.departure_ms; });
  return without_straight_points(repaired, period_ms);
}

Function without_straight_points(const Function& function, uint32_t period_ms) {
  const size_t count = function.size();
  Function bends;
  for (size_t i = 0; i < count; ++i) {
    const Trip a = trip_at(function, count + i - 1, period_ms);
    const Trip b = trip_at(function, count + i, period_ms);
    const Trip c = trip_at(function, count + i + 1, period_ms);
    if ((b.arrival_ms - a.arrival_ms) * (c.departure_ms - b.departure_ms) !=
        (c.arrival_ms - b.arrival_ms) * (b.departure_ms - a.departure_ms)) {
      bends.push_back(function[i]);
    }
  }
  if (bends.empty()) bends.push_back({0, function.front().travel_ms});
  return bends;
}

}  // namespace tdo::gen
