#include "core/query/landmark_search.hpp"

namespace tdo {
namespace {

uint32_t trail_capacity(const Level& level) {
  constexpr uint32_t kMost = 3072;
  return level.separator_count == 0 ? 0 : lesser(2 * level.max_cell_vertices, kMost);
}

}  // namespace

void seed_starts(Query& query, const Trip& trip, CellSearch& cell) {
  for (const End& start : trip.starts(query.direction)) {
    if (cell.holds(start.vertex)) cell.seed(start.vertex, start.part.after(query, 0));
  }
}

uint32_t write_cell_steps(Query& query, const CellSearch& cell, uint32_t vertex, PathWriter& writer) {
  if (query.failure == TDO_OK && cell.elapsed_ms(vertex) == kNever) query.failure = TDO_CORRUPT;
  if (query.failure != TDO_OK) return vertex;
  for (uint32_t parent = cell.parent_of(vertex); parent != kNone; parent = cell.parent_of(vertex)) {
    writer.add_step(vertex, parent);
    vertex = parent;
  }
  return vertex;
}

LandmarkSearch::LandmarkSearch(Query& query, Arena& arena, const Trip& trip, CellSearch& cell)
    : query_(query),
      level_(query.oracle.level),
      trip_(trip),
      cell_(cell),
      corridor_(level_, arena),
      labels_(arena, level_.separator_count),
      arrivals_(arena.take<Arrival>(level_.separator_count)),
      trail_(arena.take<uint32_t>(trail_capacity(level_))) {}

void LandmarkSearch::offer(uint32_t landmark, uint32_t elapsed_ms, uint32_t parent) {
  if (!labels_.offer(landmark, elapsed_ms, parent)) return;
  arrivals_[landmark] = {kNone, kNoCell, kNoCell};
  if (query_.direction == kBackward || query_.oracle.routes_only) return;
  // An exact label leaves only the rest of the trip in doubt.
  limit_ms_ = lesser(limit_ms_, estimator_->after_landmark(elapsed_ms, landmark, Estimator::kUpper, limit_ms_) + 1);
}

void LandmarkSearch::keep_crossing(uint32_t cell, uint32_t landmark) {
  const uint32_t capacity = trail_capacity(level_);
  uint32_t end = trail_used_;
  uint32_t seed = landmark;
  for (uint32_t vertex = landmark; vertex != kNone; ++end) {
    seed = vertex;
    vertex = cell_.parent_of(vertex);
    if (end < capacity) trail_[end] = vertex;
  }
  offer(landmark, cell_.elapsed_ms(landmark), seed < level_.separator_count ? seed : kNone);
  arrivals_[landmark].via_cell = static_cast<uint16_t>(cell);
  if (end > capacity) return;
  arrivals_[landmark].trail = trail_used_;
  trail_used_ = end;
}

template <class IsTarget, class Seed>
void LandmarkSearch::search_to_gates(uint32_t cell, const IsTarget& is_target, const Seed& seed) {
  const Gates& gates = level_.sides[query_.direction];
  const Range range = gates.of_cell(cell);
  bool aimed = false;
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    if (!is_target(gates.landmarks[gate])) continue;
    if (!aimed) cell_.begin(cell, limit_ms_);
    aimed = true;
    cell_.aim_at_gate(gate);
  }
  if (!aimed) return;
  seed();
  for (uint32_t landmark = cell_.run_to_next(); landmark != kNone; landmark = cell_.run_to_next()) {
    if (cell_.elapsed_ms(landmark) < elapsed_ms(landmark)) keep_crossing(cell, landmark);
  }
}

void LandmarkSearch::leave_start_cell(uint32_t cell) {
  search_to_gates(
      cell, [&](uint32_t landmark) { return corridor_.may_start(landmark, query_.direction); },
      [&] { seed_starts(query_, trip_, cell_); });
}

bool LandmarkSearch::must_cross(uint32_t landmark, uint32_t cell) const {
  const Arrival& arrival = arrivals_[landmark];
  return arrival.crossed_cell != cell && (arrival.via_cell != cell || labels_.parent(landmark) == kNone);
}

template <class Visit>
void LandmarkSearch::for_each_waiting(uint32_t cell, uint32_t first, const Visit& visit) {
  const Gates& near = level_.sides[opposite(query_.direction)];
  const Range range = near.of_cell(cell);
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    const uint32_t landmark = near.landmarks[gate];
    const bool waits = landmark == first || (labels_.seen(landmark) && labels_.queued(landmark));
    if (waits && must_cross(landmark, cell)) visit(landmark);
  }
}

/// A crossing also takes the steps that follow its own in the same cell, so a landmark never turns back into the cell
/// that it was reached through.
uint32_t LandmarkSearch::steps_across(uint32_t cell, uint32_t steps) const {
  const Direction direction = query_.direction;
  const Gates& far = level_.sides[direction];
  const Range range = far.of_cell(cell);
  for (uint32_t before = 0; before != steps;) {
    before = steps;
    for (uint32_t gate = range.begin; gate < range.end; ++gate) {
      const uint32_t landmark = far.landmarks[gate];
      if (corridor_.may_step(steps, landmark, direction)) steps |= corridor_.steps_from(landmark, direction);
    }
  }
  return steps;
}

