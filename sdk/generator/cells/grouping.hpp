// Groups the pieces of a graph that was halved again and again into nested cells.
#pragma once

#include <array>
#include <vector>

#include "core/blob/cells.hpp"
#include "generator/cells/partition.hpp"

namespace tdo::gen {

/// A piece, and the halves that its cut parts. One with no halves is a leaf.
struct Halving {
  std::vector<uint32_t> vertices;  ///< Of the cut, or of the leaf.
  std::vector<Halving> halves;
  uint32_t gates = 0;  ///< The vertices outside the piece that it touches.
};

/// The top, in at most so many levels. The tables of a cell grow with the square of its members and gates. So of all
/// the pieces, those become cells that make the tables least: those that a river or a strait leaves few gates.
Partition group_into_cells(Halving whole, uint32_t levels);

}  // namespace tdo::gen
