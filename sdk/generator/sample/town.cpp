#include "generator/sample/town.hpp"

#include <array>
#include <cmath>

#include "generator/sample/town_sketch.hpp"

namespace tdo::gen {
namespace {

// The streets lie on a bent grid: columns from west to east, rows from south to north. The river parts columns 1 and 2.
constexpr int kColumns = 6;
constexpr int kRows = 5;
constexpr int kWestBank = 1;
constexpr double kRoundaboutM = 45;

constexpr std::array<const char*, 2 * kColumns + 1> kColumnNames{
    "Windmill Lane", "Orchard Road", "Tanners Way", "Abbey Road",   "Weavers Lane", "Coopers Lane", "Castle Street",
    "West Quay",     "East Quay",    "Dyers Lane",  "Station Road", "Foundry Road", "Meadow Lane"};
constexpr std::array<const char*, 2 * kRows + 1> kRowNames{
    "Willow Walk",   "Barley Street", "Mill Road",   "Chapel Street", "Market Street", "High Street",
    "School Street", "Bell Street",   "Garden Road", "Linden Street", "Hill Terrace"};

Spot on_grid(double column, double row) {
  const double meander_m = 95 * std::sin(0.8 * row) * std::exp(-std::pow((column - 1.5) / 3.2, 2));
  const double bank_m = column >= kWestBank + 1 ? 45 : column <= kWestBank ? -45 : 90 * (column - 1.5);
  const double spread = 1 - 0.0035 * row * row;
  return {230 * column * spread + bank_m + meander_m, row * (212 - 0.9 * column * column + 9 * std::sin(0.7 * column))};
}

bool in_town(int column, int row) { return column * column / 42.0 + row * row / 30.0 <= 1.02; }

Spot on_roundabout(double degrees) {
  const Spot centre = on_grid(0, 0);
  return {centre.east_m + kRoundaboutM * std::cos(degrees * M_PI / 180),
          centre.north_m + kRoundaboutM * std::sin(degrees * M_PI / 180)};
}

/// From a crossing to the next one east or north. A block at the centre ends on the roundabout.
std::vector<Spot> block(int column, int row, bool east) {
  std::vector<Spot> spots;
  for (int third = 0; third <= 3; ++third) {
    spots.push_back(east ? on_grid(column + third / 3.0, row) : on_grid(column, row + third / 3.0));
  }
  if (column == 0 && row == 0) spots.front() = on_roundabout(east ? 0 : 90);
  if (column == (east ? -1 : 0) && row == (east ? 0 : -1)) spots.back() = on_roundabout(east ? 180 : 270);
  return spots;
}

/// The street on a row, or on a column, by its distance from the centre.
Street street(const char* name, int index, bool is_row) {
  if (index == 0) return {name, "primary", 50, is_row ? 0.8 : 0.6};
  if (is_row ? std::abs(index) == 3 : index == -3 || index == 4) return {name, "secondary", 40, 0.5};
  if (!is_row && (index == kWestBank || index == kWestBank + 1)) return {name, "tertiary", 40, 0.3};
  return {name, "residential", 30, 0};
}

const char* bridge_name(int row) { return row == 0 ? "Old Bridge" : row > 0 ? "Garden Bridge" : "Mill Bridge"; }

void draw_rows(Sketch& sketch) {
  for (size_t i = 0; i < kRowNames.size(); ++i) {
    const int row = static_cast<int>(i) - kRows;
    for (int column = -kColumns; column < kColumns; ++column) {
      if (!in_town(column, row) || !in_town(column + 1, row)) continue;
      Street road = street(kRowNames[i], row, true);
      if (column == kWestBank) {
        if (row % 3 != 0) continue;
        road.name = bridge_name(row);
        road.tags = {{"bridge", "yes"}};
      } else if (std::abs(row) == 1 && column >= -3 && column < kWestBank) {
        road.tags = {{"oneway", row > 0 ? "-1" : "yes"}};
      } else if (row == 2 && (column == -2 || column == -1)) {
        continue;  // The castle grounds.
      }
      sketch.add_street(road, block(column, row, true));
    }
  }
}

void draw_columns(Sketch& sketch) {
  for (size_t i = 0; i < kColumnNames.size(); ++i) {
    const int column = static_cast<int>(i) - kColumns;
    for (int row = -kRows; row < kRows; ++row) {
      const bool in_grounds = column == -1 && (row == 1 || row == 2);
      if (!in_town(column, row) || !in_town(column, row + 1) || in_grounds) continue;
      sketch.add_street(street(kColumnNames[i], column, false), block(column, row, false));
    }
  }
}

void draw_landmarks(Sketch& sketch) {
  std::vector<Spot> circle;
  for (int degrees = 0; degrees <= 360; degrees += 30) circle.push_back(on_roundabout(degrees));
  sketch.add_street({"Market Cross", "primary", 30, 0.6, {{"junction", "roundabout"}}}, circle);
  sketch.add_street({"Castle Drive", "service", 15, 0, {{"access", "private"}}},
                    {on_grid(0, 2), on_grid(-0.5, 2.05), on_grid(-0.9, 2.3), on_grid(-1.2, 2.2)});
  std::vector<Spot> river;
  for (int step = -27; step <= 27; ++step) river.push_back(on_grid(kWestBank + 0.5, step / 3.0));
  sketch.add_way({{"waterway", "river"}, {"name", "River Lull"}}, river);
  // From High Street, heading east, into Abbey Road.
  sketch.ban_turn("no_left_turn", on_grid(-3 - 1 / 3.0, 0), on_grid(-3, 0), on_grid(-3, 1 / 3.0));
}

/// `outward_m` is measured from the inner carriageway.
Spot by_ring(int degrees, double outward_m) {
  const double radians = degrees * M_PI / 180;
  return {(1800 + outward_m) * std::cos(radians), (1400 + outward_m) * std::sin(radians)};
}

/// One carriageway, with a ramp off and a ramp on at each road out of town. `turn` is 1 for anticlockwise.
void draw_carriageway(Sketch& sketch, int turn, double outward_m, double ramp_end_m) {
  constexpr int kStepDeg = 3;
  constexpr int kRampSteps = 4;
  std::vector<Spot> ring;
  for (int degrees = 0; degrees <= 360; degrees += kStepDeg) ring.push_back(by_ring(turn * degrees, outward_m));
  sketch.add_street({"Ring Road", "trunk", 80, 0.2, {{"oneway", "yes"}}}, ring);
  for (int exit_deg = 0; exit_deg < 360; exit_deg += 90) {
    for (const int first : {-kRampSteps, 0}) {
      std::vector<Spot> ramp;
      for (int step = first; step <= first + kRampSteps; ++step) {
        const double share = std::pow(1 - std::abs(step) / double{kRampSteps}, 1.5);
        ramp.push_back(by_ring(exit_deg + turn * step * kStepDeg, outward_m + share * (ramp_end_m - outward_m)));
      }
      sketch.add_street({"", "trunk_link", 60, 0.2, {{"oneway", "yes"}}}, ramp);
    }
  }
}

void draw_ring(Sketch& sketch) {
  constexpr double kInnerRampsM = -90;
  constexpr double kOuterRampsM = 115;
  draw_carriageway(sketch, -1, 0, kInnerRampsM);
  draw_carriageway(sketch, 1, 25, kOuterRampsM);
  const std::array<std::pair<const char*, Spot>, 4> gates{{{"East Road", on_grid(kColumns, 0)},
                                                           {"North Road", on_grid(0, kRows)},
                                                           {"West Road", on_grid(-kColumns, 0)},
                                                           {"South Road", on_grid(0, -kRows)}}};
  int degrees = 0;
  for (const auto& [name, gate] : gates) {
    sketch.add_street({name, "primary", 50, 0.25},
                      {gate, by_ring(degrees, kInnerRampsM), by_ring(degrees, kOuterRampsM), by_ring(degrees, 300)});
    degrees += 90;
  }
}

Sketch draw_town() {
  Sketch sketch({kTownOrigin.latitude_e7, (kTownOrigin.longitude_e7 + kTownDestination.longitude_e7) / 2});
  draw_rows(sketch);
  draw_columns(sketch);
  draw_landmarks(sketch);
  draw_ring(sketch);
  return sketch;
}

}  // namespace

std::string town_osm() { return draw_town().osm(); }
std::string town_speeds() { return draw_town().speeds(); }

}  // namespace tdo::gen
