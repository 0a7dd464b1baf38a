#include "core/query/matrix.hpp"

namespace tdo {

Matrix::Matrix(Query& query, Arena& arena)
    : query_(query),
      planner_(query, arena),
      entries_(query.oracle, arena, kBackward, query.oracle.level.separator_count) {}

void Matrix::reach_exits(uint32_t departure_ms) {
  Estimator& estimator = planner_.estimator;
  estimator.prepare_exits();
  estimator.set_departure(departure_ms);
  for (Access& exit : estimator.exits()) exit.lower_ms = estimator.after_first_leg(exit.landmark, Estimator::kLower);
}

void Matrix::reach_entries() {
  const AccessList& exits = planner_.estimator.exits();
  for (Access& entry : entries_) entry = {entry.landmark, 0, 0, kNever, kLoose};
  const Oracle& oracle = query_.oracle;
  for (uint32_t i = 0; i < exits.size(); ++i) {
    const Access& exit = exits[i];
    const uint32_t row = oracle.level.pair(exit.landmark, 0);
    for (Access& entry : entries_) {
      const uint32_t floor_ms =
          exit.lower_ms + oracle.reader.floor_ms(oracle.level.overlay.summaries.base_ms(row + entry.landmark));
      entry.partner = floor_ms < entry.lower_ms ? static_cast<uint16_t>(i) : entry.partner;
      entry.lower_ms = lesser(entry.lower_ms, floor_ms);
    }
  }
}

void Matrix::tighten(Access& entry) {
  Estimator& estimator = planner_.estimator;
  const AccessList& exits = estimator.exits();
  const uint32_t likely = entry.partner;
  entry.lower_ms = kNever;
  entry.rest_ms = kNone;
  for (const Access& exit : exits) prefetch(query_.oracle.level.between(exit.landmark, entry.landmark).curve);
  for (uint32_t turn = 0; turn < exits.size(); ++turn) {
    const uint32_t i = turn == 0 ? likely : turn == likely ? 0 : turn;
    const Summary summary = query_.oracle.level.between(exits[i].landmark, entry.landmark);
    if (exits[i].lower_ms + query_.oracle.reader.floor_ms(summary.base_ms) >= entry.lower_ms) continue;
    const uint32_t lower_ms = estimator.after_summary(exits[i].lower_ms, summary, Estimator::kLower);
    if (lower_ms >= entry.lower_ms) continue;
    entry.lower_ms = lower_ms;
    entry.partner = static_cast<uint16_t>(i);
  }
}

uint32_t Matrix::upper_at_ms(Access& entry) {
  if (entry.rest_ms != kNone) return entry.rest_ms;
  Estimator& estimator = planner_.estimator;
  const uint32_t exit = estimator.exits()[entry.partner].landmark;
  const uint32_t exit_ms = estimator.after_first_leg(exit, Estimator::kUpper);
  return entry.rest_ms = estimator.after_middle_leg(exit_ms, exit, entry.landmark, Estimator::kUpper);
}

void Matrix::try_entry(uint32_t landmark, Summary summary, Part part, LastLeg& best) {
  Estimator& estimator = planner_.estimator;
  Access* entry = entries_.find(landmark);
  const uint32_t floor_ms = query_.oracle.reader.floor_ms(summary.base_ms);
  if (entry == nullptr || entry->lower_ms + floor_ms >= best.lower_ms) return;
  if (entry->rest_ms == kLoose) tighten(*entry);
  if (entry->lower_ms + floor_ms >= best.lower_ms) return;
  const uint32_t lower_ms =
      estimator.after_part(estimator.after_summary(entry->lower_ms, summary, Estimator::kLower), part);
  if (lower_ms < best.lower_ms) best = {lower_ms, entry, summary, part};
}

void Matrix::try_entries(const End& end, LastLeg& best) {
  if (end.cell == kNone) return try_entry(end.vertex, {0, nullptr}, end.part, best);
  const Level& level = query_.oracle.level;
  const Gates& gates = level.sides[kBackward];
  const Range range = gates.of_cell(end.cell);
  const uint32_t row = level.row(kBackward, end.cell, end.vertex) - range.begin;
  const auto try_gate = [&](uint32_t gate) {
    try_entry(gates.landmarks[gate], gates.summaries.get(row + gate, gate), end.part, best);
  };
  // The gate with the least floor goes first, since it rules out most of the others.
  uint64_t least = UINT64_MAX;
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    const Access* entry = entries_.find(gates.landmarks[gate]);
    if (entry != nullptr)
      least = lesser(least, (uint64_t{entry->lower_ms + gates.summaries.base_ms(row + gate)} << 32) | gate);
  }
  if (least == UINT64_MAX) return;
  const auto likely = static_cast<uint32_t>(least);
  try_gate(likely);
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    if (gate != likely) try_gate(gate);
  }
}

Bounds Matrix::bound_trip(uint32_t departure_ms) {
  Estimator& estimator = planner_.estimator;
  LastLeg best;
  for (const End& end : planner_.trip.starts(kBackward)) {
    if (entries_.size() != 0) try_entries(end, best);
  }
  uint32_t upper_ms = kNever;
  if (best.entry != nullptr && !query_.oracle.routes_only) {
    upper_ms = estimator.after_part(estimator.after_summary(upper_at_ms(*best.entry), best.summary, Estimator::kUpper),
                                    best.part);
  }
  const uint32_t direct_ms = planner_.search_direct(kForward, departure_ms, upper_ms);
  return {lesser(best.lower_ms, direct_ms), lesser(upper_ms, direct_ms)};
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
    trip.starts(kForward).set(oracle, from[i]);
    reach_exits(departure_ms);
    reach_entries();
    for (uint32_t j = 0; j < to_count && query_.failure == TDO_OK; ++j) {
      trip.set_destination(oracle, from[i], to[j]);
      Bounds bounds = bound_trip(departure_ms);
      if (bounds.lower_ms != kNever && !planner_.within_guarantee(bounds)) {
        planner_.estimator.prepare();
        bounds = planner_.eta(departure_ms);
        // This lists the same exits in the same order, so the shared entries still name the right ones.
        reach_exits(departure_ms);
      }
      *travel_ms++ = bounds.upper_ms == kNever ? TDO_NONE : bounds.upper_ms;
    }
    query_.poll();
  }
}

}  // namespace tdo
