// The unit of work: all that is found from one source.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/bisect/bound_graph.hpp"

namespace tdo::gen {

/// Plain vectors of plain numbers, so that a unit can be written to a file or sent to another machine.
struct Unit {
  struct Counts {
    uint64_t summaries;
    uint64_t curves;
    uint64_t points;
    uint64_t intervals;
    uint64_t flagged_intervals;
  };

  /// An arc of the overlay. Its knots are the next in `knots`: the lower polyline's, then the upper one's.
  struct Crossing {
    uint32_t landmark;
    uint32_t lower_count;
    uint32_t upper_count;
  };

  Counts counts{};

  /// Per vertex of the cell, or per landmark: the summary's constant in steps of 2^kBaseShift ms, or kNone.
  std::vector<uint32_t> bases;
  std::vector<uint32_t> curve_references;
  std::vector<uint8_t> curves;

  /// From a gate: a bit for each arc of the cell's side.
  std::vector<uint8_t> parent_bits;
  /// From an entry: the ways across the cell.
  std::vector<Crossing> crossings;
  std::vector<Knot> knots;

  /// On the overlay: for each landmark in turn, how many parents it has and then those parents.
  std::vector<uint16_t> parent_lists;
};

}  // namespace tdo::gen
