#include "core/blob/validate.hpp"

namespace tdo {
namespace {

bool valid_gates(const Cells& cells, const Cell& cell, const Packed& gates) {
  uint32_t least = 0;
  for (uint32_t i = 0; i < gates.count; ++i) {
    if (gates[i] < least) return false;
    least = gates[i] + 1;
  }
  return least <= (cells.flat ? cells.landmark_count : cell.members.begin);
}

bool valid_tables(const Cells& cells, const Cell& cell) {
  for (uint32_t way = kAcross; way <= kThrough; ++way) {
    if (cell.is_leaf() && way != kUp && way != kDown) continue;
    const uint32_t sources = way >= kDown ? cell.gates[kBackward].count : cell.members.size();
    uint32_t targets = way % 2 != 0 ? cell.gates[kForward].count : cell.members.size();
    const Summaries table = cells.table(cell, static_cast<Way>(way));
    if (table.strip_gap != 0) targets += (kStripColumns - targets % kStripColumns) % kStripColumns;
    if (table.entries.count != uint64_t{sources} * targets) return false;
  }
  return true;
}

bool valid_side_of_leaf(const Cells& cells, const Graph& graph, const Cell& leaf, Direction side) {
  const uint32_t arcs = graph.first(side)[leaf.members.end] - graph.first(side)[leaf.members.begin];
  return arcs <= cells.limits.leaf_arcs &&
         uint64_t{leaf.gates[side].count} * ((arcs + 7) / 8) <= cells.parent_bits(leaf, side).count;
}

bool valid_cell(const Cells& cells, const Graph& graph, const Cell& cell) {
  if (!valid_gates(cells, cell, cell.gates[kForward]) || !valid_gates(cells, cell, cell.gates[kBackward]) ||
      !valid_tables(cells, cell)) {
    return false;
  }
  if (cell.is_leaf()) {
    return valid_side_of_leaf(cells, graph, cell, kForward) && valid_side_of_leaf(cells, graph, cell, kBackward);
  }
  const uint32_t rows = cell.members.size() + cell.gates[kBackward].count;
  return rises(cell.child_vertices, cell.members.end, cell.end) &&
         cells.array(cell, kParentSets).count == uint64_t{rows} * cell.column_count();
}

}  // namespace

bool validate_cells(const Cells& cells, const Graph& graph) {
  Cell path[kMaxDepth + 1];
  uint32_t next_child[kMaxDepth + 1] = {};
  if (!cells.open_top(path[0]) || !valid_cell(cells, graph, path[0])) return false;
  uint32_t leaves = 0;
  for (uint32_t depth = 0;;) {
    const Cell& cell = path[depth];
    if (next_child[depth] >= cell.child_count) {
      // Counting the leaves bounds the walk, even if a damaged blob names one cell many times.
      if (cell.is_leaf() && ++leaves > cells.leaf_count) return false;
      if (depth-- == 0) return leaves == cells.leaf_count;
      continue;
    }
    if (!cells.open_child(cell, next_child[depth]++, path[depth + 1])) return false;
    next_child[++depth] = 0;
    if (!valid_cell(cells, graph, path[depth])) return false;
  }
}

}  // namespace tdo
