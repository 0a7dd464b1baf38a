// The nested cells of a blob, and what is stored about each. docs/format.md gives the layout.
#pragma once

#include "core/blob/graph.hpp"
#include "core/blob/storage.hpp"
#include "core/blob/summaries.hpp"
#include "core/blob/through_roads.hpp"

namespace tdo {

/// The top cell has depth 0, and no cell lies deeper than this.
constexpr uint32_t kMaxDepth = 8;
/// Of a cell that has subcells: its members and gates together, and its subcells.
constexpr uint32_t kMaxNodes = 0xFFFE;

/// A vertex of a leaf has this many potentials: the first half are distances from some vertex, the rest to some vertex.
constexpr uint32_t kPotentialCount = 4;
constexpr uint32_t kPotentialBits = 14;

/// A parent has a bit for each of this many parts of the day: set if it may be one for departures in that part.
constexpr uint32_t kDayParts = 16;
constexpr uint32_t day_part(uint32_t time_ms) { return time_ms % TDO_DAY_MS / (TDO_DAY_MS / kDayParts); }

/// A cell's tables of summaries, by where their pairs start (a member or an entry) and end (a member or an exit).
enum Way : uint8_t { kAcross = 0, kUp = 1, kDown = 2, kThrough = 3 };
constexpr Way way_of(bool from_entry, bool to_exit) {
  return static_cast<Way>((from_entry ? 2 : 0) + (to_exit ? 1 : 0));
}

/// The arrays of a cell: the fields of `Cell` in the schema. Those that come in pairs are indexed by Direction.
enum CellArray : uint8_t {
  kGates = 0,  ///< Exits, then entries.
  kChildVertices = 2,
  kChildPlaces = 3,
  kParentBits = 4,
  kPotentials = 6,
  kParentSets = 7,
  kFirstParent = 8,
  kParents = 9,
  kTables = 10,  ///< For each Way: entries, first_curve and curves.
  kThroughRoads = 22,
  kGateJunctions = 23,
  kSubcellsEntered = 24,
  kCellArrayCount = 25
};
constexpr uint32_t of_side(CellArray pair, Direction side) { return uint32_t{pair} + uint32_t{side}; }

/// The schema's field for an array, as FlatBuffers numbers it.
uint16_t field_of(uint32_t kind);

/// See `Extent` in the schema.
struct Extent {
  uint32_t offset;
  uint32_t count;
  uint8_t bits;
  uint8_t curve_bits;
  uint8_t shift;
};
constexpr uint32_t kExtentBytes = 12;

/// A part of the graph. Its own vertices, the members, come first, and then those of each subcell. The members of a
/// cell that has subcells are landmarks: no arc joins two subcells. Its gates are members of cells above it.
///
/// A cell's nodes are its members, then its exits, then its entries. A gate that is both counts as the exit.
///
/// This is enough to read a cell's tables, and small enough to keep for each cell round a trip's ends.
struct CellHead {
  uint64_t place;  ///< See `Cell` in the schema. In format 1, its number from 1, or 0 for the top.
  Range members;
  uint32_t end;            ///< Of all its vertices.
  uint16_t gate_count[2];  ///< By the direction that leads from the cell to them: exits, then entries.
  uint16_t child_count;
  uint16_t depth;

  [[nodiscard]] bool is_leaf() const { return child_count == 0; }
  [[nodiscard]] bool holds(uint32_t vertex) const { return Range{members.begin, end}.holds(vertex); }
  /// The nodes below this are those at which a pair of a table can end.
  [[nodiscard]] uint32_t column_count() const { return members.size() + gate_count[kForward]; }
  [[nodiscard]] uint32_t node_count() const { return column_count() + gate_count[kBackward]; }
};

/// A cell with the lists that tell its nodes and subcells from vertices.
struct Cell : CellHead {
  Packed gates[2];  ///< Sorted by vertex.
  Packed child_vertices;

  /// The number of the subcell that holds a vertex.
  [[nodiscard]] uint32_t child_holding(uint32_t vertex) const { return range_holding(child_vertices, vertex); }

  /// kNone if the vertex is not a node.
  [[nodiscard]] TDO_HOT uint32_t node_of(uint32_t vertex) const {
    return members.holds(vertex) ? vertex - members.begin : gate_node(vertex);
  }
  [[nodiscard]] TDO_HOT uint32_t vertex_of(uint32_t node) const {
    if (node < members.size()) return members.begin + node;
    return node < column_count() ? gates[kForward][node - members.size()] : gates[kBackward][node - column_count()];
  }
  /// Numbers the members and then the entries, at which a pair can start. kNone for any other vertex.
  [[nodiscard]] uint32_t row_of(uint32_t vertex) const;

