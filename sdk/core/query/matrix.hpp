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
  static constexpr uint32_t kLoose = kNone - 1;

  /// The best way so far from an entry to the destination.
  struct LastLeg {
    uint32_t lower_ms = kNever;  ///< Of the whole trip.
    Access* entry = nullptr;
    Summary summary{};
    Part part{};
  };

  void reach_exits(uint32_t departure_ms);
  void reach_entries();
  void tighten(Access& entry);
  uint32_t upper_at_ms(Access& entry);
  void try_entry(uint32_t landmark, Summary summary, Part part, LastLeg& best);
  void try_entries(const End& end, LastLeg& best);
  /// Bounds for the planner's trip, from what reach_entries() found.
  Bounds bound_trip(uint32_t departure_ms);

  Query& query_;
  Planner planner_;
  /// Of all the targets. An entry's lower_ms starts as a floor, with rest_ms at kLoose. Once it is tightened, rest_ms
  /// is an upper bound beside it, or kNone until that is needed.
  AccessList entries_;
};

}  // namespace tdo
