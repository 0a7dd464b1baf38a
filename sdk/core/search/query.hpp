// What all the searches of one call share: the oracle, the clock, the work done and the reason to stop.
#pragma once

#include "core/blob/oracle.hpp"

namespace tdo {

/// Searches count in elapsed time: after the departure when they run forwards, before the arrival when backwards.
struct Query {
  static constexpr uint32_t kSettlesPerPoll = 256;

  Query(const Oracle& opened, const tdo_workspace& workspace) : oracle(opened), work(workspace) {}

  const Oracle& oracle;
  const tdo_workspace& work;
  Direction direction = kForward;
  uint32_t reference_ms = 0;  ///< The departure or the arrival, below one week.
  uint32_t settled_vertices = 0;
  uint32_t summaries_read = 0;
  uint32_t flags = 0;           ///< TDO_RESULT_ bits.
  tdo_status failure = TDO_OK;  ///< Once set, every search ends at once.
  bool too_long = false;        ///< Some path was given up for passing kMaxTripMs.

  /// The time of day, give or take whole weeks. `elapsed_ms` is at most kMaxTripMs.
  [[nodiscard]] uint32_t clock_ms(uint32_t elapsed_ms) const {
    return direction == kForward ? reference_ms + elapsed_ms : reference_ms + 2 * TDO_WEEK_MS - elapsed_ms;
  }

  /// elapsed_ms + travel_ms, or kNever if the trip would be too long.
  uint32_t after(uint32_t elapsed_ms, uint32_t travel_ms) {
    if (elapsed_ms == kNever || travel_ms == kNever) return kNever;
    if (travel_ms <= kMaxTripMs && elapsed_ms + travel_ms <= kMaxTripMs) return elapsed_ms + travel_ms;
    too_long = true;
    return kNever;
  }

  uint32_t after_arc(uint32_t elapsed_ms, uint32_t weight) {
    const Graph& graph = oracle.graph;
    return after(elapsed_ms, direction == kForward ? graph.travel_ms(weight, clock_ms(elapsed_ms))
                                                   : graph.travel_back_ms(weight, clock_ms(elapsed_ms)));
  }

  /// Counts a settled vertex, and says whether to go on.
  bool settle() {
    if (++settled_vertices % kSettlesPerPoll == 0) poll();
    return failure == TDO_OK;
  }

  void poll() {
    if (work.should_cancel != nullptr && failure == TDO_OK && work.should_cancel(work.user) != 0) {
      failure = TDO_CANCELLED;
    }
  }

  /// The status of a query whose answer is travel_ms.
  [[nodiscard]] tdo_status status(uint32_t travel_ms) const {
    if (failure != TDO_OK || travel_ms <= kMaxTripMs) return failure;
    return too_long ? TDO_TRIP_TOO_LONG : TDO_UNREACHABLE;
  }
};

}  // namespace tdo
