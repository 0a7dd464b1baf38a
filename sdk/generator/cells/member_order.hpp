// Orders the members of each cell so that what one query reads of them lies on few pages.
#pragma once

#include <vector>

#include "generator/cells/partition.hpp"

namespace tdo::gen {

/// In a leaf, the members that trips across it pass come first, and neighbours lie together. In any other cell the
/// exits of one subcell do, since a leg reads their rows of the cell's tables. It uses the caller's task arena.
void order_members(const Topology& graph, Partition& top);

}  // namespace tdo::gen
