// What BISECT leaves behind: for every vertex, bounds on its travel time through the whole period.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/bisect/intervals.hpp"

namespace tdo::gen {

/// Values at the cuts of Bands, the last of which repeats the first. At every whole millisecond the travel time lies
/// between the two polylines through them.
struct Band {
  std::vector<int32_t> lower_ms;
  std::vector<int32_t> upper_ms;
};

class Bands {
 public:
  void clear(uint32_t vertices);

  /// Keeps some lanes of a batch as leaves of the recursion. Those in `missed` did not meet their tolerance.
  void keep(const Batch& batch, LaneMask lanes, LaneMask missed, const std::vector<Lines>& lines);

  /// Says that the bounds from start_ms to finish_ms, where leaves start and end, also hold later_ms later.
  void repeat(int32_t start_ms, int32_t finish_ms, int32_t later_ms);

  /// Call once the leaves cover the period.
  void finish();

  /// Rising from 0 to the period.
  [[nodiscard]] const std::vector<int32_t>& cuts() const { return cuts_; }
  void read(uint32_t vertex, Band& band);

 private:
  /// Per vertex and leaf: the lower line's start and finish, then the upper line's.
  static constexpr uint32_t kValues = 4;

  struct Leaf {
    int32_t start_ms;
    int32_t finish_ms;
    uint32_t first_value;  ///< In row_.
    bool missed;
  };

  /// Where in row_ the lower bounds at a cut lie.
  struct Sources {
    uint32_t before;
    uint32_t after;
  };

  /// A cut just inside a leaf that missed its tolerance, which keeps its loose bounds from its neighbours.
  struct InnerCut {
    uint32_t cut;
    Leaf leaf;
  };

  /// The leaves of one batch. Vertices that constant arcs join have the same lines but for a constant, and share a row.
  struct Chunk {
    struct Share {
      uint32_t first_value;
      int32_t raise_ms;
    };

    uint32_t width;
    std::vector<Share> shares;  ///< By vertex.
    std::vector<int32_t> rows;
  };

  void sort_leaves();
  /// Where in new_rows_ a row lies that equals the one at `first_value`; that very place if no earlier one does.
  uint32_t find_row(uint32_t first_value, uint32_t width);

  uint32_t vertices_ = 0;
  std::vector<Leaf> leaves_;
  uint32_t value_count_ = 0;  ///< Of row_. Leaves that repeat others share their values.
  size_t sorted_leaves_ = 0;
  std::vector<Chunk> chunks_;
  uint64_t chunk_bytes_ = 0;
  std::vector<int32_t> new_rows_;
  std::vector<uint32_t> row_by_hash_;
  std::vector<int32_t> cuts_;
  std::vector<Sources> sources_;
  std::vector<InnerCut> inner_cuts_;
  std::vector<int32_t> row_;  ///< One vertex's part of every chunk.
};

}  // namespace tdo::gen
