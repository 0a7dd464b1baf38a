// From a network to a blob.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/cells/options.hpp"
#include "generator/encode/road_options.hpp"
#include "generator/encode/sink.hpp"
#include "generator/forecast/options.hpp"
#include "generator/network/network.hpp"
#include "generator/summarise/options.hpp"
#include "generator/work/options.hpp"

namespace tdo::gen {

/// Each stage takes its own part.
struct BuildOptions : CellOptions, SummaryOptions, RoadOptions, ForecastOptions, WorkOptions {};

struct BuildReport : SummaryCounts {
  uint32_t levels;
  uint32_t cells;  ///< That are leaves.
  uint32_t landmarks;
  uint64_t reused_units;
  uint64_t bytes;
};

/// Streams the blob to the sink. The bytes depend on the network and the options alone, not on threads, ranks or the
/// work folder. Ranks other than 0 write nothing. Throws Error.
BuildReport write_blob(const Network& network, const BuildOptions& options, Sink& sink);

struct Build {
  std::vector<uint8_t> blob;
  BuildReport report;
};

/// The same, in memory.
Build build_blob(const Network& network, const BuildOptions& options);

}  // namespace tdo::gen
