#include "support/api_calls.hpp"

#include <algorithm>
#include <array>
#include <random>

#include "tdoracle/guidance.h"

namespace tdo::test {
namespace {

constexpr uint32_t kRoom = 512;  ///< For hops, points, steps and the like.
constexpr uint32_t kNoArena = TDO_NONE;

/// One call in the making.
struct Run : CallArguments {
  Run(const CallArguments& arguments, const tdo_oracle& opened, uint32_t query)
      : CallArguments(arguments), oracle(&opened) {
    // No sound device would offer the arena that some damaged blobs ask for.
    constexpr size_t kMostArena = size_t{4} << 20;
    size_t bytes = 0;
    if (query != kNoArena) tdo_arena_size(oracle, query, &bytes);
    arena.resize(std::min(bytes, kMostArena), 0xA5);
    work = TDO_WORKSPACE_INIT(arena.data(), arena.size());
    found.struct_size = sizeof found;
    written = TDO_PATH_INIT(room.data(), seed % 4 == 3 ? 3 : kRoom);
  }

  template <class Plain>
  void keep(const Plain* values, size_t size = 1) {
    if (size != 0) outputs.append(reinterpret_cast<const char*>(values), size * sizeof(Plain));
  }
  void keep(tdo_step step) {
    step.name = nullptr;
    keep(&step);
  }
  void keep(const tdo_result& answer, const tdo_path& way) {
    keep(&answer);
    keep(std::array{way.count, way.start_offset_cm, way.end_offset_cm, way.length_cm, way.wait_ms}.data(), 5);
    keep(way.hops, std::min(way.count, way.capacity));
  }

  tdo_status with_path(tdo_status status) {
    keep(found, written);
    return status;
  }
  template <class Plain>
  tdo_status with(tdo_status status, const Plain& value) {
    keep(&value);
    return status;
  }
  /// fill(array, capacity, &count)
  template <class Element, class Fill>
  tdo_status with_array(Fill fill, uint32_t capacity = kRoom) {
    std::vector<Element> elements(capacity);
    uint32_t size = 0;
    const tdo_status status = fill(elements.data(), capacity, &size);
    keep(elements.data(), std::min(size, capacity));
    return with(status, size);
  }

  Run& under_events() {
    work.events = events.data();
    work.event_count = events.size();
    return *this;
  }

