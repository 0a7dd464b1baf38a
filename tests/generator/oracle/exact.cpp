#include "exact.hpp"

#include <algorithm>
#include <cmath>

namespace tdo::test {
namespace {

constexpr double kNoiseMs = 1e-5;

/// Bellman and Ford's method. `cross(arc, time)` is the arc's travel time after that much of the trip.
template <class Cross>
std::vector<int64_t> settle(const gen::Network& network, uint32_t root, bool forwards, const Cross& cross) {
  std::vector<int64_t> times_ms(network.vertex_count, kUnreachable);
  std::vector<int64_t> tried_ms(network.arcs.size(), kUnreachable);
  times_ms[root] = 0;
  for (bool changed = true; changed;) {
    changed = false;
    for (size_t index = 0; index < network.arcs.size(); ++index) {
      const gen::Arc& arc = network.arcs[index];
      const int64_t near_ms = times_ms[forwards ? arc.tail : arc.head];
      int64_t& far_ms = times_ms[forwards ? arc.head : arc.tail];
      if (near_ms >= std::min(tried_ms[index], far_ms)) continue;
      tried_ms[index] = near_ms;
      far_ms = std::min(far_ms, near_ms + cross(network.functions[arc.function], near_ms));
      changed = true;
    }
  }
  return times_ms;
}

double between(Corner a, Corner b, double departure_ms) {
  if (b.departure_ms == a.departure_ms) return a.travel_ms;
  return a.travel_ms +
         (b.travel_ms - a.travel_ms) * (departure_ms - a.departure_ms) / (b.departure_ms - a.departure_ms);
}

void append(ExactProfile& profile, Corner next) {
  const size_t size = profile.size();
  const bool straight = size >= 2 && std::abs(between(profile[size - 2], next, profile.back().departure_ms) -
                                              profile.back().travel_ms) < kNoiseMs;
  if (straight) profile.pop_back();
  profile.push_back(next);
}

/// An arc's points, repeated until they enclose every time from 0 to `until_ms`.
ExactProfile unrolled(const gen::Function& function, int64_t period_ms, double until_ms) {
  ExactProfile corners;
  for (int64_t lap_ms = -period_ms; corners.empty() || corners.back().departure_ms <= until_ms; lap_ms += period_ms) {
    for (const gen::Point point : function) {
      corners.push_back({static_cast<double>(point.departure_ms + lap_ms), static_cast<double>(point.travel_ms)});
    }
  }
  return corners;
}

double arrival_of(Corner corner) { return corner.departure_ms + corner.travel_ms; }

ExactProfile followed_by(const ExactProfile& first, const gen::Function& function, int64_t period_ms) {
  const ExactProfile arc = unrolled(function, period_ms, arrival_of(first.back()));
  ExactProfile linked;
  size_t next = 0;
  for (size_t i = 0; i < first.size(); ++i) {
    for (; arc[next].departure_ms < arrival_of(first[i]); ++next) {
      if (i == 0) continue;
      const Corner from = first[i - 1];
      const double share = (arc[next].departure_ms - arrival_of(from)) / (arrival_of(first[i]) - arrival_of(from));
      const double departure_ms = from.departure_ms + share * (first[i].departure_ms - from.departure_ms);
      append(linked, {departure_ms, arrival_of(arc[next]) - departure_ms});
    }
    append(linked, {first[i].departure_ms, first[i].travel_ms + value_at(arc, arrival_of(first[i]))});
  }
  return linked;
}

std::vector<double> departures_of_both(const ExactProfile& a, const ExactProfile& b) {
  std::vector<double> departures_ms;
  for (const ExactProfile* profile : {&a, &b}) {
    for (const Corner corner : *profile) departures_ms.push_back(corner.departure_ms);
  }
  std::sort(departures_ms.begin(), departures_ms.end());
  departures_ms.erase(std::unique(departures_ms.begin(), departures_ms.end()), departures_ms.end());
  return departures_ms;
}

/// Takes the minimum of the two, and says whether that changed `best`.
bool improve(ExactProfile& best, const ExactProfile& offer) {
  if (best.empty()) return !(best = offer).empty();
  ExactProfile merged;
  bool improved = false;
  Corner gain{0, 0};
  for (const double departure_ms : departures_of_both(best, offer)) {
    const double old_ms = value_at(best, departure_ms);
    const double gain_ms = old_ms - value_at(offer, departure_ms);
    if (gain_ms * gain.travel_ms < 0) {
      const double crossing_ms =
          gain.departure_ms + (departure_ms - gain.departure_ms) * gain.travel_ms / (gain.travel_ms - gain_ms);
      append(merged, {crossing_ms, std::min(value_at(best, crossing_ms), value_at(offer, crossing_ms))});
    }
    append(merged, {departure_ms, old_ms - std::max(gain_ms, 0.0)});
    improved = improved || gain_ms > 100 * kNoiseMs;
    gain = {departure_ms, gain_ms};
  }
  if (improved) best = merged;
  return improved;
}

}  // namespace

int64_t rounded_travel_ms(const gen::Function& function, int64_t period_ms, int64_t departure_ms) {
  const int64_t phase_ms = (departure_ms % period_ms + period_ms) % period_ms;
  const auto after = std::partition_point(function.begin(), function.end(),
                                          [&](gen::Point point) { return point.departure_ms <= phase_ms; });
  const gen::Point from = after == function.begin() ? function.back() : after[-1];
  const gen::Point to = after == function.end() ? function.front() : *after;
  const int64_t since_ms = phase_ms - from.departure_ms + (after == function.begin() ? period_ms : 0);
  const int64_t until_ms = to.departure_ms - phase_ms + (after == function.end() ? period_ms : 0);
  const int64_t width_ms = since_ms + until_ms;
  return (2 * (from.travel_ms * until_ms + to.travel_ms * since_ms) + width_ms) / (2 * width_ms);
}

std::vector<int64_t> travel_times_from(const gen::Network& network, uint32_t source, int64_t departure_ms) {
  return settle(network, source, true, [&](const gen::Function& function, int64_t elapsed_ms) {
    return rounded_travel_ms(function, network.period_ms, departure_ms + elapsed_ms);
  });
}

std::vector<int64_t> travel_times_to(const gen::Network& network, uint32_t target, int64_t arrival_ms) {
  return settle(network, target, false, [&](const gen::Function& function, int64_t left_ms) {
    const auto [least, most] = std::minmax_element(
        function.begin(), function.end(), [](gen::Point a, gen::Point b) { return a.travel_ms < b.travel_ms; });
    int64_t low_ms = least->travel_ms;
    for (int64_t high_ms = most->travel_ms; low_ms < high_ms;) {
      const int64_t head_start_ms = (low_ms + high_ms) / 2;
      if (rounded_travel_ms(function, network.period_ms, arrival_ms - left_ms - head_start_ms) <= head_start_ms) {
        high_ms = head_start_ms;
      } else {
        low_ms = head_start_ms + 1;
      }
    }
    return low_ms;
  });
}

double value_at(const ExactProfile& profile, double departure_ms) {
  const auto after = std::partition_point(profile.begin() + 1, profile.end() - 1,
                                          [&](Corner corner) { return corner.departure_ms < departure_ms; });
  return between(after[-1], *after, departure_ms);
}

std::vector<ExactProfile> profiles_from(const gen::Network& network, uint32_t source) {
  std::vector<ExactProfile> profiles(network.vertex_count);
  profiles[source] = {{0, 0}, {static_cast<double>(network.period_ms), 0}};
  std::vector<bool> changed(network.vertex_count);
  changed[source] = true;
  for (uint32_t round = 1; round < network.vertex_count; ++round) {
    std::vector<bool> next(network.vertex_count);
    for (const gen::Arc& arc : network.arcs) {
      if (!changed[arc.tail]) continue;
      const ExactProfile offer = followed_by(profiles[arc.tail], network.functions[arc.function], network.period_ms);
      if (improve(profiles[arc.head], offer)) next[arc.head] = true;
    }
    changed = next;
  }
  return profiles;
}

Metric metric_of(const gen::Network& network) {
  std::vector<std::vector<ExactProfile>> profiles;
  for (uint32_t source = 0; source < network.vertex_count; ++source) profiles.push_back(profiles_from(network, source));
  Metric metric;
  for (uint32_t from = 0; from < network.vertex_count; ++from) {
    for (uint32_t to = 0; to < network.vertex_count; ++to) {
      if (from == to) continue;
      const ExactProfile& there = profiles[from][to];
      for (size_t i = 1; i < there.size(); ++i) {
        const double width_ms = there[i].departure_ms - there[i - 1].departure_ms;
        // The slope of a sliver is floating-point noise.
        const double slope = width_ms < 1 ? 0 : (there[i].travel_ms - there[i - 1].travel_ms) / width_ms;
        metric.lambda_min = std::max(metric.lambda_min, -slope);
        metric.lambda_max = std::max(metric.lambda_max, slope);
      }
      // A ratio of two lines has its extremes at the ends.
      for (const double time_ms : departures_of_both(there, profiles[to][from])) {
        metric.zeta = std::max(metric.zeta, value_at(there, time_ms) / value_at(profiles[to][from], time_ms));
      }
    }
  }
  return metric;
}

std::vector<int64_t> milliseconds_around(const std::vector<double>& times_ms, int64_t period_ms) {
  std::vector<int64_t> whole_ms;
  for (const double time_ms : times_ms) {
    for (const int64_t step_ms : {-1, 0, 1}) {
      whole_ms.push_back(((std::llround(time_ms) + step_ms) % period_ms + period_ms) % period_ms);
    }
  }
  std::sort(whole_ms.begin(), whole_ms.end());
  whole_ms.erase(std::unique(whole_ms.begin(), whole_ms.end()), whole_ms.end());
  return whole_ms;
}

}  // namespace tdo::test