/// Whether the landmarks that wait to cross may lead through this one to a trip below the limit. A few summaries cost
/// far less than a search.
bool LandmarkSearch::may_gain(uint32_t landmark, uint32_t cell, uint32_t first) {
  constexpr Estimator::Bound kLower = Estimator::kLower;
  Estimator& estimator = *estimator_;
  const bool forward = query_.direction == kForward;
  const uint32_t reach_ms = forward ? 0 : estimator.reach_ms(landmark, limit_ms_);
  uint32_t least_ms = kNever;
  for_each_waiting(cell, first, [&](uint32_t source) {
    if (source == landmark) return;
    const uint32_t label_ms = elapsed_ms(source);
    least_ms = lesser(least_ms, forward ? estimator.after_middle_leg(label_ms, source, landmark, kLower)
                                        : estimator.after_middle_leg(reach_ms, landmark, source, kLower) + label_ms);
  });
  if (!forward) return least_ms <= limit_ms_;
  return least_ms < elapsed_ms(landmark) && estimator.after_landmark(least_ms, landmark, kLower, limit_ms_) < limit_ms_;
}

/// The corridor's ways across a cell mostly share their roads, so every landmark that waits to cross it goes with the
/// first. One whose label falls afterwards crosses again.
void LandmarkSearch::cross(uint32_t cell, uint32_t first) {
  const Direction direction = query_.direction;
  uint32_t steps = 0;
  for_each_waiting(cell, first, [&](uint32_t landmark) { steps |= corridor_.steps_from(landmark, direction); });
  steps = steps_across(cell, steps);
  const uint32_t first_ms = elapsed_ms(first);
  search_to_gates(
      cell,
      [&](uint32_t landmark) {
        return corridor_.may_step(steps, landmark, direction) && elapsed_ms(landmark) > first_ms &&
               may_gain(landmark, cell, first);
      },
      [&] {
        for_each_waiting(cell, first, [&](uint32_t landmark) {
          cell_.seed(landmark, elapsed_ms(landmark));
          arrivals_[landmark].crossed_cell = static_cast<uint16_t>(cell);
        });
      });
}

void LandmarkSearch::step_from(uint32_t landmark) {
  const Graph& graph = query_.oracle.graph;
  const Direction direction = query_.direction;
  const Range positions = range_of(graph.first(direction), landmark);
  const uint32_t crossed_cell = arrivals_[landmark].crossed_cell;
  uint32_t last_cell = kNone;
  for (uint32_t position = positions.begin; position < positions.end; ++position) {
    const uint64_t element = graph.arcs(direction).wide(position);
    const uint32_t to = graph.other_end(element);
    const uint32_t cell = level_.cell_of(to);
    if (cell != kNone) {
      if (cell != last_cell && cell != crossed_cell && must_cross(landmark, cell)) cross(cell, landmark);
      last_cell = cell;
    } else if (corridor_.may_step(corridor_.steps_from(landmark, direction), to, direction)) {
      const uint32_t weight = graph.weight(direction == kForward ? position : graph.arc_of_in_arc(element));
      offer(to, query_.after_arc(elapsed_ms(landmark), weight), landmark);
    }
  }
}

void LandmarkSearch::run(Estimator& estimator, uint32_t bound_ms, uint32_t limit_ms) {
  corridor_.mark(estimator, bound_ms, labels_.stack());
  labels_.clear(level_.separator_count);
  trail_used_ = 0;
  limit_ms_ = limit_ms;
  estimator_ = &estimator;
  const Ends& starts = trip_.starts(query_.direction);
  for (const End& start : starts) {
    if (starts.is_first_in_cell(start)) leave_start_cell(start.cell);
    if (start.cell == kNone) offer(start.vertex, start.part.after(query_, 0), kNone);
  }
  while (!labels_.empty() && labels_.least_key() < limit_ms_ && query_.settle()) step_from(labels_.pop());
}

uint32_t LandmarkSearch::write_crossing(uint32_t landmark, PathWriter& writer) {
  const Arrival arrival = arrivals_[landmark];
  uint32_t vertex = landmark;
  if (arrival.trail != kNone) {
    for (const uint32_t* parent = trail_ + arrival.trail; *parent != kNone; vertex = *parent++)
      writer.add_step(vertex, *parent);
    return vertex;
  }
  const Gates& gates = level_.sides[query_.direction];
  cell_.begin(arrival.via_cell, elapsed_ms(landmark) + 1);
  cell_.aim_at_gate(gates.find(gates.of_cell(arrival.via_cell), landmark));
  const uint32_t parent = labels_.parent(landmark);
  parent == kNone ? seed_starts(query_, trip_, cell_) : cell_.seed(parent, elapsed_ms(parent));
  cell_.run_to_next();
  return write_cell_steps(query_, cell_, landmark, writer);
}

uint32_t LandmarkSearch::write_steps(uint32_t landmark, PathWriter& writer) {
  while (query_.failure == TDO_OK) {
    const uint32_t parent = labels_.parent(landmark);
    uint32_t start = landmark;
    if (arrivals_[landmark].via_cell != kNoCell) {
      start = write_crossing(landmark, writer);
    } else if (parent != kNone) {
      writer.add_step(landmark, parent);
    }
    if (parent == kNone) return start;
    landmark = parent;
  }
  return landmark;
}

}  // namespace tdo
