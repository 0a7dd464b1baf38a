#include "cli/verify/verifier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cli/support/units.hpp"
#include "cli/verify/near_search.hpp"

namespace tdo::cli {
namespace {

bool is_eta(Method method) {
  return method.query == TDO_QUERY_ETA || method.query == TDO_QUERY_ETA_WINDOW || method.query == TDO_QUERY_ETA_MATRIX;
}

bool may_approximate(Method method) {
  return is_eta(method) || method.is_quick || method.query == TDO_QUERY_FCA || method.query == TDO_QUERY_RQA;
}

bool is_within(uint32_t travel_ms, uint32_t exact_ms, uint32_t epsilon_ppm, uint32_t slack_ms) {
  return travel_ms >= exact_ms && travel_ms - exact_ms <= uint64_t{exact_ms} * epsilon_ppm / 1000000 + slack_ms;
}

/// ask(), and also the queries about several trips, asked about one.
tdo_status ask_any(const tdo_oracle* oracle, const tdo_workspace* work, Method method, const tdo_place& from,
                   const tdo_place& to, uint32_t time_ms, tdo_result& result, tdo_path* path) {
  if (method.query == TDO_QUERY_ROUTE_STOPS) {
    const std::array<tdo_stop, 2> stops{{{from, 0}, {to, 0}}};
    return tdo_route_stops(oracle, work, stops.data(), stops.size(), time_ms, &result, nullptr, path);
  }
  if (!is_eta(method) || method.query == TDO_QUERY_ETA)
    return ask(oracle, work, method, from, to, time_ms, result, path);
  result.departure_ms = time_ms;
  uint32_t best = 0;
  const tdo_status status = method.query == TDO_QUERY_ETA_WINDOW
                                ? tdo_eta_window(oracle, work, &from, &to, time_ms, 1, 1, &result.travel_ms, &best)
                                : tdo_eta_matrix(oracle, work, &from, 1, &to, 1, time_ms, &result.travel_ms);
  return status == TDO_OK && result.travel_ms == TDO_NONE ? TDO_UNREACHABLE : status;
}

}  // namespace

Verifier::Verifier(Map& map)
    : map_(map),
      tallies_{{"dijkstra", {TDO_QUERY_DIJKSTRA}},
               {"eta", {TDO_QUERY_ETA}},
               {"eta_window", {TDO_QUERY_ETA_WINDOW}},
               {"eta_matrix", {TDO_QUERY_ETA_MATRIX}},
               {"route", {TDO_QUERY_ROUTE}},
               {"route_quick", {TDO_QUERY_ROUTE, 0, true}},
               {"route_stops", {TDO_QUERY_ROUTE_STOPS}},
               {"route_avoiding", {TDO_QUERY_ROUTE_AVOIDING}},
               {"arrive_by", {TDO_QUERY_ARRIVE_BY}}} {
  const uint32_t features = map.info().features;
  if ((features & TDO_HAS_SUMMARIES) != 0) {
    tallies_.push_back({"fca", {TDO_QUERY_FCA}});
    for (const uint32_t depth : {1U, 2U, 4U})
      tallies_.push_back({fmt::format("rqa_{}", depth), {TDO_QUERY_RQA, depth}});
  }
  if ((features & TDO_HAS_GEOMETRY) != 0) tallies_.push_back({"snapped", {TDO_NONE}});
  if ((features & TDO_HAS_LINKS) != 0) tallies_.push_back({"events", {TDO_NONE}});
  tallies_.push_back({"closures", {TDO_NONE}});
  tallies_.push_back({"reach", {TDO_NONE}});
}

uint32_t Verifier::violations() const {
  uint32_t count = 0;
  for (const Tally& tally : tallies_) count += tally.violations;
  return count;
}

void Verifier::verify(const Trip& trip, bool is_short) {
  const Answer truth = answer({TDO_QUERY_DIJKSTRA}, trip);
  const bool reachable = truth.status == TDO_OK;
  if (!reachable) ++unreachable_;
  const std::vector<tdo_hop> usual(path_.begin(), reachable ? path_.end() : path_.begin());
  uint32_t shallower_ms = TDO_NONE;
  for (Tally& tally : tallies_) {
    const Method method = tally.method;
    if (method.query == TDO_NONE) continue;
    Trip asked = trip;
    if (method.query == TDO_QUERY_ARRIVE_BY && reachable)
      asked.time_ms = (trip.time_ms + truth.result.travel_ms) % TDO_WEEK_MS;
    // Dijkstra comes first, while its path is still the last one.
    const Answer given = method.query == TDO_QUERY_DIJKSTRA ? truth : answer(method, asked);
    const char* fault = judge(method, asked, given, truth);
    if (fault == nullptr && given.status == TDO_OK && method.query == TDO_QUERY_RQA) {
      if (given.result.travel_ms > shallower_ms) fault = "worse than at a smaller depth";
      shallower_ms = given.result.travel_ms;
    }
    if (fault != nullptr) record(tally, asked, verdict(fault, given, truth));
    if (!is_short && reachable && given.status == TDO_OK && truth.result.travel_ms > 0 && may_approximate(method)) {
      const double stretch = static_cast<double>(given.result.travel_ms) / truth.result.travel_ms;
      ++tally.measured;
      tally.stretch_sum += stretch;
      tally.worst_stretch = std::max(tally.worst_stretch, stretch);
    }
  }
  const tdo_info& info = map_.info();
  if (info.layout == TDO_LAYOUT_FLAT && (info.features & TDO_HAS_SUMMARIES) != 0) verify_summary(trip);
  verify_conditions(trip, is_short, usual);
}

/// Each of the first two takes another Dijkstra, so long trips take turns at them.
void Verifier::verify_conditions(const Trip& trip, bool is_short, const std::vector<tdo_hop>& usual) {
  const uint32_t features = map_.info().features;
  const uint32_t turn = is_short ? 0 : long_trips_++ % 4;
  if ((features & TDO_HAS_GEOMETRY) != 0 && (is_short || turn == 0)) verify_snapped(trip);
  if ((features & TDO_HAS_LINKS) != 0 && (is_short || turn == 2) && !usual.empty()) verify_events(trip, usual);
  if ((is_short || turn == 1) && !usual.empty()) verify_closures(trip, usual);
  if (is_short || turn == 3) verify_reach(trip);
}

/// On the cell layout every ETA tries the summaries. On the flat one, only FCA from a landmark shows a summary alone,
/// and FCA's path meets its landmark at the radius of its ball, which is its lower bound.
void Verifier::verify_summary(const Trip& trip) {
  const Method fca{TDO_QUERY_FCA};
  const Answer whole = answer(fca, trip);
  if (whole.status != TDO_OK) return;
  Trip onward = trip;
  const auto advance_to = [&](uint32_t radius_ms) {
    for (const tdo_hop& hop : path_) {
      if (hop.elapsed_ms <= radius_ms) onward.origin = hop.vertex;
    }
  };
  advance_to(whole.result.lower_ms);
  const Answer given = answer(fca, onward);
  if (given.status != TDO_OK || given.result.lower_ms != 0 || (given.result.flags & TDO_RESULT_FLAGGED) != 0) return;
  advance_to(0);  // arcs that take no time may have led to another landmark
  const Answer truth = answer({TDO_QUERY_DIJKSTRA}, onward);
  const tdo_info& info = map_.info();
  if (is_within(given.result.travel_ms, truth.result.travel_ms, info.summary_epsilon_ppm, info.summary_slack_ms))
    return;
  record(tally("fca"), onward, verdict("a summary is outside its proven bound", given, truth));
}

Verifier::Answer Verifier::answer(Method method, const Trip& trip, const Conditions& conditions) {
  tdo_workspace work = *map_.workspace(method.query);
  work.events = conditions.events.data();
  work.event_count = conditions.events.size();
  const tdo_place from = conditions.places.empty() ? map_.vertex(trip.origin) : conditions.places.front();
  const tdo_place to = conditions.places.empty() ? map_.vertex(trip.destination) : conditions.places.back();
  const auto closure_count = static_cast<uint32_t>(conditions.closures.size());
  auto result = sized<tdo_result>();
  const tdo_status status = path_.fill([&](tdo_path* path) {
    return closure_count == 0 ? ask_any(map_.oracle(), &work, method, from, to, trip.time_ms, result, path)
                              : tdo_route_avoiding(map_.oracle(), &work, &from, &to, trip.time_ms,
                                                   conditions.closures.data(), closure_count, &result, path);
  });
  return {status, result};
}

const char* Verifier::judge(Method method, const Trip& trip, const Answer& given, const Answer& truth,
                            const Conditions& conditions) {
  if (given.status != TDO_OK && !is_no_trip(given.status)) return "it failed";
  // Beyond the longest trip, one that leaves at another time may still fit.
  if (truth.status == TDO_TRIP_TOO_LONG && method.query == TDO_QUERY_ARRIVE_BY) return nullptr;
  if ((given.status == TDO_OK) != (truth.status == TDO_OK)) return "wrong about whether there is a trip";
  if (given.status != TDO_OK) return nullptr;
  if (!is_eta(method)) {
    if (const char* fault = judge_path(trip, given.result, conditions)) return fault;
    if (const char* fault = judge_length()) return fault;
  }
  if (method.is_quick && path_.begin() != path_.end() && path_.end()[-1].elapsed_ms != given.result.travel_ms) {
    return "its path takes less time than it says";
  }
  if (method.query == TDO_QUERY_ARRIVE_BY) return judge_latest_departure(trip, given.result);
  if (given.result.departure_ms != trip.time_ms) return "it leaves at another time";
  return judge_time(method, given.result, truth.result.travel_ms, conditions);
}

const char* Verifier::judge_time(Method method, const tdo_result& result, uint32_t exact_ms,
                                 const Conditions& conditions) const {
  if (result.travel_ms < exact_ms) return "below the exact time";
  if (result.lower_ms > exact_ms) return "its lower bound is above the exact time";
  if (result.travel_ms == exact_ms) return nullptr;
  if (!may_approximate(method) || (result.flags & TDO_RESULT_EXACT) != 0) return "not exact";
  const tdo_info& info = map_.info();
  const bool is_bounded = is_eta(method) || (method.is_quick && conditions.events.empty());
  if (!is_bounded || is_within(result.travel_ms, exact_ms, info.eta_epsilon_ppm, info.eta_slack_ms)) return nullptr;
  return "above the proven bound";
}

const char* Verifier::judge_path(const Trip& trip, const tdo_result& result, const Conditions& conditions) const {
  const bool snapped = !conditions.places.empty();
  uint32_t vertex = trip.origin;
  uint32_t elapsed_ms = 0;
  for (const tdo_hop& hop : path_) {
    const tdo_arc arc = map_.arc(hop.arc);
    const bool is_first = &hop == path_.begin();
    if ((arc.tail != vertex && !(snapped && is_first)) || arc.head != hop.vertex) return "its path has a gap";
    if (arc.link != hop.link) return "a link on its path is wrong";
    const uint64_t end_ms = elapsed_ms + arc_travel_ms(map_, hop.arc, uint64_t{result.departure_ms} + elapsed_ms) +
                            closure_ms(conditions.closures, hop.arc);
    const bool is_part = snapped && (is_first || &hop + 1 == path_.end());
    const bool is_slowed = std::any_of(conditions.events.begin(), conditions.events.end(),
                                       [&](const tdo_event& event) { return event.link == hop.link; });
    if ((hop.elapsed_ms < end_ms && !is_part) || (hop.elapsed_ms > end_ms && !is_slowed)) {
      return "a time on its path is wrong";
    }
    vertex = hop.vertex;
    elapsed_ms = hop.elapsed_ms;
  }
  if (vertex != trip.destination && !snapped) return "its path ends elsewhere";
  return elapsed_ms > result.travel_ms ? "its path takes longer than it says" : nullptr;
}

/// A path takes its lengths from the copies in through roads, and tdo_get_link() from the links themselves.
const char* Verifier::judge_length() const {
  const tdo_path& path = path_.get();
  uint32_t length_cm = 0;
  for (const tdo_hop& hop : path_) {
    if (hop.link >= map_.info().link_count) continue;
    auto link = sized<tdo_link>();
    check(tdo_get_link(map_.oracle(), hop.link, &link), map_.path());
    const bool ends_early = &hop + 1 == path_.end() && path.end_offset_cm != TDO_NONE;
    length_cm +=
        (ends_early ? path.end_offset_cm : link.length_cm) - (&hop == path_.begin() ? path.start_offset_cm : 0);
  }
  return length_cm != path.length_cm ? "its path's length is wrong" : nullptr;
}

const char* Verifier::judge_latest_departure(const Trip& trip, const tdo_result& result) {
  if ((result.departure_ms + result.travel_ms) % TDO_WEEK_MS != trip.time_ms) return "it arrives at another time";
  const Answer later = answer({TDO_QUERY_ROUTE}, {trip.origin, trip.destination, result.departure_ms + 1});
  return later.status == TDO_OK && later.result.travel_ms < result.travel_ms ? "a later departure is on time too"
                                                                             : nullptr;
}

Tally& Verifier::tally(const std::string& name) {
  return *std::find_if(tallies_.begin(), tallies_.end(), [&](const Tally& tally) { return tally.name == name; });
}

std::string Verifier::verdict(const char* fault, const Answer& given, const Answer& truth) {
  const auto text = [](const Answer& answer) {
    return answer.status == TDO_OK ? seconds_text(answer.result.travel_ms) : tdo_status_text(answer.status);
  };
  return fmt::format(": {} (answer: {}; Dijkstra: {})", fault, text(given), text(truth));
}

void Verifier::record(Tally& tally, const Trip& trip, const std::string& what) {
  constexpr size_t kMaxExamples = 10;
  ++tally.violations;
  if (examples_.size() == kMaxExamples) return;
  examples_.push_back(
      fmt::format("{} on \"{} {} {}\"{}", tally.name, trip.origin, trip.destination, seconds_text(trip.time_ms), what));
}

}  // namespace tdo::cli
