#include "generator/network/fifo.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

namespace tdo::gen {
namespace {

constexpr uint32_t kPeriodMs = 200;  // short enough to try every departure

/// For each departure of a period.
std::vector<double> travel_times(const Function& function) {
  std::vector<double> times(kPeriodMs);
  for (size_t i = 0; i < function.size(); ++i) {
    const Point from = function[i];
    const Point to = function[(i + 1) % function.size()];
    const uint32_t run = (to.departure_ms + kPeriodMs - from.departure_ms - 1) % kPeriodMs + 1;
    for (uint32_t step = 0; step < run; ++step) {
      const double rise = static_cast<double>(to.travel_ms) - from.travel_ms;
      times[(from.departure_ms + step) % kPeriodMs] = from.travel_ms + rise * step / run;
    }
  }
  return times;
}

Function random_function(std::mt19937& random) {
  const auto most_ms = 1U << random() % 11;  // up to five periods
  Function function;
  for (auto at = random() % 100; at < kPeriodMs; at += 1 + random() % (1U << random() % 8)) {
    function.push_back({static_cast<uint32_t>(at), static_cast<uint32_t>(random() % most_ms)});
  }
  return function;
}

TEST_CASE("waiting at the tail equals the best of all later departures") {
  std::mt19937 random(1);
  int repaired_count = 0;
  for (int round = 0; round < 1000; ++round) {
    const Function function = random_function(random);
    const Function repaired = wait_at_tail(function, kPeriodMs);
    const std::vector<double> before = travel_times(function);
    const std::vector<double> after = travel_times(repaired);
    double worst_error_ms = 0;
    bool waiting_pays = false;
    for (uint32_t now = 0; now < kPeriodMs; ++now) {
      double best_ms = before[now];
      for (uint32_t wait = 1; wait < kPeriodMs; ++wait)
        best_ms = std::min(best_ms, wait + before[(now + wait) % kPeriodMs]);
      worst_error_ms = std::max(worst_error_ms, std::abs(after[now] - best_ms));
      waiting_pays = waiting_pays || best_ms < before[now] - 1e-9;
    }
    REQUIRE(worst_error_ms < 0.5001);
    REQUIRE(is_fifo(function, kPeriodMs) == !waiting_pays);
    REQUIRE(is_fifo(repaired, kPeriodMs));
    REQUIRE(std::adjacent_find(repaired.begin(), repaired.end(),
                               [](Point a, Point b) { return a.departure_ms >= b.departure_ms; }) == repaired.end());
    repaired_count += waiting_pays ? 1 : 0;
  }
  CHECK(repaired_count > 300);
}

TEST_CASE("only straight points are dropped, across the end of the period too") {
  CHECK(without_straight_points({{10, 7}, {20, 7}, {90, 7}}, kPeriodMs) == Function{{0, 7}});
  CHECK(without_straight_points({{0, 20}, {10, 30}, {50, 31}, {190, 10}}, kPeriodMs) ==
        Function{{10, 30}, {50, 31}, {190, 10}});
}

}  // namespace
}  // namespace tdo::gen
