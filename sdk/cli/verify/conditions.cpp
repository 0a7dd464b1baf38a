// The Verifier's checks of a trip under other conditions: from places on roads, round closures, and all round.
#include <fmt/core.h>

#include <cstdlib>
#include <optional>
#include <utility>

#include "cli/verify/near_search.hpp"
#include "cli/verify/verifier.hpp"

namespace tdo::cli {
namespace {

/// A third of the way along the first segment of a road that leaves a vertex.
std::optional<tdo_coordinate> point_near(const Map& map, uint32_t vertex) {
  uint32_t first_arc = 0;
  uint32_t count = 0;
  check(tdo_vertex_arcs(map.oracle(), vertex, &first_arc, &count), map.path());
  for (uint32_t arc = first_arc; arc < first_arc + count; ++arc) {
    const uint32_t link = map.arc(arc).link;
    if (link >= map.info().link_count) continue;
    const auto shape = collect<tdo_coordinate>(
        map.path(), [&](auto... output) { return tdo_link_shape(map.oracle(), link, output...); });
    if (shape.size() < 2) continue;
    const auto third = [](int64_t a, int64_t b) { return static_cast<int32_t>(a + (b - a) / 3); };
    // A long segment may cross 180 degrees, or bend away from a straight line in degrees.
    constexpr int64_t kLongE7 = 1000000;
    if (std::abs(int64_t{shape[0].longitude_e7} - shape[1].longitude_e7) > kLongE7) return shape[0];
    return tdo_coordinate{third(shape[0].latitude_e7, shape[1].latitude_e7),
                          third(shape[0].longitude_e7, shape[1].longitude_e7)};
  }
  return std::nullopt;
}

std::string text_of(tdo_coordinate point) {
  return fmt::format("{:.7f},{:.7f}", point.latitude_e7 / 1e7, point.longitude_e7 / 1e7);
}

}  // namespace

void Verifier::verify_snapped(const Trip& trip) {
  const std::optional<tdo_coordinate> from = point_near(map_, trip.origin);
  const std::optional<tdo_coordinate> to = point_near(map_, trip.destination);
  if (!from || !to) return;
  Conditions conditions;
  conditions.text = fmt::format(" from {} to {}", text_of(*from), text_of(*to));
  conditions.places.resize(2);
  tdo_status status = tdo_snap(map_.oracle(), *from, nullptr, conditions.places.data());
  if (status == TDO_OK) status = tdo_snap(map_.oracle(), *to, nullptr, &conditions.places[1]);
  if (status != TDO_OK) return record(tally("snapped"), trip, conditions.text + ": a point on a road does not snap");
  compare(tally("snapped"), trip, conditions, answer({TDO_QUERY_DIJKSTRA}, trip, conditions));
}

void Verifier::verify_events(const Trip& trip, const std::vector<tdo_hop>& usual) {
  constexpr uint32_t kDelayMs = 300000;
  constexpr uint32_t kCrawlMetresAnHour = 3000;
  Conditions conditions;
  for (const uint32_t kind : {TDO_EVENT_CLOSED, TDO_EVENT_DELAY, TDO_EVENT_SPEED}) {
    const tdo_hop& hop = usual[random_() % usual.size()];
    if (hop.link >= map_.info().link_count) continue;
    // Half of them end soon after the car would have passed.
    const uint32_t until_ms = trip.time_ms + (random_() % 2 == 0 ? hop.elapsed_ms + kDelayMs / 3 : 0);
    conditions.events.push_back({hop.link, 0, TDO_NONE, kind, kind == TDO_EVENT_SPEED ? kCrawlMetresAnHour : kDelayMs,
                                 trip.time_ms, until_ms % TDO_WEEK_MS});
    conditions.text += fmt::format("{} {}", conditions.text.empty() ? " with events on links" : ",", hop.link);
  }
  check(tdo_sort_events(conditions.events.data(), static_cast<uint32_t>(conditions.events.size())), map_.path());
  compare(tally("events"), trip, conditions, answer({TDO_QUERY_DIJKSTRA}, trip, conditions));
}

void Verifier::verify_closures(const Trip& trip, const std::vector<tdo_hop>& usual) {
  constexpr uint32_t kDelayMs = 120000;
  Conditions conditions;
  for (const uint32_t delay_ms : {TDO_CLOSED, kDelayMs}) {
    conditions.closures.push_back({usual[random_() % usual.size()].arc, delay_ms});
  }
  conditions.text = fmt::format(" with arc {} closed and arc {} delayed by {} s", conditions.closures[0].arc,
                                conditions.closures[1].arc, kDelayMs / 1000);
  const Method method{TDO_QUERY_ROUTE_AVOIDING};
  const Surroundings near = search_near(map_, trip, conditions.closures);
  const Answer given = answer(method, trip, conditions);
  Answer truth{TDO_UNREACHABLE, given.result};
  if (const auto found = near.travel_ms.find(trip.destination); found != near.travel_ms.end()) {
    truth.status = TDO_OK;
    truth.result.travel_ms = found->second;
  } else if (given.status == TDO_OK && given.result.travel_ms > near.radius_ms) {
    truth = given;  // Beyond the search, only the path can be judged.
  }
  if (const char* fault = judge(method, trip, given, truth, conditions)) {
    record(tally("closures"), trip, conditions.text + verdict(fault, given, truth));
  }
}

void Verifier::verify_reach(const Trip& trip) {
  const Surroundings truth = search_near(map_, trip);
  std::vector<tdo_hop> hops;
  const auto keep = [](void* user, const tdo_hop* hop) {
    static_cast<std::vector<tdo_hop>*>(user)->push_back(*hop);
    return 0;
  };
  const tdo_place from = map_.vertex(trip.origin);
  const tdo_status status =
      tdo_reach(map_.oracle(), map_.workspace(TDO_QUERY_REACH), &from, trip.time_ms, truth.radius_ms, keep, &hops);
  Surroundings given;
  const char* fault = nullptr;
  for (size_t i = 0; i < hops.size(); ++i) {
    if (!given.travel_ms.emplace(hops[i].vertex, hops[i].elapsed_ms).second) fault = "a vertex comes twice";
    if (i > 0 && hops[i].elapsed_ms < hops[i - 1].elapsed_ms) fault = "the nearest does not come first";
  }
  if (given.travel_ms != truth.travel_ms) fault = "its vertices or their times differ from Dijkstra's";
  if (status != TDO_OK) fault = tdo_status_text(status);
  if (fault != nullptr) record(tally("reach"), trip, fmt::format(" within {} ms: {}", truth.radius_ms, fault));
}

void Verifier::compare(Tally& tally, const Trip& trip, const Conditions& conditions, const Answer& truth) {
  for (const auto& [method, name] :
       {std::pair(Method{TDO_QUERY_ROUTE}, ""), std::pair(Method{TDO_QUERY_ROUTE, 0, true}, ", the quick route"),
        std::pair(Method{TDO_QUERY_ETA}, ", the ETA")}) {
    const Answer given = answer(method, trip, conditions);
    if (const char* fault = judge(method, trip, given, truth, conditions)) {
      return record(tally, trip, conditions.text + name + verdict(fault, given, truth));
    }
  }
}

}  // namespace tdo::cli
