// Opening a blob, and describing it.
#include "core/oracle/open.hpp"

#include "api/arguments.hpp"
#include "core/blob/seal.hpp"

tdo_status tdo_open(tdo_oracle* oracle, const void* blob, size_t size, uint32_t mode) {
  if (oracle == nullptr) return TDO_INVALID_ARGUMENT;
  auto* opened = reinterpret_cast<tdo::Oracle*>(oracle);
  opened->state = 0;
  if (blob == nullptr || mode > TDO_OPEN_TRUSTED) return TDO_INVALID_ARGUMENT;
  const auto* bytes = static_cast<const uint8_t*>(blob);
  tdo::Seal seal{};
  const tdo_status status = tdo::read_seal(bytes, size, seal);
  return status != TDO_OK ? status : tdo::open({bytes, nullptr, size}, seal, mode == TDO_OPEN_CHECKED, *opened);
}

tdo_status tdo_blob_format_version(const void* blob, size_t size, uint32_t* version) {
  if (blob == nullptr || version == nullptr) return TDO_INVALID_ARGUMENT;
  tdo::Seal seal{};
  const tdo_status status = tdo::read_seal(static_cast<const uint8_t*>(blob), size, seal);
  *version = seal.format_version;
  return status;
}

tdo_status tdo_get_info(const tdo_oracle* oracle, tdo_info* info) {
  const tdo::Oracle* opened = tdo::oracle_of(oracle);
  if (opened == nullptr || !tdo::is_whole(info)) return TDO_INVALID_ARGUMENT;
  const tdo::Cells& cells = opened->cells;
  info->format_version = cells.format_version;
  info->blob_bytes = static_cast<uint32_t>(tdo::lesser<uint64_t>(cells.storage.size, UINT32_MAX));
  info->checksum = opened->checksum;
  info->layout = opened->layout;
  info->features = opened->roads.features() | (opened->routes_only() ? 0 : TDO_HAS_SUMMARIES);
  info->traffic = opened->traffic;
  info->period_ms = opened->graph.period_ms;
  info->first_vertex = opened->graph.first_id;
  info->vertex_count = opened->graph.vertex_count();
  info->arc_count = opened->graph.arc_count();
  info->link_count = opened->roads.links.count();
  info->landmark_count = cells.landmark_count;
  info->cell_count = cells.leaf_count;
  info->eta_epsilon_ppm = opened->eta_epsilon_ppm;
  info->eta_slack_ms = opened->eta_slack_ms;
  info->summary_epsilon_ppm = opened->summary_epsilon_ppm;
  info->summary_slack_ms = opened->summary_slack_ms;
  info->flagged_intervals = opened->flagged_intervals;
  if (info->struct_size < offsetof(tdo_info, reserved)) return TDO_OK;
  info->level_count = opened->level_count;
  info->blob_bytes64 = cells.storage.size;
  info->size_class = cells.leaf_accuracy.has_curves ? TDO_SIZE_DEFAULT
                     : opened->routes_only()        ? TDO_SIZE_ROUTES_ONLY
                                                    : TDO_SIZE_COMPACT;
  return TDO_OK;
}
