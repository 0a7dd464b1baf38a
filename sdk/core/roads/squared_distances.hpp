// Squared distances from one point, which are enough to tell what lies nearest to it. They are measured in the plane
// that touches the Earth there.
#pragma once

#include "core/blob/packed.hpp"
#include "core/roads/sphere.hpp"

namespace tdo {

class SquaredDistances {
 public:
  /// Boxes are measured from `corner`.
  SquaredDistances(Coordinate centre, Coordinate corner);

  /// Each of these is the square of a distance in e7.
  [[nodiscard]] uint64_t square_to(Coordinate point) const {
    return square_length(north_of(centre_, point), width_e7(centre_, point));
  }
  /// Never more than that to any point in the box whose sides start at `first`: see `boxes` in the schema.
  [[nodiscard]] uint64_t square_to_box(const Packed& sides, uint32_t first) const;
  /// Never less than that to any point in it.
  [[nodiscard]] uint64_t square_around_box(const Packed& sides, uint32_t first) const;
  /// Never more than that to any point of the segment.
  [[nodiscard]] uint64_t square_to_box_of(Coordinate from, Coordinate to) const;

  /// The very same point whichever way the segment runs.
  [[nodiscard]] Coordinate nearest_point(Coordinate from, Coordinate to) const;

 private:
  [[nodiscard]] int32_t width_e7(Coordinate from, Coordinate to) const {
    return scaled(east_of(from, to), cosine_q30_);
  }
  [[nodiscard]] uint64_t square_of(uint64_t north_e7, uint64_t east_e7) const;

  Coordinate centre_;
  int32_t cosine_q30_;
  int32_t north_e7_;  ///< Of the centre, from the corner.
  uint32_t east_e7_;
};

}  // namespace tdo
