#include "core/query/router.hpp"

namespace tdo {

Router::Router(Query& query, Arena& arena, const Trip& trip)
    : query_(query),
      level_(query.oracle.level),
      trip_(trip),
      cell_(query, arena),
      landmarks_(query, arena, trip, cell_) {}

void Router::begin(uint32_t limit_ms) {
  limit_ms_ = limit_ms;
  way_ = Way::kNothing;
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
  const auto is_source = [&](uint32_t gate) { return landmarks_.may_be_last(gates.landmarks[gate]); };
  cell_holds_best_ = false;
  cell_.begin(cell, limit_ms_);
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
  if (way != Way::kLandmarks) seed_starts(query_, trip_, cell_);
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

void Router::search_corridor(Estimator& estimator, uint32_t bound_ms) {
  if (estimator.floor_ms() > bound_ms) return;
  cell_holds_best_ = false;
  landmarks_.run(estimator, bound_ms, limit_ms_);
  for (const End& finish : trip_.finishes(query_.direction)) {
    if (finish.cell == kNone) offer(finish, landmarks_.elapsed_ms(finish.vertex), Way::kLandmarks);
  }
  search_finishes(Way::kLandmarks);
}

void Router::write_path(PathWriter& writer) {
  if (way_ == Way::kShortcut) return writer.add_shortcut(shortcut_);
  const Direction direction = query_.direction;
  if (finish_->cell != kNone && !cell_holds_best_) {
    ++limit_ms_;
    search_cell(way_, finish_->cell);
  }
  writer.add_end(*finish_, opposite(direction));
  uint32_t vertex = finish_->cell == kNone ? finish_->vertex : write_cell_steps(query_, cell_, finish_->vertex, writer);
  if (way_ == Way::kLandmarks && query_.failure == TDO_OK) vertex = landmarks_.write_steps(vertex, writer);
  writer.add_start(trip_.starts(direction), vertex);
}

}  // namespace tdo
