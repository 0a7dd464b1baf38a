#include "generator/pipeline.hpp"

#include <fmt/core.h>

#include "generator/bisect/images.hpp"
#include "generator/encode/cells.hpp"
#include "generator/encode/graph.hpp"
#include "generator/encode/roads.hpp"
#include "generator/encode/root.hpp"
#include "generator/forecast/trial.hpp"
#include "generator/forecast/warnings.hpp"
#include "generator/network/error.hpp"
#include "generator/network/memory.hpp"
#include "generator/summarise/cells.hpp"
#include "generator/work/cluster.hpp"

namespace tdo::gen {
namespace {

void check_request(const Network& network, const BuildOptions& options) {
  if (network.vertex_count == 0) throw Error("the network has no vertices");
  if (network.vertex_count > kMaxVertices || network.arcs.size() > kMaxArcs) {
    throw Error(
        fmt::format("the network has {} vertices and {} arcs, and the limits are {} and {}: build a smaller map",
                    network.vertex_count, network.arcs.size(), kMaxVertices, kMaxArcs));
  }
  if (!(options.epsilon >= kMinEpsilon && options.epsilon <= kMaxEpsilon))
    throw Error("--epsilon must lie between 0.001 and 1");
  if (!(options.probability >= 0 && options.probability <= 1)) throw Error("--probability must lie between 0 and 1");
  if (options.landmarks == Landmarks::kCells && options.interval_test == IntervalTestKind::kPaper) {
    throw Error("the paper's interval test needs --landmarks random or spread");
  }
  if (options.landmarks != Landmarks::kCells && (options.compact || options.cell_size != 0)) {
    throw Error("--compact and --cell-size need --landmarks cells");
  }
  if (options.interval_test == IntervalTestKind::kPaper) check_spoiling_breakpoints(network);
}

void foretell(const Network& network, Layout& layout, const Budget& budget, const ArcLinks& links,
              uint64_t written_bytes, const BuildOptions& options) {
  if (!options.forecast && !options.warn) return;
  if (options.progress) options.progress("forecasting", 0, 0);
  const Trial trial = run_trial(network, layout, budget, links, options.threads);
  release_freed_memory();
  const uint64_t bytes = written_bytes + trial.cells.bytes;
  const uint32_t ranks = options.cluster != nullptr ? options.cluster->size() : 1;
  if (options.forecast) options.forecast({bytes, trial.cells.seconds / ranks});
  if (options.warn) warn_of_limits(bytes, trial.route_arena_bytes, budget, options);
}

}  // namespace

BuildReport write_blob(const Network& network, const BuildOptions& options, Sink& sink) {
  check_request(network, options);
  if (options.progress) options.progress("cutting into cells", 0, 0);
  CellOptions cutting = options;
  cutting.nests_early = options.nests_early || options.compact;
  Layout layout = lay_out(network, cutting, options.threads);
  release_freed_memory();
  const Budget budget(options, layout);
  if (options.cluster != nullptr && options.cluster->rank() != 0) {
    Forecaster forecaster(layout, budget, kMaxBlobBytes);
    summarise_cells(network, layout, budget, options, forecaster, [](uint32_t, const std::vector<Findings>&) {});
    return {};
  }

  Builder builder(sink);
  RootParts parts;
  parts.graph = add_graph(builder, network, layout);
  release_freed_memory();
  const WrittenRoads roads = add_roads(builder, network, layout.vertex_order, layout.arc_order, options);
  parts.roads = roads.table;
  release_freed_memory();

  Forecaster forecaster(layout, budget, sink.room());
  foretell(network, layout, budget, roads.links, builder.file.size(), options);
  CellWriter writer(builder, network, layout, budget, roads.links);
  const CellsReport report = summarise_cells(network, layout, budget, options, forecaster,
                                             [&](uint32_t cell, const auto& findings) { writer.add(cell, findings); });
  parts.cells = writer.finish();
  parts.flagged_intervals = report.counts.flagged_intervals;

  const uint64_t bytes = finish_blob(builder, network, layout, budget, parts);
  return {report.counts, layout.level_count(), layout.leaf_count(), layout.landmark_count, report.reused_units, bytes};
}

Build build_blob(const Network& network, const BuildOptions& options) {
  MemorySink sink;
  const BuildReport report = write_blob(network, options, sink);
  return {std::move(sink.bytes), report};
}

}  // namespace tdo::gen
