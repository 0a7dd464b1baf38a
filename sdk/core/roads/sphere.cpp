#include "core/roads/sphere.hpp"

namespace tdo {
namespace {

uint32_t bit_length(uint64_t value) { return value == 0 ? 0 : 64 - static_cast<uint32_t>(__builtin_clzll(value)); }

/// The right shift that leaves `value` with at most `bits` bits.
uint32_t shift_to_fit(uint64_t value, uint32_t bits) { return greater(bit_length(value), bits) - bits; }

/// The eastward length of a segment, taken at its middle latitude.
int32_t width_e7(Coordinate from, Coordinate to) {
  return scaled(east_of(from, to), cosine_q30((from.latitude_e7 + to.latitude_e7) / 2));
}

/// The arc tangent of opposite / adjacent, which is at most 1.
uint32_t octant_deg(uint32_t opposite, uint32_t adjacent) {
  const uint32_t shift = shift_to_fit(adjacent, 16);
  const uint32_t z_q15 = ((opposite >> shift) << 15) / greater(adjacent >> shift, uint32_t{1});
  // 45z + z(1 - z)(14.02 + 3.80z) is within 0.09 degrees.
  const uint32_t hump_q15 = z_q15 * ((1U << 15) - z_q15) >> 15;
  const uint32_t slope_q8 = 3589 + (973 * z_q15 >> 15);
  return (45 * z_q15 + (hump_q15 * slope_q8 >> 8) + (1U << 14)) >> 15;
}

int64_t part_of(int32_t length, uint32_t fraction_q30) {
  const auto part = static_cast<int64_t>((uint64_t{magnitude(length)} * fraction_q30 + (1U << 29)) >> 30);
  return length < 0 ? -part : part;
}

}  // namespace

Coordinate between(Coordinate from, Coordinate to, uint64_t part, uint64_t whole) {
  if (part >= whole) return to;
  const uint32_t shift = shift_to_fit(whole, 33);
  const auto fraction_q30 = static_cast<uint32_t>(((part >> shift) << 30) / greater(whole >> shift, uint64_t{1}));
  return moved(from, part_of(north_of(from, to), fraction_q30), part_of(east_of(from, to), fraction_q30));
}

int32_t cosine_q30(int32_t latitude_e7) {
  constexpr uint64_t kRadiansPerE7Q60 = 2012227627;
  const auto x_q30 = static_cast<uint32_t>(magnitude(latitude_e7) * kRadiansPerE7Q60 >> 30);
  const auto square_q30 = static_cast<uint32_t>(uint64_t{x_q30} * x_q30 >> 30);
  // Taylor's series to the 12th power, from the inside out, is within 1e-8.
  int64_t sum_q30 = kOneQ30;
  for (uint32_t power = 12; power != 0; power -= 2) {
    const int64_t ratio_q30 = square_q30 / (power * (power - 1));
    sum_q30 = kOneQ30 - (ratio_q30 * sum_q30 >> 30);
  }
  return static_cast<int32_t>(greater<int64_t>(sum_q30, 0));
}

uint32_t square_root(uint64_t value) {
  if (value == 0) return 0;
  // Newton's method falls to the root from any start above it.
  uint64_t root = uint64_t{1} << ((bit_length(value) + 1) / 2);
  for (uint64_t next = (root + value / root) / 2; next < root; next = (root + value / root) / 2) root = next;
  return static_cast<uint32_t>(root);
}

uint32_t distance_e7(Coordinate from, Coordinate to) {
  // Rounded to the nearest, so that the errors along a shape cancel.
  const uint64_t square = square_length(north_of(from, to), width_e7(from, to));
  const uint32_t root = square_root(square);
  return root + (square - uint64_t{root} * root > root ? 1 : 0);
}

uint32_t bearing_deg(Coordinate from, Coordinate to) { return bearing_deg(north_of(from, to), width_e7(from, to)); }

uint32_t bearing_deg(int32_t north_e7, int32_t east_e7) {
  const uint32_t along = magnitude(north_e7);
  const uint32_t across = magnitude(east_e7);
  const uint32_t from_axis = octant_deg(lesser(along, across), greater(along, across));
  const uint32_t from_meridian = across <= along ? from_axis : 90 - from_axis;
  const uint32_t from_north = north_e7 < 0 ? 180 - from_meridian : from_meridian;
  return (east_e7 < 0 ? 360 - from_north : from_north) % 360;
}

}  // namespace tdo
