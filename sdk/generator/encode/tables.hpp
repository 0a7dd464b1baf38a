// A cell's tables of summaries, and its parent sets, as arrays.
#pragma once

#include <array>
#include <vector>

#include "generator/packing/packed_array.hpp"
#include "generator/summarise/budget.hpp"
#include "generator/summarise/unit.hpp"

namespace tdo::gen {

/// See `Extent` in the schema.
struct StoredArray : PackedArray {
  uint32_t curve_bits = 0;
  uint32_t shift = 0;
};

using CellArrays = std::array<StoredArray, kCellArrayCount>;

/// The findings are those of all the cell's sources, in order.
void add_tables(const Layout::Cell& cell, const std::vector<Findings>& findings, const Budget& budget,
                CellArrays& arrays);
void add_parents(const Layout::Cell& cell, const std::vector<Findings>& findings, CellArrays& arrays);
/// The cell has subcells.
StoredArray subcells_entered(const Layout& layout, const Layout::Cell& cell);

}  // namespace tdo::gen
