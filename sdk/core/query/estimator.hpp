// Bounds on the trips that pass a landmark, from three summaries each: origin to exit, exit to entry, entry to
// destination. No search is needed.
#pragma once

#include "core/query/access.hpp"

namespace tdo {

/// Each leg is read at the bound that the leg before gave. True arrivals never fall as departures rise, so a chain of
/// lower bounds is a lower bound and a chain of upper bounds an upper one, whatever the slopes.
class Estimator {
 public:
  enum Bound : uint8_t { kLower, kUpper };

  Estimator(Query& query, Arena& arena, const Trip& trip);

  /// Call when the trip's ends have changed.
  void prepare();
  void prepare_exits();
  /// A lower bound for every departure, once prepared.
  [[nodiscard]] uint32_t floor_ms() const { return floor_ms_; }

  void set_departure(uint32_t departure_ms);

  /// A lower bound on every trip through a landmark, or limit_ms if that is less. It chooses the exit and entry that
  /// upper_ms() follows.
  uint32_t lower_ms(uint32_t limit_ms);
  /// An upper bound on the best trip, for any departure; kNever if there is none.
  uint32_t upper_ms(uint32_t departure_ms);

  /// Afterwards, every entry that can lie on a trip of up to `bound_ms` has a rest_ms within it.
  void find_entries_within(uint32_t bound_ms);
  /// Whether such a trip can leave by this exit. If so, its lower_ms is set.
  bool may_leave_by(Access& exit, uint32_t bound_ms);

  /// After find_entries_within(): a bound on the trip that is at a landmark at elapsed_ms, or limit_ms if that is less.
  uint32_t after_landmark(uint32_t elapsed_ms, uint32_t landmark, Bound bound, uint32_t limit_ms);
  /// The same through one entry.
  uint32_t by_entry(uint32_t elapsed_ms, uint32_t landmark, const Access& entry, Bound bound, uint32_t limit_ms);
  /// A lower bound on when a trip of up to `bound_ms` reaches a landmark.
  uint32_t reach_ms(uint32_t landmark, uint32_t bound_ms);

  uint32_t after_summary(uint32_t elapsed_ms, Summary summary, Bound bound);
  uint32_t after_part(uint32_t elapsed_ms, Part part);
  uint32_t after_middle_leg(uint32_t elapsed_ms, uint32_t from, uint32_t to, Bound bound);
  uint32_t after_last_leg(uint32_t elapsed_ms, uint32_t entry, Bound bound);
  uint32_t after_first_leg(uint32_t exit, Bound bound);

  [[nodiscard]] const AccessList& exits() const { return exits_; }
  [[nodiscard]] const AccessList& entries() const { return entries_; }

 private:
  /// Lowers lower_ms of each entry by the way through one exit, where that can lead to a trip below limit_ms.
  void spread(uint32_t exit_index, uint32_t limit_ms);
  void sweep(uint32_t limit_ms);

  Query& query_;
  const Oracle& oracle_;
  const Trip& trip_;
  AccessList exits_;
  AccessList entries_;
  uint32_t departure_ms_ = 0;
  uint32_t floor_ms_ = kNever;
  uint32_t likely_exit_ = kNone;  ///< The index of the exit with the least floor.
  uint32_t best_exit_ = kNone;    ///< Landmarks.
  uint32_t best_entry_ = kNone;
};

}  // namespace tdo
