// Exact answers on small networks, by methods that share no code with the generator or the core.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/network/network.hpp"

namespace tdo::test {

constexpr int64_t kUnreachable = INT64_MAX;

/// A function's value at any time, to the nearest millisecond, halves up.
int64_t rounded_travel_ms(const gen::Function& function, int64_t period_ms, int64_t departure_ms);

/// By vertex, in whole milliseconds as the device rounds them.
std::vector<int64_t> travel_times_from(const gen::Network& network, uint32_t source, int64_t departure_ms);
/// By vertex, the time from the latest departure that reaches `target` by arrival_ms, to arrival_ms.
std::vector<int64_t> travel_times_to(const gen::Network& network, uint32_t target, int64_t arrival_ms);

struct Corner {
  double departure_ms;
  double travel_ms;
};

/// A shortest travel time before rounding, through every one of its breakpoints from 0 to the period. Empty if there is
/// no path.
using ExactProfile = std::vector<Corner>;

double value_at(const ExactProfile& profile, double departure_ms);

/// By vertex. Links and merges whole functions until nothing improves.
std::vector<ExactProfile> profiles_from(const gen::Network& network, uint32_t source);

/// The constants of the paper's two assumptions.
struct Metric {
  double lambda_min = 0;
  double lambda_max = 0;
  double zeta = 1;
};

/// Over all pairs and all times. The network is strongly connected, and no arc takes zero time.
Metric metric_of(const gen::Network& network);

/// The whole milliseconds on and beside each of these times, inside the period, each once.
std::vector<int64_t> milliseconds_around(const std::vector<double>& times_ms, int64_t period_ms);

}  // namespace tdo::test
