// Writes a network's roads: links, geometry, spatial index and names.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/encode/blob_writer.hpp"
#include "generator/encode/road_options.hpp"
#include "generator/network/network.hpp"

namespace tdo::gen {

/// As `Links` in the schema has them.
struct ArcLinks {
  std::vector<uint32_t> of_arc;
  std::vector<uint32_t> lengths_cm;
  uint32_t max_arcs = 0;  ///< Of one link of a map.
};

struct WrittenRoads {
  flatbuffers::Offset<fb::Roads> table;
  ArcLinks links;
};

/// vertex_order[v] and arc_order[a] are the network's indices of the blob's vertex v and arc a. The table is null if
/// no arc lies on a road or between positions, and there is no time zone. A map's roads are renumbered, and those with
/// no arc are left out.
WrittenRoads add_roads(Builder& builder, const Network& network, const std::vector<uint32_t>& vertex_order,
                       const std::vector<uint32_t>& arc_order, const RoadOptions& options);

}  // namespace tdo::gen
