#pragma once

#include <cstdint>
#include <vector>

#include "generator/encode/level.hpp"
#include "generator/pipeline.hpp"

namespace tdo::gen {

/// The whole blob, sealed with its size and checksum.
std::vector<uint8_t> encode_blob(const Network& network, const Layout& layout, Legs legs, uint64_t flagged_intervals,
                                 const BuildOptions& options);

}  // namespace tdo::gen
