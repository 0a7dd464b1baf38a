#include "core/query/access.hpp"

namespace tdo {

AccessList::AccessList(const Oracle& oracle, Arena& arena, Direction side, uint32_t capacity)
    : oracle_(oracle),
      list_(arena.take<Access>(capacity)),
      index_of_(arena.take<uint16_t>(oracle.level.separator_count)),
      side_(side) {
  if (index_of_ != nullptr) __builtin_memset(index_of_, 0, oracle.level.separator_count * sizeof(uint16_t));
}

uint32_t AccessList::capacity(const Oracle& oracle, Direction side) {
  const uint64_t most = uint64_t{Ends::capacity(oracle, side)} * greater(oracle.level.max_gates, uint32_t{1});
  return static_cast<uint32_t>(lesser<uint64_t>(most, oracle.level.separator_count));
}

void AccessList::add(uint32_t landmark, uint32_t floor_ms) {
  if (Access* known = find(landmark); known != nullptr) {
    known->floor_ms = lesser(known->floor_ms, floor_ms);
    return;
  }
  index_of_[landmark] = static_cast<uint16_t>(count_);
  list_[count_++] = {static_cast<uint16_t>(landmark), 0, floor_ms, kNever, kNever};
}

void AccessList::add(const Ends& ends) {
  if (oracle_.flat) return;
  const Gates& gates = oracle_.level.sides[side_];
  for (const End& end : ends) {
    if (end.cell == kNone) {
      add(end.vertex, 0);
      continue;
    }
    const Range range = gates.of_cell(end.cell);
    uint32_t index = oracle_.level.row(side_, end.cell, end.vertex);
    for (uint32_t gate = range.begin; gate < range.end; ++gate, ++index) {
      const Summary summary = gates.summaries.get(index, gate);
      if (summary.base_ms == kNever) continue;
      prefetch(summary.curve);
      add(gates.landmarks[gate], oracle_.reader.floor_ms(summary.base_ms));
    }
  }
}

Summary AccessList::summary(const End& end, uint32_t landmark) const {
  if (end.cell == kNone) return {end.vertex == landmark ? 0 : kNever, nullptr};
  const Gates& gates = oracle_.level.sides[side_];
  const Range range = gates.of_cell(end.cell);
  const uint32_t gate = gates.find(range, landmark);
  if (gate == kNone) return {kNever, nullptr};
  return gates.summaries.get(oracle_.level.row(side_, end.cell, end.vertex) + gate - range.begin, gate);
}

}  // namespace tdo
