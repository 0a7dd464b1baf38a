#include "core/roads/sphere.hpp"

#include <doctest/doctest.h>

#include <random>

#include "core/roads/true_geometry.hpp"

namespace tdo::test {

TEST_CASE("the cosine is right from pole to pole") {
  for (int32_t latitude_e7 = -kQuarterTurnE7; latitude_e7 <= kQuarterTurnE7; latitude_e7 += 1000000) {
    CHECK(std::abs(cosine_q30(latitude_e7) / double{kOneQ30} - std::cos(radians(latitude_e7))) < 2e-8);
  }
}

TEST_CASE("square roots round down") {
  CHECK(square_root(0) == 0);
  CHECK(square_root(UINT64_MAX) == UINT32_MAX);
  for (uint64_t root = 1; root <= UINT32_MAX; root += root / 7 + 1) {
    CHECK(square_root(root * root) == root);
    CHECK(square_root(root * root - 1) == root - 1);
  }
}

TEST_CASE("distances and bearings match trigonometry anywhere") {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> step_m(-3000, 3000);
  for (const Coordinate centre : kTestCentres) {
    for (int i = 0; i < 500; ++i) {
      const Coordinate from = shifted(centre, step_m(random), step_m(random));
      const double north_m = step_m(random);
      const double east_m = step_m(random);
      const Coordinate to = shifted(from, north_m, east_m);
      CHECK(std::abs(e7_to_cm(distance_e7(from, to)) - 100 * haversine_m(from, to)) < 4);
      const double error_deg = bearing_deg(from, to) - std::atan2(east_m, north_m) * 180 / M_PI;
      CHECK(std::abs(std::remainder(error_deg, 360)) < 0.7);
    }
  }
}

TEST_CASE("longitudes wrap at the 180th meridian") {
  CHECK(east_of({0, 1799999990}, {0, -1799999990}) == 20);
  CHECK(east_of({0, -kHalfTurnE7}, {0, kHalfTurnE7}) == 0);
  CHECK(between({0, 1799999990}, {0, -1799999970}, 1, 2).longitude_e7 == -1799999990);
  CHECK(eastward(10, 9) == kFullTurnE7 - 1);
}

TEST_CASE("turns are signed, and take the shorter way") {
  CHECK(turn_deg(350, 10) == 20);
  CHECK(turn_deg(10, 350) == -20);
  CHECK(turn_deg(90, 270) == -180);
}

}  // namespace tdo::test
