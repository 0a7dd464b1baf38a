// Writes each cell as a buffer of its own, and at the end the table that describes them all.
#pragma once

#include <array>
#include <vector>

#include "generator/encode/blob_writer.hpp"
#include "generator/encode/tables.hpp"
#include "generator/encode/through_roads.hpp"

namespace tdo::gen {

class CellWriter {
 public:
  CellWriter(Builder& builder, const Network& network, const Layout& layout, const Budget& budget,
             const ArcLinks& links)
      : builder_(builder),
        layout_(layout),
        budget_(budget),
        through_writer_(network, layout, links),
        places_(layout.cells.size()),
        through_graphs_(layout.cells.size()) {}

  /// Its subcells have been added.
  void add(uint32_t index, const std::vector<Findings>& findings);

  /// Of the cells added so far.
  [[nodiscard]] uint64_t through_road_bytes() const { return bytes_.back(); }

  flatbuffers::Offset<fb::Cells> finish();

 private:
  void add_through_roads(uint32_t index, const std::vector<Findings>& findings, CellArrays& arrays);
  uint64_t write(const CellArrays& arrays);
  void count_bytes(const CellArrays& arrays, bool is_leaf);

  Builder& builder_;
  const Layout& layout_;
  const Budget& budget_;
  ThroughRoadsWriter through_writer_;
  std::vector<uint64_t> places_;
  std::vector<ThroughGraph> through_graphs_;  ///< A cell's are kept until the cell above it is added.
  uint32_t max_junctions_ = 0;
  std::vector<uint64_t> bytes_ = std::vector<uint64_t>(7);  ///< See `Cells.bytes` in the schema.
};

}  // namespace tdo::gen
