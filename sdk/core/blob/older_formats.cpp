#include "core/blob/older_formats.hpp"

#include "tdoracle_generated.h"

namespace tdo {
namespace {

Extent extent_of(const Table& table, uint32_t field) {
  const Packed array = table.array(field);
  return {array.offset_low, array.count, array.bits, 0, 0};
}

void read_summaries(const Table& table, Way way, FirstFormatLevel& level) {
  Extent* extents = level.arrays + kTables + 3 * way;
  extents[0] = extent_of(table, fb::Summaries::VT_ENTRIES);
  extents[0].curve_bits = static_cast<uint8_t>(table.byte(fb::Summaries::VT_CURVE_BITS));
  extents[0].shift = static_cast<uint8_t>(table.byte(fb::Summaries::VT_BASE_SHIFT));
  extents[1] = extent_of(table, fb::Summaries::VT_FIRST_CURVE);
  extents[2] = extent_of(table, fb::Summaries::VT_CURVES);
}

void read_gates(const Table& table, Direction side, FirstFormatLevel& level) {
  level.first_gate[side] = extent_of(table, fb::Gates::VT_FIRST_GATE);
  level.first_summary[side] = extent_of(table, fb::Gates::VT_FIRST_SUMMARY);
  level.first_parent[side] = extent_of(table, fb::Gates::VT_FIRST_PARENT);
  level.arrays[of_side(kGates, side)] = extent_of(table, fb::Gates::VT_LANDMARKS);
  level.arrays[of_side(kParentBits, side)] = extent_of(table, fb::Gates::VT_PARENTS);
  read_summaries(table.table(fb::Gates::VT_SUMMARIES), side == kForward ? kUp : kDown, level);
}

/// A leaf of a road map has about as many gates as the square root of its nodes. A gate takes more of the arena than it
/// did in the releases that wrote these formats, so leaves with far more gates than that leave nothing to spare.
bool has_crowded_leaves(const CellLimits& limits) {
  const uint32_t gates = limits.gates[limits.depth];
  return gates > 24 && gates * gates / 4 > limits.leaf_nodes;
}

}  // namespace

bool open_first_format(const Table& table, Cells& cells) {
  FirstFormatLevel& level = cells.level;
  level.arrays[kChildVertices] = extent_of(table, fb::Level::VT_FIRST_VERTEX);
  level.arrays[kPotentials] = extent_of(table, fb::Level::VT_POTENTIALS);
  level.arrays[kPotentials].shift = static_cast<uint8_t>(table.byte(fb::Level::VT_POTENTIAL_SHIFT));
  read_gates(table.table(fb::Level::VT_EXITS), kForward, level);
  read_gates(table.table(fb::Level::VT_ENTRIES), kBackward, level);
  const Table overlay = table.table(fb::Level::VT_OVERLAY);
  read_summaries(overlay.table(fb::Overlay::VT_SUMMARIES), kAcross, level);
  level.arrays[kParentSets] = extent_of(overlay, fb::Overlay::VT_PARENT_SET);
  level.arrays[kFirstParent] = extent_of(overlay, fb::Overlay::VT_FIRST_PARENT);
  level.arrays[kParents] = extent_of(overlay, fb::Overlay::VT_PARENTS);

  cells.landmark_count = table.number(fb::Level::VT_LANDMARK_COUNT);
  cells.leaf_count = level.arrays[kChildVertices].count - 1;
  const uint32_t vertices = table.number(fb::Level::VT_MAX_CELL_VERTICES);
  const uint32_t gates = cells.flat ? 0 : table.number(fb::Level::VT_MAX_GATES);
  cells.limits.depth = 1;
  cells.limits.leaf_nodes = vertices + 2 * gates;
  cells.limits.leaf_arcs = table.number(fb::Level::VT_MAX_CELL_ARCS);
  cells.limits.nodes[0] = static_cast<uint16_t>(cells.flat ? 0 : cells.landmark_count);
  cells.limits.gates[1] = static_cast<uint16_t>(gates);
  return table.present() && cells.landmark_count <= kMaxNodes && gates <= cells.landmark_count &&
         vertices <= cells.vertex_count;
}

void size_older_format(Cells& cells) {
  CellLimits& limits = cells.limits;
  for (uint32_t depth = 0; depth <= limits.depth; ++depth) {
    limits.nested_nodes += limits.nodes[depth];
    limits.nested_gates += limits.gates[depth];
  }
  Allowance& allowance = cells.allowance;
  allowance.label_slots = limits.leaf_nodes;
  const bool is_crowded = has_crowded_leaves(limits);
  const uint32_t landmarks = cells.flat || is_crowded ? 0 : cells.landmark_count;
  if (cells.is_format(2)) {
    allowance.path_words = 3 * lesser(landmarks, uint32_t{512});
    allowance.batch = lesser(greater<uint32_t>(limits.gates[limits.depth], 2), is_crowded ? 8 : kMaxBatch);
    allowance.spare_gates = lesser(cells.vertex_count / 16 + 1, uint32_t{8});
    allowance.shares_bounds = true;
    return;
  }
  // Release 1.0.0 had no part of a fixed size, so what a small blob can spare follows its leaves. Leaves of
  // under 64 vertices spare nothing.
  const uint32_t leaf_vertices = limits.leaf_nodes - 2 * limits.gates[1];
  const uint32_t vertices = landmarks == 0 || leaf_vertices < 64 ? 0 : leaf_vertices;
  allowance.path_words = lesser(vertices, 3 * lesser(landmarks, uint32_t{512}));
  allowance.batch = lesser<uint32_t>(lesser<uint32_t>(vertices / 32, limits.gates[1]) + 1, kMaxBatch);
  allowance.spare_gates = lesser(vertices / 32 + 1, uint32_t{8});
  allowance.shares_bounds = vertices >= 512U + 8U * limits.gates[1];
}

void merge_if_tiny(Cells& cells) {
  CellLimits& limits = cells.limits;
  const Allowance& allowance = cells.allowance;
  const uint64_t landmarks = cells.flat ? 0 : cells.landmark_count;
  const uint64_t gates = limits.gates[1];
  const uint64_t vertices = limits.leaf_nodes - 2 * gates;
  // In bytes, beside a trip's ends and a bit for each arc of a leaf: at most what a route takes now, and at least what
  // it took then, with and without closures.
  const uint64_t now = (landmarks != 0 ? 290 : 120) + 65 * uint64_t{limits.leaf_nodes} / 4 + 14 * landmarks +
                       64 * (gates + allowance.spare_gates) + 4 * allowance.path_words + 68 * allowance.batch;
  const uint64_t plain =
      280 + 60 * landmarks + 32 * gates + 20 * vertices + (landmarks != 0 ? lesser<uint64_t>(8 * vertices, 12288) : 0);
  const uint64_t avoiding = 220 + 28 * uint64_t{cells.vertex_count} + 6 * landmarks + 16 * gates;
  const bool saves = 64 + 65 * uint64_t{cells.vertex_count} / 4 < now;
  if (!saves || (now <= plain && now + limits.leaf_arcs / 8 <= avoiding)) return;
  cells.is_merged = true;
  cells.flat = false;
  limits = {};
  limits.leaf_nodes = cells.vertex_count;
  cells.allowance = {cells.vertex_count, 0, 1, 1, 0, false};
}

uint32_t first_format_bytes(const Cells& cells, uint32_t kind) {
  const Extent extent = cells.level.arrays[kind];
  return cells.storage.array(extent.offset, extent.count, extent.bits).size_bytes();
}

Range first_format_part(const Cells& cells, const CellHead& cell, uint32_t kind) {
  const FirstFormatLevel& level = cells.level;
  const uint32_t count = kind < kThroughRoads ? level.arrays[kind].count : 0;
  const bool of_top = kind == kChildVertices || (kind >= kParentSets && kind < kTables + 3 * kUp);
  if (of_top != (cell.place == 0) || count == 0) return {};
  if (of_top || (kind >= kTables && (kind - kTables) % 3 == 2)) return {0, count};
  if (kind == kPotentials) return {cell.members.begin - cells.landmark_count, cell.members.end - cells.landmark_count};

  const auto of_leaf = [&](const Extent& first, uint32_t next) {
    return cells.storage.array(first.offset, first.count, first.bits)[static_cast<uint32_t>(cell.place) - 1 + next];
  };
  const uint32_t side = kind < kTables ? kind % 2 : (kind - kTables) / 3 - kUp;
  if (kind == kParentBits + side) return {of_leaf(level.first_parent[side], 0), count};
  const Range gates{of_leaf(level.first_gate[side], 0), of_leaf(level.first_gate[side], 1)};
  if (kind < kTables || (kind - kTables) % 3 != 0) return gates;
  const uint32_t first = of_leaf(level.first_summary[side], 0);
  return {first, first + cell.members.size() * gates.size()};
}

}  // namespace tdo
