#include "core/nested/through_search.hpp"

namespace tdo {

uint32_t ThroughSearch::slot_of(uint32_t junction) {
  constexpr uint32_t kGoldenRatio = 2654435761U;
  auto slot = static_cast<uint32_t>(uint64_t{junction * kGoldenRatio} * slot_count_ >> 32);
  for (; labels_.seen(slot); slot = slot + 1 == slot_count_ ? 0 : slot + 1) {
    if (junctions()[slot] == junction) return slot;
  }
  if (free_slots_ == 0 || --free_slots_ == 0) return kNil;
  junctions()[slot] = junction;
  labels_.mark(slot);
  return slot;
}

uint32_t ThroughSearch::gate_slot(const Packed& gate_junctions, uint32_t gate) {
  const uint32_t stored = gate < gate_junctions.count ? gate_junctions[gate] : 0;
  return stored == 0 ? kNil : slot_of(stored - 1);
}

uint32_t ThroughSearch::strike_off(const CellQuery& crossing, uint32_t slot) {
  uint32_t limit_ms = 0;
  for (uint32_t i = 0; i < crossing.target_count; ++i) {
    if (goals_[i].slot == slot) sought_ &= ~(1U << i);
    if ((sought_ >> i) % 2 != 0) limit_ms = greater(limit_ms, crossing.targets[i].limit_ms());
  }
  return limit_ms;
}

void ThroughSearch::scan(const ThroughRoads& roads, uint32_t slot, uint32_t limit_ms) {
  const ThroughRoads::Junction junction = roads.junction(junctions()[slot]);
  for (uint32_t branch = 0; branch < junction.branch_count; ++branch) {
    uint32_t left = sought_;
    while (left != 0 && !roads.may_lead_to(junction, branch, goals_[__builtin_ctz(left)].exit)) left &= left - 1;
    if (left == 0) continue;
    uint32_t offset = roads.run(junction, branch);
    uint32_t elapsed_ms = labels_.elapsed_ms(slot);
    for (bool ends_run = false; !ends_run && elapsed_ms < limit_ms;) {
      elapsed_ms = query_.after_through_arc(elapsed_ms, roads, offset, ends_run);
    }
    roads.prefetch(offset);
    const uint32_t head = elapsed_ms < limit_ms ? slot_of(offset) : kNil;
    if (head != kNil) labels_.offer(head, elapsed_ms, slot << PathPiece::kBranchBits | branch);
  }
}

bool ThroughSearch::run(const CellQuery& crossing) {
  const Cells& cells = query_.blob.cells;
  const Cell& cell = crossing.cell;
  const ThroughRoads roads = cells.through_roads(cell);
  slot_count_ = lesser<uint32_t>(cells.allowance.label_slots / 3 * 2, kNil);
  if (roads.empty() || slot_count_ == 0) return false;
  query_.poll();
  place_ = roads.place();
  free_slots_ = slot_count_ - slot_count_ / 16;
  labels_.clear(slot_count_);

  const Packed gate_junctions = cells.array(cell, kGateJunctions);
  sought_ = 0;
  for (uint32_t i = 0; i < crossing.target_count; ++i) {
    goals_[i].exit = static_cast<uint16_t>(index_in(cell.gates[kForward], crossing.targets[i].vertex));
    goals_[i].slot = static_cast<uint16_t>(gate_slot(gate_junctions, goals_[i].exit));
    if (goals_[i].slot != kNil && !crossing.targets[i].is_settled) sought_ |= 1U << i;
  }
  for (uint32_t i = 0; i < crossing.source_count; ++i) {
    const uint32_t entry = index_in(cell.gates[kBackward], crossing.sources[i].vertex);
    const uint32_t slot = entry == kNone ? kNil : gate_slot(gate_junctions, cell.gate_count[kForward] + entry);
    if (slot != kNil) labels_.offer(slot, crossing.sources[i].elapsed_ms, kFromSource + i);
  }

  uint32_t limit_ms = strike_off(crossing, kNil);
  while (free_slots_ != 0 && !labels_.empty() && labels_.least_key() < limit_ms && query_.settle()) {
    const uint32_t slot = labels_.pop();
    limit_ms = strike_off(crossing, slot);
    scan(roads, slot, limit_ms);
  }
  return free_slots_ != 0;
}

TracedWay ThroughSearch::trace(uint32_t target) const {
  Word* words = labels_.queue_words();
  uint32_t count = 0;
  uint32_t runs = 0;
  uint32_t slot = goals_[target].slot;
  while (labels_.parent(slot) < kFromSource) {
    const uint32_t branch = labels_.parent(slot) % (1U << PathPiece::kBranchBits);
    slot = labels_.parent(slot) >> PathPiece::kBranchBits;
    ++runs;
    if (branch == 0 && labels_.parent(slot) < kFromSource) continue;
    words[count++] = runs << PathPiece::kBranchBits | branch;
    runs = 0;
  }
  if (count != 0) {
    words[count++] = static_cast<uint32_t>(place_ >> 32) << PathPiece::kJunctionBits | junctions()[slot];
    words[count++] = static_cast<uint32_t>(place_);
  }
  return {{words, count, true}, labels_.parent(slot) - kFromSource};
}

}  // namespace tdo
