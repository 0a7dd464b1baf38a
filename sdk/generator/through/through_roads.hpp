// A cell's through roads: the arcs that may lie on a fastest way from one of its entries to one of its exits.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/cells/layout.hpp"
#include "generator/summarise/unit.hpp"

namespace tdo::gen {

/// They follow from the parent sets, which hold every fastest way at every departure. So they hold those ways too.
struct ThroughGraph {
  std::vector<uint32_t> vertices;  ///< Rising. A vertex's position here is its number in this graph.
  std::vector<uint32_t> arcs;      ///< Of the layout, rising.
  std::vector<uint32_t> heads;     ///< By position in `arcs`, as numbers in this graph.
  std::vector<uint32_t> first_out;
  uint32_t flag_words = 0;
  std::vector<uint64_t> flags;  ///< That many for each arc: a bit for each exit to which it may lead fastest.

  /// kNone if no through road touches the vertex.
  [[nodiscard]] uint32_t number_of(uint32_t vertex) const;
  [[nodiscard]] Range out(uint32_t number) const { return {first_out[number], first_out[number + 1]}; }
  [[nodiscard]] bool leads_to(uint32_t arc, uint32_t exit) const {
    return (flags[size_t{arc} * flag_words + exit / 64] >> (exit % 64)) % 2 != 0;
  }
};

/// `findings` are those of the cell's sources, and `by_cell` holds the through roads of its subcells.
ThroughGraph find_through_roads(const Layout& layout, const Layout::Cell& cell, const std::vector<Findings>& findings,
                                const std::vector<ThroughGraph>& by_cell);

/// Whether they are so many that a search of the cell's overlay reads less. That knows the time of day, and opens few
/// subcells, while these must hold every way of the whole week.
bool are_too_wide(const Layout::Cell& cell, const ThroughGraph& roads);

}  // namespace tdo::gen
