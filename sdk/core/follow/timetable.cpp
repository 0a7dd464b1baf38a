#include "core/follow/timetable.hpp"

namespace tdo::follow {

/// As a query does: a part of a link takes its share of the arc's time, and one that starts part-way takes arc 0.
uint32_t Timetable::drive(const Course& course, HopStart& at, uint32_t from_cm) const {
  const Graph& graph = course.oracle->graph;
  const tdo_hop& hop = course.hops[at.hop];
  const Stretch stretch = course.stretch(at.hop);
  const bool drives = course.drives(at.hop++);
  if (at.clock_ms == kNever) return 1;
  const uint32_t start_cm = lesser(greater(from_cm, stretch.begin_cm), stretch.end_cm);
  const uint32_t weight = graph.weight(start_cm != 0 ? course.links().arc(hop.link, 0) : hop.arc);
  uint32_t travel_ms = lesser(graph.travel_ms(weight, at.clock_ms), kNever);
  // A turn at a stop has no arc of its own.
  if (hop.link != course.links().link_of(hop.arc)) travel_ms = course.oracle->roads.stop_turn_ms;
  if (drives) {
    const uint32_t link_cm = course.links().length_cm(hop.link);
    const uint32_t part_cm = stretch.end_cm - start_cm;
    if (part_cm < link_cm) travel_ms = static_cast<uint32_t>((uint64_t{travel_ms} * part_cm + link_cm / 2) / link_cm);
    if (events_.any_on(hop.link)) {
      travel_ms = events_.travel_ms(
          {hop.link, link_cm, start_cm, stretch.end_cm, graph.least_ms(weight), at.clock_ms, travel_ms});
    }
  }
  at.clock_ms = add_ms(at.clock_ms, travel_ms);
  return Graph::is_constant(weight) ? 1 : kCurveWork;
}

void Timetable::drive_to(const Course& course, uint32_t leg, HopStart& at, uint32_t end_hop, uint32_t most_work) const {
  for (uint32_t work = 0; work < most_work && at.hop < lesser(end_hop, course.count);) {
    for (uint32_t later = leg + 1; later < course.leg_count; ++later) {
      if (course.legs[later].first_hop == at.hop) at.clock_ms = add_ms(at.clock_ms, course.dwell_ms(later));
    }
    work += drive(course, at, 0);
  }
}

uint32_t Timetable::remaining_ms(const Course& course, const Spot& spot, uint32_t leg, uint32_t now_ms) {
  HopStart next{spot.hop, now_ms};
  if (next.hop < course.count) drive(course, next, spot.offset_cm);
  if (next.clock_ms == kNever) return kNever;

  drive_to(course, leg, settled_, next.hop);
  const uint32_t late_ms = (next.clock_ms % TDO_WEEK_MS + 4 * TDO_WEEK_MS - settled_.clock_ms) % TDO_WEEK_MS;
  const uint32_t drift_ms = lesser(late_ms, TDO_WEEK_MS - late_ms);
  const bool is_stale = settled_.clock_ms == kNever || drift_ms > kMostDriftMs;
  if (is_stale || reached_.hop == course.count) begun_ = reached_ = next;
  drive_to(course, leg, reached_, kNone, is_stale ? kNone : kWorkPerCall + drift_ms / kDriftPerWorkMs);
  if (reached_.hop == course.count) {
    settled_ = begun_;
    arrival_ms_ = reached_.clock_ms;
    drive_to(course, leg, settled_, next.hop);
  }
  return arrival_ms_ == kNever ? kNever : add_ms(next.clock_ms - now_ms, subtract_ms(arrival_ms_, settled_.clock_ms));
}

}  // namespace tdo::follow
