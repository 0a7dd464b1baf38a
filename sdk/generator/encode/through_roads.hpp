// Writes what core/blob/through_roads.hpp reads.
#pragma once

#include "generator/encode/roads.hpp"
#include "generator/through/runs.hpp"

namespace tdo::gen {

struct EncodedThroughRoads {
  std::vector<uint8_t> bytes;
  std::vector<uint32_t> gate_junctions;
  uint32_t junction_count = 0;
};

class ThroughRoadsWriter {
 public:
  ThroughRoadsWriter(const Network& network, const Layout& layout, const ArcLinks& links);

  /// Empty if they are too wide, or pass a limit of the format. Such a cell is crossed by its subcells.
  [[nodiscard]] EncodedThroughRoads encode(const Layout::Cell& cell, const ThroughGraph& graph) const;

  const HopWidths widths;

 private:
  /// False if the arc takes too long for the format.
  bool write_arc(uint32_t arc, uint32_t then, std::vector<uint8_t>& bytes) const;

  const Network& network_;
  const Layout& layout_;
  const ArcLinks& links_;
};

}  // namespace tdo::gen
