#include "core/query/router.hpp"

namespace tdo {

Router::Router(Query& query, Arena& arena, const Trip& trip)
    : query_(query),
      level_(query.oracle.level),
      trip_(trip),
      cell_(query, arena),
      corridor_(level_, arena),
      landmarks_(arena, level_.separator_count),
      via_cell_(arena.take<uint16_t>(level_.separator_count)) {}

void Router::begin(uint32_t limit_ms) {
  limit_ms_ = limit_ms;
  way_ = Way::kNothing;
}

void Router::begin_cell(uint32_t cell, uint32_t limit_ms) {
  cell_holds_best_ = false;
  cell_.begin(cell, limit_ms);
}

void Router::seed_starts() {
  for (const End& start : trip_.starts(query_.direction)) {
    if (cell_.holds(start.vertex)) cell_.seed(start.vertex, start.part.after(query_, 0));
  }
}

bool Router::offer(const End& finish, uint32_t elapsed_ms, Way way) {
  if (elapsed_ms >= limit_ms_) return false;
  const uint32_t total_ms = finish.part.after(query_, elapsed_ms);
  if (total_ms >= limit_ms_) return false;
  limit_ms_ = total_ms;
  way_ = way;
  finish_ = &finish;
  return true;
}

void Router::search_cell(Way way, uint32_t cell) {
  const Direction direction = query_.direction;
  const Gates& gates = level_.sides[opposite(direction)];
  const auto is_source = [&](uint32_t gate) {
    const uint32_t landmark = gates.landmarks[gate];
    return corridor_.may_start(landmark, opposite(direction)) && landmarks_.elapsed_ms(landmark) != kNever;
  };
  begin_cell(cell, limit_ms_);
  const Range range = way == Way::kLandmarks ? gates.of_cell(cell) : Range{};
  bool narrowed = way == Way::kFlatLandmark;
  if (narrowed) cell_.allow_gate(trip_.starts(direction).begin()->vertex);
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    if (!is_source(gate)) continue;
    cell_.allow_gate(gate);
    narrowed = true;
  }
  if (way != Way::kDirect && !narrowed) return;

  for (const End& finish : trip_.finishes(direction)) {
    if (finish.cell != cell) continue;
    narrowed ? cell_.mark_back_from(finish.vertex) : cell_.guide_to(finish.vertex);
    cell_.want(finish.vertex);
  }
  if (way != Way::kLandmarks) seed_starts();
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    if (is_source(gate)) cell_.seed(gates.landmarks[gate], landmarks_.elapsed_ms(gates.landmarks[gate]));
  }
  for (uint32_t vertex = cell_.run_to_next(); vertex != kNone; vertex = cell_.run_to_next()) {
    for (const End& finish : trip_.finishes(direction)) {
      if (finish.vertex == vertex && offer(finish, cell_.elapsed_ms(vertex), way)) cell_holds_best_ = true;
    }
    cell_.limit_ms = limit_ms_;
  }
}

void Router::search_finishes(Way way) {
  const Ends& finishes = trip_.finishes(query_.direction);
  for (const End& first : finishes) {
    if (!finishes.is_first_in_cell(first)) continue;
    if (way != Way::kLandmarks && !trip_.starts(query_.direction).any_in_cell(first.cell)) continue;
    search_cell(way, first.cell);
  }
}

void Router::search_direct() {
  Part fastest = kNoPart;
  if (const uint32_t elapsed_ms = trip_.shortcut_ms(query_, &fastest); elapsed_ms < limit_ms_) {
    limit_ms_ = elapsed_ms;
    way_ = Way::kShortcut;
    shortcut_ = fastest;
  }
  search_finishes(Way::kDirect);
}

void Router::step_across(uint32_t cell, uint32_t from) {
  const Direction direction = query_.direction;
  const Gates& gates = level_.sides[direction];
  const Range range = gates.of_cell(cell);
  const uint32_t from_ms = from == kNone ? 0 : landmarks_.elapsed_ms(from);
  const auto is_target = [&](uint32_t to) {
    if (from == kNone) return corridor_.may_start(to, direction);
    return corridor_.may_step(from, to, direction) && landmarks_.elapsed_ms(to) > from_ms;
  };
  bool aimed = false;
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    if (!is_target(gates.landmarks[gate])) continue;
    if (!aimed) begin_cell(cell, limit_ms_);
    aimed = true;
    cell_.aim_at_gate(gate);
  }
  if (!aimed) return;
  run_from(from);
  for (uint32_t gate = range.begin; gate < range.end; ++gate) {
    const uint32_t to = gates.landmarks[gate];
    if (is_target(to) && landmarks_.offer(to, cell_.elapsed_ms(to), from)) via_cell_[to] = static_cast<uint16_t>(cell);
  }
}

