#include "core/query/matrix.hpp"

namespace tdo {

Matrix::Matrix(Query& query, Arena& arena)
    : query_(query),
      planner_(query, arena),
      entries_(query.oracle, arena, kBackward, query.oracle.level.separator_count) {}

void Matrix::reach_entries(const tdo_place& from, uint32_t departure_ms) {
  Estimator& estimator = planner_.estimator;
  planner_.trip.starts(kForward).set(query_.oracle, from);
  estimator.prepare_exits();
  estimator.set_departure(departure_ms);
  for (Access& entry : entries_) entry.lower_ms = kNever;
  const AccessList& exits = estimator.exits();
  for (Access& exit : exits) exit.lower_ms = estimator.after_first_leg(exit.landmark, Estimator::kLower);
  // Near exits go first, since their arrivals rule out more of the other pairs.
  for (uint64_t done = 0;;) {
    uint64_t next = UINT64_MAX;
    for (uint32_t i = 0; i < exits.size(); ++i) {
      const uint64_t rank = (uint64_t{exits[i].lower_ms} << 32) | i;
      if (rank >= done) next = lesser(next, rank);
    }
    if (next == UINT64_MAX) return;
    estimator.spread(static_cast<uint32_t>(next), entries_, kNever);
    done = next + 1;
  }
}

Bounds Matrix::bound_trip(uint32_t departure_ms) {
  Estimator& estimator = planner_.estimator;
  estimator.prepare_entries();
  for (Access& entry : estimator.entries()) {
    const Access& shared = *entries_.find(entry.landmark);
    entry.lower_ms = shared.lower_ms;
    entry.partner = shared.partner;
  }
  const uint32_t lower_ms = estimator.lower_from_entries_ms(kNever);
  const uint32_t upper_ms = estimator.upper_ms(departure_ms);
  const uint32_t direct_ms = planner_.search_direct(kForward, departure_ms, upper_ms);
  return {lesser(lower_ms, direct_ms), lesser(upper_ms, direct_ms)};
}

void Matrix::fill(const tdo_place* from, uint32_t from_count, const tdo_place* to, uint32_t to_count,
                  uint32_t departure_ms, uint32_t* travel_ms) {
  const Oracle& oracle = query_.oracle;
  Trip& trip = planner_.trip;
  for (uint32_t j = 0; j < to_count; ++j) {
    trip.starts(kBackward).set(oracle, to[j]);
    entries_.add(trip.starts(kBackward));
  }
  for (uint32_t i = 0; i < from_count && query_.failure == TDO_OK; ++i) {
    reach_entries(from[i], departure_ms);
    for (uint32_t j = 0; j < to_count && query_.failure == TDO_OK; ++j) {
      trip.set_destination(oracle, from[i], to[j]);
      Bounds bounds = bound_trip(departure_ms);
      if (bounds.lower_ms != kNever && !planner_.within_guarantee(bounds)) {
        // This lists the same exits in the same order, so the shared entries still name the right ones.
        planner_.estimator.prepare();
        bounds = planner_.eta(departure_ms);
      }
      *travel_ms++ = bounds.upper_ms == kNever ? TDO_NONE : bounds.upper_ms;
    }
    query_.poll();
  }
}

}  // namespace tdo
