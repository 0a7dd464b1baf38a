// What all the searches of one call share: the blob, the traffic, the clock, the work done and the reason to stop.
#pragma once

#include "core/blob/blob.hpp"
#include "core/traffic/traffic.hpp"

namespace tdo {

/// Searches count in elapsed time, from the departure.
class Query {
 public:
  Query(const Blob& opened, const tdo_workspace& workspace, Events events = {});
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;

  const Blob& blob;
  /// Once set, every search ends at once. On a paged blob it is the pager's fault, so a failed read ends them too.
  tdo_status& failure;
  Traffic traffic;
  uint32_t departure_ms = 0;  ///< Below one week.
  uint32_t settled_vertices = 0;
  uint32_t summaries_read = 0;
  uint32_t flags = 0;     ///< TDO_RESULT_ bits.
  bool too_long = false;  ///< Some path was given up for passing kMaxTripMs.
  /// How often traffic has slowed an arc that a search had a use for. It only rises.
  uint32_t delays = 0;

  [[nodiscard]] bool ok() const { return failure == TDO_OK; }
  /// Passes on whether what the blob says is possible, and ends the query if it is not.
  bool require(bool possible) {
    if (!possible && ok()) failure = TDO_CORRUPT;
    return possible && ok();
  }

  /// The time of day, give or take whole weeks. `elapsed_ms` is at most kNever.
  [[nodiscard]] uint32_t clock_ms(uint32_t elapsed_ms) const { return departure_ms + elapsed_ms; }

  /// elapsed_ms + travel_ms, or kNever if the trip would be too long.
  TDO_HOT uint32_t after(uint32_t elapsed_ms, uint32_t travel_ms) {
    if (travel_ms <= kMaxTripMs && elapsed_ms + travel_ms <= kMaxTripMs) return elapsed_ms + travel_ms;
    if (elapsed_ms != kNever && travel_ms != kNever) too_long = true;
    return kNever;
  }

  /// When an arc has been driven, if that is before `before_ms`. Otherwise some time that is not.
  TDO_HOT uint32_t after_arc(uint32_t elapsed_ms, uint32_t arc, uint32_t weight, uint32_t before_ms) {
    const uint32_t free_ms = after(elapsed_ms, blob.graph.travel_ms(weight, clock_ms(elapsed_ms)));
    return traffic.any() && free_ms < before_ms ? in_traffic({arc, 0, kNone}, elapsed_ms, free_ms) : free_ms;
  }
  /// When the arc at an offset of some through roads has been driven. Moves the offset on, and says if the run ends.
  TDO_HOT uint32_t after_through_arc(uint32_t elapsed_ms, const ThroughRoads& roads, uint32_t& offset, bool& ends_run) {
    const uint32_t arc = offset;
    const ThroughRoads::Passage passage = roads.drive(arc, clock_ms(elapsed_ms));
    offset = passage.next;
    ends_run = passage.ends_run;
    const uint32_t free_ms = after(elapsed_ms, passage.travel_ms);
    return traffic.any() && free_ms != kNever ? in_traffic(roads, arc, passage.least_ms, elapsed_ms, free_ms) : free_ms;
  }
  /// The part is not a whole arc.
  uint32_t after_part(uint32_t elapsed_ms, Part part);
  /// When a part ends under the traffic, if it would end at free_ms without.
  uint32_t in_traffic(Part part, uint32_t elapsed_ms, uint32_t free_ms);

  /// Counts a settled vertex, and says whether to go on.
  bool settle() {
    if (++settled_vertices % kSettlesPerPoll == 0) poll();
    return ok();
  }
  void poll();

  /// The status of a query whose answer is travel_ms.
  [[nodiscard]] tdo_status status(uint32_t travel_ms) const {
    if (!ok() || travel_ms <= kMaxTripMs) return failure;
    return too_long ? TDO_TRIP_TOO_LONG : TDO_UNREACHABLE;
  }

 private:
  static constexpr uint32_t kSettlesPerPoll = 256;

  uint32_t in_traffic(Part part, ArcFacts facts, uint32_t elapsed_ms, uint32_t free_ms);
  uint32_t in_traffic(const ThroughRoads& roads, uint32_t arc, uint32_t least_ms, uint32_t elapsed_ms,
                      uint32_t free_ms);

  const tdo_workspace& work_;
  tdo_status own_failure_ = TDO_OK;
};

}  // namespace tdo
