#include "core/follow/matcher.hpp"

namespace tdo::follow {
namespace {

/// Drivers cut corners, and receivers lag in them. Beyond this angle, each degree counts as some distance.
constexpr uint32_t kFreeAngleDeg = 30;
constexpr uint32_t kCmPerDegree = 50;
constexpr uint32_t kMostForHeadingCm = 4000;

uint32_t heading_misfit_cm(uint32_t heading_deg, uint32_t road_deg) {
  if (heading_deg == kNone) return 0;
  const uint32_t angle_deg = greater(magnitude(turn_deg(heading_deg, road_deg)), kFreeAngleDeg);
  return lesser((angle_deg - kFreeAngleDeg) * kCmPerDegree, kMostForHeadingCm);
}

}  // namespace

bool Matcher::CourseCursor::next(const Course& course) {
  while (offset_cm >= stretch.end_cm || !segments.next()) {
    if (next_hop == course.count) return false;
    zero_cm += stretch.end_cm;
    stretch = course.stretch(next_hop);
    zero_cm -= stretch.begin_cm;
    offset_cm = 0;
    const uint32_t link = course.hops[next_hop++].link;
    if (stretch.end_cm != 0) segments = Segments::of_link(course.oracle->roads, course.oracle->graph, link);
  }
  return true;
}

Match Matcher::match(const Course& course, const Plane& plane, const Sighting& sighting) {
  Match best{};
  best.misfit_cm = kNever;
  uint32_t best_cost = kNone;
  Coordinate best_end{};
  uint32_t best_part_cm = 0;
  uint32_t best_whole_cm = 0;
  for (CourseCursor cursor = window_; cursor.next(course);) {
    const Coordinate from = cursor.segments.from();
    const Offset segment = plane.offset(from, cursor.segments.to());
    const uint32_t length_cm = segment.length_cm();
    const uint32_t start_cm = cursor.offset_cm;
    cursor.offset_cm += length_cm;
    const uint32_t begin_cm = greater(start_cm, cursor.stretch.begin_cm);
    const uint32_t end_cm = lesser(cursor.offset_cm, cursor.stretch.end_cm);
    if (begin_cm >= end_cm || cursor.zero_cm + end_cm < sighting.first_cm) {
      if (best_cost == kNone) window_ = cursor;
      continue;
    }
    const uint32_t least_surprise_cm = subtract_ms(cursor.zero_cm + begin_cm, sighting.expected_cm);
    if (cursor.zero_cm + begin_cm > sighting.last_cm || least_surprise_cm / sighting.leeway >= best_cost) break;

    // A long segment reaches far behind the window, and a car that is back there has turned round.
    const uint32_t behind_cm = subtract_ms(sighting.first_cm, cursor.zero_cm + begin_cm);
    const Foot foot = plane.foot(from, segment, length_cm, begin_cm + behind_cm - start_cm, end_cm - start_cm);
    const uint32_t along_cm = cursor.zero_cm + start_cm + foot.along_cm;
    const uint32_t surprise_cm = greater(along_cm, sighting.expected_cm) - lesser(along_cm, sighting.expected_cm);
    const uint32_t road_deg = segment.bearing_deg();
    const uint32_t misfit_cm = foot.distance_cm + heading_misfit_cm(sighting.heading_deg, road_deg);
    const uint32_t cost = misfit_cm + surprise_cm / sighting.leeway;
    if (cost >= best_cost) continue;
    best_cost = cost;
    best = {{cursor.next_hop - 1, start_cm + foot.along_cm, along_cm}, from, road_deg, foot.distance_cm, misfit_cm};
    best_end = cursor.segments.to();
    best_part_cm = foot.along_cm;
    best_whole_cm = length_cm;
  }
  best.point = between(best.point, best_end, best_part_cm, best_whole_cm);
  return best;
}

}  // namespace tdo::follow
