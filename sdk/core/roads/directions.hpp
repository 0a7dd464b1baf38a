// From a path to the steps that a driver is told.
#pragma once

#include "core/roads/shape.hpp"

namespace tdo {

/// The path is valid. One that drives no link has no steps. Needs the geometry.
void direct_path(const Roads& roads, const Graph& graph, const tdo_path& path, uint32_t start_elapsed_ms,
                 Output<tdo_step>& steps);

}  // namespace tdo
