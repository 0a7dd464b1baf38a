#include "core/query/detour.hpp"

namespace tdo {

Detour::Detour(Query& query, Arena& arena, const Closures* closures)
    : query_(query),
      level_(query.oracle.level),
      closures_(closures),
      trip_(query.oracle, arena),
      finisher_(query, trip_, closures),
      entries_(query.oracle, arena, kBackward, AccessList::capacity(query.oracle, kBackward)),
      guide_(level_),
      landmark_rest_ms_(arena.take<uint32_t>(level_.separator_count)),
      exit_rest_ms_(arena.take<uint32_t>(level_.sides[kForward].landmarks.count)),
      slots_(slots_that_fit(query.oracle, arena)),
      hashed_(slots_ < query.oracle.graph.vertex_count()),
      known_(arena.take<Known>(slots_)),
      labels_(arena, slots_) {}

uint32_t Detour::slots_that_fit(const Oracle& oracle, const Arena& arena) {
  constexpr uint32_t kFewestSlots = 16;
  const uint32_t vertices = oracle.graph.vertex_count();
  const auto fits = [&](uint32_t slots) {
    Arena measure(nullptr, 0);
    measure.take<Known>(slots);
    const Labels labels(measure, slots);
    return measure.used() <= arena.left();
  };
  if (arena.only_measures() || vertices <= kFewestSlots || fits(vertices)) return vertices;
  uint32_t slots = kFewestSlots;
  for (uint32_t step = kMaxVertices; step > 0; step /= 2)
    slots += slots + step < vertices && fits(slots + step) ? step : 0;
  return slots;
}

uint32_t Detour::slot(uint32_t /*from*/, uint32_t to) {
  uint32_t slot = to;
  if (hashed_) {
    constexpr uint32_t kGoldenRatio = 2654435761U;
    slot = static_cast<uint32_t>((uint64_t{to * kGoldenRatio} * slots_) >> 32);
    while (labels_.seen(slot) && known_[slot].vertex != to) slot = slot + 1 == slots_ ? 0 : slot + 1;
  }
  if (labels_.seen(slot)) return slot;
  if (hashed_ && used_slots_ >= slots_ - slots_ / 8) {
    query_.failure = TDO_ARENA_TOO_SMALL;
    return kNone;
  }
  ++used_slots_;
  labels_.mark(slot);
  known_[slot] = {to, kNone};
  return slot;
}

uint32_t Detour::rest_from_landmark_ms(uint32_t landmark) {
  uint32_t& rest_ms = landmark_rest_ms_[landmark];
  if (rest_ms != kNone) return rest_ms;
  rest_ms = kNever;
  for (const Access& entry : entries_) {
    const uint32_t base_ms = level_.overlay.summaries.base_ms(level_.pair(landmark, entry.landmark));
    rest_ms = lesser(rest_ms, add_ms(query_.oracle.reader.floor_ms(base_ms), entry.floor_ms));
  }
  return rest_ms;
}

void Detour::enter_cell(uint32_t cell) {
  const Gates& exits = level_.sides[kForward];
  cell_vertices_ = level_.vertices(cell);
  cell_exits_ = exits.of_cell(cell);
  cell_row_ = exits.first_summary[cell];
  cell_has_finish_ = trip_.finishes(kForward).any_in_cell(cell);
  for (uint32_t gate = cell_exits_.begin; gate < cell_exits_.end && exit_rest_ms_[gate] == kNone; ++gate) {
    const uint32_t rest_ms = rest_from_landmark_ms(exits.landmarks[gate]);
    exit_rest_ms_[gate] = add_ms(rest_ms, scaled(rest_ms, kUnitScale - query_.oracle.reader.scale));
  }
}

uint32_t Detour::rest_from_ms(uint32_t vertex) {
  if (vertex < level_.separator_count) return rest_from_landmark_ms(vertex);
  if (!cell_vertices_.holds(vertex)) enter_cell(level_.cell_of(vertex));
  uint32_t least_ms = kNever;
  const Summaries& summaries = level_.sides[kForward].summaries;
  uint32_t index = cell_row_ + (vertex - cell_vertices_.begin) * cell_exits_.size();
  for (uint32_t gate = cell_exits_.begin; gate < cell_exits_.end; ++gate, ++index) {
    least_ms = lesser(least_ms, summaries.base_ms(index) + exit_rest_ms_[gate]);
  }
  return lesser(query_.oracle.reader.floor_ms(least_ms), cell_has_finish_ ? guide_.lower_ms(vertex) : kNever);
}

uint32_t Detour::potential_ms(uint32_t vertex, uint32_t slot) {
  if (known_[slot].potential_ms == kNone) known_[slot].potential_ms = guided_ ? rest_from_ms(vertex) : 0;
  return known_[slot].potential_ms;
}

Visit Detour::visit(uint32_t vertex, uint32_t elapsed_ms) {
  finisher_.visit(vertex, elapsed_ms);
  limit_ms = finisher_.best_ms();
  return guided_ && --settles_left_ == 0 ? Visit::kStop : Visit::kScan;
}

void Detour::clear() {
  finisher_.begin();
  limit_ms = finisher_.best_ms();
  labels_.clear(slots_);
  used_slots_ = 0;
}

bool Detour::is_cut_off() {
  constexpr uint32_t kFew = 128;
  const Graph& graph = query_.oracle.graph;
  const uint32_t most = lesser(kFew, slots_ / 2);
  uint64_t* found = labels_.stack();
  const auto add = [&](uint32_t vertex) {
    if (used_slots_ == most) return;
    found[used_slots_] = vertex;  // Kept only if the vertex takes a new slot.
    slot(kNone, vertex);
  };
  clear();
  for (const End& finish : trip_.finishes(kForward)) {
    if (closures_->delay_ms(finish.part, false) != kNever) add(finish.vertex);
  }
  for (uint32_t next = 0; next < used_slots_ && used_slots_ < most; ++next) {
    const auto vertex = static_cast<uint32_t>(found[next]);
    for (const End& start : trip_.starts(kForward)) {
      if (start.vertex == vertex) return false;
    }
    const Range positions = range_of(graph.first_in, vertex);
    for (uint32_t position = positions.begin; position < positions.end; ++position) {
      const uint64_t element = graph.in_arcs.wide(position);
      if (closures_->delay_ms(graph.arc_of_in_arc(element)) != kNever) add(graph.other_end(element));
    }
  }
  return used_slots_ < most;
}

void Detour::search() {
  clear();
  for (const End& start : trip_.starts(kForward)) {
    const uint32_t elapsed_ms = finisher_.start_ms(start);
    const uint32_t seed = slot(kNone, start.vertex);
    if (seed == kNone || elapsed_ms >= labels_.elapsed_ms(seed)) continue;
    labels_.improve(seed, elapsed_ms, add_ms(elapsed_ms, potential_ms(start.vertex, seed)), kNone);
  }
  dijkstra(query_, labels_, *this);
}

uint32_t Detour::route(const tdo_place& from, const tdo_place& to) {
  trip_.set(query_.oracle, from, to);
  if (is_cut_off()) return finisher_.best_ms();
  entries_.add(trip_.finishes(kForward));
  for (const End& finish : trip_.finishes(kForward)) {
    if (finish.cell != kNone) guide_.aim_at(finish.vertex, kForward);
  }
  __builtin_memset(landmark_rest_ms_, 0xFF, level_.separator_count * sizeof(uint32_t));
  __builtin_memset(exit_rest_ms_, 0xFF, level_.sides[kForward].landmarks.count * sizeof(uint32_t));
  // Reopening can take exponential time in theory, so past a generous budget the search starts again unguided.
  settles_left_ = 4 * query_.oracle.graph.vertex_count();
  search();
  if (settles_left_ == 0) {
    guided_ = false;
    search();
  }
  return finisher_.best_ms();
}

}  // namespace tdo
