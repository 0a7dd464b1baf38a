#include "core/oracle/open.hpp"

#include "core/blob/checksum.hpp"
#include "core/blob/older_formats.hpp"
#include "core/blob/validate.hpp"
#include "tdoracle_generated.h"

namespace tdo {
namespace {

/// Whether no element can be much above `most`. That keeps loops short on a blob that has not been checked.
bool is_narrow(const Packed& array, uint32_t most) { return array.bits < 32 && 1U << array.bits >> 1 <= most + 1; }

bool open_graph(const Table& table, bool first_format, Graph& graph) {
  graph.period_ms = table.number(fb::Graph::VT_PERIOD_MS);
  graph.curve_period_ms = first_format ? graph.period_ms : kOwnPeriod;
  graph.first_id = table.number(fb::Graph::VT_FIRST_ID);
  graph.vertex_bits = table.byte(fb::Graph::VT_VERTEX_BITS);
  graph.id_of_vertex = table.array(fb::Graph::VT_ID_OF_VERTEX);
  graph.vertex_of_id = table.array(fb::Graph::VT_VERTEX_OF_ID);
  graph.first_out = table.array(fb::Graph::VT_FIRST_OUT);
  graph.first_in = table.array(fb::Graph::VT_FIRST_IN);
  graph.out_arcs = table.array(fb::Graph::VT_OUT_ARCS);
  graph.in_arcs = table.array(fb::Graph::VT_IN_ARCS);
  graph.functions = table.array(fb::Graph::VT_FUNCTIONS);
  graph.sampled_tails = table.array(fb::Graph::VT_SAMPLED_TAILS);
  return (graph.period_ms == TDO_DAY_MS || graph.period_ms == TDO_WEEK_MS) && graph.first_id <= 1 &&
         graph.vertex_bits <= kMaxVertexBits && graph.vertex_count() - 1 < kMaxVertices &&
         graph.arc_count() <= kMaxArcs && is_narrow(graph.first_out, graph.arc_count()) &&
         is_narrow(graph.first_in, graph.arc_count());
}

bool open_guarantees(const Table& root, Oracle& oracle) {
  constexpr uint32_t kMillion = 1000000;
  const Table table = root.table(fb::Blob::VT_GUARANTEES);
  oracle.eta_epsilon_ppm = table.number(fb::Guarantees::VT_ETA_EPSILON_PPM);
  oracle.eta_slack_ms = table.number(fb::Guarantees::VT_ETA_SLACK_MS);
  oracle.summary_epsilon_ppm = table.number(fb::Guarantees::VT_SUMMARY_EPSILON_PPM);
  oracle.summary_slack_ms = table.number(fb::Guarantees::VT_SUMMARY_SLACK_MS);
  oracle.flagged_intervals = table.number(fb::Guarantees::VT_FLAGGED_INTERVALS);
  const uint64_t scale = uint64_t{kUnitScale} * kMillion / (uint64_t{kMillion} + oracle.summary_epsilon_ppm);

  Cells& cells = oracle.cells;
  const bool has_curves = root.byte(fb::Blob::VT_ROUTES_ONLY) == 0;
  cells.leaf_accuracy = cells.upper_accuracy = {static_cast<uint32_t>(scale), oracle.summary_slack_ms, has_curves};
  if (!cells.is_format(1)) cells.upper_accuracy.slack_ms = table.number(fb::Guarantees::VT_UPPER_SLACK_MS);
  if (root.byte(fb::Blob::VT_COMPACT) != 0) cells.leaf_accuracy = {kUnitScale, 0, false};
  return table.present() && cells.upper_accuracy.slack_ms <= oracle.summary_slack_ms &&
         greater(oracle.summary_slack_ms, oracle.eta_slack_ms) <= TDO_HOUR_MS;
}

Allowance allowance_for(const Cells& cells, uint32_t max_junctions) {
  const CellLimits& limits = cells.limits;
  const uint32_t landmarks = cells.flat ? 0 : cells.landmark_count;
  const uint32_t leaf_gates = limits.gates[limits.depth];
  Allowance allowance{};
  // A search meets few of a large cell's junctions, and small leaves alone would leave it too little room for those.
  allowance.label_slots = greater(limits.leaf_nodes, 2 * lesser(max_junctions, uint32_t{64}));
  allowance.path_words = lesser(3 * landmarks + 6, 1024 + 512 * (limits.depth - 1));
  allowance.batch = lesser(greater(leaf_gates, uint32_t{2}), kMaxBatch);
  allowance.spare_gates = lesser(cells.vertex_count / 16 + 1, uint32_t{8}) + lesser(leaf_gates / 2, uint32_t{16});
  allowance.spare_cells = cells.leaf_count > 1 ? limits.depth + 1 : 0;
  allowance.shares_bounds = true;
  return allowance;
}

bool open_cells(const Table& table, Oracle& oracle) {
  Cells& cells = oracle.cells;
  CellLimits& limits = cells.limits;
  cells.top_place = table.long_number(fb::Cells::VT_TOP);
  cells.leaf_count = table.number(fb::Cells::VT_LEAF_COUNT);
  cells.landmark_count = table.number(fb::Cells::VT_LANDMARK_COUNT);
  limits.leaf_nodes = table.number(fb::Cells::VT_MAX_LEAF_NODES);
  limits.leaf_arcs = table.number(fb::Cells::VT_MAX_LEAF_ARCS);
  const Packed nodes = table.array(fb::Cells::VT_MAX_NODES);
  const Packed gates = table.array(fb::Cells::VT_MAX_GATES);
  oracle.cell_bytes = table.array(fb::Cells::VT_BYTES);
  limits.depth = nodes.count - 1;
  if (limits.depth - 1 >= kMaxDepth || gates.count != nodes.count) return false;
  for (uint32_t depth = 0; depth <= limits.depth; ++depth) {
    limits.nodes[depth] = static_cast<uint16_t>(nodes[depth]);
    limits.gates[depth] = static_cast<uint16_t>(gates[depth]);
  }
  limits.nested_nodes = table.number(fb::Cells::VT_MAX_NESTED_NODES);
  limits.nested_gates = table.number(fb::Cells::VT_MAX_NESTED_GATES);
  cells.hop_widths = {static_cast<uint8_t>(table.byte(fb::Cells::VT_ARC_BITS)),
                      static_cast<uint8_t>(table.byte(fb::Cells::VT_LINK_BITS)),
                      static_cast<uint8_t>(table.byte(fb::Cells::VT_ID_BITS)),
                      static_cast<uint8_t>(table.byte(fb::Cells::VT_LENGTH_BITS))};
  if (!cells.is_format(2)) cells.allowance = allowance_for(cells, table.number(fb::Cells::VT_MAX_JUNCTIONS));
  return limits.leaf_nodes <= 3 * cells.vertex_count && cells.hop_widths.are_valid() &&
         greater(limits.nested_nodes, limits.nested_gates) <= (kMaxDepth + 1) * kMaxNodes;
}

bool open_tables(Oracle& oracle) {
  bool sound = true;
  const Table root(oracle.storage(), sound);
  const uint32_t layout = oracle.layout = root.byte(fb::Blob::VT_LAYOUT);
  oracle.traffic = root.byte(fb::Blob::VT_TRAFFIC);
  Cells& cells = oracle.cells;
  cells.flat = layout == TDO_LAYOUT_FLAT;
  if (layout > TDO_LAYOUT_FLAT || oracle.traffic > TDO_TRAFFIC_SYNTHETIC ||
      !open_graph(root.table(fb::Blob::VT_GRAPH), cells.is_format(1), oracle.graph) || !open_guarantees(root, oracle)) {
    return false;
  }
  cells.vertex_count = oracle.graph.vertex_count();
  cells.curve_period_ms = oracle.graph.curve_period_ms;
  const bool has_cells = cells.is_format(1) ? open_first_format(root.only_element(fb::Blob::VT_LEVELS), cells)
                                            : open_cells(root.table(fb::Blob::VT_CELLS), oracle);
  if (has_cells && (cells.is_format(1) || cells.is_format(2))) size_older_format(cells);
  open_roads(root.table(fb::Blob::VT_ROADS), oracle.roads);
  oracle.links = oracle.roads.links;
  return sound && has_cells && greater(cells.landmark_count, cells.leaf_count) <= cells.vertex_count &&
         cells.limits.leaf_arcs <= oracle.graph.arc_count() && oracle.links.max_arcs <= oracle.graph.arc_count();
}

bool has_valid_size(const Seal& seal) {
  if (seal.format_version == 1) return seal.size >= kSealEnd && seal.size <= kMaxBufferBytes;
  return seal.size > kPageBytes && seal.size <= kMaxBlobBytes && PageSums(seal).blob_bytes() == seal.size;
}

}  // namespace

tdo_status open(Storage storage, const Seal& seal, bool check, Oracle& oracle) {
  __builtin_memset(&oracle, 0, sizeof oracle);
  if (seal.format_version > TDO_FORMAT_VERSION) return TDO_NEWER_FORMAT;
  if (reinterpret_cast<uintptr_t>(storage.bytes) % TDO_ALIGNMENT != 0) return TDO_MISALIGNED;
  if (seal.format_version == 0 || !has_valid_size(seal)) return TDO_CORRUPT;
  if (!kReadsOlderFormats && seal.format_version < 3) return TDO_OLDER_FORMAT;
  if (storage.size < seal.size) return TDO_TRUNCATED;
  storage.size = seal.size;
  if (check && !checksums_hold(storage, seal)) return storage.conclude(TDO_BAD_CHECKSUM);

  oracle.checksum = seal.checksum;
  oracle.cells.storage = storage;
  oracle.cells.format_version = seal.format_version;
  const bool valid =
      open_tables(oracle) && (!check || (validate_graph(oracle.graph) && validate_cells(oracle.cells, oracle.graph) &&
                                         validate_roads(oracle.roads, oracle.graph)));
  const tdo_status status = storage.conclude(valid ? TDO_OK : TDO_CORRUPT);
  if (status != TDO_OK) return status;
  oracle.level_count = oracle.cells.limits.depth;
  if (oracle.cells.is_format(1)) merge_if_tiny(oracle.cells);
  oracle.state = Oracle::kOpen;
  return TDO_OK;
}

}  // namespace tdo
