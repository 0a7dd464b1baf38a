// The labels of a search over the nodes of a cell that has subcells.
#pragma once

#include "core/nested/cell_query.hpp"

namespace tdo {

struct OverlayLabel {
  enum Flag : uint8_t { kAdmitted = 1, kReached = 2, kSettled = 4, kTarget = 8, kWalked = 16 };

  /// Only an arrival before this is of use: the earliest so far once the node is reached, and until then its deadline.
  uint32_t limit_ms;
  uint16_t parents;  ///< The parent_bit() of each node that may come before it. It may name too many, never too few.
  uint16_t predecessor;  ///< kNil for a source.
  PathId path;
  uint8_t crossed;  ///< The crossing_mark() of a subcell that need not be crossed from here at this time.
  uint8_t flags;

  [[nodiscard]] bool is(Flag flag) const { return (flags & flag) != 0; }
};

constexpr uint16_t kAnyParent = 0xFFFF;
constexpr uint16_t parent_bit(uint32_t node) { return static_cast<uint16_t>(1U << (node % 16)); }
/// 0 marks none, so a subcell with a high number may be crossed more often than is needed.
constexpr uint8_t crossing_mark(uint32_t child) { return static_cast<uint8_t>(child < 255 ? child + 1 : 0); }

/// A label for each node of one cell, of which only the admitted ones mean anything.
struct OverlayLabels {
  OverlayLabel* labels;
  uint16_t* list;  ///< Room for each node once, for whichever list of them the work at hand needs.
  uint32_t count;

  [[nodiscard]] OverlayLabel& operator[](uint32_t node) const { return labels[node]; }
  [[nodiscard]] bool admits(uint32_t node) const { return node < count && labels[node].is(OverlayLabel::kAdmitted); }
  /// The node exists, and is not yet admitted.
  void admit(uint32_t node, uint32_t deadline_ms, uint16_t parents) const {
    labels[node] = {deadline_ms, parents, kNil, kLostPath, 0, OverlayLabel::kAdmitted};
  }
};

}  // namespace tdo
