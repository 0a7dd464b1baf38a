// BISECT by itself, with each of its interval tests.
#include "generator/bisect/bisect.hpp"

#include <cmath>

#include "exact.hpp"
#include "fixtures.hpp"
#include "generator/bisect/chord_bounds.hpp"
#include "generator/bisect/paper_bounds.hpp"
#include "support/scratch.hpp"

namespace tdo::test {
namespace {

using gen::IntervalTestKind;

/// A network as BISECT sees it, with vertex 0 as the landmark.
class Bisected {
 public:
  explicit Bisected(const gen::Network& network)
      : network_(network),
        functions_(network, false),
        graph_(static_cast<int32_t>(network.period_ms), network.vertex_count, bound_arcs()) {}

  [[nodiscard]] const gen::BoundGraph& graph() const { return graph_; }

  [[nodiscard]] std::vector<gen::Window> windows() const {
    const gen::Topology topology(network_.vertex_count, network_.arcs, network_.functions);
    return gen::Images(network_, topology, 1, options_for(gen::Landmarks::kRandom, 1)).windows(0);
  }

  [[nodiscard]] gen::Bisection run(IntervalTestKind kind, gen::Tolerance tolerance) const {
    gen::ChordBounds chord(graph_, 0);
    gen::PaperBounds paper(graph_, 0, windows());
    gen::Bisection result;
    gen::bisect(graph_, 0, kind == IntervalTestKind::kPaper ? static_cast<gen::IntervalTest&>(paper) : chord,
                std::vector(network_.vertex_count, tolerance), result);
    return result;
  }

 private:
  [[nodiscard]] std::vector<gen::BoundArc> bound_arcs() {
    std::vector<gen::BoundArc> arcs;
    arcs.reserve(network_.arcs.size());
    for (const gen::Arc& arc : network_.arcs) arcs.push_back({arc.tail, arc.head, &functions_[arc.function]});
    return arcs;
  }

