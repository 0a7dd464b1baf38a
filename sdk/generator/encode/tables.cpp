#include "generator/encode/tables.hpp"

namespace tdo::gen {
namespace {

/// Without curves the constants only prune, so they are rounded down to a few bits.
uint32_t most_base_bits(const Layout::Cell& cell, const Budget& budget) {
  if (budget.of(cell).has_curves) return 31 - kBaseShift;
  return !cell.is_leaf() ? 10 : budget.options.routes_only ? 5 : 7;
}

/// The summaries of some sources, which own the curves.
class TableWriter {
 public:
  TableWriter(const Layout::Cell& cell, std::vector<const Row*> rows, const Budget& budget)
      : rows_(std::move(rows)),
        has_curves_(budget.of(cell).has_curves),
        marks_covered_(cell.depth != 0 && !budget.flat && (has_curves_ || !cell.is_leaf())) {
    uint32_t highest = 0;
    for (const Row* row : rows_) {
      curve_bits_ = std::max(curve_bits_, bits_for((has_curves_ ? row->curves.size() : 0) + (marks_covered_ ? 1 : 0)));
      for (size_t target = 0; target < row->floors.size(); ++target) {
        if (const uint32_t base = base_of(*row, target); base != kNone) highest = std::max(highest, base);
      }
    }
    const uint32_t most_bits = most_base_bits(cell, budget);
    while (bits_for((highest >> dropped_bits_) + 1) > most_bits) ++dropped_bits_;
    base_bits_ = bits_for((highest >> dropped_bits_) + 1);
  }

  /// Fills the three arrays of a Way.
  void write(bool by_owner, bool in_strips, StoredArray* arrays) const {
    const size_t targets = rows_.empty() ? 0 : rows_[0]->floors.size();
    if (targets == 0) return;
    const size_t rows = by_owner ? rows_.size() : targets;
    const size_t columns = by_owner ? targets : rows_.size();
    const size_t strip = in_strips ? kStripColumns : columns;
    arrays[0] = {{{}, rows * ((columns + strip - 1) / strip * strip), base_bits_ + curve_bits_},
                 curve_bits_,
                 kBaseShift + dropped_bits_};
    BitWriter writer(arrays[0].bytes);
    for (size_t first = 0; first < columns; first += strip) {
      for (size_t i = 0; i < rows; ++i) {
        for (size_t j = first; j < first + strip; ++j) {
          writer.put(j < columns ? entry(*rows_[by_owner ? i : j], by_owner ? j : i) : 0, arrays[0].bits);
        }
      }
    }
    if (!has_curves_) return;
    std::vector<uint64_t> first_curve;
    std::vector<uint8_t> curves;
    for (const Row* row : rows_) {
      first_curve.push_back(curves.size());
      curves.insert(curves.end(), row->curves.begin(), row->curves.end());
    }
    arrays[1] = {pack_numbers(first_curve)};
    arrays[2] = {pack_bytes(std::move(curves))};
  }

 private:
  [[nodiscard]] uint32_t base_of(const Row& row, size_t target) const {
    if (row.is_needed(target)) return has_curves_ ? row.bases[target] : row.floors[target] / 2;
    return marks_covered_ && row.floors[target] != kNone ? row.floors[target] / 2 : kNone;
  }

  [[nodiscard]] uint64_t entry(const Row& row, size_t target) const {
    const uint32_t base = base_of(row, target);
    if (base == kNone) return low_bits(base_bits_) << curve_bits_;
    const uint64_t curve = !row.is_needed(target) ? low_bits(curve_bits_)
                           : has_curves_          ? row.curve_references[target]
                                                  : 0;
    return uint64_t{base >> dropped_bits_} << curve_bits_ | curve;
  }

