// Roads, and the time that each direction takes.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "generator/network/function_pool.hpp"
#include "import/osm/bends.hpp"
#include "import/osm/junctions.hpp"
#include "import/osm/restrictions.hpp"
#include "import/osm/traffic.hpp"

namespace tdo::gen {

/// When a link may not be entered.
struct Closure {
  Hours barred;             ///< By any car.
  Hours barred_to_through;  ///< By a car that is only passing through.
};

/// One direction of a road.
struct Link {
  uint32_t first_segment;
  uint32_t last_segment;
  uint32_t drive = kNone;   ///< Its function, or kNone if no car may ever drive it.
  uint32_t start = kNone;   ///< The function for a trip that starts on it, and so has passed no gate.
  uint32_t closure = 0;     ///< Index into RoadMap::closures.
  bool restricted = false;  ///< Private or destination only, at some time.

  [[nodiscard]] bool drivable() const { return drive != kNone; }
};

struct RoadMap {
  uint32_t period_ms;
  std::vector<Road> roads;
  std::vector<std::string> names{""};
  std::vector<Signs> signs{Signs()};
  std::vector<Link> links;                   ///< Two per road.
  std::vector<Closure> closures{Closure()};  ///< Number 0 bars nobody.
  std::vector<uint32_t> link_of_segment;
  FunctionPool functions;
  uint64_t closed_by_speeds = 0;  ///< Links whose speed is 0 at some time.

  [[nodiscard]] bool is_avoided(uint32_t link) const { return (roads[link / 2].flags & TDO_ROAD_IS_AVOIDED) != 0; }

  [[nodiscard]] bool has_avoided_roads() const {
    return std::any_of(roads.begin(), roads.end(),
                       [](const Road& road) { return (road.flags & TDO_ROAD_IS_AVOIDED) != 0; });
  }
};

/// All that the time on a link comes from.
struct TimeModel {
  const Traffic& traffic;
  const Junctions& junctions;
  Bends bends;
  Tolerance tolerance;
};

RoadMap build_road_map(const Segments& segments, const std::vector<Ban>& bans, const TimeModel& model,
                       uint32_t period_ms);

}  // namespace tdo::gen
