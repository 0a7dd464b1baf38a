// Cells, their landmarks, and what is stored about them.
#pragma once

#include "core/blob/graph.hpp"
#include "core/blob/summaries.hpp"

namespace tdo {

constexpr uint32_t kMaxLandmarks = 0xFFFE;
constexpr uint32_t kMaxCells = 0xFFFE;

/// A vertex of a cell has this many potentials: the first half are distances from some vertex, the rest to some vertex.
constexpr uint32_t kPotentialCount = 4;
constexpr uint32_t kPotentialBits = 14;

/// A run of numbers.
struct Range {
  uint32_t begin;
  uint32_t end;

  [[nodiscard]] uint32_t size() const { return end - begin; }
  [[nodiscard]] bool holds(uint32_t number) const { return number - begin < end - begin; }
};

inline Range range_of(const Packed& first, uint32_t index) { return {first[index], first[index + 1]}; }

/// See `Gates` in the schema.
struct Gates {
  Packed first_gate;
  Packed landmarks;
  Packed first_summary;
  Packed first_parent;
  Packed parents;
  Summaries summaries;

  [[nodiscard]] Range of_cell(uint32_t cell) const { return range_of(first_gate, cell); }

  /// The gate in `gates` that is this landmark, or kNone.
  [[nodiscard]] uint32_t find(Range gates, uint32_t landmark) const {
    uint32_t gate = gates.begin;
    for (uint32_t size = gates.size(); size > 1; size -= size / 2) {
      gate += landmarks[gate + size / 2] <= landmark ? size / 2 : 0;
    }
    return gates.size() != 0 && landmarks[gate] == landmark ? gate : kNone;
  }
};

/// See `Overlay` in the schema.
struct Overlay {
  Summaries summaries;
  Packed parent_set;
  Packed first_parent;
  Packed parents;
};

/// See `Level` in the schema.
struct Level {
  uint32_t landmark_count;
  uint32_t separator_count;  ///< The vertices that lie in no cell: the landmarks, or none on the flat layout.
  uint32_t max_cell_vertices;
  uint32_t max_cell_arcs;  ///< In either direction.
  uint32_t max_gates;      ///< Of one side of one cell.
  uint32_t potential_shift;
  Packed first_vertex;
  Packed potentials;
  Gates sides[2];  ///< By the direction that leads from a cell's vertices to them: exits, then entries.
  Overlay overlay;

  [[nodiscard]] uint32_t cell_count() const { return first_vertex.count - 1; }
  [[nodiscard]] Range vertices(uint32_t cell) const { return range_of(first_vertex, cell); }
  /// kNone for a separator.
  [[nodiscard]] uint32_t cell_of(uint32_t vertex) const {
    return vertex < separator_count ? kNone : range_holding(first_vertex, vertex);
  }
  /// The positions, in the graph's list for that direction, of the arcs of the cell's vertices.
  [[nodiscard]] Range arcs(const Graph& graph, uint32_t cell, Direction direction) const {
    const Range cell_vertices = vertices(cell);
    return {graph.first(direction)[cell_vertices.begin], graph.first(direction)[cell_vertices.end]};
  }
  /// The index of the vertex's summary for the first gate of its cell.
  [[nodiscard]] uint32_t row(Direction side, uint32_t cell, uint32_t vertex) const {
    return sides[side].first_summary[cell] + (vertex - first_vertex[cell]) * sides[side].of_cell(cell).size();
  }
  [[nodiscard]] uint32_t pair(uint32_t source, uint32_t target) const { return source * landmark_count + target; }
  [[nodiscard]] Summary between(uint32_t source, uint32_t target) const {
    return overlay.summaries.get(pair(source, target), source);
  }
};

}  // namespace tdo