  std::vector<const Row*> rows_;
  bool has_curves_;
  bool marks_covered_;
  uint32_t curve_bits_ = 0;
  uint32_t base_bits_ = 0;
  uint32_t dropped_bits_ = 0;
};

bool is_entry(const Layout::Cell& cell, const std::vector<Findings>& findings, size_t source) {
  return source + cell.gate_count(kBackward) >= findings.size();
}

void add_parent_sets(const Layout::Cell& cell, const std::vector<Findings>& findings, CellArrays& arrays) {
  std::vector<uint32_t> sets;
  std::vector<uint64_t> first_parent;
  std::vector<uint64_t> parents;
  for (const Findings& source : findings) {
    first_parent.push_back(parents.size());
    const uint32_t* list = source.parent_lists.data();
    for (uint32_t column = 0; column < cell.column_count(); ++column, list += *list + 1) {
      // No set can be empty, so the source itself and a node out of reach name themselves.
      if (*list <= 1) {
        sets.push_back(2 * (*list == 0 ? column : list[1] >> kDayParts));
        continue;
      }
      sets.push_back(2 * static_cast<uint32_t>(parents.size() - first_parent.back()) + 1);
      for (uint32_t i = 1; i <= *list; ++i) parents.push_back(2 * uint64_t{list[i]} + (i == *list ? 1 : 0));
    }
  }
  arrays[kParentSets] = {pack_numbers(sets)};
  arrays[kFirstParent] = {pack_numbers(first_parent)};
  arrays[kParents] = {pack_numbers(parents)};
}

}  // namespace

void add_tables(const Layout::Cell& cell, const std::vector<Findings>& findings, const Budget& budget,
                CellArrays& arrays) {
  std::array<std::vector<const Row*>, 4> rows;
  for (size_t source = 0; source < findings.size(); ++source) {
    const bool from_entry = is_entry(cell, findings, source);
    // From a leaf's exit, the search ran backwards.
    rows.at(way_of(from_entry, cell.is_leaf() && !from_entry)).push_back(&findings[source].to_members);
    if (!cell.is_leaf()) rows.at(way_of(from_entry, true)).push_back(&findings[source].to_exits);
  }
  for (uint32_t way = kAcross; way <= kThrough; ++way) {
    TableWriter(cell, std::move(rows.at(way)), budget)
        .write(!cell.is_leaf() && way != kDown, way == kAcross && is_in_strips(cell.members.size()),
               &arrays.at(kTables + 3 * way));
  }
}

void add_parents(const Layout::Cell& cell, const std::vector<Findings>& findings, CellArrays& arrays) {
  if (!cell.is_leaf()) return add_parent_sets(cell, findings, arrays);
  std::array<std::vector<uint8_t>, 2> bits;
  for (size_t source = 0; source < findings.size(); ++source) {
    std::vector<uint8_t>& side = bits.at(is_entry(cell, findings, source) ? kBackward : kForward);
    side.insert(side.end(), findings[source].parent_bits.begin(), findings[source].parent_bits.end());
  }
  for (const Direction side : {kForward, kBackward})
    arrays.at(of_side(kParentBits, side)) = {pack_bytes(std::move(bits.at(side)))};
}

StoredArray subcells_entered(const Layout& layout, const Layout::Cell& cell) {
  std::vector<uint32_t> elements(cell.node_count(), 1);
  const auto base = static_cast<uint32_t>(cell.children.size() + 1);
  for (uint32_t child = 0; child < cell.children.size() && !layout.flat; ++child) {
    for (const uint32_t entry : layout.cells[cell.children[child]].gates[kBackward]) {
      uint32_t& element = elements[cell.node_of(entry)];
      element = element == 0 || element > base ? 0 : 1 + (element - 1) * base + child + 1;
    }
  }
  for (const Direction side : {kForward, kBackward}) {
    const Range positions = layout.arcs(cell, side);
    for (uint32_t position = positions.begin; position < positions.end; ++position) {
      const Arc& arc = layout.graph.arcs[layout.adjacency(side).items()[position]];
      if (std::max(arc.tail, arc.head) < cell.members.end) elements[cell.node_of(arc.tail)] = 0;
    }
  }
  return {pack_numbers(elements)};
}

}  // namespace tdo::gen
