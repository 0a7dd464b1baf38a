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

/// The place where one arc of a path ends and the next that drives a link begins.
class Junction {
 public:
  /// Both arcs drive links. Needs the geometry.
  Junction(const Roads& roads, const Graph& graph, uint32_t arc_in, uint32_t arc_out);

  [[nodiscard]] const Way& in() const { return in_; }
  [[nodiscard]] const Way& out() const { return out_; }
  /// Whether a public road that was not taken leads off a roundabout here.
  [[nodiscard]] bool passes_exit() const { return passes_exit_; }

  /// `known_name_id` is the name that the driver was last told.
  [[nodiscard]] Manoeuvre manoeuvre(uint32_t known_name_id) const;

 private:
  [[nodiscard]] Way leaving(uint32_t link, uint32_t tail) const;
  [[nodiscard]] bool leads_back(uint32_t link) const;
  void look_around(uint32_t vertex);
  void weigh(const Way& other);
  [[nodiscard]] Manoeuvre ramp_manoeuvre() const;
  [[nodiscard]] bool is_obvious() const;
  [[nodiscard]] uint8_t side_among_others() const;

  const Roads& roads_;
  const Graph& graph_;
  uint32_t came_from_ = kNone;  ///< In a graph with positions, the tail of the arc in.
  Way in_{};
  Way out_{};
  int32_t turn_deg_ = 0;
  bool passes_exit_ = false;
  bool has_others_ = false;      ///< Other ways that a driver could take for the route.
  int32_t straightest_deg_ = 0;  ///< The turn onto the straightest of them.
  bool has_rival_ = false;       ///< One of them looks as much like the way ahead as the route does.
  int32_t rival_deg_ = 0;        ///< The turn onto the straightest such one.
};

}  // namespace tdo
