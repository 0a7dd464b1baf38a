#include "core/roads/squared_distances.hpp"

#include "core/roads/roads.hpp"

namespace tdo {
namespace {

/// How far zero lies outside the interval between a and b.
constexpr uint64_t gap_to_zero(int64_t a, int64_t b) {
  return static_cast<uint64_t>(greater<int64_t>(greater(lesser(a, b), -greater(a, b)), 0));
}

}  // namespace

SquaredDistances::SquaredDistances(Coordinate centre, Coordinate corner)
    : centre_(centre),
      cosine_q30_(cosine_q30(centre.latitude_e7)),
      north_e7_(north_of(corner, centre)),
      east_e7_(eastward(corner.longitude_e7, centre.longitude_e7)) {}

uint64_t SquaredDistances::square_of(uint64_t north_e7, uint64_t east_e7) const {
  const uint64_t across = east_e7 * static_cast<uint64_t>(cosine_q30_) >> 30;
  return north_e7 * north_e7 + across * across;
}

uint64_t SquaredDistances::square_to_box(const Packed& sides, uint32_t first) const {
  const Box box = Box::at(sides, first);
  uint32_t round = 0;  // Either way round the Earth.
  if (east_e7_ < box.west) round = lesser(box.west - east_e7_, east_e7_ + kFullTurnE7 - box.east);
  if (east_e7_ > box.east) round = lesser(east_e7_ - box.east, box.west + kFullTurnE7 - east_e7_);
  return square_of(gap_to_zero(int64_t{box.south} - north_e7_, int64_t{box.north} - north_e7_), round);
}

uint64_t SquaredDistances::square_around_box(const Packed& sides, uint32_t first) const {
  const Box box = Box::at(sides, first);
  const int64_t up = greater(int64_t{north_e7_} - box.south, int64_t{box.north} - north_e7_);
  const auto round = [&](uint32_t side_e7) { return magnitude(wrap_longitude(int64_t{side_e7} - east_e7_)); };
  const uint64_t across = uint64_t{lesser(round(box.west), round(box.east))} + (box.east - box.west);
  return square_of(static_cast<uint64_t>(up), lesser<uint64_t>(across, kHalfTurnE7));
}

uint64_t SquaredDistances::square_to_box_of(Coordinate from, Coordinate to) const {
  const int64_t start = east_of(centre_, from);
  return square_of(gap_to_zero(north_of(centre_, from), north_of(centre_, to)),
                   gap_to_zero(start, start + east_of(from, to)));
}

Coordinate SquaredDistances::nearest_point(Coordinate from, Coordinate to) const {
  const bool flip =
      from.latitude_e7 != to.latitude_e7 ? from.latitude_e7 > to.latitude_e7 : from.longitude_e7 > to.longitude_e7;
  const Coordinate start = flip ? to : from;
  const Coordinate end = flip ? from : to;
  const int32_t north = north_of(start, end);
  const int32_t east = width_e7(start, end);
  const auto reach = [&](Coordinate base) {
    return int64_t{north} * north_of(base, centre_) + int64_t{east} * width_e7(base, centre_);
  };
  // Each end is judged from itself, so that rounding never moves a point off a junction.
  const int64_t past_start = reach(start);
  const int64_t before_end = -reach(end);
  if (past_start <= 0) return start;
  if (before_end <= 0) return end;
  const auto part = static_cast<uint64_t>(past_start);
  return between(start, end, part, part + static_cast<uint64_t>(before_end));
}

}  // namespace tdo
