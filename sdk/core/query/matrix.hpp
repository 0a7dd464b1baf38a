// ETAs from one origin to many targets, which share the first two legs.
#pragma once

#include "core/query/planner.hpp"

namespace tdo {

class Matrix {
 public:
  Matrix(Query& query, Arena& arena);

  /// All places must be valid. Fills travel_ms as tdo_eta_matrix() says.
  void fill(const tdo_place* from, uint32_t from_count, const tdo_place* to, uint32_t to_count, uint32_t departure_ms,
            uint32_t* travel_ms);

 private:
  void reach_entries(const tdo_place& from, uint32_t departure_ms);
  /// Bounds for the planner's trip, from what reach_entries() found.
  Bounds bound_trip(uint32_t departure_ms);

  Query& query_;
  Planner planner_;
  AccessList entries_;  ///< Of all the targets.
};

}  // namespace tdo
