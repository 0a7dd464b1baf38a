// Where a blob's bytes go.
#include "api/arguments.hpp"
#include "core/blob/older_formats.hpp"

namespace tdo {
namespace {

constexpr uint32_t kSectionCount = 14;
constexpr char kSectionNames[kSectionCount][20] = {"graph",
                                                   "arc_functions",
                                                   "exit_summaries",
                                                   "entry_summaries",
                                                   "overlay_summaries",
                                                   "cell_parent_sets",
                                                   "overlay_parent_sets",
                                                   "potentials",
                                                   "links",
                                                   "geometry",
                                                   "spatial_index",
                                                   "names",
                                                   "tables",
                                                   "through_roads"};

/// The sections from this one on are those of `Cells.bytes` in the schema, and then those of the roads.
constexpr uint32_t kFirstCellSection = 2;
constexpr uint32_t kFirstRoadsSection = 8;
/// All the rest: small indexes, FlatBuffers' tables, checksums and padding.
constexpr uint32_t kRestSection = 12;
constexpr uint32_t kThroughRoadsSection = 13;

/// The arrays that make up each section of the cells in format 1.
constexpr Range kFirstFormatArrays[kFirstRoadsSection - kFirstCellSection] = {
    {kTables + 3 * kUp, kTables + 3 * kDown},
    {kTables + 3 * kDown, kTables + 3 * kThrough},
    {kTables, kTables + 3 * kUp},
    {kParentBits, kPotentials},
    {kParentSets, kTables},
    {kPotentials, kParentSets}};

uint64_t bytes_of(const Oracle& oracle, uint32_t section) {
  const Graph& graph = oracle.graph;
  if (section == 0) {
    return uint64_t{graph.id_of_vertex.size_bytes()} + graph.vertex_of_id.size_bytes() + graph.first_out.size_bytes() +
           graph.first_in.size_bytes() + graph.out_arcs.size_bytes() + graph.in_arcs.size_bytes() +
           graph.sampled_tails.size_bytes();
  }
  if (section < kFirstCellSection) return graph.functions.size_bytes();
  if (section == kThroughRoadsSection) {
    constexpr uint32_t kElement = kFirstRoadsSection - kFirstCellSection;
    return oracle.cell_bytes.count > kElement ? oracle.cell_bytes.wide(kElement) : 0;
  }
  if (section >= kFirstRoadsSection) {
    return section_bytes(oracle.roads, static_cast<RoadsSection>(section - kFirstRoadsSection));
  }
  if (!oracle.cells.is_format(1)) return oracle.cell_bytes.wide(section - kFirstCellSection);
  uint64_t bytes = 0;
  const Range kinds = kFirstFormatArrays[section - kFirstCellSection];
  for (uint32_t kind = kinds.begin; kind < kinds.end; ++kind) bytes += first_format_bytes(oracle.cells, kind);
  return bytes;
}

}  // namespace
}  // namespace tdo

using namespace tdo;

tdo_status tdo_get_section64(const tdo_oracle* oracle, uint32_t index, const char** name, uint64_t* bytes) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (index >= kSectionCount || name == nullptr || bytes == nullptr) return TDO_INVALID_ARGUMENT;
    *name = kSectionNames[index];
    *bytes = index != kRestSection ? bytes_of(open, index) : open.storage().size;
    for (uint32_t i = 0; index == kRestSection && i < kSectionCount; ++i) {
      if (i != kRestSection) *bytes -= lesser(*bytes, bytes_of(open, i));
    }
    return TDO_OK;
  });
}

tdo_status tdo_get_section(const tdo_oracle* oracle, uint32_t index, const char** name, uint32_t* bytes) {
  if (bytes == nullptr) return TDO_INVALID_ARGUMENT;
  uint64_t all = 0;
  const tdo_status status = tdo_get_section64(oracle, index, name, &all);
  *bytes = static_cast<uint32_t>(lesser<uint64_t>(all, UINT32_MAX));
  return status;
}
