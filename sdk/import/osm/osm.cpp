#include "import/osm/osm.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generator/network/error.hpp"
#include "generator/network/memory.hpp"
#include "import/osm/avoid.hpp"
#include "import/osm/driving_side.hpp"
#include "import/osm/ferries.hpp"
#include "import/osm/turn_graph.hpp"

namespace tdo::gen {
namespace {

constexpr double kLeastToleranceMs = 100;

void check_options(const ImportOptions& options) {
  if (options.speeds_days && *options.speeds_days != 1 && *options.speeds_days != 7) {
    throw Error("a row of speeds covers 1 day or 7");
  }
  if (options.speeds_first_day.value_or(0) > 6)
    throw Error("the first day of a row of speeds is not a day of the week");
  if (!(options.speeds_tolerance >= 0 && options.speeds_tolerance <= 0.5)) {
    throw Error("the tolerance of speeds must be from 0 to 0.5");
  }
  if (options.speeds_smoothing_min != 0 && 24 * 60 % options.speeds_smoothing_min != 0) {
    throw Error("--speeds-smoothing must divide the 1440 minutes of a day, as 15, 30 and 60 do");
  }
}

/// "3 (relations 7, 8, 9)", with the first few ids.
std::string counted(const std::vector<int64_t>& ids, std::string_view kind) {
  constexpr size_t kShown = 3;
  const auto end = ids.begin() + static_cast<ptrdiff_t>(std::min(ids.size(), kShown));
  return fmt::format("{} ({}{} {}{})", ids.size(), kind, ids.size() == 1 ? "" : "s", fmt::join(ids.begin(), end, ", "),
                     ids.size() > kShown ? ", ..." : "");
}

/// Whether the hours of some turn restriction, way or barrier differ from day to day.
bool has_weekly_rules(const Extract& extract, const std::vector<Ban>& bans) {
  const auto any_of = [](const auto& list, auto test) { return std::any_of(list.begin(), list.end(), test); };
  const auto weekly_access = [](const Access& access) {
    return !access.closed.is_daily() || !access.restricted.is_daily();
  };
  const auto weekly_hours = [](const auto& rule) { return !rule.hours.is_daily(); };
  const auto weekly_way = [&](const Way& way) {
    return any_of(way.profile->access, weekly_access) ||
           any_of(way.profile->pace, [&](const Pace& pace) { return any_of(pace.timed, weekly_hours); });
  };
  return any_of(bans, weekly_hours) || any_of(extract.ways, weekly_way) ||
         any_of(extract.barriers, [&](const auto& barrier) { return weekly_access(barrier.second); });
}

void report_extract(const Extract& extract, const ImportOptions& options, ImportReport& report) {
  report.warnings.insert(report.warnings.end(), extract.remarks.begin(), extract.remarks.end());
  const auto missing =
      std::count_if(extract.nodes.begin(), extract.nodes.end(), [](const Node& node) { return !node.present; });
  if (missing != 0) {
    report.warnings.push_back(
        fmt::format("Nodes missing from the extract: {}. The roads that name them are cut there.", missing));
  }
  for (const auto& [kind, ids] :
       {std::pair("way", &extract.doubtful_ways), std::pair("node", &extract.doubtful_nodes)}) {
    if (ids->empty()) continue;
    report.warnings.push_back(fmt::format(
        "Conditions, hours, limits or durations that cannot be judged, and are left out or guessed at: {}.{}",
        counted(*ids, kind), options.date ? "" : " Dates and seasons need --date."));
  }
}

void report_restrictions(const Restrictions& restrictions, ImportReport& report) {
  report.notes.push_back(fmt::format("Turn restrictions: {} applied ({} by via way, {} timed).", restrictions.applied,
                                     restrictions.by_way, restrictions.timed));
  if (!restrictions.off_map.empty()) {
    report.notes.push_back(fmt::format("Turn restrictions skipped, as a member is off the map or closed to cars: {}.",
                                       counted(restrictions.off_map, "relation")));
  }
  if (!restrictions.malformed.empty()) {
    report.warnings.push_back(fmt::format("Turn restrictions skipped, as their members do not make a turn: {}.",
                                          counted(restrictions.malformed, "relation")));
  }
  if (!restrictions.doubtful.empty()) {
    report.warnings.push_back(
        fmt::format("Turn restrictions with a condition that cannot be judged, which apply whenever they might: {}.",
                    counted(restrictions.doubtful, "relation")));
  }
}

uint32_t report_traffic(const ImportOptions& options, const RoadMap& map, ImportReport& report) {
  if (map.closed_by_speeds != 0) {
    report.notes.push_back(fmt::format("Links that speed 0 closes, for a time or always: {}.", map.closed_by_speeds));
  }
  if (options.typical_traffic) {
    report.notes.push_back(fmt::format("Traffic is synthetic{}: made-up rush hours by road class, not measurements.",
                                       options.speeds.empty() ? "" : " where the speeds files have none"));
    return TDO_TRAFFIC_SYNTHETIC;
  }
  if (options.speeds.empty()) {
    report.notes.emplace_back("No speeds were given, so the map is static: its times are those of empty roads.");
    return TDO_TRAFFIC_NONE;
  }
  report.notes.emplace_back("Where there is no speed, times are those of empty roads.");
  return TDO_TRAFFIC_SUPPLIED;
}

/// The roads, and the moves between them.
struct Streets {
  RoadMap map;
  States states;
  size_t junction_count;
  uint32_t traffic_kind;
  bool drives_on_left;
  uint32_t stop_turn_ms;
  uint32_t data_unix_s;
};

/// What it reads is freed before the graph, which is larger, is made.
Streets read_streets(const std::string& path, const ImportOptions& options, ImportReport& report) {
  Profile profile;
  if (!options.profile.empty()) profile.read(options.profile);
  Extract extract = read_extract(path, options, profile);
  const Segments segments(extract);
  if (segments.count() == 0) {
    throw Error(path + (extract.ways.empty() ? ": the map has no roads for cars"
                                             : ": the nodes of the map's roads are missing from the file"));
  }
  open_ferry_lanes(segments, extract);
  mark_avoided_ways(options.avoid, extract);
  report_extract(extract, options, report);
  const Restrictions restrictions = resolve_restrictions(segments);
  report_restrictions(restrictions, report);

  const Traffic traffic(segments, profile, options, report);
  // Restrictions and speeds were the last to follow a way by its nodes. The roads' shapes take over that memory.
  for (Way& way : extract.ways) way.nodes = std::vector<int64_t>();
  release_freed_memory();
  const bool left = choose_driving_side(segments, options, report);
  const Junctions junctions(segments, profile, left, options.junction_delays);
  const TimeModel model{
      traffic,
      junctions,
      Bends(profile),
      {options.speeds_tolerance, kLeastToleranceMs, options.speeds_smoothing_min * uint32_t{kMinuteMs}}};
  const bool weekly = traffic.weekly() || has_weekly_rules(extract, restrictions.bans);
  const uint32_t period_ms = weekly ? TDO_WEEK_MS : TDO_DAY_MS;
  RoadMap map = build_road_map(segments, restrictions.bans, model, period_ms);
  put_up_signs(segments, map);
  const uint32_t traffic_kind = report_traffic(options, map, report);
  release_freed_memory();
  States states = find_turns(segments, restrictions.bans, model, map);
  map.link_of_segment = std::vector<uint32_t>();
  const auto stop_turn_ms = static_cast<uint32_t>(std::max(1000 * profile["u_turn.road"], 1.0));
  return {std::move(map), std::move(states), extract.nodes.size(), traffic_kind,
          left,           stop_turn_ms,      extract.data_unix_s};
}

}  // namespace

Network import_osm(const std::string& path, const ImportOptions& options, ImportReport& report) {
  check_options(options);
  Streets streets = read_streets(path, options, report);
  release_freed_memory();
  remove_needless_u_turns(streets.map, streets.states);
  Network network = build_turn_graph(std::move(streets.states), std::move(streets.map), streets.junction_count);
  if (network.arcs.empty()) throw Error(path + ": every road is closed at all times");
  network.traffic = streets.traffic_kind;
  network.drives_on_left = streets.drives_on_left;
  network.stop_turn_ms = streets.stop_turn_ms;
  network.data_unix_s = streets.data_unix_s;
  release_freed_memory();
  return network;
}

}  // namespace tdo::gen
