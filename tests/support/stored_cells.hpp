// Lists what an open blob stores about its cells.
#pragma once

#include <doctest/doctest.h>

#include <set>
#include <vector>

#include "core/blob/cells.hpp"

namespace tdo::test {

/// The top comes first.
inline std::vector<Cell> all_cells(const Cells& cells) {
  std::vector<Cell> list(1);
  REQUIRE(cells.open_top(list.front()));
  for (size_t i = 0; i < list.size(); ++i) {
    const Cell parent = list[i];
    for (uint32_t child = 0; child < parent.child_count; ++child) {
      REQUIRE(cells.open_child(parent, child, list.emplace_back()));
    }
  }
  return list;
}

/// The offset of a gate's junction, or kNone if no through road touches the gate.
inline uint32_t gate_junction(const Cells& cells, const Cell& cell, Direction side, uint32_t gate) {
  const Packed junctions = cells.array(cell, kGateJunctions);
  const uint32_t index = side == kForward ? gate : cell.gate_count[kForward] + gate;
  return index < junctions.count ? junctions[index] - 1 : kNone;
}

/// The offsets of the arcs of each run that can be reached from an entry of the cell.
inline std::vector<std::vector<uint32_t>> through_runs(const Cells& cells, const Cell& cell) {
  const ThroughRoads roads = cells.through_roads(cell);
  std::vector<std::vector<uint32_t>> runs;
  std::vector<uint32_t> stack;
  for (uint32_t entry = 0; entry < cell.gate_count[kBackward]; ++entry) {
    stack.push_back(gate_junction(cells, cell, kBackward, entry));
  }
  for (std::set<uint32_t> seen{kNone}; !stack.empty();) {
    const uint32_t offset = stack.back();
    stack.pop_back();
    if (!seen.insert(offset).second) continue;
    const ThroughRoads::Junction junction = roads.junction(offset);
    for (uint32_t branch = 0; branch < junction.branch_count; ++branch) {
      std::vector<uint32_t>& run = runs.emplace_back();
      ThroughRoads::Passage passage{0, 0, roads.run(junction, branch), false};
      for (; !passage.ends_run; passage = roads.drive(passage.next, 0)) run.push_back(passage.next);
      stack.push_back(passage.next);
    }
  }
  return runs;
}

}  // namespace tdo::test
