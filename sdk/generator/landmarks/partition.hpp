#pragma once

#include <vector>

#include "generator/network/topology.hpp"
#include "generator/pipeline.hpp"

namespace tdo::gen {

/// No arc joins two cells: every path between them passes a separator.
struct Partition {
  uint32_t cell_count;            ///< At least 1.
  std::vector<uint32_t> cell_of;  ///< kNone for a separator.
};

/// Splits the largest cell by a small vertex separator until there are enough cells.
Partition split_into_cells(const Topology& graph, bool is_map, const BuildOptions& options);

}  // namespace tdo::gen
