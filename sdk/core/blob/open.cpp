#include "core/blob/open.hpp"

#include "core/blob/seal.hpp"
#include "core/blob/validate.hpp"
#include "core/blob/view.hpp"
#include "tdoracle_generated.h"

namespace tdo {
namespace {

bool open_graph(const fb::Graph* table, Graph& graph) {
  if (table == nullptr) return false;
  graph.period_ms = table->period_ms();
  graph.first_id = table->first_id();
  graph.vertex_bits = table->vertex_bits();
  return view(table->id_of_vertex(), graph.id_of_vertex) && view(table->vertex_of_id(), graph.vertex_of_id) &&
         view(table->first_out(), graph.first_out) && view(table->first_in(), graph.first_in) &&
         view(table->out_arcs(), graph.out_arcs) && view(table->in_arcs(), graph.in_arcs) &&
         view(table->functions(), graph.functions);
}

bool open_summaries(const fb::Summaries* table, Summaries& summaries) {
  if (table == nullptr) return false;
  summaries.curve_bits = table->curve_bits();
  summaries.base_shift = table->base_shift();
  return view(table->entries(), summaries.entries) && view(table->first_curve(), summaries.first_curve) &&
         view(table->curves(), summaries.curves);
}

bool open_gates(const fb::Gates* table, Gates& gates) {
  return table != nullptr && view(table->first_gate(), gates.first_gate) && view(table->landmarks(), gates.landmarks) &&
         view(table->first_summary(), gates.first_summary) && view(table->first_parent(), gates.first_parent) &&
         view(table->parents(), gates.parents) && open_summaries(table->summaries(), gates.summaries);
}

bool open_overlay(const fb::Overlay* table, Overlay& overlay) {
  return table != nullptr && open_summaries(table->summaries(), overlay.summaries) &&
         view(table->parent_set(), overlay.parent_set) && view(table->first_parent(), overlay.first_parent) &&
         view(table->parents(), overlay.parents);
}

bool open_level(const fb::Level* table, bool flat, Level& level) {
  level.landmark_count = table->landmark_count();
  level.separator_count = flat ? 0 : level.landmark_count;
  level.max_cell_vertices = table->max_cell_vertices();
  level.max_cell_arcs = table->max_cell_arcs();
  level.max_gates = table->max_gates();
  level.potential_shift = table->potential_shift();
  return view(table->first_vertex(), level.first_vertex) && view(table->potentials(), level.potentials) &&
         open_gates(table->exits(), level.sides[kForward]) && open_gates(table->entries(), level.sides[kBackward]) &&
         (flat || open_overlay(table->overlay(), level.overlay));
}

bool open_guarantees(const fb::Guarantees* table, Oracle& oracle) {
  constexpr uint32_t kMillion = 1000000;
  if (table == nullptr) return false;
  oracle.eta_epsilon_ppm = table->eta_epsilon_ppm();
  oracle.eta_slack_ms = table->eta_slack_ms();
  oracle.summary_epsilon_ppm = table->summary_epsilon_ppm();
  oracle.summary_slack_ms = table->summary_slack_ms();
  oracle.flagged_intervals = table->flagged_intervals();
  const uint64_t scale = uint64_t{kUnitScale} * kMillion / (uint64_t{kMillion} + oracle.summary_epsilon_ppm);
  oracle.reader = {oracle.graph.period_ms, static_cast<uint32_t>(scale), oracle.summary_slack_ms};
  return true;
}

bool open_tables(const uint8_t* blob, Oracle& oracle) {
  // The schema has a fixed, small number of tables, so this takes constant time.
  constexpr uint32_t kMaxDepth = 8;
  constexpr uint32_t kMaxTables = 256;
  flatbuffers::Verifier verifier(blob, oracle.blob_bytes, kMaxDepth, kMaxTables);
  if (!fb::VerifyBlobBuffer(verifier)) return false;
  const fb::Blob* root = fb::GetBlob(blob);
  if (root->layout() > fb::Layout::MAX || root->traffic() > fb::Traffic::MAX) return false;
  oracle.flat = root->layout() == fb::Layout::Flat;
  oracle.traffic = static_cast<uint32_t>(root->traffic());
  oracle.routes_only = root->routes_only();
  return open_graph(root->graph(), oracle.graph) && open_guarantees(root->guarantees(), oracle) &&
         root->levels() != nullptr && root->levels()->size() == 1 &&
         open_level(root->levels()->Get(0), oracle.flat, oracle.level) && open_roads(root->roads(), oracle.roads);
}

}  // namespace

tdo_status open(const uint8_t* blob, size_t size, bool check, Oracle& oracle) {
  __builtin_memset(&oracle, 0, sizeof oracle);
  Seal seal{};
  if (const tdo_status status = read_seal(blob, size, seal); status != TDO_OK) return status;
  if (seal.format_version > TDO_FORMAT_VERSION) return TDO_NEWER_FORMAT;
  if (reinterpret_cast<uintptr_t>(blob) % TDO_ALIGNMENT != 0) return TDO_MISALIGNED;
  if (seal.format_version == 0 || seal.size < kSealEnd || seal.size > kMaxBlobBytes) return TDO_CORRUPT;
  if (size < seal.size) return TDO_TRUNCATED;
  if (check && checksum_of(blob, seal.size) != seal.checksum) return TDO_BAD_CHECKSUM;

  oracle.format_version = seal.format_version;
  oracle.blob_bytes = seal.size;
  oracle.checksum = seal.checksum;
  if (!open_tables(blob, oracle) || (check && !validate(oracle))) return TDO_CORRUPT;
  oracle.state = Oracle::kOpen;
  return TDO_OK;
}

}  // namespace tdo
