// The exact search of a cell at any depth, under any traffic, in the memory of one cell a level.
#pragma once

#include "core/nested/leaf_search.hpp"
#include "core/nested/overlay_search.hpp"
#include "core/nested/through_search.hpp"

namespace tdo {

/// It tries the cheapest search first, and stops at the first that traffic did not delay. Traffic only slows roads, so
/// that one is exact. One that was delayed has still found real ways, and the next looks only for faster ones.
///
/// 1. A crossing follows the cell's through roads.
/// 2. A narrow search keeps to the parent sets: of a leaf's arcs, or of another cell's overlay.
/// 3. A wide search does without them.
///
/// An overlay has its subcells crossed in the same way, so a jam is repaired from the inside out.
class CellSearch {
 public:
  CellSearch(Query& query, Arena& arena);

  /// An empty query for a cell, or null if the blob is corrupt. Fill it in, then call run().
  CellQuery* query_for(const CellHead& cell);
  /// The same for the way between two vertices, of which one is a member of a cell and the other a node.
  CellQuery* query_between(uint32_t from, uint32_t to);
  void run(CellQuery& wanted) { answer(wanted); }
  /// The same with no wide search above the leaves. Under traffic it finds real ways, but maybe not the fastest.
  void run_roughly(CellQuery& wanted);
  /// As run() for a leaf, from its second search on, or with `wide` its third.
  void run_in_leaf(CellQuery& wanted, bool wide = false);

  /// Writes a way between two such vertices that arrives by arrival_ms, with no help from the path tree.
  void write_way(uint32_t from, uint32_t to, uint32_t arrival_ms, PathWriter& writer);

  PathTree paths;

 private:
  enum class Answer : uint8_t { kByThroughRoads, kByLeaf, kByOverlay };
  enum class Unpacked : uint8_t { kNoWay, kWritten, kInHops };

  CellQuery* emptied(const Cell& cell);
  /// Whether the search that began at this count of delays was the last that the query needs.
  [[nodiscard]] bool is_answered(const CellQuery& wanted, uint32_t delays_before) const;
  template <class Search>
  void report(const Search& search, CellQuery& wanted);
  /// After a delayed search of through roads: settles the targets that would be reached no sooner on free roads.
  /// Returns whether that is all of them.
  bool settle_undelayed(CellQuery& crossing);
  /// Answers the query, or begins the search of its overlay and says so.
  Answer start(CellQuery& wanted);
  void begin_overlay(const CellQuery& wanted, bool wide);
  Answer answer(CellQuery& wanted);
  /// Searches the query's cell for one way. It is written at once, unless the overlay holds it as hops.
  Unpacked unpack(CellQuery& wanted, uint32_t from, uint32_t to, uint32_t arrival_ms, PathWriter& writer);
  Unpacked unpack_hop(const CellQuery& outer, const OverlaySearch::Hop& hop, PathWriter& writer);

  Query& query_;
  CellQuery* queries_;       ///< By depth.
  OverlaySearch* overlays_;  ///< By depth.
  OverlayLabel* overlay_labels_;
  uint16_t* overlay_lists_;
  CellLabels labels_;
  LeafSearch leaf_;
  uint32_t* notes_;  ///< A word for each target, for whichever search is at work.
  ThroughSearch through_;
  bool is_exact_ = true;
};

}  // namespace tdo
