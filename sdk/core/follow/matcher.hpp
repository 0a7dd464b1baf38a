// Finds the point of a course that best explains a fix.
#pragma once

#include "core/follow/course.hpp"
#include "core/follow/plane.hpp"

namespace tdo::follow {

/// What a fix, and those before it, say of where the car is. The fix is the centre of the plane.
struct Sighting {
  uint32_t heading_deg;  ///< Or kNone.
  uint32_t expected_cm;  ///< Along the course.
  uint32_t leeway;       ///< This many centimetres from there count as one beside the course.
  uint32_t first_cm;     ///< The course before this is given up for good.
  uint32_t last_cm;      ///< The course after this is not looked at.
};

struct Match {
  Spot spot;
  Coordinate point;
  uint32_t heading_deg;
  uint32_t distance_cm;
  uint32_t misfit_cm;  ///< The distance, and more for a heading that does not fit. kNever if there is no point.
};

/// Looks at a window of the course only. It keeps its place in the geometry, so a fix costs the same on any route.
class Matcher {
 public:
  Match match(const Course& course, const Plane& plane, const Sighting& sighting);

 private:
  /// Stands before a segment.
  struct CourseCursor {
    Segments segments{Coordinate{}, Coordinate{}};
    uint32_t next_hop = 0;
    Stretch stretch{};       ///< Of the hop before that.
    uint32_t offset_cm = 0;  ///< Where on its link the segment starts.
    uint32_t zero_cm = 0;    ///< Where along the course that link starts, which may wrap below zero.

    bool next(const Course& course);
  };

  CourseCursor window_;
};

}  // namespace tdo::follow
