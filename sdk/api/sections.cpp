// Where a blob's bytes go.
#include "api/arguments.hpp"

namespace tdo {
namespace {

constexpr uint32_t kSectionCount = 13;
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
                                                   "tables"};

uint32_t size_of(const Summaries& summaries) {
  return summaries.entries.size_bytes() + summaries.first_curve.size_bytes() + summaries.curves.size_bytes();
}

}  // namespace
}  // namespace tdo

tdo_status tdo_get_section(const tdo_oracle* oracle, uint32_t index, const char** name, uint32_t* bytes) {
  using tdo::RoadsSection;
  const tdo::Oracle* opened = tdo::oracle_of(oracle);
  if (opened == nullptr || index >= tdo::kSectionCount || name == nullptr || bytes == nullptr)
    return TDO_INVALID_ARGUMENT;
  const tdo::Graph& graph = opened->graph;
  const tdo::Level& level = opened->level;
  uint32_t sizes[tdo::kSectionCount] = {
      graph.id_of_vertex.size_bytes() + graph.vertex_of_id.size_bytes() + graph.first_out.size_bytes() +
          graph.first_in.size_bytes() + graph.out_arcs.size_bytes() + graph.in_arcs.size_bytes(),
      graph.functions.size_bytes(),
      tdo::size_of(level.sides[tdo::kForward].summaries),
      tdo::size_of(level.sides[tdo::kBackward].summaries),
      tdo::size_of(level.overlay.summaries),
      level.sides[tdo::kForward].parents.size_bytes() + level.sides[tdo::kBackward].parents.size_bytes(),
      level.overlay.parent_set.size_bytes() + level.overlay.first_parent.size_bytes() +
          level.overlay.parents.size_bytes(),
      level.potentials.size_bytes(),
      tdo::section_bytes(opened->roads, RoadsSection::kLinks),
      tdo::section_bytes(opened->roads, RoadsSection::kGeometry),
      tdo::section_bytes(opened->roads, RoadsSection::kIndex),
      tdo::section_bytes(opened->roads, RoadsSection::kNames),
      opened->blob_bytes};
  // The last section is all the rest: small indexes, FlatBuffers' tables and padding.
  for (uint32_t i = 0; i + 1 < tdo::kSectionCount; ++i) sizes[tdo::kSectionCount - 1] -= sizes[i];
  *name = tdo::kSectionNames[index];
  *bytes = sizes[index];
  return TDO_OK;
}
