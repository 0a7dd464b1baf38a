#include "import/osm/road_map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <unordered_map>

#include "generator/network/error.hpp"
#include "import/osm/chains.hpp"
#include "import/osm/gates.hpp"

namespace tdo::gen {
namespace {

/// A query takes a part of a link to need that part of its time. A road is cut where, averaged over the period, this
/// would be wrong by more than this.
constexpr Tolerance kEvenness{0.01, 1000};
/// The same at the time when some piece is at its slowest or fastest, since an average hides a short jam.
constexpr Tolerance kPeakEvenness{0.05, 5000};
constexpr uint32_t kEvennessStepMs = 30 * kMinuteMs;

/// One direction of a segment, with its closures set apart from its speeds.
struct Lane {
  SpeedCurve speeds;
  Hours closed;
  double delay_s = 0;  ///< What bends and junctions add, unless the speeds hold it.
  double rush_s = 0;   ///< What synthetic rush hours add at their worst, likewise.
};

/// A segment of a chain.
struct Piece {
  uint32_t segment;
  std::array<Lane, 2> lanes;  ///< Along the chain, then against it.
};

using Pieces = std::vector<Piece>::const_iterator;

/// A closure keeps the speed from before it, at which no car that passed the gate will drive.
Lane lane_of(const SpeedCurve& curve, uint32_t period_ms) {
  const auto last_open = std::find_if(curve.rbegin(), curve.rend(), [](SpeedStep step) { return step.kmh > 0; });
  if (last_open == curve.rend()) return {{{0, 1}}, Hours::whole_week()};
  Lane lane;
  std::vector<Span> closed;
  float kmh = last_open->kmh;
  for (size_t i = 0; i < curve.size(); ++i) {
    if (curve[i].kmh > 0) {
      kmh = curve[i].kmh;
    } else {
      closed.push_back({curve[i].begin_ms, i + 1 < curve.size() ? curve[i + 1].begin_ms : period_ms});
    }
    if (lane.speeds.empty() || lane.speeds.back().kmh != kmh) lane.speeds.push_back({curve[i].begin_ms, kmh});
  }
  lane.closed = period_ms == TDO_DAY_MS ? Hours(closed).on_every_day() : Hours(closed);
  return lane;
}

float kmh_at(const SpeedCurve& curve, uint32_t time_ms) {
  const auto after = std::upper_bound(curve.begin(), curve.end(), time_ms,
                                      [](uint32_t time, SpeedStep step) { return time < step.begin_ms; });
  return after[-1].kmh;
}

/// When each piece is at its slowest and at its fastest.
std::set<uint32_t> extreme_times(Pieces begin, Pieces end, size_t side) {
  std::set<uint32_t> times_ms;
  for (auto piece = begin; piece != end; ++piece) {
    const SpeedCurve& curve = piece->lanes[side].speeds;
    const auto [slowest, fastest] =
        std::minmax_element(curve.begin(), curve.end(), [](SpeedStep a, SpeedStep b) { return a.kmh < b.kmh; });
    times_ms.insert({slowest->begin_ms, fastest->begin_ms});
  }
  return times_ms;
}

class Builder {
 public:
  Builder(const Segments& segments, const TimeModel& model, RoadMap& map)
      : segments_(segments), model_(model), map_(map) {}

  void add_chain(const std::vector<uint32_t>& chain) {
    std::vector<Piece> pieces;
    pieces.reserve(chain.size());
    const auto is_weekly = [&](uint32_t one) {
      return model_.traffic.is_weekly(one) || model_.traffic.is_weekly(one ^ 1);
    };
    cycle_ms_ = std::any_of(chain.begin(), chain.end(), is_weekly) ? map_.period_ms : TDO_DAY_MS;
    const std::array<std::vector<double>, 2> bends_s = model_.bends.delays_s(segments_, chain);
    for (size_t i = 0; i < chain.size(); ++i) {
      pieces.push_back({chain[i], {lane(chain[i], bends_s[0][i]), lane(chain[i] ^ 1, bends_s[1][i])}});
    }
    std::vector<std::pair<Pieces, Pieces>> pending{{pieces.begin(), pieces.end()}};
    while (!pending.empty()) {
      const auto [begin, end] = pending.back();
      pending.pop_back();
      const auto cut = find_cut(begin, end);
      if (cut == end) {
        add_road(begin, end);
      } else {
        pending.insert(pending.end(), {{cut, end}, {begin, cut}});
      }
    }
  }

