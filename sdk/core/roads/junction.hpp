// What a driver sees at a junction, and what to call the move through it.
#pragma once

#include "core/blob/graph.hpp"
#include "core/roads/roads.hpp"

namespace tdo {

/// A link, as seen from a junction at one of its ends.
struct Way {
  uint32_t link;
  uint32_t kind;
  uint32_t name_id;
  uint32_t bearing_deg;  ///< Of travel at that end.

  [[nodiscard]] uint32_t road_class() const { return Roads::class_of(kind); }
  [[nodiscard]] bool has(uint32_t flag) const { return (Roads::flags_of(kind) & flag) != 0; }
  [[nodiscard]] bool is_ramp() const { return has(TDO_ROAD_IS_RAMP); }
  [[nodiscard]] bool is_roundabout() const { return has(TDO_ROAD_IS_ROUNDABOUT); }
  [[nodiscard]] bool is_ferry() const { return road_class() == TDO_ROAD_FERRY; }
  /// A motorway or trunk road, or a ramp of one.
  [[nodiscard]] bool is_fast() const { return road_class() == TDO_ROAD_MOTORWAY || road_class() == TDO_ROAD_TRUNK; }
  /// A driveway, an aisle or the like, which nobody takes for the way ahead.
  [[nodiscard]] bool is_slight() const { return road_class() == TDO_ROAD_SERVICE || has(TDO_ROAD_IS_RESTRICTED); }
};

constexpr uint8_t kNoManoeuvre = 0xFF;

struct Manoeuvre {
  uint8_t kind;  ///< TDO_MANOEUVRE_, or kNoManoeuvre where the driver just follows the road.
  uint8_t side;
};

uint8_t side_of(int32_t turn_deg);

/// Follows a path from junction to junction. Needs the geometry.
class Junction {
 public:
  /// Starts before the first junction. This arc and those that follow all drive links.
  Junction(const Roads& roads, const Graph& graph, uint32_t first_arc);

  /// Moves to the end of the last arc given, where `arc_out` is taken.
  void advance(uint32_t arc_out);

  [[nodiscard]] const Way& in() const { return in_; }
  [[nodiscard]] const Way& out() const { return out_; }
  [[nodiscard]] Coordinate position() const;
  /// Whether a public road that was not taken leads off a roundabout here.
  [[nodiscard]] bool passes_exit() const { return others_.has_exit; }

  /// `known_name_id` is the name that the driver was last told.
  [[nodiscard]] Manoeuvre manoeuvre(uint32_t known_name_id) const;

 private:
  /// The ways that are not taken, but for the way back.
  struct Others {
    bool has_exit;
    bool any;                 ///< One that a driver could take for the route.
    bool has_rival;           ///< One that looks as much like the way ahead as the route does.
    int32_t straightest_deg;  ///< The turn onto the straightest of each of those two kinds.
    int32_t rival_deg;
  };

  void move_to(uint32_t vertex);
  [[nodiscard]] uint32_t bearing_out(uint32_t link) const;
  [[nodiscard]] Way leaving(uint32_t link, uint32_t bearing_deg) const;
  [[nodiscard]] bool leads_back(uint32_t link) const;
  void look_around();
  void weigh(uint32_t link);
  [[nodiscard]] Manoeuvre ramp_manoeuvre() const;
  [[nodiscard]] bool is_obvious() const;
  [[nodiscard]] uint8_t side_among_others() const;

  const Roads& roads_;
  const Graph& graph_;
  uint32_t arc_out_;
  uint32_t vertex_ = kNone;
  Way in_{};
  Way out_{};
  int32_t turn_deg_ = 0;
  Others others_{};

  // Only for a graph with positions, which stores no bearings.
  uint32_t came_from_ = kNone;
  Coordinate position_{};
  int32_t cosine_latitude_e7_ = 0;
  int32_t cosine_q30_ = kOneQ30;
};

}  // namespace tdo
