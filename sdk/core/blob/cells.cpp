#include "core/blob/cells.hpp"

#include <initializer_list>

#include "core/blob/older_formats.hpp"
#include "tdoracle_generated.h"

namespace tdo {
namespace {

/// By CellArray.
constexpr uint8_t kCellFields[kCellArrayCount] = {
    fb::Cell::VT_EXITS,           fb::Cell::VT_ENTRIES,         fb::Cell::VT_CHILD_VERTICES,
    fb::Cell::VT_CHILD_PLACES,    fb::Cell::VT_EXIT_PARENTS,    fb::Cell::VT_ENTRY_PARENTS,
    fb::Cell::VT_POTENTIALS,      fb::Cell::VT_PARENT_SETS,     fb::Cell::VT_FIRST_PARENT,
    fb::Cell::VT_PARENTS,         fb::Cell::VT_ACROSS_ENTRIES,  fb::Cell::VT_ACROSS_FIRST_CURVE,
    fb::Cell::VT_ACROSS_CURVES,   fb::Cell::VT_UP_ENTRIES,      fb::Cell::VT_UP_FIRST_CURVE,
    fb::Cell::VT_UP_CURVES,       fb::Cell::VT_DOWN_ENTRIES,    fb::Cell::VT_DOWN_FIRST_CURVE,
    fb::Cell::VT_DOWN_CURVES,     fb::Cell::VT_THROUGH_ENTRIES, fb::Cell::VT_THROUGH_FIRST_CURVE,
    fb::Cell::VT_THROUGH_CURVES,  fb::Cell::VT_THROUGH_ROADS,   fb::Cell::VT_GATE_JUNCTIONS,
    fb::Cell::VT_SUBCELLS_ENTERED};

static_assert(sizeof(fb::Extent) == kExtentBytes && sizeof(fb::Run) == kExtentBytes);

}  // namespace

uint16_t field_of(uint32_t kind) { return kCellFields[kind]; }

uint32_t Cell::gate_node(uint32_t vertex) const {
  if (vertex >= members.begin) return kNone;
  if (const uint32_t exit = index_in(gates[kForward], vertex); exit != kNone) return members.size() + exit;
  const uint32_t entry = index_in(gates[kBackward], vertex);
  return entry == kNone ? kNone : column_count() + entry;
}

uint32_t Cell::row_of(uint32_t vertex) const {
  if (members.holds(vertex)) return vertex - members.begin;
  const uint32_t entry = index_in(gates[kBackward], vertex);
  return entry == kNone ? kNone : members.size() + entry;
}

void ParentSets::start(uint32_t row, uint32_t column, uint32_t departure_ms) {
  const uint32_t set = sets_[row * columns_ + column];
  day_part_ = day_part(departure_ms);
  only_ = position_ = kNone;
  if (kReadsOlderFormats && first_format_) {
    position_ = first_[column] + set;
  } else if (set % 2 != 0) {
    position_ = first_[row] + set / 2;
  } else {
    only_ = set / 2;
  }
}

uint32_t ParentSets::next() {
  while (position_ < parents_.count) {
    const uint64_t element = parents_.wide(position_);
    position_ = element % 2 != 0 ? kNone : position_ + 1;
    if (kReadsOlderFormats && first_format_) return static_cast<uint32_t>(element >> 1);
    if ((static_cast<uint32_t>(element) >> (1 + day_part_)) % 2 != 0)
      return static_cast<uint32_t>(element >> (1 + kDayParts));
  }
  const uint32_t parent = only_;
  only_ = kNone;
  return parent;
}

Extent Cells::extent(const CellHead& cell, uint32_t kind) const {
  uint64_t position = cell.place;
  if (is_format(1) || is_format(2)) {
    if (kind >= kThroughRoads) return {};
    if (is_format(1)) return level.arrays[kind];
    position += kind * kExtentBytes;
  } else {
    // A table starts with the distance back to its list of fields, and that list with its own size.
    const uint64_t fields = cell.place - storage.word(cell.place);
    const uint32_t field = kCellFields[kind];
    const uint32_t offset = field < storage.word(fields) % 0x10000 ? storage.word(fields + field) % 0x10000 : 0;
    if (offset == 0) return {};
    position += offset;
  }
  const uint32_t widths = storage.word(position + 8);
  return {storage.word(position), storage.word(position + 4), static_cast<uint8_t>(widths),
          static_cast<uint8_t>(widths >> 8), static_cast<uint8_t>(widths >> 16)};
}

Packed Cells::array(const CellHead& cell, uint32_t kind) const {
  const Extent where = extent(cell, kind);
  Packed array = storage.array((is_format(1) ? 0 : cell.place) + where.offset, where.count, where.bits);
  if (is_format(1)) array.keep(first_format_part(*this, cell, kind));
  return array;
}

bool Cells::open(uint64_t place, Range vertices, uint32_t depth, Cell& cell) const {
  cell.place = place;
  cell.depth = static_cast<uint16_t>(depth);
  cell.end = vertices.end;
  cell.members = vertices;
  for (const Direction side : {kForward, kBackward}) {
    cell.gates[side] = array(cell, of_side(kGates, side));
    cell.gate_count[side] = static_cast<uint16_t>(cell.gates[side].count);
  }
  cell.child_vertices = array(cell, kChildVertices);
  const uint32_t children = subtract_ms(cell.child_vertices.count, 1);
  cell.child_count = static_cast<uint16_t>(children);
  if (!cell.is_leaf()) cell.members.end = cell.child_vertices[0];
  const uint32_t gates = greater(cell.gates[kForward].count, cell.gates[kBackward].count);
  if (cell.members.begin > cell.members.end || cell.members.end > cell.end || greater(gates, children) > kMaxNodes) {
    return false;
  }
  // The entries of the flat layout are members, so searches take no room for them.
  if (flat && cell.is_leaf()) {
    return depth == 1 && cell.members.begin == 0 && cell.gate_count[kForward] == 0 && cell.end <= limits.leaf_nodes;
  }
  if (gates > limits.gates[depth]) return false;
  if (cell.is_leaf()) return depth > 0 && cell.node_count() <= limits.leaf_nodes;
  return depth < limits.depth && cell.node_count() <= limits.nodes[depth];
}

bool Cells::open_top(Cell& top) const {
  if (!kReadsOlderFormats || !is_merged) return open(top_place, {0, vertex_count}, 0, top);
  top = {{0, {0, vertex_count}, vertex_count, {}, 0, 0}, {}, {}};
  return true;
}

bool Cells::open_child(const Cell& parent, uint32_t index, Cell& child) const {
  const Range vertices = range_of(parent.child_vertices, index);
  if (parent.is_leaf() || vertices.begin < parent.members.end || vertices.end > parent.end) return false;
  return open(is_format(1) ? index + 1 : array(parent, kChildPlaces).wide(index), vertices, parent.depth + 1U, child);
}

bool Cells::reopen(const CellHead& head, Cell& cell) const {
  if (head.depth == 0) return open_top(cell);
  return open(head.place, {head.members.begin, head.end}, head.depth, cell);
}

bool Cells::open_at(uint32_t vertex, Cell& cell) const {
  bool is_open = open_top(cell);
  while (is_open && !cell.members.holds(vertex)) is_open = open_child(cell, cell.child_holding(vertex), cell);
  return is_open;
}

Summaries Cells::table(const CellHead& cell, Way way) const {
  const uint32_t kind = kTables + 3 * way;
  const Extent entries = extent(cell, kind);
  const bool leaf = cell.is_leaf();
  Summaries table{};
  table.accuracy = leaf ? leaf_accuracy : upper_accuracy;
  if (entries.curve_bits >= entries.bits || entries.curve_bits > 31 ||
      entries.bits - entries.curve_bits + entries.shift > 31) {
    return table;
  }
  table.entries = array(cell, kind);
  if (table.entries.count == 0) {
    table.entries = {};
    return table;
  }
  if (table.accuracy.has_curves) {
    table.first_curve = array(cell, kind + 1);
    table.curves = array(cell, kind + 2);
  }
  // A member's summaries lie side by side, so those that come down to it are stored by target.
  table.source_stride = way == kDown ? 1 : way == kAcross ? cell.members.size() : cell.gate_count[kForward];
  table.target_stride = way == kDown ? cell.gate_count[kBackward] : 1;
  if (way == kAcross && is_in_strips(cell.members.size()) && !is_format(1) && !is_format(2)) {
    table.source_stride = kStripColumns;
    table.strip_gap = (cell.members.size() - 1) * kStripColumns;
  }
  table.curve_period_ms = curve_period_ms;
  table.reaches_gates = cell.depth != 0 && !flat;
  const bool marks_covered = !leaf || (table.accuracy.has_curves && !is_format(1) && !is_format(2));
  table.covered_mark = table.reaches_gates && marks_covered ? (1U << entries.curve_bits) - 1 : kNone;
  table.curve_bits = entries.curve_bits;
  table.base_shift = entries.shift;
  table.reversed = leaf && way == kUp;
  return table;
}

ParentSets Cells::parent_sets(const CellHead& cell) const {
  ParentSets sets{};
  sets.sets_ = array(cell, kParentSets);
  sets.first_ = array(cell, kFirstParent);
  sets.parents_ = array(cell, kParents);
  sets.columns_ = cell.column_count();
  sets.first_format_ = is_format(1);
  return sets;
}

Packed Cells::potentials(const CellHead& leaf, uint32_t& shift) const {
  shift = lesser<uint32_t>(extent(leaf, kPotentials).shift, 16);
  return array(leaf, kPotentials);
}

EnteredSubcells Cells::entered_subcells(const CellHead& cell, uint32_t node) const {
  const uint32_t element = array(cell, kSubcellsEntered)[node];
  EnteredSubcells entered{element != 0, 0, {}};
  const uint32_t base = cell.child_count + 1U;
  for (uint32_t digits = subtract_ms(element, 1); digits != 0 && entered.count < 2; digits /= base) {
    entered.children[entered.count++] = static_cast<uint16_t>(digits % base - 1);
  }
  return entered;
}

}  // namespace tdo
