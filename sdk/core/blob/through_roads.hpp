// A cell's through roads: a copy of the arcs that may lie on a fastest way across it. docs/format.md gives the layout.
//
//     junction: 2 branches | their flags | where branch 1 starts | arc, arc, arc | junction: 1 branch | arc ...
//                                                                  `-- the run of branch 0
#pragma once

#include "core/blob/curve.hpp"

namespace tdo {

/// See `arc_bits` and the fields after it in the schema.
struct HopWidths {
  uint8_t arc;
  uint8_t link;  ///< 0 if the blob's links follow from its arcs.
  uint8_t id;
  uint8_t length;

  [[nodiscard]] constexpr uint32_t bytes() const { return (uint32_t{arc} + link + id + length + 7) / 8; }
  [[nodiscard]] constexpr bool are_valid() const { return greater(greater(arc, link), greater(id, length)) <= 32; }
};

/// Offsets count bytes from the start of the cell's through roads. Any offset may be read.
class ThroughRoads {
 public:
  static constexpr uint32_t kOffsetBytes = 3;
  static constexpr uint32_t kMaxBytes = (1U << (8 * kOffsetBytes)) - 1;
  static constexpr uint32_t kMaxBranches = 255;
  static constexpr uint32_t kMaxFlagBytes = 255;

  /// The first word of an arc: its least travel time above these bits.
  static constexpr uint32_t kLeadBytes = 4;
  static constexpr uint32_t kLeadBits = 3;
  static constexpr uint32_t kHasCurve = 1;
  /// What follows the arc, unless it is the offset of the junction that ends the run.
  static constexpr uint32_t kThenArc = 2;
  static constexpr uint32_t kThenJunction = 4;

  ThroughRoads(const Packed& bytes, HopWidths widths) : bytes_(bytes), widths_(widths), hop_bytes_(widths.bytes()) {}

  [[nodiscard]] bool empty() const { return bytes_.count == 0; }
  /// Where they lie in the blob.
  [[nodiscard]] uint64_t place() const { return bytes_.offset(); }

  TDO_INLINE void prefetch(uint32_t offset) const { bytes_.prefetch(offset); }

  /// Where roads join or part, or a gate. Each of its branches is a run of arcs to another junction.
  struct Junction {
    uint32_t branch_count;
    uint32_t flags;       ///< For each branch, a bit for each exit: set if it may lie on a fastest way there.
    uint32_t flag_bytes;  ///< Of each branch. 0 if there is only one.
  };

  [[nodiscard]] TDO_HOT Junction junction(uint32_t offset) const {
    const uint32_t header = field(offset, 0, 16);
    return header % 256 < 2 ? Junction{header % 256, offset + 1, 0} : Junction{header % 256, offset + 2, header / 256};
  }
  [[nodiscard]] TDO_INLINE bool may_lead_to(const Junction& junction, uint32_t branch, uint32_t exit) const {
    return junction.flag_bytes == 0 || field(junction.flags + branch * junction.flag_bytes, exit, 1) != 0;
  }
  /// The first arc of a branch.
  [[nodiscard]] TDO_HOT uint32_t run(const Junction& junction, uint32_t branch) const {
    const uint32_t offsets = junction.flags + junction.branch_count * junction.flag_bytes;
    if (branch == 0) return offsets + subtract_ms(junction.branch_count, 1) * kOffsetBytes;
    return field(offsets + (branch - 1) * kOffsetBytes, 0, 8 * kOffsetBytes);
  }

  /// An arc that has been driven on free roads.
  struct Passage {
    uint32_t travel_ms;
    uint32_t least_ms;
    uint32_t next;  ///< The run's next arc, or the junction at its end.
    bool ends_run;
  };

  [[nodiscard]] TDO_HOT Passage drive(uint32_t arc, uint32_t departure_ms) const {
    const uint32_t lead = field(arc, 0, 8 * kLeadBytes);
    Passage passage{lead >> kLeadBits, lead >> kLeadBits, arc + kLeadBytes + hop_bytes_, (lead & kThenArc) == 0};
    if ((lead & kHasCurve) != 0) {
      const Curve curve(bytes_, passage.next, passage.least_ms, kOwnPeriod);
      passage.travel_ms = curve.leaving_at(departure_ms).travel_ms;
      passage.next += curve.size_bytes();
    }
    if ((lead & (kThenArc | kThenJunction)) == 0) passage.next = field(passage.next, 0, 8 * kOffsetBytes);
    return passage;
  }

  /// The copies that spare a hop the graph's own arrays. The link is stored as in `Links.of_arc`.
  [[nodiscard]] uint32_t arc_number(uint32_t arc) const { return field(arc + kLeadBytes, 0, widths_.arc); }
  [[nodiscard]] uint32_t stored_link(uint32_t arc) const { return field(arc + kLeadBytes, widths_.arc, widths_.link); }
  [[nodiscard]] uint32_t stored_head_id(uint32_t arc) const {
    return field(arc + kLeadBytes, uint32_t{widths_.arc} + widths_.link, widths_.id);
  }
  [[nodiscard]] uint32_t length_cm(uint32_t arc) const {
    return field(arc + kLeadBytes, uint32_t{widths_.arc} + widths_.link + widths_.id, widths_.length);
  }

 private:
  [[nodiscard]] TDO_HOT uint32_t field(uint32_t offset, uint32_t first_bit, uint32_t bits) const {
    return static_cast<uint32_t>(bytes_.bits_at(uint64_t{offset} * 8 + first_bit, bits));
  }

  Packed bytes_;
  HopWidths widths_;
  uint32_t hop_bytes_;
};

}  // namespace tdo
