#include "cli/verify/verifier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "cli/support/units.hpp"

namespace tdo::cli {
namespace {

/// In floating point and from the breakpoints, so that it shares no arithmetic with the library.
double arc_travel_ms(const Map& map, uint32_t arc, uint64_t departure_ms) {
  const std::vector<tdo_breakpoint> points = map.breakpoints(arc);
  const uint64_t period_ms = map.info().period_ms;
  const auto after = std::upper_bound(points.begin(), points.end(), departure_ms % period_ms,
                                      [](uint64_t ms, tdo_breakpoint point) { return ms < point.departure_ms; });
  const tdo_breakpoint left = after == points.begin() ? points.back() : after[-1];
  const tdo_breakpoint right = after == points.end() ? points.front() : *after;
  if (left.travel_ms == right.travel_ms) return left.travel_ms;
  const auto since_left = [&](uint64_t ms) {
    return static_cast<double>((ms + period_ms - left.departure_ms) % period_ms);
  };
  const double rise_ms = static_cast<double>(right.travel_ms) - left.travel_ms;
  return left.travel_ms + rise_ms * since_left(departure_ms) / since_left(right.departure_ms);
}

bool is_eta(Method method) {
  return method.query == TDO_QUERY_ETA || method.query == TDO_QUERY_ETA_WINDOW || method.query == TDO_QUERY_ETA_MATRIX;
}

bool may_approximate(Method method) {
  return is_eta(method) || method.query == TDO_QUERY_FCA || method.query == TDO_QUERY_RQA;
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
               {"route_stops", {TDO_QUERY_ROUTE_STOPS}},
               {"route_avoiding", {TDO_QUERY_ROUTE_AVOIDING}},
               {"arrive_by", {TDO_QUERY_ARRIVE_BY}}} {
  if ((map.info().features & TDO_HAS_SUMMARIES) == 0) return;
  tallies_.push_back({"fca", {TDO_QUERY_FCA}});
  for (const uint32_t depth : {1U, 2U, 4U}) tallies_.push_back({fmt::format("rqa_{}", depth), {TDO_QUERY_RQA, depth}});
}

uint32_t Verifier::violations() const {
  uint32_t count = 0;
  for (const Tally& tally : tallies_) count += tally.violations;
  return count;
}

void Verifier::verify(const Trip& trip, bool measure) {
  const Answer truth = answer({TDO_QUERY_DIJKSTRA}, trip);
  const bool reachable = truth.status == TDO_OK;
  if (!reachable) ++unreachable_;
  uint32_t shallower_ms = TDO_NONE;
  for (Tally& tally : tallies_) {
    const Method method = tally.method;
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
    if (fault != nullptr) record(tally, asked, given, truth, fault);
    if (measure && reachable && given.status == TDO_OK && truth.result.travel_ms > 0 && may_approximate(method)) {
      const double stretch = static_cast<double>(given.result.travel_ms) / truth.result.travel_ms;
      ++tally.measured;
      tally.stretch_sum += stretch;
      tally.worst_stretch = std::max(tally.worst_stretch, stretch);
    }
  }
  const tdo_info& info = map_.info();
  if (info.layout == TDO_LAYOUT_FLAT && (info.features & TDO_HAS_SUMMARIES) != 0) verify_summary(trip);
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
  const auto tally =
      std::find_if(tallies_.begin(), tallies_.end(), [&](auto& t) { return t.method.query == fca.query; });
  record(*tally, onward, given, truth, "a summary is outside its proven bound");
}

Verifier::Answer Verifier::answer(Method method, const Trip& trip) {
  const tdo_workspace* work = map_.workspace(method.query);
  const tdo_place from = map_.vertex(trip.origin);
  const tdo_place to = map_.vertex(trip.destination);
  auto result = sized<tdo_result>();
  const tdo_status status = path_.fill(
      [&](tdo_path* path) { return ask_any(map_.oracle(), work, method, from, to, trip.time_ms, result, path); });
  return {status, result};
}

const char* Verifier::judge(Method method, const Trip& trip, const Answer& given, const Answer& truth) {
  if (given.status != TDO_OK && !is_no_trip(given.status)) return "it failed";
  // Beyond the longest trip, one that leaves at another time may still fit.
  if (truth.status == TDO_TRIP_TOO_LONG && method.query == TDO_QUERY_ARRIVE_BY) return nullptr;
  if ((given.status == TDO_OK) != (truth.status == TDO_OK)) return "wrong about whether there is a trip";
  if (given.status != TDO_OK) return nullptr;
  if (!is_eta(method)) {
    if (const char* fault = judge_path(trip, given.result)) return fault;
  }
  if (method.query == TDO_QUERY_ARRIVE_BY) return judge_latest_departure(trip, given.result);
  if (given.result.departure_ms != trip.time_ms) return "it leaves at another time";
  return judge_time(method, given.result, truth.result.travel_ms);
}

const char* Verifier::judge_time(Method method, const tdo_result& result, uint32_t exact_ms) const {
  if (result.travel_ms < exact_ms) return "below the exact time";
  if (result.lower_ms > exact_ms) return "its lower bound is above the exact time";
  if (result.travel_ms == exact_ms) return nullptr;
  if (!may_approximate(method) || (result.flags & TDO_RESULT_EXACT) != 0) return "not exact";
  const tdo_info& info = map_.info();
  if (!is_eta(method) || is_within(result.travel_ms, exact_ms, info.eta_epsilon_ppm, info.eta_slack_ms)) return nullptr;
  return "above the proven bound";
}

const char* Verifier::judge_path(const Trip& trip, const tdo_result& result) const {
  constexpr double kRoundingMs = 0.501;
  uint32_t vertex = trip.origin;
  uint32_t elapsed_ms = 0;
  for (const tdo_hop& hop : path_) {
    const tdo_arc arc = map_.arc(hop.arc);
    if (arc.tail != vertex || arc.head != hop.vertex) return "its path has a gap";
    const double travel_ms = arc_travel_ms(map_, hop.arc, uint64_t{result.departure_ms} + elapsed_ms);
    if (std::abs(elapsed_ms + travel_ms - hop.elapsed_ms) > kRoundingMs) return "a time on its path is wrong";
    vertex = hop.vertex;
    elapsed_ms = hop.elapsed_ms;
  }
  if (vertex != trip.destination) return "its path ends elsewhere";
  return elapsed_ms > result.travel_ms ? "its path takes longer than it says" : nullptr;
}

const char* Verifier::judge_latest_departure(const Trip& trip, const tdo_result& result) {
  if ((result.departure_ms + result.travel_ms) % TDO_WEEK_MS != trip.time_ms) return "it arrives at another time";
  const Answer later = answer({TDO_QUERY_ROUTE}, {trip.origin, trip.destination, result.departure_ms + 1});
  return later.status == TDO_OK && later.result.travel_ms < result.travel_ms ? "a later departure is on time too"
                                                                             : nullptr;
}

void Verifier::record(Tally& tally, const Trip& trip, const Answer& given, const Answer& truth, const char* fault) {
  constexpr size_t kMaxExamples = 10;
  ++tally.violations;
  if (examples_.size() == kMaxExamples) return;
  const auto text = [](const Answer& answer) {
    return answer.status == TDO_OK ? seconds_text(answer.result.travel_ms) : tdo_status_text(answer.status);
  };
  examples_.push_back(fmt::format("{} on \"{} {} {}\": {} (answer: {}; Dijkstra: {})", tally.name, trip.origin,
                                  trip.destination, seconds_text(trip.time_ms), fault, text(given), text(truth)));
}

}  // namespace tdo::cli
