// The ways on from a node of a cell that has subcells.
#pragma once

#include "core/search/query.hpp"

namespace tdo {

/// One of the cell's own arcs, which joins two of its nodes; or a subcell that the node is an entry of.
struct OverlayEdge {
  uint32_t child;  ///< kNone for an arc.
  uint32_t arc;
  uint32_t weight;
  uint32_t head;  ///< A vertex.
};

class OverlayEdges {
 public:
  void start(const Blob& blob, const Cell& cell, uint32_t node) {
    entered_ = blob.cells.entered_subcells(cell, node);
    arcs_ = entered_.known ? Range{} : range_of(blob.graph.first_out, cell.vertex_of(node));
    last_child_ = kNone;
    from_member_ = node < cell.members.size();
  }

  /// False after the last.
  TDO_HOT bool next(const Graph& graph, const Cell& cell, OverlayEdge& edge) {
    if (entered_.count != 0) {
      edge.child = entered_.children[--entered_.count];
      return edge.child < cell.child_count;
    }
    while (arcs_.begin < arcs_.end) {
      const uint64_t element = graph.out_arcs.wide(arcs_.begin);
      edge = {kNone, arcs_.begin++, graph.payload(element), graph.other_end(element)};
      if (edge.head < cell.members.end || edge.head >= cell.end) {
        // An arc between two gates belongs to a cell above.
        if (from_member_ || cell.members.holds(edge.head)) return true;
      } else if (edge.child = cell.child_holding(edge.head); edge.child != last_child_) {
        // A vertex's arcs are sorted by head, so those into one subcell come together.
        last_child_ = edge.child;
        return true;
      }
    }
    return false;
  }

 private:
  Range arcs_{};
  uint32_t last_child_ = kNone;
  EnteredSubcells entered_{};
  bool from_member_ = false;
};

}  // namespace tdo