 private:
  [[nodiscard]] Lane lane(uint32_t segment, double bend_s) const {
    if (!segments_.drivable(segment)) return {{{0, 1}}, Hours()};
    const Traffic& traffic = model_.traffic;
    const double delay_s = bend_s + model_.junctions.delay_s(segment);
    Lane lane = lane_of(traffic.speeds(segment, cycle_ms_, delay_s), cycle_ms_);
    if (traffic.is_measured(segment)) return lane;
    lane.delay_s = delay_s;
    lane.rush_s =
        traffic.rush_share(segment) * (3.6 * segments_.length_m(segment) / segments_.free_kmh(segment) + delay_s);
    return lane;
  }

  /// The piece that should begin another road, or `end`.
  [[nodiscard]] Pieces find_cut(Pieces begin, Pieces end) const {
    auto cut = std::find_if(begin, end, [&](const Piece& piece) {
      return !(piece.lanes[0].closed == begin->lanes[0].closed && piece.lanes[1].closed == begin->lanes[1].closed);
    });
    for (size_t side = 0; side < 2 && cut == end; ++side) cut = most_uneven(begin, end, side);
    return cut;
  }

  [[nodiscard]] Pieces most_uneven(Pieces begin, Pieces end, size_t side) const {
    const auto like_first = [&](const Piece& piece) { return piece.lanes[side].speeds == begin->lanes[side].speeds; };
    if (std::all_of(begin + 1, end, like_first)) return end;
    const auto count = static_cast<size_t>(end - begin);
    std::vector<double> metres(count + 1);
    for (size_t i = 0; i < count; ++i) metres[i + 1] = metres[i] + length_m(begin[static_cast<ptrdiff_t>(i)]);
    if (metres[count] <= 0) return end;

    const uint32_t samples = cycle_ms_ / kEvennessStepMs;
    std::vector<double> elapsed_ms(count + 1);
    std::vector<double> error_ms(count);
    std::vector<double> mean_error_ms(count);
    const auto measure = [&](uint32_t time_ms) {
      for (size_t i = 0; i < count; ++i) {
        const Piece& piece = begin[static_cast<ptrdiff_t>(i)];
        elapsed_ms[i + 1] = elapsed_ms[i] + 3600 * length_m(piece) / kmh_at(piece.lanes[side].speeds, time_ms);
      }
      for (size_t i = 1; i < count; ++i) {
        error_ms[i] = std::abs(elapsed_ms[i] - elapsed_ms[count] * metres[i] / metres[count]);
      }
      return elapsed_ms[count];
    };
    const auto cut_at = [&](const std::vector<double>& errors_ms, double total_ms, Tolerance allowed) {
      const auto worst = std::max_element(errors_ms.begin(), errors_ms.end());
      return *worst <= std::max(allowed.least_ms, allowed.share * total_ms) ? end : begin + (worst - errors_ms.begin());
    };
    double mean_total_ms = 0;
    for (uint32_t sample = 0; sample < samples; ++sample) {
      mean_total_ms += measure(sample * kEvennessStepMs) / samples;
      for (size_t i = 1; i < count; ++i) mean_error_ms[i] += error_ms[i] / samples;
    }
    auto cut = cut_at(mean_error_ms, mean_total_ms, kEvenness);
    for (const uint32_t time_ms : extreme_times(begin, end, side)) {
      if (cut == end) cut = cut_at(error_ms, measure(time_ms), kPeakEvenness);
    }
    return cut;
  }

  [[nodiscard]] double length_m(const Piece& piece) const { return segments_.length_m(piece.segment); }

  void add_road(Pieces begin, Pieces end) {
    const Way& way = segments_.way(begin->segment);
    const auto link = static_cast<uint32_t>(map_.links.size());
    Road road{{segments_.position(segments_.tail(begin->segment))},
              1,
              name_index(way.name),
              way.profile->road_class,
              way.profile->flags};
    for (const uint32_t side : {0U, 1U}) road.speed_limit_kmh[side] = segments_.pace(begin->segment ^ side).limit_kmh;
    road.shape.reserve(static_cast<size_t>(end - begin) + 1);
    double road_m = 0;
    for (auto piece = begin; piece != end; ++piece) {
      road.shape.push_back(segments_.position(segments_.head(piece->segment)));
      road_m += length_m(*piece);
      map_.link_of_segment[piece->segment] = link;
      map_.link_of_segment[piece->segment ^ 1] = link + 1;
    }
    road.length_cm = static_cast<uint32_t>(std::clamp<double>(std::round(100 * road_m), 1, kNever));
    const auto is_public = [&](uint32_t segment) {
      return !(segments_.access(segment).restricted | segments_.access(segment).closed).always();
    };
    if (!is_public(begin->segment) && !is_public(begin->segment ^ 1)) road.flags |= TDO_ROAD_IS_RESTRICTED;
    map_.roads.push_back(std::move(road));
    add_link(begin, end, 0);
    add_link(std::reverse_iterator(end), std::reverse_iterator(begin), 1);
  }

