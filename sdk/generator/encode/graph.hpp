#pragma once

#include "generator/cells/layout.hpp"
#include "generator/encode/blob_writer.hpp"

namespace tdo::gen {

/// The curve of a function above its least travel time. Empty if it is constant.
std::vector<uint8_t> curve_above(const Function& function, uint32_t least_ms, uint32_t period_ms);

flatbuffers::Offset<fb::Graph> add_graph(Builder& builder, const Network& network, const Layout& layout);

}  // namespace tdo::gen