 private:
  [[nodiscard]] uint32_t gate_node(uint32_t vertex) const;
};

/// The parents that a node may have on the fastest paths from one source, in a cell that has subcells.
class ParentSets {
 public:
  /// Call next() after it.
  void start(uint32_t row, uint32_t column, uint32_t departure_ms);
  /// A node, or kNone after the last.
  uint32_t next();

 private:
  friend struct Cells;

  Packed sets_;
  Packed first_;
  Packed parents_;
  uint32_t columns_;
  uint32_t position_;  ///< In parents_, or kNone.
  uint32_t only_;      ///< The one parent, or kNone.
  uint32_t day_part_;
  bool first_format_;
};

/// The subcells that the arcs of a node lead into, where those are all the arcs that its cell has from it.
struct EnteredSubcells {
  bool known;  ///< If not, the node's arcs must be read from the graph.
  uint8_t count;
  uint16_t children[2];
};

/// Format 1 has a top and its leaves, and stores each kind of array once for all of them. See `Level` in the schema.
struct FirstFormatLevel {
  Extent arrays[kThroughRoads];
  Extent first_gate[2];
  Extent first_summary[2];
  Extent first_parent[2];
};

/// The most that any one cell has. No cell that passes these is opened.
struct CellLimits {
  uint32_t depth;
  uint32_t leaf_nodes;
  uint32_t leaf_arcs;             ///< That leave its members, or that enter them.
  uint16_t nodes[kMaxDepth + 1];  ///< By depth, of cells that have subcells.
  uint16_t gates[kMaxDepth + 1];  ///< By depth, on one side.
  uint32_t nested_nodes;          ///< Of all such cells round one vertex together.
  uint32_t nested_gates;          ///< Of all the cells round one vertex together, on one side.

  /// The levels whose overlays a query may search: none if there are no landmarks.
  [[nodiscard]] uint32_t overlay_depth() const { return nested_nodes != 0 ? depth : 0; }
};

/// What a query may take from the arena beyond what it must have. Less makes it slower, and never wrong.
struct Allowance {
  uint32_t label_slots;  ///< For the search of a leaf or of through roads. At least the nodes of any leaf.
  uint32_t path_words;   ///< To keep the paths that it finds.
  uint32_t batch;        ///< The sources, and the targets, that one search of a cell takes. From 1 to kMaxBatch.
  uint32_t spare_gates;  ///< For the ends of one place, and for the gates of further cells round them. At least 1.
  uint32_t spare_cells;  ///< For those cells.
  bool shares_bounds;    ///< Whether the targets of a matrix do.
};
constexpr uint32_t kMaxBatch = 32;

/// The one view of the cells, behind which the formats differ.
struct Cells {
  Storage storage;
  uint64_t top_place;
  uint32_t format_version;
  uint32_t vertex_count;
  uint32_t leaf_count;
  uint32_t landmark_count;
  uint32_t curve_period_ms;
  Accuracy leaf_accuracy;
  Accuracy upper_accuracy;
  CellLimits limits;
  Allowance allowance;
  HopWidths hop_widths;
  /// The paper's layout: the top has no members and one leaf, whose entries are its own first vertices.
  bool flat;
  /// The top is a leaf that holds the whole graph, whatever cells the blob has. See merge_if_tiny().
  bool is_merged;
  FirstFormatLevel level;

  /// These return false if the cell is malformed, or passes the limits.
  bool open_top(Cell& top) const;
  /// The two may be one object.
  bool open_child(const Cell& parent, uint32_t index, Cell& child) const;
  bool reopen(const CellHead& head, Cell& cell) const;
  /// The cell of which a vertex is a member.
  bool open_at(uint32_t vertex, Cell& cell) const;

  [[nodiscard]] Summaries table(const CellHead& cell, Way way) const;
  [[nodiscard]] ParentSets parent_sets(const CellHead& cell) const;
  /// The parent sets of a leaf's gates on one side: for each gate, a bit for each arc of that side, in whole bytes.
  [[nodiscard]] Packed parent_bits(const CellHead& leaf, Direction side) const {
    return array(leaf, of_side(kParentBits, side));
  }
  /// Per member of a leaf, in units of 2^shift ms. Absent on the flat layout.
  [[nodiscard]] Packed potentials(const CellHead& leaf, uint32_t& shift) const;
  /// Empty if the cell has none.
  [[nodiscard]] ThroughRoads through_roads(const CellHead& cell) const {
    return {array(cell, kThroughRoads), hop_widths};
  }
  [[nodiscard]] EnteredSubcells entered_subcells(const CellHead& cell, uint32_t node) const;

  [[nodiscard]] Packed array(const CellHead& cell, uint32_t kind) const;
  [[nodiscard]] bool is_format(uint32_t older_version) const {
    return kReadsOlderFormats && format_version == older_version;
  }

 private:
  [[nodiscard]] Extent extent(const CellHead& cell, uint32_t kind) const;
  bool open(uint64_t place, Range vertices, uint32_t depth, Cell& cell) const;
};

}  // namespace tdo
