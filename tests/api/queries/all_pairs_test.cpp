// Every method, for every pair of vertices of small and awkward networks.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "core/blob/summaries.hpp"
#include "subject.hpp"

namespace tdo::test {
namespace {

struct Tally {
  uint32_t unreachable = 0;
  uint32_t estimated = 0;
  uint32_t fell_back = 0;
};

void check_pair(Subject& subject, uint32_t origin, uint32_t destination, uint32_t departure_ms, uint64_t exact_ms,
                Tally& tally) {
  CAPTURE(origin);
  CAPTURE(destination);
  CAPTURE(departure_ms);
  const tdo_place from = subject.at(origin);
  const tdo_place to = subject.at(destination);
  const tdo_status expected = exact_ms == kNoTrip ? TDO_UNREACHABLE : TDO_OK;
  subject.check_quick_route(from, to, departure_ms, exact_ms);
  tdo_result eta = new_result();
  tdo_result route = new_result();
  tdo_path path = subject.path();
  REQUIRE(tdo_eta(&subject.oracle, subject.work(TDO_QUERY_ETA), &from, &to, departure_ms, &eta) == expected);
  REQUIRE(tdo_route(&subject.oracle, subject.work(TDO_QUERY_ROUTE), &from, &to, departure_ms, &route, &path) ==
          expected);
  tally.unreachable += expected == TDO_OK ? 0 : 1;
  if (expected != TDO_OK) return;
  REQUIRE(route.travel_ms == exact_ms);
  REQUIRE((route.flags & TDO_RESULT_EXACT) != 0);
  REQUIRE(subject.drive(path, from, to, departure_ms) == exact_ms);
  REQUIRE(subject.is_eta_for(exact_ms, eta.travel_ms));
  REQUIRE(eta.lower_ms <= exact_ms);
  REQUIRE(((eta.flags & TDO_RESULT_EXACT) == 0 || eta.travel_ms == exact_ms));
  tally.estimated += (eta.flags & TDO_RESULT_EXACT) == 0 ? 1 : 0;
  tally.fell_back += (eta.flags & TDO_RESULT_FELL_BACK) != 0 ? 1 : 0;
}

/// Departures are mostly a little before a breakpoint, where the summaries are hardest pressed.
uint32_t awkward_departure(const Subject& subject, Dice& dice) {
  if (subject.arcs.empty() || dice.percent(20)) return dice.below(TDO_WEEK_MS);
  const gen::Function* function = nullptr;
  for (int tries = 0; tries < 8 && (function == nullptr || function->size() == 1); ++tries) {
    function = &subject.arcs[dice.below(subject.info.arc_count)].function;
  }
  const uint32_t breakpoint_ms = (*function)[dice.below(static_cast<uint32_t>(function->size()))].departure_ms;
  return breakpoint_ms + TDO_WEEK_MS - dice.below(dice.percent(50) ? 600000 : 3);
}

Tally check_all_pairs(const gen::Network& network, const gen::BuildOptions& options, uint64_t seed, Tally tally = {}) {
  CAPTURE(seed);
  CAPTURE(options.count);
  CAPTURE(options.cell_size);
  Subject subject(network, options);
  Dice dice(seed);
  for (uint32_t origin = 0; origin < network.vertex_count; ++origin) {
    const uint32_t departure_ms = awkward_departure(subject, dice);
    const std::vector<uint64_t> times = subject.times_from(subject.at(origin), departure_ms);
    for (uint32_t destination = 0; destination < network.vertex_count; ++destination) {
      check_pair(subject, origin, destination, departure_ms, times[destination], tally);
    }
  }
  return tally;
}

/// TDO_TEST_ROUNDS makes the test longer, with more seeds.
Tally check_profile(Profile profile) {
  const char* rounds = std::getenv("TDO_TEST_ROUNDS");
  Tally tally;
  for (uint64_t seed = 0; seed < 6 * (rounds != nullptr ? std::strtoul(rounds, nullptr, 10) : 1); ++seed) {
    const NetworkShape shape{profile, 5 + static_cast<uint32_t>(seed % 4), seed % 3 == 2 ? TDO_WEEK_MS : TDO_DAY_MS,
                             seed % 2 == 1};
    const gen::Network network = random_network(shape, seed);
    tally = check_all_pairs(network, cells(2 + static_cast<uint32_t>(seed % 7)), seed, tally);
    if (seed % 3 != 1) check_all_pairs(network, seed % 3 == 0 ? cells(4, true) : flat(2), seed);
    check_all_pairs(network, nested(2 + static_cast<uint32_t>(seed % 5), static_cast<uint32_t>(seed % 4 % 3)), seed);
  }
  CHECK(tally.unreachable > 0);
  CHECK(tally.estimated > 2 * tally.fell_back);
  return tally;
}

}  // namespace

TEST_CASE("all pairs: constant weights") { CHECK(check_profile(Profile::kConstant).fell_back == 0); }
TEST_CASE("all pairs: ties and zero-weight cycles") { check_profile(Profile::kTies); }
TEST_CASE("all pairs: rush hours") { check_profile(Profile::kRushHour); }
TEST_CASE("all pairs: noisy profiles") { CHECK(check_profile(Profile::kNoisy).fell_back > 0); }
TEST_CASE("all pairs: slopes near -1") { check_profile(Profile::kSteep); }
TEST_CASE("all pairs: timed closures") { check_profile(Profile::kClosures); }

TEST_CASE("all pairs: one vertex, one cell, no arcs, and more cells than vertices") {
  for (const uint32_t side : {1U, 2U, 4U}) {
    gen::Network network = random_network({Profile::kRushHour, side}, side);
    for (const gen::BuildOptions& options :
         {cells(0), cells(1), cells(100), cells(1, true), nested(2), nested(100, TDO_SIZE_COMPACT), flat(1),
          flat(100, gen::Landmarks::kSpread)}) {
      CHECK(check_all_pairs(network, options, side).unreachable == 0);
    }
    network.arcs.clear();
    CHECK(check_all_pairs(network, cells(3), side).unreachable == network.vertex_count * (network.vertex_count - 1));
  }
}

TEST_CASE("all pairs: the least and the greatest epsilon") {
  for (const double epsilon : {gen::kMinEpsilon, gen::kMaxEpsilon}) {
    gen::BuildOptions options = cells(4);
    options.epsilon = epsilon;
    CHECK(check_all_pairs(random_network({Profile::kNoisy, 5}, 7), options, 7).estimated > 0);
  }
}

TEST_CASE("the best path between two vertices of a cell leaves it and comes back, twice") {
  // A ladder with a slow rail and a fast one whose rungs are free. The fast rail has gaps, where a trip must change
  // over.
  constexpr uint32_t kRungs = 24;
  gen::Network network;
  network.vertex_count = 2 * kRungs;
  network.functions = {{{0, 0}}, {{0, 1000}}, {{0, 60000}, {TDO_HOUR_MS, 500}}};
  for (uint32_t i = 0; i < kRungs; ++i) {
    network.arcs.insert(network.arcs.end(), {{i, i + kRungs, 0}, {i + kRungs, i, 0}});
    if (i + 1 == kRungs) continue;
    network.arcs.insert(network.arcs.end(), {{i, i + 1, 2}, {i + 1, i, 2}});
    if (i % 3 != 0) network.arcs.push_back({i + kRungs, i + kRungs + 1, 1});
    // Express arcs to the far end and back make the way through other cells the fastest.
    if (i % 4 == 0) network.arcs.insert(network.arcs.end(), {{i, kRungs - 1 - i, 1}, {kRungs - 1 - i, i + 2, 1}});
  }
  for (const uint32_t count : {2U, 3U, 6U}) {
    for (const gen::BuildOptions& options : {cells(count), nested(count), nested(count, TDO_SIZE_COMPACT)}) {
      CHECK(check_all_pairs(network, options, count).unreachable == 0);
    }
  }
}

TEST_CASE("a table so wide that it is stored in strips") {
  Subject subject(random_network({Profile::kRushHour, 22}, 1), cells(40));
  REQUIRE(is_in_strips(subject.info.landmark_count));
  Dice dice(1);
  Tally tally;
  for (uint32_t origin = 0; origin < subject.info.vertex_count; origin += 37) {
    const uint32_t departure_ms = awkward_departure(subject, dice);
    const std::vector<uint64_t> times = subject.times_from(subject.at(origin), departure_ms);
    for (uint32_t destination = origin % 3; destination < subject.info.vertex_count; destination += 3) {
      check_pair(subject, origin, destination, departure_ms, times[destination], tally);
    }
  }
  CHECK(tally.estimated > 2 * tally.fell_back);
}

TEST_CASE("all pairs: four levels, with timed closures and islands, in every size") {
  for (const uint32_t size_class : {TDO_SIZE_DEFAULT, TDO_SIZE_COMPACT, TDO_SIZE_ROUTES_ONLY}) {
    const gen::Network network = random_network({Profile::kClosures, 10, TDO_DAY_MS, true}, size_class);
    const tdo_info info = Subject(network, nested(2, size_class)).info;
    CHECK(info.level_count == 4);
    CHECK(info.size_class == size_class);
    CHECK(check_all_pairs(network, nested(2, size_class), size_class).unreachable > 0);
  }
}

TEST_CASE("only the curves that differ by weekday pay for a week") {
  gen::Network network = random_network({Profile::kRushHour, 12}, 5);
  const size_t daily_bytes = gen::build_blob(network, nested(12)).blob.size();
  network.period_ms = TDO_WEEK_MS;
  for (gen::Function& function : network.functions) {
    for (size_t i = 0, points = function.size(); points > 1 && i < 6 * points; ++i) {
      function.push_back({function[i].departure_ms + TDO_DAY_MS, function[i].travel_ms});
    }
  }
  // One street is closed on Wednesday morning.
  constexpr uint32_t kClosesMs = 2 * TDO_DAY_MS + 7 * TDO_HOUR_MS;
  network.arcs.front().function = static_cast<uint32_t>(network.functions.size());
  network.functions.push_back(
      {{kClosesMs, 1000}, {kClosesMs + 1, TDO_HOUR_MS + 1000}, {kClosesMs + TDO_HOUR_MS + 1, 1000}});
  Subject subject(network, nested(12));
  CHECK(subject.blob.size() < daily_bytes * 3 / 2);
  Tally tally;
  for (uint32_t day = 0; day < 7; ++day) {
    const uint32_t origin = network.arcs.front().tail;
    const uint32_t departure_ms = day * TDO_DAY_MS + 7 * TDO_HOUR_MS + 60000;
    const std::vector<uint64_t> times = subject.times_from(subject.at(origin), departure_ms);
    CHECK((times[network.arcs.front().head] > 1000) == (day == 2));
    for (uint32_t to = 0; to < network.vertex_count; ++to)
      check_pair(subject, origin, to, departure_ms, times[to], tally);
  }
}

TEST_CASE("the blob holds the network's arcs to the millisecond") {
  for (const Profile profile : {Profile::kTies, Profile::kNoisy, Profile::kClosures}) {
    const gen::Network network = random_network({profile, 5, TDO_WEEK_MS, true}, 3);
    const Subject subject(network, cells(3));
    REQUIRE(subject.arcs.size() == network.arcs.size());
    for (const gen::Arc& arc : network.arcs) {
      CHECK(std::any_of(subject.arcs.begin(), subject.arcs.end(), [&](const Subject::Arc& stored) {
        return std::tie(stored.tail, stored.head, stored.function) ==
               std::tie(arc.tail, arc.head, network.functions[arc.function]);
      }));
    }
  }
}

}  // namespace tdo::test
