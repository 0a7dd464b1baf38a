// ETAs and exact routes for one trip.
#pragma once

#include "core/query/estimator.hpp"
#include "core/query/router.hpp"

namespace tdo {

/// lower_ms <= exact <= upper_ms. Both are kNever where there is no trip.
struct Bounds {
  uint32_t lower_ms;
  uint32_t upper_ms;
};

class Planner {
 public:
  Planner(Query& query, Arena& arena);

  /// Both places must be valid.
  void set_trip(const tdo_place& from, const tdo_place& to);

  /// Bounds that meet the blob's guarantee.
  Bounds eta(uint32_t departure_ms);
  /// The exact travel time, or kNever.
  uint32_t route(uint32_t departure_ms);
  /// The exact time from the latest departure to arrival_ms, or kNever.
  uint32_t arrive_by(uint32_t arrival_ms);

  /// Whether an upper bound is close enough to a lower one to serve as an ETA.
  [[nodiscard]] bool within_guarantee(Bounds bounds) const;
  /// Sets the query's clock, and returns the exact time of the best trip that passes no landmark, if below limit_ms.
  uint32_t search_direct(Direction direction, uint32_t reference_ms, uint32_t limit_ms);

  Trip trip;
  Estimator estimator;
  Router router;  ///< Holds the path after route() or arrive_by().

 private:
  Bounds bound_trips(uint32_t direct_ms);
  uint32_t finish_route(Bounds bounds);
  void search_within(uint32_t bound_ms);

  Query& query_;
};

}  // namespace tdo
