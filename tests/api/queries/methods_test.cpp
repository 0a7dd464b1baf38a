// The methods between any places, and what they say when they cannot answer.
#include <doctest/doctest.h>

#include <algorithm>

#include "generator/network/error.hpp"
#include "subject.hpp"

namespace tdo::test {
namespace {

void check_exact_methods(Subject& subject, const tdo_place& from, const tdo_place& to, uint32_t departure_ms,
                         uint64_t exact_ms) {
  const tdo_status expected = exact_ms == kNoTrip ? TDO_UNREACHABLE : TDO_OK;
  tdo_result result = new_result();
  REQUIRE(tdo_eta(&subject.oracle, subject.work(TDO_QUERY_ETA), &from, &to, departure_ms, &result) == expected);
  if (expected == TDO_OK) CHECK((subject.is_eta_for(exact_ms, result.travel_ms) && result.lower_ms <= exact_ms));
  subject.check_quick_route(from, to, departure_ms, exact_ms);
  for (const auto& [method, query] :
       {std::pair(&tdo_route, TDO_QUERY_ROUTE), std::pair(&tdo_dijkstra, TDO_QUERY_DIJKSTRA)}) {
    tdo_path path = subject.path();
    REQUIRE(method(&subject.oracle, subject.work(query), &from, &to, departure_ms, &result, &path) == expected);
    if (expected != TDO_OK) continue;
    CHECK(result.travel_ms == exact_ms);
    CHECK(result.departure_ms == departure_ms % TDO_WEEK_MS);
    CHECK(subject.drive(path, from, to, departure_ms) == exact_ms);
  }
}

void check_approximations(Subject& subject, const tdo_place& from, const tdo_place& to, uint32_t departure_ms,
                          uint64_t exact_ms) {
  for (const auto& [method, query] : {std::pair(&tdo_fca, TDO_QUERY_FCA), std::pair(&tdo_rqa, TDO_QUERY_RQA)}) {
    uint32_t previous_ms = TDO_NONE;
    for (const uint32_t effort : {0U, 1U, 3U, 1000U}) {
      if (effort > 3 && subject.info.vertex_count > 100) continue;
      tdo_result result = new_result();
      tdo_path path = subject.path();
      const tdo_status status =
          method(&subject.oracle, subject.work(query), &from, &to, departure_ms, effort, &result, &path);
      REQUIRE(status == (exact_ms == kNoTrip ? TDO_UNREACHABLE : TDO_OK));
      if (status != TDO_OK) continue;
      CHECK((result.lower_ms <= exact_ms && exact_ms <= result.travel_ms && result.travel_ms <= previous_ms));
      CHECK(subject.drive(path, from, to, departure_ms) <= result.travel_ms);
      previous_ms = result.travel_ms;
    }
  }
}

gen::Network line_of(uint32_t arcs, uint32_t travel_ms) {
  gen::Network network;
  network.vertex_count = arcs + 1;
  network.functions = {{{0, travel_ms}}};
  for (uint32_t i = 0; i < arcs; ++i) network.arcs.push_back({i, i + 1, 0});
  return network;
}

}  // namespace

TEST_CASE("every method agrees with brute force between vertices and points on links") {
  for_each_subject([](Subject& subject, Dice& dice) {
    for (int trip = 0; trip < 60; ++trip) {
      CAPTURE(trip);
      const tdo_place from = subject.any_place(dice);
      const tdo_place to = subject.any_place(dice);
      const uint32_t departure_ms = dice.percent(10) ? TDO_WEEK_MS - dice.below(60000) : dice.below(UINT32_MAX);
      const uint64_t exact_ms = subject.exact_ms(from, to, departure_ms);
      check_exact_methods(subject, from, to, departure_ms, exact_ms);
      if ((subject.info.features & TDO_HAS_SUMMARIES) != 0)
        check_approximations(subject, from, to, departure_ms, exact_ms);
    }
  });
}

TEST_CASE("a routes-only blob gives exact ETAs, and no FCA or RQA") {
  Subject subject(random_network({}, 1), cells(4, true));
  const tdo_place from = subject.at(0);
  const tdo_place to = subject.at(35);
  tdo_result result = new_result();
  const tdo_workspace* work = subject.work(TDO_QUERY_ETA);
  REQUIRE(tdo_eta(&subject.oracle, work, &from, &to, 0, &result) == TDO_OK);
  CHECK(result.travel_ms == subject.exact_ms(from, to, 0));
  CHECK(tdo_fca(&subject.oracle, work, &from, &to, 0, 1, &result, nullptr) == TDO_UNSUPPORTED);
  CHECK(tdo_rqa(&subject.oracle, work, &from, &to, 0, 1, &result, nullptr) == TDO_UNSUPPORTED);
}

TEST_CASE("a short path buffer gives the result and the capacity needed") {
  Subject subject(line_of(40, 1000), cells(4));
  const tdo_place from = subject.at(0);
  const tdo_place to = subject.at(40);
  for (const uint32_t capacity : {0U, 39U, 40U}) {
    std::vector<tdo_hop> hops(capacity);
    tdo_path path{sizeof path, hops.data(), capacity, 0, 0, 0, 0, 0};
    tdo_result result = new_result();
    const tdo_status status = tdo_route(&subject.oracle, subject.work(TDO_QUERY_ROUTE), &from, &to, 0, &result, &path);
    CHECK(status == (capacity < 40 ? TDO_BUFFER_TOO_SMALL : TDO_OK));
    CHECK(path.count == 40);
    CHECK(result.travel_ms == 40000);
  }
}

TEST_CASE("a callback cancels a long query") {
  Subject subject(line_of(2000, 1000), cells(4));
  const tdo_place from = subject.at(0);
  const tdo_place to = subject.at(2000);
  for (const auto method : {&tdo_dijkstra, &tdo_route, &tdo_route_quick, &tdo_arrive_by}) {
    int calls = 0;
    tdo_workspace work = *subject.work(TDO_QUERY_FCA);
    work.should_cancel = [](void* user) { return ++*static_cast<int*>(user) == 2 ? 1 : 0; };
    work.user = &calls;
    tdo_result result = new_result();
    tdo_path path = subject.path();
    CHECK(method(&subject.oracle, &work, &from, &to, 0, &result, &path) == TDO_CANCELLED);
    CHECK(calls == 2);
    CHECK(result.settled_vertices < 600);
  }
}

TEST_CASE("a compact blob takes the best of several ways into a place, even if its bounds favour another") {
  gen::BuildOptions options = nested(24, TDO_SIZE_COMPACT);
  options.epsilon = gen::kMaxEpsilon;
  Subject subject(random_network({Profile::kRushHour, 12, TDO_DAY_MS, false, true}, 1), options);
  Dice dice(1);
  for (int trip = 0; trip < 500; ++trip) {
    CAPTURE(trip);
    const tdo_place from = subject.at(dice.below(subject.info.vertex_count));
    tdo_place to = from;
    // Arcs with near numbers mostly lie in one leaf.
    const uint32_t first = dice.below(subject.info.arc_count);
    for (; to.anchor_count < TDO_MAX_ANCHORS; ++to.anchor_count) {
      const Subject::Arc& arc = subject.arcs[(first + dice.below(60)) % subject.info.arc_count];
      to.anchors[to.anchor_count] = {arc.link, dice.between(0, arc.length_cm)};
    }
    const uint32_t departure_ms = dice.below(TDO_WEEK_MS);
    check_exact_methods(subject, from, to, departure_ms, subject.exact_ms(from, to, departure_ms));
  }
}

TEST_CASE("a trip past the limit is refused by the build, or has its own status") {
  CHECK_THROWS_WITH_AS(gen::build_blob(line_of(60, TDO_DAY_MS), cells(2)),
                       "a trip on this network takes longer than the limit of 12 days", gen::Error);
  // Each leg is within the limit, but the whole line is not.
  Subject subject(line_of(14, TDO_DAY_MS), cells(2));
  const tdo_place from = subject.at(0);
  tdo_result result = new_result();
  for (const uint32_t days : {12U, 13U}) {
    const tdo_place to = subject.at(days);
    const tdo_status expected = days <= 12 ? TDO_OK : TDO_TRIP_TOO_LONG;
    CHECK(tdo_eta(&subject.oracle, subject.work(TDO_QUERY_ETA), &from, &to, 0, &result) == expected);
    for (const auto method : {&tdo_dijkstra, &tdo_route, &tdo_route_quick, &tdo_arrive_by}) {
      CHECK(method(&subject.oracle, subject.work(TDO_QUERY_FCA), &from, &to, 0, &result, nullptr) == expected);
      CHECK(method(&subject.oracle, subject.work(TDO_QUERY_FCA), &to, &from, 0, &result, nullptr) == TDO_UNREACHABLE);
    }
  }
}

TEST_CASE("a trip that bounds put past the limit is too long, and not unreachable") {
  tdo_result result = new_result();
  Subject one_leaf(line_of(30, TDO_DAY_MS), cells(1));
  const tdo_place from = one_leaf.at(0);
  for (uint32_t days = 13; days < 30; ++days) {
    const tdo_place to = one_leaf.at(days);
    for (const auto method : {&tdo_route, &tdo_route_quick, &tdo_arrive_by}) {
      CHECK(method(&one_leaf.oracle, one_leaf.work(TDO_QUERY_ROUTE), &from, &to, 0, &result, nullptr) ==
            TDO_TRIP_TOO_LONG);
    }
  }

  // The way round a closed shortcut takes 14 days.
  gen::Network network = line_of(14, TDO_DAY_MS);
  network.arcs.push_back({0, 14, 0});
  for (const gen::BuildOptions& options : {cells(2), cells(4), nested(2), nested(2, TDO_SIZE_ROUTES_ONLY)}) {
    Subject subject(network, options);
    const auto shortcut = std::find_if(subject.arcs.begin(), subject.arcs.end(),
                                       [](const Subject::Arc& arc) { return arc.head - arc.tail == 14; });
    const tdo_closure closure{static_cast<uint32_t>(shortcut - subject.arcs.begin()), TDO_CLOSED};
    const tdo_place to = subject.at(14);
    CHECK(tdo_route_avoiding(&subject.oracle, subject.work(TDO_QUERY_ROUTE_AVOIDING), &from, &to, 0, &closure, 1,
                             &result, nullptr) == TDO_TRIP_TOO_LONG);
  }
}

}  // namespace tdo::test