void Router::run_from(uint32_t landmark) {
  if (landmark == kNone) {
    seed_starts();
  } else {
    cell_.seed(landmark, landmarks_.elapsed_ms(landmark));
  }
  cell_.run();
}

void Router::step_from(uint32_t landmark) {
  const Graph& graph = query_.oracle.graph;
  const Direction direction = query_.direction;
  const Range positions = range_of(graph.first(direction), landmark);
  uint32_t crossed = kNone;
  for (uint32_t position = positions.begin; position < positions.end; ++position) {
    const uint64_t element = graph.arcs(direction).wide(position);
    const uint32_t to = graph.other_end(element);
    const uint32_t cell = level_.cell_of(to);
    if (cell != kNone) {
      if (cell != crossed) step_across(cell, landmark);
      crossed = cell;
    } else if (corridor_.may_step(landmark, to, direction)) {
      const uint32_t weight = graph.weight(direction == kForward ? position : graph.arc_of_in_arc(element));
      if (landmarks_.offer(to, query_.after_arc(landmarks_.elapsed_ms(landmark), weight), landmark))
        via_cell_[to] = kNoCell;
    }
  }
}

void Router::search_corridor(Estimator& estimator, uint32_t bound_ms) {
  if (estimator.floor_ms() > bound_ms) return;
  corridor_.mark(estimator, bound_ms, landmarks_.stack());
  landmarks_.clear(level_.separator_count);
  const Ends& starts = trip_.starts(query_.direction);
  for (const End& start : starts) {
    if (starts.is_first_in_cell(start)) step_across(start.cell, kNone);
    if (start.cell == kNone && landmarks_.offer(start.vertex, start.part.after(query_, 0), kNone)) {
      via_cell_[start.vertex] = kNoCell;
    }
  }
  while (!landmarks_.empty() && landmarks_.least_key() < limit_ms_ && query_.settle()) step_from(landmarks_.pop());

  for (const End& finish : trip_.finishes(query_.direction)) {
    if (finish.cell == kNone) offer(finish, landmarks_.elapsed_ms(finish.vertex), Way::kLandmarks);
  }
  search_finishes(Way::kLandmarks);
}

uint32_t Router::write_steps(uint32_t vertex, PathWriter& writer) const {
  if (query_.failure == TDO_OK && cell_.elapsed_ms(vertex) == kNever) query_.failure = TDO_CORRUPT;
  if (query_.failure != TDO_OK) return vertex;
  for (uint32_t parent = cell_.parent_of(vertex); parent != kNone; parent = cell_.parent_of(vertex)) {
    writer.add_step(vertex, parent);
    vertex = parent;
  }
  return vertex;
}

uint32_t Router::write_landmarks(uint32_t landmark, PathWriter& writer) {
  const Gates& gates = level_.sides[query_.direction];
  while (query_.failure == TDO_OK) {
    const uint32_t parent = landmarks_.parent(landmark);
    const uint32_t cell = via_cell_[landmark];
    uint32_t start = landmark;
    if (cell != kNoCell) {
      begin_cell(cell, landmarks_.elapsed_ms(landmark) + 1);
      cell_.aim_at_gate(gates.find(gates.of_cell(cell), landmark));
      run_from(parent);
      start = write_steps(landmark, writer);
    } else if (parent != kNone) {
      writer.add_step(landmark, parent);
    }
    if (parent == kNone) return start;
    landmark = parent;
  }
  return landmark;
}

void Router::write_path(PathWriter& writer) {
  if (way_ == Way::kShortcut) return writer.add_shortcut(shortcut_);
  const Direction direction = query_.direction;
  if (finish_->cell != kNone && !cell_holds_best_) {
    ++limit_ms_;
    search_cell(way_, finish_->cell);
  }
  writer.add_end(*finish_, opposite(direction));
  uint32_t vertex = finish_->cell == kNone ? finish_->vertex : write_steps(finish_->vertex, writer);
  if (way_ == Way::kLandmarks && query_.failure == TDO_OK) vertex = write_landmarks(vertex, writer);
  writer.add_start(trip_.starts(direction), vertex);
}

}  // namespace tdo