  const gen::Network& network_;
  gen::FunctionBounds functions_;
  gen::BoundGraph graph_;
};

ExactProfile polyline(const std::vector<int32_t>& cuts, const std::vector<int32_t>& values_ms) {
  ExactProfile corners;
  for (size_t i = 0; i < cuts.size(); ++i) corners.push_back({1.0 * cuts[i], 1.0 * values_ms[i]});
  return corners;
}

/// The milliseconds around every cut, and around every breakpoint of every exact profile.
std::vector<int64_t> telling_times(const gen::Network& network, const std::vector<int32_t>& cuts) {
  std::vector<double> times_ms(cuts.begin(), cuts.end());
  for (const ExactProfile& profile : profiles_from(network, 0)) {
    for (const Corner corner : profile) times_ms.push_back(corner.departure_ms);
  }
  return milliseconds_around(times_ms, network.period_ms);
}

void check_bands(const gen::Network& network, gen::Bisection& result, double widest_share, double widest_ms) {
  const std::vector<int32_t>& cuts = result.bands.cuts();
  std::vector<std::pair<ExactProfile, ExactProfile>> bands(network.vertex_count);
  for (const uint32_t vertex : result.order) {
    gen::Band band;
    result.bands.read(vertex, band);
    bands[vertex] = {polyline(cuts, band.lower_ms), polyline(cuts, band.upper_ms)};
  }
  gen::Network parents = network;
  parents.arcs.clear();
  for (size_t arc = 0; arc < network.arcs.size(); ++arc) {
    if (result.may_be_parent[arc] != 0) parents.arcs.push_back(network.arcs[arc]);
  }
  CHECK(parents.arcs.size() < network.arcs.size());

  for (const int64_t time_ms : telling_times(network, cuts)) {
    CAPTURE(time_ms);
    const std::vector<int64_t> exact_ms = travel_times_from(network, 0, time_ms);
    REQUIRE(travel_times_from(parents, 0, time_ms) == exact_ms);
    for (const uint32_t vertex : result.order) {
      const auto exact = static_cast<double>(exact_ms[vertex]);
      const double lower = value_at(bands[vertex].first, static_cast<double>(time_ms));
      const double upper = value_at(bands[vertex].second, static_cast<double>(time_ms));
      REQUIRE(lower <= exact + 1e-6);
      REQUIRE(exact <= upper + 1e-6);
      REQUIRE(upper - lower <= widest_share * exact + widest_ms);
    }
  }
}

TEST_CASE("each interval test encloses the exact times closely, and keeps every parent") {
  constexpr gen::Tolerance kTolerance{0.001F, 100};
  for_each_network(5, [&](const gen::Network& network, Profile profile) {
    for (const IntervalTestKind kind : {IntervalTestKind::kChord, IntervalTestKind::kPaper}) {
      CAPTURE(kind);
      gen::Bisection result = Bisected(network).run(kind, kTolerance);
      // Two leaves meet at a cut, and the band there takes the worse side of each.
      const bool gentle = profile != Profile::kClosures && profile != Profile::kNoisy;
      check_bands(network, result, 2 * kTolerance.relative, gentle ? 2 * kTolerance.absolute_ms : HUGE_VAL);
    }
  });
}

TEST_CASE("the closed form is the height of the tangents' crossing above the chord") {
  Dice dice(1);
  for (int i = 0; i < 100; ++i) {
    const double width = dice.between(1, 100000);
    const double finish_slope = dice.below(100) / 50.0 - 1;
    const double chord_slope = finish_slope + dice.between(1, 100) / 50.0;
    const double start_slope = chord_slope + dice.between(1, 100) / 50.0;
    const double crossing = width * (chord_slope - finish_slope) / (start_slope - finish_slope);
    CHECK(gen::maximum_absolute_error(width, chord_slope, start_slope, finish_slope) ==
          doctest::Approx((start_slope - chord_slope) * crossing));
  }
  CHECK(gen::maximum_absolute_error(1000, 0.25, 0.25, 0.25) == 0);
  CHECK(gen::maximum_absolute_error(1000, 0.5, HUGE_VAL, 0) == 500);
}

TEST_CASE("where paths tie, a probe takes the greatest slope on the left and the least on the right") {
  constexpr uint32_t kNoonMs = 12 * TDO_HOUR_MS;
  gen::Network network;
  add_arc(network, 0, 1, {{kNoonMs - 4000, 9000}, {kNoonMs + 4000, 11000}});
  add_arc(network, 0, 2, {{kNoonMs - 4000, 12000}, {kNoonMs + 4000, 8000}});
  add_arc(network, 2, 1, {{0, 0}});
  add_arc(network, 1, 3, {{0, 500}});
  const Bisected bisected(network);
  gen::Probe probe(bisected.graph(), 0);
  probe.run(0, kNoonMs);
  probe.find_slopes();
  CHECK(probe.travel_ms(3) == 10500);
  CHECK(probe.left_slope(3) == 0.25);
  CHECK(probe.right_slope(3) == -0.5);
}

TEST_CASE("K* counts the breakpoints at which a slope rises, and each has a narrow window round its image") {
  gen::Network network;
  add_arc(network, 0, 1, {{0, 10 * kMinuteMs}});
  // It bends upwards at its first point only, which takes the wrap to see.
  add_arc(network, 1, 2, {{kMinuteMs, 1000}, {TDO_HOUR_MS, 8000}, {2 * TDO_HOUR_MS, 9000}});
  CHECK(gen::count_spoiling_breakpoints(network) == 1);
  const std::vector<gen::Window> windows = Bisected(network).windows();
  REQUIRE(windows.size() == 1);
  constexpr int32_t kImageMs = TDO_DAY_MS - 9 * kMinuteMs;
  CHECK(windows[0].start_ms < kImageMs);
  CHECK(windows[0].finish_ms > kImageMs);
  CHECK(windows[0].finish_ms - windows[0].start_ms < 10);
}

TEST_CASE("the paper's test refuses a hopeless K*") {
  Dice dice(2);
  const gen::Network network = grid(70, dice, [](uint32_t base_ms) -> gen::Function {
    return {{0, base_ms}, {TDO_HOUR_MS, 2 * base_ms}};
  });
  const std::string message = Scratch().error_of(
      [&] { gen::build_blob(network, options_for(gen::Landmarks::kRandom, 1, IntervalTestKind::kPaper)); });
  CHECK(contains(message, "K* = 19320 "));
  CHECK(contains(message, "--interval-test chord"));
}

/// A parabola from midnight to midnight. A periodic function that varies must bend upwards somewhere, here at 0.
gen::Function concave_function(uint32_t base_ms, Dice& dice) {
  const uint32_t height = dice.between(1, 60);
  gen::Function function{{0, base_ms}};
  for (uint32_t hour = dice.between(1, 3); hour < 24; hour += dice.between(1, 3)) {
    function.push_back({hour * TDO_HOUR_MS, base_ms + 1000 * height * hour * (24 - hour)});
  }
  return function;
}

TEST_CASE("on concave functions the paper's recursion is no deeper than k_max") {
  Dice dice(3);
  for (const float epsilon : {0.1F, 0.02F, 0.005F, 0.001F}) {
    const gen::Network network = grid(4, dice, [&](uint32_t base_ms) { return concave_function(base_ms, dice); });
    REQUIRE(gen::count_spoiling_breakpoints(network) == network.arcs.size());
    double least_ms = HUGE_VAL;
    const std::vector<ExactProfile> profiles = profiles_from(network, 0);
    for (size_t vertex = 1; vertex < profiles.size(); ++vertex) {
      for (const Corner corner : profiles[vertex]) least_ms = std::min(least_ms, corner.travel_ms);
    }
    const Metric metric = metric_of(network);
    const double k_max = std::ceil(std::log2(TDO_DAY_MS * (metric.lambda_max + 1) / (epsilon * least_ms))) - 2;
    // The absolute part is for the rounding, which the paper does not have.
    const uint32_t depth = Bisected(network).run(IntervalTestKind::kPaper, {epsilon, 50}).depth;
    CHECK(depth >= 2);
    CHECK(depth <= k_max);
  }
}

}  // namespace
}  // namespace tdo::test
