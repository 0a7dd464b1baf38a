// What the searches read of an open blob.
#pragma once

#include "core/blob/cells.hpp"
#include "core/blob/graph.hpp"
#include "core/blob/links.hpp"

namespace tdo {

struct Blob {
  uint32_t eta_epsilon_ppm;
  uint32_t eta_slack_ms;
  Graph graph;
  Cells cells;
  Links links;

  [[nodiscard]] const Storage& storage() const { return cells.storage; }
  /// As Links::link_of(), for the arc at an offset of some through roads.
  [[nodiscard]] uint32_t link_of(const ThroughRoads& roads, uint32_t arc) const {
    return links.explicit_arcs() ? roads.stored_link(arc) - Links::kSpecialValues
                                 : links.link_of(roads.arc_number(arc));
  }
  [[nodiscard]] bool routes_only() const { return !cells.upper_accuracy.has_curves; }
};

}  // namespace tdo