  template <class Iterator>
  void add_link(Iterator begin, Iterator end, uint32_t side) {
    Link& link = map_.links.emplace_back();
    link.first_segment = begin->segment ^ side;
    link.last_segment = end[-1].segment ^ side;
    const Access& access = segments_.access(link.first_segment);
    const Hours closed = access.closed | begin->lanes[side].closed;
    if (!begin->lanes[side].closed.never()) ++map_.closed_by_speeds;
    if (closed.always()) return;

    const Function drive = travel_time(begin, end, side);
    link.drive = link.start = add_function(drive, link);
    Hours barred;
    if (!closed.never()) {
      barred = entry_barred(closed, drive, map_.period_ms);
      Function start = wait_then_drive(barred, drive, map_.period_ms);
      // From the junction itself the way through the gate must win, since only it reports the wait as one.
      for (Point& point : start) point.travel_ms = std::min(point.travel_ms + 1, kMaxArcMs);
      link.start = add_function(start, link);
    }
    link.restricted = !access.restricted.never();
    const Hours shut = closed | access.restricted;
    if (shut.never()) return;
    link.closure = static_cast<uint32_t>(map_.closures.size());
    map_.closures.push_back({std::move(barred), shut.always() ? shut : entry_barred(shut, drive, map_.period_ms)});
  }

  /// A daily one repeats exactly on each day of a weekly period, so that it need be stored only once.
  template <class Iterator>
  [[nodiscard]] Function travel_time(Iterator begin, Iterator end, uint32_t side) const {
    const auto is_weekly = [&](const Piece& piece) { return model_.traffic.is_weekly(piece.segment ^ side); };
    const uint32_t cycle_ms = std::any_of(begin, end, is_weekly) ? cycle_ms_ : TDO_DAY_MS;
    std::vector<Stretch> stretches;
    double delay_s = 0;
    double rush_s = 0;
    for (auto piece = begin; piece != end; ++piece) {
      const Lane& lane = piece->lanes[side];
      if (stretches.empty() || stretches.back().speeds != lane.speeds) stretches.push_back({0, lane.speeds});
      stretches.back().length_m += length_m(*piece);
      delay_s += lane.delay_s;
      rush_s += lane.rush_s;
    }
    for (Stretch& stretch : stretches) {
      while (stretch.speeds.back().begin_ms >= cycle_ms) stretch.speeds.pop_back();
    }
    const Function extra = delay_s + rush_s > 0 ? model_.traffic.extra_time(delay_s, rush_s, cycle_ms) : Function();
    Function function = drive_through(stretches, cycle_ms, model_.tolerance, extra);
    const size_t count = function.size();
    for (size_t i = 0; count > 1 && function.size() < count * (map_.period_ms / cycle_ms); ++i) {
      function.push_back({function[i].departure_ms + cycle_ms, function[i].travel_ms});
    }
    return function;
  }

  uint32_t add_function(const Function& function, const Link& link) {
    if (function.size() <= kMaxFunctionPoints && map_.functions.point_count() + function.size() <= kMaxPoints) {
      return map_.functions.add(function);
    }
    throw Error(fmt::format(
        "at way {} the travel times outgrow the limits of {} points for a road and {} in all; raise --speeds-tolerance",
        segments_.way(link.first_segment).id, kMaxFunctionPoints, kMaxPoints));
  }

  uint32_t name_index(const std::string& name) {
    const auto [entry, is_new] = name_indices_.try_emplace(name, static_cast<uint32_t>(map_.names.size()));
    if (is_new) map_.names.push_back(name);
    return entry->second;
  }

  const Segments& segments_;
  const TimeModel& model_;
  RoadMap& map_;
  uint32_t cycle_ms_ = 0;  ///< How often the speeds of the chain at hand repeat.
  std::unordered_map<std::string, uint32_t> name_indices_{{"", 0}};
};

}  // namespace

RoadMap build_road_map(const Segments& segments, const std::vector<Ban>& bans, const TimeModel& model,
                       uint32_t period_ms) {
  RoadMap map;
  map.period_ms = period_ms;
  map.link_of_segment.resize(segments.count());
  Builder builder(segments, model, map);
  for_each_chain(segments, bans, [&](const std::vector<uint32_t>& chain) { builder.add_chain(chain); });
  return map;
}

}  // namespace tdo::gen
