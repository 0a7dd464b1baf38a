#include "core/query/matrix.hpp"

namespace tdo {
namespace {

bool can_share(const Cells& cells) {
  return cells.leaf_accuracy.has_curves && !cells.flat && cells.allowance.shares_bounds;
}

}  // namespace

Matrix::Matrix(Query& query, Arena& arena) : query_(query), planner_(query, arena), levels_(nullptr), order_(nullptr) {
  if (!can_share(query.blob.cells)) return;
  const CellLimits& limits = query.blob.cells.limits;
  levels_ = arena.take_objects<Level, 400>(limits.depth + 1);
  order_ = arena.take<uint32_t>(limits.depth > 1 ? kBlockTargets : 0);
  for (uint32_t depth = 0; depth <= limits.depth; ++depth) {
    const uint32_t below = depth < limits.depth ? limits.gates[depth + 1] : 0;
    auto* members = arena.take<Label>(limits.nodes[depth]);
    auto* entries = arena.take<Member>(limits.gates[depth]);
    auto* ascents = arena.take<Ascent>(greater(below, Ends::capacity(query.blob, kForward)));
    if (arena.overflowed()) continue;
    levels_[depth].members = members;
    levels_[depth].entries = entries;
    levels_[depth].ascents = ascents;
  }
}

TDO_HOT Matrix::Label& Matrix::source(const Level& level, uint32_t index) const {
  if (index >= level.entry_count) return level.ascents[level.inside.begin + index - level.entry_count].label;
  const Member entry = level.entries[index];
  return levels_[entry.depth].members[entry.index];
}

const Summaries& Matrix::table(const Level& level, uint32_t source) {
  return source < level.entry_count ? level.from_entries : level.from_inside;
}

TDO_HOT Summary Matrix::summary(const Level& level, uint32_t source, uint32_t column) {
  if (source < level.entry_count) return level.from_entries.get(source, column);
  const uint32_t vertex = level.ascents[level.inside.begin + source - level.entry_count].vertex;
  return level.from_inside.get(vertex - level.cell.members.begin, column);
}

Matrix::Label Matrix::loose_label(const Level& level, uint32_t column) const {
  uint64_t least = uint64_t{kNever} << 16;
  for (uint32_t i = 0; i < level.source_count; ++i) {
    const uint32_t floor_ms = table(level, i).floor_ms(summary(level, i, column).base_ms);
    least = lesser(least, uint64_t{source(level, i).lower_ms + floor_ms} << 16 | i);
  }
  return {static_cast<uint32_t>(least >> 16), kNone, static_cast<uint16_t>(least), Label::kLoose};
}

void Matrix::tighten(uint32_t depth, uint32_t column, Label& label) {
  // A source that is still loose is tightened first. It lies higher up, so the stack is short.
  struct Task {
    Label* label;
    uint32_t depth;
    uint32_t column;
    uint32_t likeliest;
    uint32_t turn;
  } stack[kMaxDepth + 1];
  uint32_t height = 0;
  const auto push = [&](Label& loose, uint32_t at_depth, uint32_t at_column) {
    stack[height++] = {&loose, at_depth, at_column, loose.source, 0};
    loose = {kNever, kNone, kNil, Label::kTight};
  };
  if (label.state != Label::kTight) push(label, depth, column);
  while (height > 0) {
    Task task = stack[--height];
    const Level& level = levels_[task.depth];
    for (; task.turn < level.source_count; ++task.turn) {
      const uint32_t i = in_turn({0, level.source_count}, task.likeliest, task.turn);
      Label& from = source(level, i);
      const Summary pair = summary(level, i, task.column);
      const Summaries& pairs = table(level, i);
      if (from.lower_ms + pairs.floor_ms(pair.base_ms) >= task.label->lower_ms || pairs.is_idle(pair)) continue;
      if (from.state != Label::kTight) {
        stack[height++] = task;
        push(from, level.entries[i].depth, level.entries[i].index);
        break;
      }
      const uint32_t lower_ms = query_.after(from.lower_ms, pairs.lower_ms(pair, query_.clock_ms(from.lower_ms)));
      if (lower_ms < task.label->lower_ms) *task.label = {lower_ms, kNone, static_cast<uint16_t>(i), Label::kTight};
    }
  }
}

uint32_t Matrix::upper_after(const Level& level, uint32_t source, uint32_t column) {
  const uint32_t from_ms = this->source(level, source).upper_ms;
  if (from_ms == kNever) return kNever;
  return query_.after(from_ms, table(level, source).upper_ms(summary(level, source, column), query_.clock_ms(from_ms)));
}

uint32_t Matrix::upper_ms(uint32_t depth, uint32_t column, Label& label) {
  // Each round finds the first bound of the chain that is missing.
  while (label.upper_ms == kNone) {
    Label* last = &label;
    const Level* level = levels_ + depth;
    uint32_t last_column = column;
    while (last->source != kNil && source(*level, last->source).upper_ms == kNone) {
      const Member entry = level->entries[last->source];
      level = levels_ + entry.depth;
      last_column = entry.index;
      last = level->members + entry.index;
    }
    last->upper_ms = last->source == kNil ? kNever : upper_after(*level, last->source, last_column);
  }
  return label.upper_ms;
}

bool Matrix::open(uint32_t depth, uint32_t vertex) {
  const Cells& cells = query_.blob.cells;
  query_.poll();
  if (depth == 0) return query_.require(cells.open_top(levels_[0].cell));
  const Cell& parent = levels_[depth - 1].cell;
  return query_.require(!parent.is_leaf() &&
                        cells.open_child(parent, parent.child_holding(vertex), levels_[depth].cell));
}

void Matrix::climb_out_of(uint32_t depth) {
  Level& level = levels_[depth];
  Level& above = levels_[depth - 1];
  const Packed& exits = level.cell.gates[kForward];
  level.from_inside = query_.blob.cells.table(level.cell, kUp);
  level.entry_count = 0;
  level.source_count = level.inside.size();
  above.inside = {0, exits.count};
  for (uint32_t exit = 0, passage = 0; exit < exits.count; ++exit) {
    Ascent& ascent = above.ascents[exit];
    ascent = {loose_label(level, exit), exits[exit]};
    tighten(depth, exit, ascent.label);
    uint32_t upper_ms = this->upper_ms(depth, exit, ascent.label);
    // Any start will do for the first leg.
    for (uint32_t i = 0; depth == origin_depth_ && i < level.source_count; ++i) {
      if (i != ascent.label.source) upper_ms = lesser(upper_ms, upper_after(level, i, exit));
    }
    while (passage < level.inside.begin && level.ascents[passage].vertex < ascent.vertex) ++passage;
    if (passage < level.inside.begin && level.ascents[passage].vertex == ascent.vertex) {
      ascent.label.lower_ms = lesser(ascent.label.lower_ms, level.ascents[passage].label.lower_ms);
      upper_ms = lesser(upper_ms, level.ascents[passage].label.upper_ms);
    }
    ascent.label.upper_ms = upper_ms;
    if (ascent.vertex < above.cell.members.begin) above.inside.begin = exit + 1;
  }
}

bool Matrix::climb() {
  const Ends& starts = planner_.trip.starts;
  open_count_ = 0;
  if (starts.size() == 0) return false;
  for (origin_depth_ = 0;; ++origin_depth_) {
    if (!open(origin_depth_, starts.begin()->vertex)) return false;
    levels_[origin_depth_].origin_place = levels_[origin_depth_].cell.place;
    if (levels_[origin_depth_].cell.members.holds(starts.begin()->vertex)) break;
  }
  Level& first = levels_[origin_depth_];
  first.inside = {};
  for (const End& start : starts) {
    if (!first.cell.members.holds(start.vertex)) return false;
    const uint32_t elapsed_ms = starts.after(query_, start, 0);
    first.ascents[first.inside.end++] = {{elapsed_ms, elapsed_ms, kNil, Label::kTight}, start.vertex};
  }
  for (uint32_t depth = origin_depth_; depth > 0; --depth) climb_out_of(depth);
  return query_.ok();
}

void Matrix::find_sources(uint32_t depth) {
  Level& level = levels_[depth];
  const Cell& cell = level.cell;
  const bool holds_origin = depth <= origin_depth_ && cell.place == level.origin_place && !cell.is_leaf();
  level.from_entries = query_.blob.cells.table(cell, kDown);
  if (holds_origin) level.from_inside = query_.blob.cells.table(cell, kAcross);
  for (uint32_t i = 0; i < cell.members.size() && !cell.is_leaf(); ++i) level.members[i].state = Label::kUnknown;
  // Entries rise, and so do the members of the cells on the way down.
  uint32_t above = 0;
  for (level.entry_count = 0; level.entry_count < cell.gates[kBackward].count; ++level.entry_count) {
    const uint32_t vertex = cell.gates[kBackward][level.entry_count];
    while (above < depth && !levels_[above].cell.members.holds(vertex)) ++above;
    if (!query_.require(above < depth)) break;
    const uint32_t index = vertex - levels_[above].cell.members.begin;
    level.entries[level.entry_count] = {static_cast<uint16_t>(above), static_cast<uint16_t>(index)};
    Label& label = levels_[above].members[index];
    if (label.state == Label::kUnknown) label = loose_label(levels_[above], index);
  }
  level.source_count = level.entry_count + (holds_origin ? level.inside.size() : 0);
}

uint32_t Matrix::descend(uint32_t vertex) {
  for (uint32_t depth = 0;; ++depth) {
    if (depth >= open_count_ || !levels_[depth].cell.holds(vertex)) {
      open_count_ = depth;
      if (!open(depth, vertex)) return kNone;
      find_sources(open_count_++);
    }
    if (levels_[depth].cell.members.holds(vertex)) return depth;
  }
}

Bounds Matrix::bound_trip() {
  constexpr Bounds kUnknown{0, kNever};
  Bounds best{kNever, kNever};
  if (planner_.trip.shortcut_ms(query_) != kNever) return kUnknown;
  const Ends& finishes = planner_.trip.finishes;
  for (const End& finish : finishes) {
    const uint32_t depth = descend(finish.vertex);
    if (depth == kNone) return kUnknown;
    const Level& level = levels_[depth];
    if (level.cell.is_leaf() && depth == origin_depth_ && level.cell.place == level.origin_place) return kUnknown;
    const uint32_t column = finish.vertex - level.cell.members.begin;
    Label label = loose_label(level, column);
    if (label.lower_ms >= best.lower_ms) continue;
    tighten(depth, column, label);
    const uint32_t lower_ms = finishes.after(query_, finish, label.lower_ms);
    if (lower_ms < best.lower_ms) best = {lower_ms, finishes.after(query_, finish, upper_ms(depth, column, label))};
  }
  return best;
}

void Matrix::sort_by_cell(const tdo_place* targets, uint32_t count) {
  Ends& finishes = planner_.trip.finishes;
  for (uint32_t j = 0; j < count; ++j) {
    finishes.set(query_.blob, Place::of(targets[j]));
    const uint32_t key = (finishes.size() != 0 ? finishes.begin()->vertex : 0) / kVertexStep * kBlockTargets + j;
    uint32_t hole = j;
    for (; hole > 0 && order_[hole - 1] > key; --hole) order_[hole] = order_[hole - 1];
    order_[hole] = key;
  }
}

uint32_t Matrix::eta_ms(bool has_climbed, uint32_t departure_ms) {
  Bounds bounds = has_climbed ? bound_trip() : Bounds{0, kNever};
  if (bounds.lower_ms != kNever && !planner_.within_guarantee(bounds)) bounds = planner_.eta(departure_ms);
  return bounds.upper_ms == kNever ? TDO_NONE : bounds.upper_ms;
}

void Matrix::fill(const tdo_place* from, uint32_t from_count, const tdo_place* to, uint32_t to_count,
                  uint32_t departure_ms, uint32_t* travel_ms) {
  const bool shares = can_share(query_.blob.cells) && !query_.traffic.any() && to_count > 2;
  const bool sorts = shares && query_.blob.cells.limits.depth > 1;
  for (uint32_t first = 0, size = 0; first < to_count && from_count != 0; first += size) {
    size = sorts ? lesser(to_count - first, kBlockTargets) : to_count;
    if (sorts) sort_by_cell(to + first, size);
    for (uint32_t i = 0; i < from_count && query_.ok(); ++i) {
      planner_.set_trip(Place::of(from[i]), Place::of(to[first]));
      const bool has_climbed = shares && climb();
      for (uint32_t turn = 0; turn < size && query_.ok(); ++turn) {
        const uint32_t j = first + (sorts ? order_[turn] % kBlockTargets : turn);
        planner_.set_trip(Place::of(from[i]), Place::of(to[j]));
        travel_ms[size_t{i} * to_count + j] = eta_ms(has_climbed, departure_ms);
      }
      query_.poll();
    }
  }
}

}  // namespace tdo