  const tdo_oracle* oracle;
  std::vector<uint8_t> arena;
  tdo_workspace work{};
  tdo_result found{};
  std::vector<tdo_hop> room = std::vector<tdo_hop>(kRoom);
  tdo_path written{};
  std::string outputs;
};

template <auto kFunction, uint32_t... kEffort>
tdo_status trip(Run& r) {
  return r.with_path(kFunction(r.oracle, &r.work, &r.from, &r.to, r.time_ms, kEffort..., &r.found, &r.written));
}

tdo_status eta(Run& r) { return r.with_path(tdo_eta(r.oracle, &r.work, &r.from, &r.to, r.time_ms, &r.found)); }

tdo_status reroute(Run& r) { return trip<tdo_route>(r.under_events()); }

tdo_status reroute_quickly(Run& r) { return trip<tdo_route_quick>(r.under_events()); }

tdo_status stops(Run& r) {
  const std::array<tdo_stop, 3> list{{{r.from, 0}, {r.via, 60000}, {r.to, 0}}};
  std::array<tdo_leg, 2> legs{};
  return r.with_path(
      r.with(tdo_route_stops(r.oracle, &r.work, list.data(), 3, r.time_ms, &r.found, legs.data(), &r.written), legs));
}

tdo_status window(Run& r) {
  std::array<uint32_t, 4> times{};  // The last is the index of the best.
  return r.with(tdo_eta_window(r.oracle, &r.work, &r.from, &r.to, r.time_ms, 999999, 3, times.data(), &times[3]),
                times);
}

tdo_status matrix(Run& r) {
  const std::array places{r.from, r.via, r.to};
  std::array<uint32_t, 6> times{};
  return r.with(tdo_eta_matrix(r.oracle, &r.work, places.data(), 2, places.data(), 3, r.time_ms, times.data()), times);
}

tdo_status avoiding(Run& r) {
  const tdo_closure closure{r.arc, r.seed % 2 == 0 ? TDO_CLOSED : 90000};
  return r.with_path(
      tdo_route_avoiding(r.oracle, &r.work, &r.from, &r.to, r.time_ms, &closure, 1, &r.found, &r.written));
}

tdo_status reach(Run& r) {
  const auto reached = [](void* user, const tdo_hop* hop) { return static_cast<Run*>(user)->keep(hop), 0; };
  return tdo_reach(r.oracle, &r.work, &r.from, r.time_ms, r.result.travel_ms / 2 % TDO_HOUR_MS, reached, &r);
}

tdo_status alternatives(Run& r) {
  std::vector<tdo_hop> more(kRoom);
  std::array<tdo_result, 2> results{r.found, r.found};
  std::array<tdo_path, 2> paths{{r.written, TDO_PATH_INIT(more.data(), kRoom)}};
  uint32_t count = 0;
  const tdo_status status =
      tdo_route_alternatives(r.oracle, &r.work, &r.from, &r.to, r.time_ms, results.data(), paths.data(), 2, &count);
  for (uint32_t i = 0; status == TDO_OK && i < count; ++i) r.keep(results.at(i), paths.at(i));
  return status;
}

tdo_status match_line(Run& r) {
  const tdo_event jam{0, 0, 0, TDO_EVENT_DELAY, 60000, 0, 0};
  const auto points = static_cast<uint32_t>(std::min<size_t>(r.shape.size(), 6));
  return r.with_array<tdo_event>(
      [&](auto... output) { return tdo_match_line(r.oracle, &r.work, r.shape.data(), points, 0, &jam, output...); });
}

tdo_status snap(Run& r) {
  tdo_place place{};
  const tdo_status status = tdo_snap(r.oracle, r.shape[r.shape.size() / 2], nullptr, &place);
  r.keep(place.anchors, std::min<size_t>(place.anchor_count, TDO_MAX_ANCHORS));
  return r.with(r.with(status, place.position), place.distance_cm);
}

tdo_status path_shape(Run& r) {
  return r.with_array<tdo_coordinate>([&](auto... output) { return tdo_path_shape(r.oracle, &r.path, output...); });
}

tdo_status shape_piece(Run& r) {
  tdo_shape_cursor cursor{r.path.count / 3, 0, {0, 0}};
  const auto draw = [&](auto... output) { return tdo_path_shape_piece(r.oracle, &r.path, &cursor, output...); };
  return r.with(r.with_array<tdo_coordinate>(draw, 9), cursor);
}

tdo_status directions(Run& r) {
  std::vector<tdo_step> steps(kRoom);
  uint32_t count = 0;
  const tdo_status status = tdo_path_directions(r.oracle, &r.path, 0, steps.data(), kRoom, &count);
  for (uint32_t i = 0; i < std::min(count, kRoom); ++i) r.keep(steps[i]);
  return status;
}

tdo_status instruction(Run& r) {
  tdo_instruction next = TDO_INSTRUCTION_INIT;
  uint32_t found = 0;
  const tdo_status status = tdo_path_instruction(r.oracle, &r.path, 0, r.path.count / 3, &next, &found);
  r.keep(next.step);
  r.keep(next.lanes, std::min<size_t>(next.lane_count, TDO_MAX_LANES));
  return r.with(status, std::array{found, next.next_hop, next.link, next.sign_link, next.lanes_to_use});
}

/// Drives the start of the route, and then leaves it.
tdo_status follow(Run& r) {
  constexpr uint32_t kOnRoute = 6;
  tdo_follower follower{};
  uint32_t distance_cm = 0;
  const auto event_count = static_cast<uint32_t>(r.events.size());
  tdo_status status = tdo_follow_start(&follower, r.oracle, &r.result, &r.path, nullptr, 0);
  if (status == TDO_OK) status = tdo_follow_set_events(&follower, r.events.data(), event_count);
  if (status == TDO_OK) status = tdo_follow_first_event(&follower, r.events.data(), event_count, &distance_cm);
  for (uint32_t i = 0; i < 2 * kOnRoute && status == TDO_OK; ++i) {
    const tdo_coordinate position = i < kOnRoute ? r.shape[std::min<size_t>(i, r.shape.size() - 1)] : r.via.position;
    const tdo_fix fix{sizeof fix, TDO_FIX_POSITION, r.time_ms + 5000 * i, position, 0, 0, 0};
    tdo_progress now = TDO_PROGRESS_INIT;
    const tdo_follower before = follower;
    status = tdo_follow(&follower, &fix, &now);
    // No test expects this status: a call that fails must leave the follower as it was.
    if (status != TDO_OK && !std::equal(before.opaque, std::end(before.opaque), follower.opaque)) return TDO_MISALIGNED;
    r.keep(now.place.anchors, std::min<size_t>(now.place.anchor_count, TDO_MAX_ANCHORS));
    r.keep(now.step);
    r.with(status, std::array{now.state, now.flags, now.heading_deg, now.hop, now.driven_cm, now.remaining_cm,
                              now.remaining_ms, now.step_distance_cm, now.step_link});
  }
  return r.with(status, distance_cm);
}

tdo_status get_arc(Run& r) {
  tdo_arc arc = TDO_ARC_INIT;
  return r.with(tdo_get_arc(r.oracle, r.arc, &arc), arc);
}

tdo_status vertex_arcs(Run& r) {
  std::array<uint32_t, 2> arcs{};
  return r.with(tdo_vertex_arcs(r.oracle, r.hops.empty() ? 1 : r.hops[0].vertex, arcs.data(), &arcs[1]), arcs);
}

tdo_status breakpoints(Run& r) {
  return r.with_array<tdo_breakpoint>([&](auto... output) { return tdo_arc_breakpoints(r.oracle, r.arc, output...); });
}

tdo_status get_link(Run& r) {
  tdo_link link = TDO_LINK_INIT;
  const tdo_status status = tdo_get_link(r.oracle, r.link, &link);
  return r.with(status, std::array{link.length_cm, link.road_class, link.road_flags, link.speed_limit_kmh});
}

tdo_status link_arcs(Run& r) {
  return r.with_array<uint32_t>([&](auto... output) { return tdo_link_arcs(r.oracle, r.link, output...); });
}

tdo_status link_shape(Run& r) {
  return r.with_array<tdo_coordinate>([&](auto... output) { return tdo_link_shape(r.oracle, r.link, output...); });
}

tdo_status link_text(Run& r) {
  const uint32_t which = r.seed % 2 == 0 ? TDO_TEXT_NAME : TDO_TEXT_REF;
  return r.with_array<char>([&](auto... output) { return tdo_link_text(r.oracle, r.link, which, output...); });
}

tdo_status links_in_box(Run& r) {
  const auto [south, north] = std::minmax(r.shape.front().latitude_e7, r.shape.back().latitude_e7);
  const auto [west, east] = std::minmax(r.shape.front().longitude_e7, r.shape.back().longitude_e7);
  const tdo_box box{{south, west}, {north, east}};
  tdo_box_cursor cursor = TDO_BOX_CURSOR_INIT;
  const auto list = [&](auto... output) { return tdo_links_in_box(r.oracle, &box, 0, &cursor, output...); };
  return r.with(r.with_array<uint32_t>(list, 40), cursor);
}

tdo_status find_streets(Run& r) {
  const char* text = r.seed % 2 == 0 ? "" : "s";
  return r.with_array<tdo_street>([&](auto... out) { return tdo_find_streets(r.oracle, text, r.shape[0], out...); }, 4);
}

tdo_status map_facts(Run& r) {
  tdo_map_facts facts = TDO_MAP_FACTS_INIT;
  return r.with(tdo_get_map_facts(r.oracle, &facts), facts);
}

tdo_status local_time(Run& r) {
  uint32_t time_ms = 0;
  int32_t offset_s = 0;
  return r.with(r.with(tdo_local_time(r.oracle, int64_t{r.time_ms} * 3, &time_ms, &offset_s), time_ms), offset_s);
}

tdo_status sections(Run& r) {
  tdo_info info = TDO_INFO_INIT;
  tdo_status status = r.with(tdo_get_info(r.oracle, &info), info);
  for (uint32_t index = 0; status == TDO_OK; ++index) {
    const char* name = nullptr;
    uint64_t bytes = 0;
    status = r.with(tdo_get_section64(r.oracle, index, &name, &bytes), bytes);
  }
  return status == TDO_INVALID_ARGUMENT ? TDO_OK : status;
}

struct Kind {
  const char* name;
  tdo_status (*call)(Run& r);
  uint32_t query = kNoArena;
};

constexpr Kind kKinds[] = {{"eta", eta, TDO_QUERY_ETA},
                           {"route", trip<tdo_route>, TDO_QUERY_ROUTE},
                           {"route under events", reroute, TDO_QUERY_ROUTE},
                           {"route_quick", trip<tdo_route_quick>, TDO_QUERY_ROUTE},
                           {"route_quick under events", reroute_quickly, TDO_QUERY_ROUTE},
                           {"arrive_by", trip<tdo_arrive_by>, TDO_QUERY_ARRIVE_BY},
                           {"route_stops", stops, TDO_QUERY_ROUTE_STOPS},
                           {"eta_window", window, TDO_QUERY_ETA_WINDOW},
                           {"eta_matrix", matrix, TDO_QUERY_ETA_MATRIX},
                           {"route_avoiding", avoiding, TDO_QUERY_ROUTE_AVOIDING},
                           {"reach", reach, TDO_QUERY_REACH},
                           {"dijkstra", trip<tdo_dijkstra>, TDO_QUERY_DIJKSTRA},
                           {"fca", trip<tdo_fca, 2>, TDO_QUERY_FCA},
                           {"rqa", trip<tdo_rqa, 1>, TDO_QUERY_RQA},
                           {"route_alternatives", alternatives, TDO_QUERY_ROUTE},
                           {"match_line", match_line, TDO_QUERY_DIJKSTRA},
                           {"snap", snap},
                           {"path_shape", path_shape},
                           {"path_shape_piece", shape_piece},
                           {"path_directions", directions},
                           {"path_instruction", instruction},
                           {"follow", follow},
                           {"get_arc", get_arc},
                           {"vertex_arcs", vertex_arcs},
                           {"arc_breakpoints", breakpoints},
                           {"get_link", get_link},
                           {"link_arcs", link_arcs},
                           {"link_shape", link_shape},
                           {"link_text", link_text},
                           {"links_in_box", links_in_box},
                           {"find_streets", find_streets},
                           {"get_map_facts", map_facts},
                           {"local_time", local_time},
                           {"get_section64", sections}};

tdo_place any_place(const tdo_oracle& model, const tdo_info& info, std::mt19937& random) {
  tdo_place place{};
  std::array<tdo_coordinate, 64> points{};
  uint32_t count = 0;
  const auto link = static_cast<uint32_t>(random() % std::max(info.link_count, 1U));
  if (random() % 4 != 0 && tdo_link_shape(&model, link, points.data(), points.size(), &count) == TDO_OK) {
    const tdo_coordinate middle{points[0].latitude_e7 / 2 + points[1].latitude_e7 / 2,
                                points[0].longitude_e7 / 2 + points[1].longitude_e7 / 2};
    if (tdo_snap(&model, middle, nullptr, &place) == TDO_OK) return place;
  }
  tdo_place_at_vertex(&model, info.first_vertex + static_cast<uint32_t>(random() % info.vertex_count), &place);
  return place;
}

}  // namespace

ApiCalls::ApiCalls(const tdo_oracle& model, uint32_t seed) {
  CallArguments& a = arguments_;
  std::mt19937 random(seed);
  tdo_info info = TDO_INFO_INIT;
  tdo_get_info(&model, &info);
  a.time_ms = static_cast<uint32_t>(random() % TDO_WEEK_MS);
  for (tdo_place* place : {&a.from, &a.via, &a.to}) *place = any_place(model, info, random);

  Run run(a, model, TDO_QUERY_ROUTE);
  if (trip<tdo_route>(run) == TDO_OK) {
    a.result = run.found;
    a.hops.assign(run.room.begin(), run.room.begin() + run.written.count);
  }
  a.path = run.written;
  a.path.hops = a.hops.data();
  a.path.capacity = a.path.count = static_cast<uint32_t>(a.hops.size());
  uint32_t count = 0;
  a.shape.resize(kRoom);
  const bool drawn = tdo_path_shape(&model, &a.path, a.shape.data(), kRoom, &count) == TDO_OK;
  a.shape.resize(drawn ? std::max(count, 2U) : 2);

  for (const tdo_hop& hop : a.hops) {
    if (a.events.empty() || random() % 4 == 0) a.arc = hop.arc;
    if (hop.link >= info.link_count || (!a.events.empty() && a.arc != hop.arc)) continue;
    a.link = hop.link;
    const auto kind = static_cast<uint32_t>(random() % 3);
    a.events.push_back({hop.link, 0, TDO_NONE, kind, 9000, a.time_ms, a.time_ms + TDO_HOUR_MS});
  }
  tdo_sort_events(a.events.data(), static_cast<uint32_t>(a.events.size()));
  a.seed = seed;
}

size_t ApiCalls::count() { return std::size(kKinds); }
std::string ApiCalls::name(size_t call) { return kKinds[call].name; }
bool ApiCalls::takes_workspace(size_t call) { return kKinds[call].query != kNoArena; }

Reply ApiCalls::run(size_t call, const tdo_oracle& oracle, int (*should_cancel)(void*), void* user) const {
  Run run(arguments_, oracle, kKinds[call].query);
  run.work.should_cancel = should_cancel;
  run.work.user = user;
  const tdo_status status = kKinds[call].call(run);
  return {status, status == TDO_OK || status == TDO_BUFFER_TOO_SMALL ? std::move(run.outputs) : std::string()};
}

}  // namespace tdo::test
