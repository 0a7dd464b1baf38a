// Distances and directions on the Earth, in integers. The Earth is a sphere, and flat over the length of a segment.
//
// The unit of length here is the "e7": 1e-7 degrees of latitude, or 1.11 cm.
#pragma once

#include <cstdint>

#include "core/blob/limits.hpp"
#include "tdoracle/tdoracle.h"

namespace tdo {

using Coordinate = tdo_coordinate;

constexpr int32_t kQuarterTurnE7 = 900000000;
constexpr int32_t kHalfTurnE7 = 2 * kQuarterTurnE7;
constexpr uint32_t kFullTurnE7 = 2U * kHalfTurnE7;
constexpr int64_t kOneQ30 = int64_t{1} << 30;

constexpr bool same(Coordinate a, Coordinate b) {
  return a.latitude_e7 == b.latitude_e7 && a.longitude_e7 == b.longitude_e7;
}

constexpr bool on_earth(Coordinate point) {
  return point.latitude_e7 >= -kQuarterTurnE7 && point.latitude_e7 <= kQuarterTurnE7 &&
         point.longitude_e7 >= -kHalfTurnE7 && point.longitude_e7 <= kHalfTurnE7;
}

/// The same meridian, from -180 degrees to just below 180. The argument is within one and a half turns of zero.
constexpr int32_t wrap_longitude(int64_t longitude_e7) {
  if (longitude_e7 >= kHalfTurnE7) longitude_e7 -= kFullTurnE7;
  if (longitude_e7 < -kHalfTurnE7) longitude_e7 += kFullTurnE7;
  return static_cast<int32_t>(longitude_e7);
}

/// How far east `to` lies of `from` by the shorter way round, in 1e-7 degrees of longitude.
constexpr int32_t east_of(Coordinate from, Coordinate to) {
  return wrap_longitude(int64_t{to.longitude_e7} - from.longitude_e7);
}

constexpr int32_t north_of(Coordinate from, Coordinate to) { return to.latitude_e7 - from.latitude_e7; }

/// How far east a longitude lies of `west_e7`, going east only: from zero to just below a turn.
constexpr uint32_t eastward(int32_t west_e7, int32_t longitude_e7) {
  const int32_t east = wrap_longitude(int64_t{longitude_e7} - west_e7);
  return static_cast<uint32_t>(east) + (east < 0 ? kFullTurnE7 : 0);
}

/// Latitude stops at the poles, so differences of latitude fit in 32 bits whatever a blob holds.
inline Coordinate moved(Coordinate point, int64_t north_e7, int64_t east_e7) {
  const int64_t latitude_e7 = point.latitude_e7 + north_e7;
  return {static_cast<int32_t>(lesser<int64_t>(greater<int64_t>(latitude_e7, -kQuarterTurnE7), kQuarterTurnE7)),
          wrap_longitude(point.longitude_e7 + east_e7)};
}

/// The point that lies part / whole of the way along a segment. `part` is at most `whole`.
Coordinate between(Coordinate from, Coordinate to, uint64_t part, uint64_t whole);

/// The cosine of a latitude, times 2^30: the length in e7 of 1e-7 degrees of longitude there.
int32_t cosine_q30(int32_t latitude_e7);

constexpr int32_t scaled(int32_t east_e7, int32_t factor_q30) {
  return static_cast<int32_t>(int64_t{east_e7} * factor_q30 / kOneQ30);
}

/// Neither side is longer than half a turn.
constexpr uint64_t square_length(int32_t north_e7, int32_t east_e7) {
  return static_cast<uint64_t>(int64_t{north_e7} * north_e7 + int64_t{east_e7} * east_e7);
}

/// Rounded down.
uint32_t square_root(uint64_t value);

uint32_t distance_e7(Coordinate from, Coordinate to);

constexpr uint32_t e7_to_cm(uint32_t length_e7) {
  constexpr uint64_t kCmPerE7Q20 = 1165965;  // The Earth's mean radius is 6,371,009 m.
  return static_cast<uint32_t>((length_e7 * kCmPerE7Q20 + (1U << 19)) >> 20);
}

/// Clockwise from north, below 360, and within 0.6 degrees. It is 0 from a point to itself.
uint32_t bearing_deg(Coordinate from, Coordinate to);
uint32_t bearing_deg(int32_t north_e7, int32_t east_e7);

/// From -180 (left) to 179 (right). Both bearings are below 720.
constexpr int32_t turn_deg(uint32_t before_deg, uint32_t after_deg) {
  return static_cast<int32_t>((after_deg + 900 - before_deg) % 360) - 180;
}

constexpr uint32_t magnitude(int32_t value) {
  return value < 0 ? 0 - static_cast<uint32_t>(value) : static_cast<uint32_t>(value);
}

}  // namespace tdo
