// What the search of one cell is asked, and what it answers.
#pragma once

#include "core/search/path_writer.hpp"

namespace tdo {

/// No node, subcell or source, where those are counted in 16 bits.
constexpr uint16_t kNil = 0xFFFF;

/// Names a path in the PathTree.
using PathId = uint16_t;
constexpr PathId kFirstEmptyPath = 0x8000;  ///< Plus the index of one of the trip's starts: the path that stays there.
constexpr PathId kLostPath = 0xFFFE;        ///< The tree had no room for it.

/// A member or an entry, and when a trip is there.
struct Source {
  uint32_t vertex;
  uint32_t elapsed_ms;
  PathId path;
  uint16_t tag;  ///< The asker's own number for it.
};

/// A member or an exit.
struct Target {
  uint32_t vertex;
  uint32_t deadline_ms;  ///< Only an arrival before this counts.
  uint32_t arrival_ms;   ///< The earliest that has been found, or kNever. The two fields after it go with it.
  PathId path;
  uint8_t source;   ///< An index into the sources.
  bool is_settled;  ///< No further search can improve on it.

  uint16_t tag;

  /// An arrival is of use only before this.
  [[nodiscard]] uint32_t limit_ms() const { return is_settled ? 0 : lesser(deadline_ms, arrival_ms); }
};

/// The earliest arrivals at some targets from some sources, over the arcs that touch a cell. Longer lists are split
/// into batches, so that memory does not depend on them.
struct CellQuery {
  Cell cell;
  Source* sources;
  Target* targets;
  /// Set if the targets are where the trip ends, so that reaching one may rule out the others.
  const Ends* finishes;
  uint32_t first_label;  ///< The overlay labels below this belong to the searches that wait for this one.
  uint8_t source_count;
  uint8_t target_count;
  bool is_crossing;  ///< The sources are all entries, and the targets all exits.
  bool any_arrival;  ///< There is one target, and any way that meets its deadline will do.

  void add_source(uint32_t vertex, uint32_t elapsed_ms, PathId path, uint32_t tag) {
    sources[source_count++] = {vertex, elapsed_ms, path, static_cast<uint16_t>(tag)};
  }
  void add_target(uint32_t vertex, uint32_t deadline_ms, uint32_t tag) {
    targets[target_count++] = {vertex, deadline_ms, kNever, kLostPath, 0, false, static_cast<uint16_t>(tag)};
  }

  /// No label from this time on is of use.
  [[nodiscard]] uint32_t limit_ms() const {
    uint32_t most_ms = 0;
    for (uint32_t i = 0; i < target_count; ++i) most_ms = greater(most_ms, targets[i].limit_ms());
    return most_ms;
  }
};

/// The way to a target that a search of roads has found. Its words last until the next is traced.
struct TracedWay {
  PathPiece piece;
  uint32_t source;
};

/// In place of a label's parent: this, plus the index of the source at which its way starts.
constexpr uint32_t kFromSource = 1U << 31;

}  // namespace tdo
