// From a path to the steps that a driver is told.
#pragma once

#include "core/roads/shape.hpp"

namespace tdo {

/// A step, and where it lies in its path.
struct Step {
  tdo_step told;
  uint32_t link;     ///< Of the road that the step names.
  uint32_t out_hop;  ///< The hop on which the manoeuvre is over: later than first_hop at a roundabout, for example.
  uint32_t end_hop;  ///< The next step's first_hop. After the last step, it is past the hops that fitted.
};

/// Finds the first step whose first_hop is `hop` or more; false if there is none. Hop 0 gives the departure, and the
/// arrival has first_hop = path.count. A path of which only the start fitted has no arrival, and one that drives no
/// link has no steps. Needs the geometry, and a path with valid ends.
bool next_step(const Roads& roads, const Graph& graph, const tdo_path& path, uint32_t start_elapsed_ms, uint32_t hop,
               Step& step);

/// All the steps. It checks the hops as it goes, while their pages are at hand, and returns false if one is not valid.
bool direct_path(const Roads& roads, const Graph& graph, const tdo_path& path, uint32_t start_elapsed_ms,
                 Output<tdo_step>& steps);

}  // namespace tdo
