// ETAs and routes for one trip, at the query's departure.
#pragma once

#include "core/route/phases.hpp"

namespace tdo {

class Router {
 public:
  Router(Query& query, Arena& arena, const Trip& trip);

  /// Call it when the trip's ends have changed.
  void reset() { gates_.reset(); }

  /// From the summaries, and from searches of the leaves that hold both ends. There is no traffic. The last route is
  /// then only a chain: the one with the least lower bound.
  Bounds bound();
  /// A rough time on free roads, from a few summaries. kNever if there is no trip.
  uint32_t guess_ms();

  /// The time of the fastest route. If that is to be written, passing the writer here too saves reads.
  uint32_t route(PathWriter* writer);
  /// The same on free roads.
  uint32_t free_route(PathWriter* writer);
  /// A lower bound on that, and the time of the route along the chain that has it.
  Bounds quick_route(PathWriter* writer);

  [[nodiscard]] const Route& last_route() const { return best_; }
  /// Drives the last route, from the query's present departure if its path is not lost.
  void write_path(PathWriter& writer);

 private:
  static constexpr uint32_t kPocketWords = 53;

  static Arena& with_pocket(Arena& arena, uint64_t* pocket) {
    arena.lend(pocket, kPocketWords);
    return arena;
  }

  // The room for each phase's result.
  [[nodiscard]] uint32_t* times(uint32_t array) const { return times_ + array * gates_.node_count(); }
  [[nodiscard]] uint16_t* links(uint32_t array) const { return links_ + array * gates_.node_count(); }
  [[nodiscard]] Arrivals room_for_arrivals() const { return {times(1), links(0), links(1), 0}; }
  [[nodiscard]] ArrivalBounds room_for_bounds() const { return {times(2), times(3), links(2), {}, kNil}; }
  [[nodiscard]] Deadlines room_for_deadlines() const { return {times(4)}; }
  /// Of the present gate graph. They are kept for as long as it is.
  Potentials potentials();

  void forget_route(PathWriter* writer);
  void keep_shortcut();
  /// The spare route takes the place of the best.
  void swap_routes();
  void keep_if_faster(const Arrivals& arrivals);

  /// Makes the best route the fastest that there is, if that is faster than it and below the limit.
  void search(uint32_t limit_ms);
  void search_gates(uint32_t limit_ms);
  /// The same under traffic, where no route is faster than least_ms.
  void search_by_rising_limits(uint32_t least_ms);
  /// Whether the best route on free roads takes just as long under the traffic.
  bool is_undelayed(PathWriter& writer);

  /// Holds the smallest parts of its memory, so that a small blob's arena has little of a fixed size.
  uint64_t pocket_[kPocketWords];
  GateGraph gates_;
  CellSearch cells_;
  RouteWriter writer_;
  const Planning planning_;
  uint32_t* times_;
  uint16_t* links_;
  uint32_t potentials_key_ = 0;  ///< The version of the gate graph that they are of, and whether under traffic.
  Route best_{};
  Route spare_{};
};

}  // namespace tdo
