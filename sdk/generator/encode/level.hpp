#pragma once

#include <vector>

#include "generator/encode/blob_writer.hpp"
#include "generator/landmarks/layout.hpp"
#include "generator/units/unit.hpp"

namespace tdo::gen {

/// What the summarising stages found.
struct Legs {
  std::vector<Unit> exits;
  std::vector<Unit> entries;
  std::vector<Unit> overlay;
};

/// Frees each leg once it is written.
flatbuffers::Offset<fb::Level> add_level(Builder& builder, const Layout& layout, Legs legs, bool routes_only);

}  // namespace tdo::gen
