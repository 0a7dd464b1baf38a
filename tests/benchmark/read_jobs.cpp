#include "read_jobs.hpp"

#include <algorithm>
#include <array>

#include "cli/trips/lines.hpp"
#include "tdoracle/guidance.h"
#include "tdoracle/traffic.h"

namespace tdo::benchmark {
namespace {

/// Every buffer is large enough for a trip across a continent, since a second call would add to the reads.
constexpr uint32_t kMostHops = 1 << 16;
constexpr uint32_t kMostSteps = 1 << 12;
constexpr uint32_t kMostPoints = 1 << 19;

using Events = std::vector<tdo_event>;

/// A square of as many degrees each way, which is about `side_km` from south to north.
tdo_box box_around(tdo_coordinate centre, int64_t side_km) {
  constexpr int64_t kKilometreE7 = 90000;
  constexpr int64_t kPoleE7 = 900000000;
  const auto corner = [&](int64_t by_e7) {
    return tdo_coordinate{static_cast<int32_t>(std::clamp(centre.latitude_e7 + by_e7, -kPoleE7, kPoleE7)),
                          static_cast<int32_t>(std::clamp(centre.longitude_e7 + by_e7, -2 * kPoleE7, 2 * kPoleE7))};
  };
  return {corner(-side_km * kKilometreE7 / 2), corner(side_km * kKilometreE7 / 2)};
}

bool is_inside(const tdo_box& box, tdo_coordinate point) {
  return box.south_west.latitude_e7 <= point.latitude_e7 && point.latitude_e7 <= box.north_east.latitude_e7 &&
         box.south_west.longitude_e7 <= point.longitude_e7 && point.longitude_e7 <= box.north_east.longitude_e7;
}

/// Asks for the links a piece at a time, as firmware does. Stops at the first status of visit(link) that is not TDO_OK.
template <class Visit>
tdo_status for_links_in(const tdo_oracle* oracle, const tdo_box& box, uint32_t least_class, Visit visit) {
  constexpr uint32_t kPiece = 64;
  std::array<uint32_t, kPiece> links{};
  tdo_box_cursor cursor{};
  tdo_status status = TDO_OK;
  for (uint32_t count = kPiece; status == TDO_OK && count == kPiece;) {
    status = tdo_links_in_box(oracle, &box, least_class, &cursor, links.data(), kPiece, &count);
    for (uint32_t i = 0; status == TDO_OK && i < count; ++i) status = visit(links[i]);
  }
  return status;
}

/// A hundred delays of one to ten minutes: `on_route` of them on the trip's route, and the rest anywhere on the map.
Events delays(const JobInput& in, size_t on_route) {
  constexpr uint32_t kMinuteMs = 60000;
  const auto below = [&](size_t limit) { return static_cast<uint32_t>(in.random() % limit); };
  const uint32_t link_count = in.map.info().link_count;
  Events events;
  while (events.size() < 100) {
    const uint32_t link = events.size() < on_route ? in.trip.hops[below(in.trip.hops.size())].link : below(link_count);
    const bool is_road = link < link_count;  // A hop may be a wait or a U-turn.
    if (is_road) events.push_back({link, 0, TDO_NONE, TDO_EVENT_DELAY, kMinuteMs + below(size_t{9} * kMinuteMs), 0, 0});
  }
  return events;
}

/// Closes for good every link that leads from outside into the square kilometre around the destination.
Events closures_around_destination(const JobInput& in) {
  const tdo_box box = box_around(in.trip.to.position, 1);
  Events events;
  const auto close_ways_in = [&](uint32_t road) {
    for (const uint32_t link : {road, road ^ 1}) {
      if (link < in.map.info().link_count && !is_inside(box, cli::link_line(in.map, link).front()))
        events.push_back({link, 0, TDO_NONE, TDO_EVENT_CLOSED, 0, 0, 0});
    }
    return TDO_OK;
  };
  cli::check(for_links_in(in.map.oracle(), box, 0, close_ways_in), "links in a box");
  return events;
}

/// Calls a function with the arguments of tdo_route(), in the arena of its TDO_QUERY_.
tdo_status plan(const JobInput& in, decltype(tdo_route)* function, uint32_t query, Events events = {}) {
  cli::check(tdo_sort_events(events.data(), static_cast<uint32_t>(events.size())), "events");
  tdo_workspace work = *in.map.workspace(query);
  work.events = events.data();
  work.event_count = events.size();
  std::vector<tdo_hop> hops(kMostHops);
  tdo_path path = TDO_PATH_INIT(hops.data(), kMostHops);
  tdo_result result = TDO_RESULT_INIT;
  return function(in.card, &work, &in.trip.from, &in.trip.to, in.trip.time_ms, &result, &path);
}

tdo_status route(const JobInput& in, Events events = {}) {
  return plan(in, tdo_route, TDO_QUERY_ROUTE, std::move(events));
}

tdo_status snap(const JobInput& in) {
  tdo_place place{};
  return tdo_snap(in.card, in.trip.start, nullptr, &place);
}

tdo_status eta(const JobInput& in) {
  tdo_result result = TDO_RESULT_INIT;
  return tdo_eta(in.card, in.map.workspace(TDO_QUERY_ETA), &in.trip.from, &in.trip.to, in.trip.time_ms, &result);
}

tdo_status directions(const JobInput& in) {
  std::vector<tdo_step> steps(kMostSteps);
  uint32_t count = 0;
  return tdo_path_directions(in.card, &in.trip.path, 0, steps.data(), kMostSteps, &count);
}

/// What to tell a driver who is half-way there.
tdo_status instruction(const JobInput& in) {
  auto next = cli::sized<tdo_instruction>();
  uint32_t found = 0;
  return tdo_path_instruction(in.card, &in.trip.path, 0, in.trip.path.count / 2, &next, &found);
}

tdo_status shape(const JobInput& in) {
  std::vector<tdo_coordinate> points(kMostPoints);
  uint32_t count = 0;
  return tdo_path_shape(in.card, &in.trip.path, points.data(), kMostPoints, &count);
}

/// There is still a route if the trip starts inside the closures.
tdo_status shut_in(const JobInput& in) {
  const tdo_status status = route(in, closures_around_destination(in));
  return status == TDO_UNREACHABLE ? tdo_status{TDO_OK} : status;
}

tdo_status alternatives(const JobInput& in) {
  constexpr uint32_t kRoutes = 1 + TDO_MAX_ALTERNATIVES;
  std::vector<tdo_hop> hops(size_t{kRoutes} * kMostHops);
  std::vector<tdo_result> results(kRoutes, cli::sized<tdo_result>());
  std::array<tdo_path, kRoutes> paths{};
  for (size_t i = 0; i < kRoutes; ++i) paths[i] = TDO_PATH_INIT(&hops[i * kMostHops], kMostHops);
  uint32_t count = 0;
  return tdo_route_alternatives(in.card, in.map.workspace(TDO_QUERY_ROUTE), &in.trip.from, &in.trip.to, in.trip.time_ms,
                                results.data(), paths.data(), kRoutes, &count);
}

/// Reads the shape of each road that a screen around the trip's start would show.
tdo_status draw(const JobInput& in, int64_t side_km, uint32_t least_class) {
  std::vector<tdo_coordinate> points(kMostPoints);
  return for_links_in(in.card, box_around(in.trip.start, side_km), least_class, [&](uint32_t link) {
    uint32_t count = 0;
    return tdo_link_shape(in.card, link, points.data(), kMostPoints, &count);
  });
}

}  // namespace

const std::vector<ReadJob>& read_jobs() {
  static const std::vector<ReadJob> kJobs{
      {"snap", snap},
      {"eta", eta},
      {"route", [](const JobInput& in) { return route(in); }},
      {"directions", directions},
      {"instruction", instruction},
      {"shape", shape},
      {"arrive_by", [](const JobInput& in) { return plan(in, tdo_arrive_by, TDO_QUERY_ARRIVE_BY); }},
      {"events_elsewhere", [](const JobInput& in) { return route(in, delays(in, 0)); }},
      {"one_jam", [](const JobInput& in) { return route(in, delays(in, 1)); }},
      {"ten_jams", [](const JobInput& in) { return route(in, delays(in, 10)); }},
      {"shut_in", shut_in},
      {"alternatives", alternatives},
      {"draw_1_km", [](const JobInput& in) { return draw(in, 1, 0); }},
      {"draw_20_km", [](const JobInput& in) { return draw(in, 20, TDO_ROAD_SECONDARY); }},
      {"draw_400_km", [](const JobInput& in) { return draw(in, 400, TDO_ROAD_MOTORWAY); }},
  };
  return kJobs;
}

}  // namespace tdo::benchmark
