#pragma once

#include "generator/encode/blob_writer.hpp"
#include "generator/landmarks/layout.hpp"

namespace tdo::gen {

flatbuffers::Offset<fb::Graph> add_graph(Builder& builder, const Network& network, const Layout& layout);

}  // namespace tdo::gen
