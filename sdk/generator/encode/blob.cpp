#include "generator/encode/blob.hpp"

#include <cstring>

#include "core/blob/seal.hpp"
#include "generator/encode/graph.hpp"
#include "generator/encode/roads.hpp"
#include "generator/summarise/summarise.hpp"

namespace tdo::gen {
namespace {

flatbuffers::Offset<fb::Guarantees> add_guarantees(Builder& builder, const Budget& budget, uint64_t flagged_intervals) {
  // A routes-only blob stores plain lower bounds, and its ETAs are exact.
  if (budget.routes_only) return fb::CreateGuarantees(builder);
  return fb::CreateGuarantees(builder, budget.eta_epsilon_ppm, budget.eta_slack_ms, budget.summary_epsilon_ppm,
                              static_cast<uint32_t>(budget.summary.slack_ms),
                              static_cast<uint32_t>(std::min<uint64_t>(flagged_intervals, kNone)));
}

std::vector<uint8_t> finish_with_seal(Builder& builder, flatbuffers::Offset<fb::Blob> root) {
  // A buffer is built from its end, so the last thing added lies straight after the identifier if nothing pads it.
  builder.Align(TDO_ALIGNMENT);
  builder.CreateStruct(fb::Seal());
  fb::FinishBlobBuffer(builder, root);
  std::vector<uint8_t> blob(builder.GetBufferPointer(), builder.GetBufferPointer() + builder.GetSize());
  const auto size = static_cast<uint32_t>(blob.size());
  fb::Seal seal(TDO_FORMAT_VERSION, size, 0, 0);
  std::memcpy(&blob[kSealOffset], &seal, sizeof seal);
  seal = fb::Seal(TDO_FORMAT_VERSION, size, checksum_of(blob.data(), size), 0);
  std::memcpy(&blob[kSealOffset], &seal, sizeof seal);
  return blob;
}

}  // namespace

std::vector<uint8_t> encode_blob(const Network& network, const Layout& layout, Legs legs, uint64_t flagged_intervals,
                                 const BuildOptions& options) {
  Builder builder;
  const auto roads = add_roads(builder, network, layout.vertex_order, layout.arc_order, options);
  const auto level = add_level(builder, layout, std::move(legs), options.routes_only);
  const auto levels = builder.CreateVector(&level, 1);
  const auto graph = add_graph(builder, network, layout);
  const auto guarantees = add_guarantees(builder, Budget(options), flagged_intervals);
  return finish_with_seal(builder, fb::CreateBlob(builder, layout.flat ? fb::Layout::Flat : fb::Layout::Cells,
                                                  static_cast<fb::Traffic>(network.traffic), options.routes_only,
                                                  guarantees, graph, levels, roads));
}

}  // namespace tdo::gen
