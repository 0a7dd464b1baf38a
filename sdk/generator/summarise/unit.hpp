// What is found from one source. A unit of work is a few sources of one cell.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "generator/bisect/bound_graph.hpp"
#include "generator/summarise/options.hpp"

namespace tdo::gen {

/// The summaries from a source to a cell's members, or to its exits. Times are in steps of 2^kBaseShift ms.
struct Row {
  /// Twice a lower bound, plus 1 if the fastest paths all pass a gate, whose own summaries then cover the target. kNone
  /// if there is no path.
  std::vector<uint32_t> floors;
  /// These are empty if no curves were wanted, and mean nothing for a target that is covered or out of reach.
  std::vector<uint32_t> bases;
  std::vector<uint32_t> curve_references;
  std::vector<uint8_t> curves;

  [[nodiscard]] bool is_needed(size_t target) const { return floors[target] % 2 == 0; }
};

/// A way across a cell, as an arc of the cell above.
struct Crossing {
  uint32_t exit;  ///< Its place among the cell's exits.
  int32_t period_ms;
  uint32_t lower_count;
  uint32_t upper_count;
};

/// The ways across a cell from one entry. Each has the next knots: its lower polyline's, then its upper one's.
struct Crossings {
  std::vector<Crossing> list;
  std::vector<Knot> knots;
};

/// An arc of the graph that a cell is summarised on: one of the layout's, or a crossing of a subcell.
struct CellEdge {
  uint32_t arc;
  uint32_t child;  ///< An index into the layout's cells, or kNone for an arc.
  uint32_t entry;  ///< Both count among the subcell's gates.
  uint32_t exit;
};

constexpr uint32_t flag_words_for(uint32_t exits) { return (exits + 63) / 64; }

/// The edges that may lie on a fastest way from one entry to the cell's exits.
struct WaysToExits {
  std::vector<CellEdge> edges;
  std::vector<uint64_t> flags;  ///< For each edge, a bit for each exit.
};

/// Plain vectors of plain numbers, so that they can be written to a file or sent to another machine.
struct Findings {
  SummaryCounts counts{};
  Row to_members;
  Row to_exits;                      ///< Empty in a leaf.
  std::vector<uint8_t> parent_bits;  ///< In a leaf: a bit for each arc of the gate's side.
  /// In other cells: for each column, how many parents it has; and then each, above its kDayParts bits.
  std::vector<uint32_t> parent_lists;
  Crossings crossings;
  WaysToExits to_gates;
};

void append_bytes(const Findings& findings, std::string& bytes);

/// Reads all that append_bytes() has put there. Throws Error if the bytes end too soon.
void read_findings(std::string_view bytes, std::vector<Findings>& list);

}  // namespace tdo::gen
