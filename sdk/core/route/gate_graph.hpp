// The gates by which a trip climbs out of its origin's cells and down into its destination's, and the legs between.
//
//     starts -> exits of the leaf -> exits of its parent -> ... -> entries of the parent -> of the leaf -> finishes
#pragma once

#include "core/nested/cell_query.hpp"

namespace tdo {

/// The nodes on one side of a leg: some of a cell's members, or all its gates of one kind.
struct LegSide {
  const uint16_t* gate_nodes;  ///< Null for members.
  const uint32_t* vertices;    ///< Of the members.
  uint32_t first_node;
  uint32_t first_member;
  uint32_t count;

  [[nodiscard]] TDO_INLINE uint32_t node(uint32_t i) const {
    return gate_nodes != nullptr ? gate_nodes[i] : first_node + i;
  }
  /// Its row or column in the cell's table.
  [[nodiscard]] TDO_INLINE uint32_t index(uint32_t i) const {
    return gate_nodes != nullptr ? i : vertices[i] - first_member;
  }
};

/// The edges from some nodes to some others, inside one cell. One of the cell's tables bounds them all.
struct Leg {
  const CellHead* cell;
  Way way;
  LegSide sources;
  LegSide targets;

  /// Between a start and a finish in one leaf. No table bounds those.
  [[nodiscard]] bool is_direct() const { return way == kAcross && cell->is_leaf(); }
  [[nodiscard]] bool has_table() const { return sources.count != 0 && targets.count != 0 && !is_direct(); }
};

/// A graph with no cycles, whose nodes are a trip's ends and the gates of the cells round them. On the origin's side a
/// node has a leg up to the exits of the cell that it is a member of, and one across to the members of that cell on the
/// destination's side. There a node has a leg down from the entries of its cell. Every fastest trip follows such legs.
///
/// The ends of a place may lie in several cells. It takes as many as it has room for, which is mostly all:
///
///     for (bool built = gates.build_first(); built; built = gates.build_next()) ...
class GateGraph {
 public:
  GateGraph(Query& query, Arena& arena, const Trip& trip);

  /// The most nodes that it can have.
  static uint32_t capacity(const Cells& cells) { return 2 * (cells.limits.nested_gates + cells.allowance.spare_gates); }

  /// Call it when the trip's ends have changed.
  void reset() { ends_[kForward] = {}; }
  bool build_first();
  bool build_next();
  /// It changes whenever the graph does.
  [[nodiscard]] uint32_t version() const { return version_; }

  [[nodiscard]] uint32_t node_count() const { return node_end_[kBackward]; }
  [[nodiscard]] uint32_t vertex(uint32_t node) const { return vertices_[node]; }
  /// On the origin's side (kForward) or the destination's. kNone if the vertex is no node there.
  [[nodiscard]] uint32_t node_of(Direction side, uint32_t vertex) const;

  /// Each leg comes after all that lead to its sources. Those out of the origin's leaves are the first, and some legs
  /// have no nodes.
  [[nodiscard]] uint32_t leg_count() const { return first_descent() + 2 * cell_count_[kBackward]; }
  [[nodiscard]] Leg leg(uint32_t index) const;
  /// The legs before this one leave the origin's leaves.
  [[nodiscard]] uint32_t first_above_leaves() const { return cell_count_[kForward]; }
  /// From this one on, there are two for each of the destination's cells from the top down: down in it, and across.
  [[nodiscard]] uint32_t first_descent() const { return 2 * cell_count_[kForward]; }

 private:
  /// A cell round some ends, with its members that are nodes and where its gates lie in gate_nodes_.
  struct EndCell {
    CellHead head;
    uint16_t first_node;
    uint16_t node_count;
    uint16_t first_gate;
  };

  [[nodiscard]] uint32_t cells_on_a_side() const;
  [[nodiscard]] EndCell* cells(Direction side) const { return cells_ + side * cells_on_a_side(); }
  [[nodiscard]] const Ends& ends(Direction side) const { return side == kForward ? trip_.starts : trip_.finishes; }
  [[nodiscard]] uint32_t gate_count(const CellHead& cell, Direction side) const {
    return query_.blob.cells.flat ? 0 : cell.gate_count[side];
  }
  [[nodiscard]] LegSide members_of(const EndCell& cell) const;
  [[nodiscard]] LegSide gates_of(const EndCell& cell, Direction side) const;

  bool build(uint32_t first_start, uint32_t first_finish);
  /// Lists the cells round as many ends as fit, from this one on.
  void choose_cells(Direction side, uint32_t first_end);
  /// Lists the ends and the gates of those cells, each vertex once and in rising order.
  void list_nodes(Direction side);
  void add_node(Direction side, uint32_t vertex);

  Query& query_;
  const Trip& trip_;
  EndCell* cells_;  ///< For each side, each before its subcells.
  uint32_t* vertices_;
  uint16_t* gate_nodes_;
  Range ends_[2]{};  ///< Those that the graph was built for.
  uint32_t cell_count_[2]{};
  uint32_t node_end_[2]{};
  uint32_t version_ = 0;
};

}  // namespace tdo
