#include "import/osm/traffic.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "generator/network/error.hpp"

namespace tdo::gen {
namespace {

void append(SpeedCurve& curve, uint64_t begin_ms, float kmh) {
  if (curve.empty() || curve.back().kmh != kmh) curve.push_back({static_cast<uint32_t>(begin_ms), kmh});
}

/// A daily row repeats; a weekly one is turned so that it starts on Monday.
SpeedCurve curve_of(const Slots& slots, uint32_t period_ms) {
  const uint64_t row_ms = slots.weekly ? TDO_WEEK_MS : TDO_DAY_MS;
  const uint64_t skipped_ms = slots.weekly ? uint64_t{(7 - slots.first_day) % 7} * TDO_DAY_MS : 0;
  const uint64_t count = slots.kmh.size();
  SpeedCurve curve;
  for (uint64_t slot = skipped_ms * count / row_ms;; ++slot) {
    const uint64_t begin_ms = std::max(slot * row_ms / count, skipped_ms) - skipped_ms;
    if (begin_ms >= period_ms) return curve;
    append(curve, begin_ms, slots.kmh[slot % count]);
  }
}

bool has_gaps(const SpeedCurve& curve) {
  return std::any_of(curve.begin(), curve.end(), [](SpeedStep step) { return step.kmh == kNoSpeed; });
}

SpeedCurve fill_gaps(const SpeedCurve& top, const SpeedCurve& under) {
  const auto next_ms = [](const SpeedCurve& curve, size_t step) {
    return step + 1 < curve.size() ? curve[step + 1].begin_ms : kNone;
  };
  SpeedCurve curve;
  size_t i = 0;
  size_t j = 0;
  for (uint32_t time_ms = 0; time_ms != kNone;) {
    append(curve, time_ms, top[i].kmh != kNoSpeed ? top[i].kmh : under[j].kmh);
    time_ms = std::min(next_ms(top, i), next_ms(under, j));
    if (next_ms(top, i) == time_ms) ++i;
    if (next_ms(under, j) == time_ms) ++j;
  }
  return curve;
}

/// The speed without traffic, under the limits of each hour.
SpeedCurve free_speeds(const Segments& segments, uint32_t segment, uint32_t period_ms) {
  const Pace& pace = segments.pace(segment);
  const auto usual_kmh = static_cast<float>(segments.free_kmh(segment));
  SpeedCurve curve{{0, usual_kmh}};
  for (const TimedSpeed& timed : pace.timed) {
    // A limit does not speed up a road that has none at other times.
    const float kmh = pace.limit_kmh == 0 ? std::min(timed.kmh, usual_kmh) : timed.kmh;
    SpeedCurve limited{{0, kNoSpeed}};
    for (const Span span : timed.hours.pieces()) {
      if (span.begin_ms == 0) limited.clear();
      if (span.begin_ms < period_ms) append(limited, static_cast<uint64_t>(span.begin_ms), kmh);
      if (span.end_ms < period_ms) append(limited, static_cast<uint64_t>(span.end_ms), kNoSpeed);
    }
    curve = fill_gaps(limited, curve);
  }
  return curve;
}

/// A weekly row whose days are all alike is a daily one, which costs a seventh as much.
void shorten_to_a_day(Slots& slots) {
  if (!slots.weekly || slots.kmh.size() % 7 != 0) return;
  const auto per_day = static_cast<ptrdiff_t>(slots.kmh.size() / 7);
  if (!std::equal(slots.kmh.begin() + per_day, slots.kmh.end(), slots.kmh.begin())) return;
  slots.kmh.resize(static_cast<size_t>(per_day));
  slots.weekly = false;
}

}  // namespace

Traffic::Traffic(const Segments& segments, const Profile& profile, const ImportOptions& options, ImportReport& report)
    : segments_(segments), top_layer_(options.speeds.empty() ? 0 : segments.count(), kNone) {
  if (options.typical_traffic) {
    rush_ = profile.row("rush.am");
    rush_.insert(rush_.end(), profile.row("rush.pm").begin(), profile.row("rush.pm").end());
  }
  for (const std::string& path : options.speeds) read_file(path, options, report);
}

void Traffic::read_file(const std::string& path, const ImportOptions& options, ImportReport& report) {
  uint64_t rows = 0;
  uint64_t matched = 0;
  uint64_t wrong_way = 0;
  std::string first_unmatched;
  const auto take = [&](const SpeedRow& row) {
    std::vector<uint32_t> found = match(row);
    const bool on_map = !found.empty();
    found.erase(std::remove_if(found.begin(), found.end(), [&](uint32_t one) { return !segments_.drivable(one); }),
                found.end());
    rows += row.lines;
    if (!found.empty()) {
      matched += row.lines;
      lay(row.slots, found);
      return;
    }
    if (on_map) wrong_way += row.lines;
    if (first_unmatched.empty()) first_unmatched = fmt::format("{} to {}", row.from_node, row.to_node);
  };
  const std::string form = read_speeds(path, options, take, &report.warnings);
  if (matched == 0) {
    throw Error(fmt::format(
        "{}: none of its {} rows matched the map (the first is from node {}); a row must name neighbouring OSM nodes "
        "of a road for cars, in the direction of travel",
        path, rows, first_unmatched));
  }
  std::string note = fmt::format("{}: {} of {} rows matched ({}).", path, matched, rows, form);
  if (matched < rows) {
    note += fmt::format(" {} run against a one-way and {} name no road for cars; the first left out is from node {}.",
                        wrong_way, rows - matched - wrong_way, first_unmatched);
  }
  (2 * matched < rows ? report.warnings : report.notes).push_back(note);
}

std::vector<uint32_t> Traffic::match(const SpeedRow& row) const {
  const uint32_t from = segments_.extract().find_node(row.from_node);
  const uint32_t to = segments_.extract().find_node(row.to_node);
  if (from == kNone || to == kNone) return {};
  std::vector<uint32_t> found;
  if (row.way) {
    found = segments_.along_way(segments_.extract().find_way(*row.way), from, to);
    // Ways are split and renumbered as the map is edited, so any that holds both nodes will do.
    for (const uint32_t segment : segments_.leaving(from)) {
      if (found.empty()) found = segments_.along_way(segments_.way_index(segment), from, to);
    }
    return found;
  }
  for (const uint32_t segment : segments_.leaving(from)) {
    if (segments_.head(segment) == to) found.push_back(segment);
  }
  return found;
}

void Traffic::lay(Slots slots, const std::vector<uint32_t>& segments) {
  shorten_to_a_day(slots);
  const bool varies = std::adjacent_find(slots.kmh.begin(), slots.kmh.end(), std::not_equal_to<>()) != slots.kmh.end();
  if (!varies) slots = {{slots.kmh[0]}};
  weekly_ = weekly_ || slots.weekly;
  const bool gaps = std::find(slots.kmh.begin(), slots.kmh.end(), kNoSpeed) != slots.kmh.end();
  const uint32_t row = store_.add(slots);
  for (const uint32_t segment : segments) {
    const uint32_t under = gaps ? top_layer_[segment] : kNone;
    top_layer_[segment] = static_cast<uint32_t>(layers_.size());
    layers_.push_back({row, under, slots.weekly || (under != kNone && layers_[under].weekly)});
  }
}

bool Traffic::is_weekly(uint32_t segment) const {
  const std::vector<TimedSpeed>& timed = segments_.pace(segment).timed;
  return (is_measured(segment) && layers_[top_layer_[segment]].weekly) ||
         std::any_of(timed.begin(), timed.end(), [](const TimedSpeed& one) { return !one.hours.is_daily(); });
}

SpeedCurve Traffic::speeds(uint32_t segment, uint32_t period_ms, double delay_s) const {
  if (!is_measured(segment)) return free_speeds(segments_, segment, period_ms);
  SpeedCurve curve{{0, kNoSpeed}};
  for (uint32_t layer = top_layer(segment); layer != kNone; layer = layers_[layer].under) {
    curve = fill_gaps(curve, curve_of(store_.get(layers_[layer].row), period_ms));
    if (!has_gaps(curve)) return curve;
  }
  constexpr uint32_t kStepMs = TDO_HOUR_MS / 2;
  const SpeedCurve free = free_speeds(segments_, segment, period_ms);
  const double delay_h_per_km = delay_s / 3.6 / std::max(segments_.length_m(segment), 0.01);
  SpeedCurve modelled;
  for (uint32_t time_ms = 0, step = 0; time_ms < period_ms;) {
    const uint32_t half_hour = time_ms / kStepMs;
    const size_t hour = half_hour / 2;
    const double share = half_hour % 2 == 0 ? 0.25 : 0.75;
    const double rush = rush_.empty() ? 0 : rush_[hour % 24] * (1 - share) + rush_[(hour + 1) % 24] * share;
    const double h_per_km = (1 / double{free[step].kmh} + delay_h_per_km) * (1 + rush_share(segment) * rush);
    append(modelled, time_ms, static_cast<float>(1 / h_per_km));
    time_ms = (half_hour + 1) * kStepMs;
    if (step + 1 < free.size() && free[step + 1].begin_ms <= time_ms) time_ms = free[++step].begin_ms;
  }
  return fill_gaps(curve, modelled);
}

Function Traffic::extra_time(double delay_s, double rush_s, uint32_t period_ms) const {
  Function extra;
  for (uint32_t hour = 0; hour < (rush_s > 0 ? period_ms / TDO_HOUR_MS : 1); ++hour) {
    const double seconds = delay_s + (rush_s > 0 ? rush_s * rush_[hour % 24] : 0);
    extra.push_back(
        {hour * TDO_HOUR_MS, static_cast<uint32_t>(std::lround(std::min<double>(1000 * seconds, kMaxArcMs)))});
  }
  return extra;
}

}  // namespace tdo::gen
