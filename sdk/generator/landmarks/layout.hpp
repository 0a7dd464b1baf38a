// The network renumbered for the blob: landmarks first, then cell by cell.
#pragma once

#include <cstdint>
#include <vector>

#include "core/blob/level.hpp"
#include "generator/network/topology.hpp"
#include "generator/pipeline.hpp"

namespace tdo::gen {

struct Layout {
  bool flat;
  uint32_t landmark_count;
  std::vector<uint32_t> vertex_order;  ///< The network's index of each vertex.
  std::vector<uint32_t> arc_order;     ///< And of each arc. Arcs are sorted by tail, then head.
  std::vector<uint32_t> first_vertex;  ///< Per cell, and one more.
  Topology graph;

  /// One side of the cells: see `Gates` in the schema.
  struct Side {
    std::vector<uint32_t> first_gate{0};
    std::vector<uint32_t> landmarks;
    std::vector<uint32_t> cells;  ///< Per gate.

    [[nodiscard]] Range gates(uint32_t cell) const { return {first_gate[cell], first_gate[cell + 1]}; }
  };
  Side sides[2]{};  ///< Exits, then entries.

  [[nodiscard]] uint32_t separator_count() const { return flat ? 0 : landmark_count; }
  [[nodiscard]] uint32_t cell_count() const { return static_cast<uint32_t>(first_vertex.size() - 1); }
  [[nodiscard]] Range vertices(uint32_t cell) const { return {first_vertex[cell], first_vertex[cell + 1]}; }
  [[nodiscard]] const Adjacency& adjacency(Direction direction) const {
    return direction == kForward ? graph.out : graph.in;
  }
  /// Positions in adjacency(direction).items().
  [[nodiscard]] Range arcs(uint32_t cell, Direction direction) const {
    return {adjacency(direction).first()[first_vertex[cell]], adjacency(direction).first()[first_vertex[cell + 1]]};
  }
};

/// Chooses landmarks and cells as the options say.
Layout lay_out(const Network& network, const BuildOptions& options);

}  // namespace tdo::gen
