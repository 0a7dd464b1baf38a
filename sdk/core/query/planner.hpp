// The questions about one trip: how long, which way, and when to leave.
#pragma once

#include "core/route/router.hpp"

namespace tdo {

/// Each question sets the query's departure.
class Planner {
 public:
  Planner(Query& query, Arena& arena) : trip(query.blob, arena), query_(query), router_(query, arena, trip) {}

  /// Both places must be valid. See Ends::set() for `on_arc`.
  void set_trip(const Place& from, const Place& to, uint32_t on_arc = kNone);
  /// Keeps the destination.
  void start_at(uint32_t vertex);

  /// Bounds that meet the blob's guarantee. Both are kNever where there is no trip.
  Bounds eta(uint32_t departure_ms);
  /// The exact travel time, or kNever. If write_path() is to follow, passing its writer here too saves reads.
  uint32_t route(uint32_t departure_ms, PathWriter* writer = nullptr);
  /// The same two, where there is no traffic. They need less stack.
  Bounds free_eta(uint32_t departure_ms);
  uint32_t free_route() { return router_.free_route(nullptr); }
  /// A route that may not be the fastest, and a lower bound on the one that is.
  Bounds quick_route(uint32_t departure_ms, PathWriter* writer);
  /// The exact time from the latest departure to arrival_ms, or kNever. With `for_path`, write_path() may follow.
  uint32_t arrive_by(uint32_t arrival_ms, bool for_path);

  /// After a route was found: the arc that it ends on, or kNone if it ends at a vertex.
  [[nodiscard]] uint32_t last_arc();
  /// After a route was found.
  void write_path(PathWriter& writer) { router_.write_path(writer); }

  /// Whether an upper bound is close enough to a lower one to serve as an ETA.
  [[nodiscard]] bool within_guarantee(Bounds bounds) const;

  Trip trip;

 private:
  /// What the last route's path takes at another departure. It is not lost.
  uint32_t redrive_ms(uint32_t departure_ms);

  Query& query_;
  Router router_;
};

}  // namespace tdo
