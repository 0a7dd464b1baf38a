// ETAs and exact routes for one trip, at the query's departure.
#pragma once

#include "core/route/phases.hpp"

namespace tdo {

class Router {
 public:
  Router(Query& query, Arena& arena, const Trip& trip);

  /// Call it when the trip's ends have changed.
  void reset() { gates_.reset(); }

  /// From the summaries, and from searches of the leaves that hold both ends. There is no traffic.
  /// `best` becomes the chain with the least lower bound.
  Bounds bound(Chain* best = nullptr);
  /// A rough time, from a few summaries. kNever if there is no trip.
  uint32_t guess_ms();

  /// The fastest route, which lasts until the next is asked for. If it is to be written, passing the writer
  /// here too saves reads.
  const Route& route(PathWriter* writer);
  /// The route along the chain with the least lower bound. Returns that bound and its time.
  Bounds quick_route(PathWriter* writer);
  [[nodiscard]] const Route& last_route() const { return best_; }

  /// Drives the last route, from the query's present departure if its path is not lost.
  void write_path(PathWriter& writer);

 private:
  static constexpr uint32_t kPocketWords = 72;

  static Arena& with_pocket(Arena& arena, uint64_t* pocket) {
    arena.lend(pocket, kPocketWords);
    return arena;
  }

  [[nodiscard]] Planning planning() { return {query_, trip_, gates_, cells_, writer_}; }
  /// Of the present gate graph. They are kept for as long as it is.
  const Potentials& potentials();
  void forget_paths(PathWriter* writer);
  void keep_shortcut();
  void keep_if_faster(const Route& route);

  /// Makes the best route the fastest that there is, if that is faster than it.
  void search();
  void search_gates();
  /// Makes the best route on free roads the best under the traffic.
  void repair(PathWriter& writer);

  /// Holds the smallest parts of its memory, so that a small blob's arena has none of a fixed size.
  uint64_t pocket_[kPocketWords];
  Query& query_;
  const Trip& trip_;
  GateGraph gates_;
  CellSearch cells_;
  RouteWriter writer_;
  // The room for each phase's result.
  Potentials potentials_;
  ArrivalBounds bounds_;
  Deadlines deadlines_;
  Arrivals arrivals_;
  uint32_t potentials_key_ = 0;  ///< The version of the gate graph that they are of, and whether under traffic.
  Route best_;
};

}  // namespace tdo
