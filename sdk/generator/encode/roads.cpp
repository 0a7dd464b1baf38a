#include "generator/encode/roads.hpp"

#include <numeric>
#include <string_view>
#include <unordered_map>

#include "core/roads/roads.hpp"
#include "generator/encode/roads_islands.hpp"
#include "generator/encode/roads_signs.hpp"
#include "generator/encode/roads_streets.hpp"
#include "generator/encode/roads_tree.hpp"
#include "generator/network/error.hpp"

namespace tdo::gen {
namespace {

using Indices = std::vector<uint32_t>;
using Shape = std::vector<Coordinate>;

/// A road's bearing is that of its point 15 m on, since the first segment is often a short stub at the junction.
constexpr uint32_t kBearingReachE7 = 1350;

template <class T>
std::vector<T> picked(const std::vector<T>& values, const Indices& indices) {
  std::vector<T> result;
  result.reserve(indices.size());
  for (const uint32_t index : indices) result.push_back(values[index]);
  return result;
}

/// The position in `order` of each index below `count`, or kNone.
Indices inverse(const Indices& order, size_t count) {
  Indices position(count, kNone);
  for (uint32_t i = 0; i < order.size(); ++i) position[order[i]] = i;
  return position;
}

/// Those that are left out stay null.
struct Tables {
  flatbuffers::Offset<fb::Links> links;
  PackedOffset kinds;
  flatbuffers::Offset<fb::Geometry> geometry;
  flatbuffers::Offset<fb::SpatialIndex> index;
  flatbuffers::Offset<fb::Names> names;
  flatbuffers::Offset<fb::Signs> signs;
  flatbuffers::Offset<fb::Streets> streets;
  ArcLinks arc_links;
};

struct ShapeOffsets {
  PackedOffset first_bit;
  PackedOffset shapes;
  PackedOffset bearings_deg;
};

flatbuffers::Offset<fb::Geometry> add_geometry(Builder& builder, Coordinate corner,
                                               const std::vector<Coordinate>& points, const ShapeOffsets& shapes) {
  Indices numbers;
  for (const Coordinate point : points) {
    numbers.push_back(static_cast<uint32_t>(north_of(corner, point)));
    numbers.push_back(eastward(corner.longitude_e7, point.longitude_e7));
  }
  uint32_t unit_e7 = 0;
  for (const uint32_t number : numbers) unit_e7 = std::gcd(unit_e7, number);
  for (uint32_t& number : numbers) number /= std::max(unit_e7, 1U);
  const PackedOffset packed_points = add_numbers(builder, numbers);
  return fb::CreateGeometry(builder, corner.latitude_e7, corner.longitude_e7, unit_e7, packed_points, shapes.first_bit,
                            shapes.shapes, shapes.bearings_deg);
}

flatbuffers::Offset<fb::SpatialIndex> add_index(Builder& builder, const BoxTree& tree, PackedOffset vertices,
                                                const std::vector<uint8_t>& on_island, PackedOffset best_classes = 0) {
  const PackedOffset boxes = add_numbers(builder, tree.sides);
  const PackedOffset islands = add_numbers(builder, on_island);
  return fb::CreateSpatialIndex(builder, boxes, vertices, islands, best_classes);
}

// ---- A graph with positions ----

Tables add_straight_roads(Builder& builder, const Network& network, const Indices& vertex_order,
                          const Indices& arc_order, const RoadOptions& options) {
  const std::vector<Coordinate>& positions = network.positions;
  Indices lengths_cm;
  for (const uint32_t index : arc_order) {
    const Arc& arc = network.arcs[index];
    lengths_cm.push_back(e7_to_cm(distance_e7(positions[arc.tail], positions[arc.head])));
  }
  Tables tables;
  tables.links = fb::CreateLinks(builder, add_numbers(builder, lengths_cm), 0, 0, 0, 1);
  tables.arc_links.lengths_cm = std::move(lengths_cm);
  if (!options.geometry) return tables;

  const Coordinate corner = south_west_corner(positions);
  std::vector<Box> boxes(positions.size());
  for (size_t vertex = 0; vertex < boxes.size(); ++vertex) {
    boxes[vertex].cover(corner, positions[vertex], positions[vertex]);
  }
  for (const Arc& arc : network.arcs) boxes[arc.tail].cover(corner, positions[arc.tail], positions[arc.head]);
  const BoxTree tree = build_box_tree(corner, picked(boxes, vertex_order));

  tables.geometry = add_geometry(builder, corner, picked(positions, vertex_order), {});
  tables.index =
      add_index(builder, tree, add_numbers(builder, tree.items), picked(find_island_roads(network), arc_order));
  return tables;
}

// ---- A map. `road_order` holds the network's index of each of the blob's roads ----

Indices driven_roads(const Network& network) {
  std::vector<bool> driven(network.roads.size());
  for (const Arc& arc : network.arcs) {
    if (arc.link / 2 < driven.size()) driven[arc.link / 2] = true;
  }
  Indices roads;
  for (uint32_t road = 0; road < driven.size(); ++road) {
    if (driven[road]) roads.push_back(road);
  }
  return roads;
}

/// Each link's first arc in the network, on which trips start, and then its others in rising order.
Indices arcs_by_link(const Indices& new_arc, const Indices& of_arc, const Indices& first_arc) {
  Indices arcs(first_arc.back());
  Indices next(first_arc.begin(), first_arc.end() - 1);
  for (const uint32_t arc : new_arc) {
    const uint32_t link = arc == kNone ? kNone : of_arc[arc] - Links::kSpecialValues;
    if (link < next.size()) arcs[next[link]++] = arc;
  }
  for (size_t link = 0; link < next.size(); ++link) {
    if (next[link] != first_arc[link]) std::sort(arcs.begin() + first_arc[link] + 1, arcs.begin() + next[link]);
  }
  return arcs;
}

flatbuffers::Offset<fb::Links> add_links(Builder& builder, const Network& network, const Indices& road_order,
                                         const Indices& arc_order, ArcLinks& written) {
  auto& [of_arc, lengths_cm, max_arcs] = written;
  const Indices new_road = inverse(road_order, network.roads.size());
  const auto link_count = static_cast<uint32_t>(2 * road_order.size());
  of_arc.resize(arc_order.size());
  Indices first_arc(size_t{link_count} + 1);
  for (size_t arc = 0; arc < arc_order.size(); ++arc) {
    uint32_t link = network.arcs[arc_order[arc]].link;
    if (link / 2 < new_road.size()) {
      link = 2 * new_road[link / 2] + link % 2;
      ++first_arc[link + 1];
    }
    of_arc[arc] = link + Links::kSpecialValues;
  }
  max_arcs = *std::max_element(first_arc.begin(), first_arc.end());
  std::partial_sum(first_arc.begin(), first_arc.end(), first_arc.begin());
  const Indices arcs = arcs_by_link(inverse(arc_order, network.arcs.size()), of_arc, first_arc);

  std::vector<uint8_t> limits_kmh(link_count);
  lengths_cm.resize(link_count);
  for (uint32_t link = 0; link < link_count; ++link) {
    const Road& road = network.roads[road_order[link / 2]];
    lengths_cm[link] = road.length_cm;
    limits_kmh[link] = road.speed_limit_kmh[link % 2];
  }
  // Named, since the order in which arguments are evaluated must not decide the bytes.
  const PackedOffset packed_lengths = add_numbers(builder, lengths_cm);
  const PackedOffset packed_of_arc = add_numbers(builder, of_arc);
  const PackedOffset packed_first_arc = add_numbers(builder, first_arc);
  const PackedOffset packed_arcs = add_numbers(builder, arcs);
  const PackedOffset packed_limits = add_numbers(builder, limits_kmh);
  const PackedOffset packed_marks = add_numbers(builder, link_marks(network, road_order));
  return fb::CreateLinks(builder, packed_lengths, packed_of_arc, packed_first_arc, packed_arcs, max_arcs, packed_limits,
                         packed_marks);
}

uint32_t zigzag(int32_t value) { return 2 * magnitude(value) - (value < 0 ? 1 : 0); }

/// Returns the number of bits written.
uint64_t write_shape(BitWriter& writer, const Shape& shape) {
  Indices steps;
  for (size_t i = 1; i < shape.size(); ++i) {
    steps.push_back(zigzag(north_of(shape[i - 1], shape[i])));
    steps.push_back(zigzag(east_of(shape[i - 1], shape[i])));
  }
  const uint32_t width = std::max(bits_for(*std::max_element(steps.begin(), steps.end())), 1U);
  writer.put(width - 1, Geometry::kWidthBits);
  for (const uint32_t step : steps) writer.put(step, width);
  return Geometry::kWidthBits + steps.size() * width;
}

template <class Iterator>
uint32_t starting_bearing_deg(Iterator begin, Iterator end) {
  uint32_t left_e7 = kBearingReachE7;
  for (Iterator to = begin + 1; to != end; ++to) {
    const uint32_t length_e7 = distance_e7(to[-1], *to);
    if (length_e7 >= left_e7) return bearing_deg(*begin, between(to[-1], *to, left_e7, length_e7));
    left_e7 -= length_e7;
  }
  return bearing_deg(*begin, end[-1]);
}

ShapeOffsets add_shapes(Builder& builder, const Network& network, const Indices& road_order) {
  std::vector<uint8_t> bytes;
  BitWriter writer(bytes);
  std::vector<uint64_t> first_bit{0};
  Indices bearings_deg;
  for (const uint32_t road : road_order) {
    const Shape& shape = network.roads[road].shape;
    first_bit.push_back(first_bit.back() + write_shape(writer, shape));
    bearings_deg.push_back(starting_bearing_deg(shape.begin(), shape.end()));
    bearings_deg.push_back(starting_bearing_deg(shape.rbegin(), shape.rend()));
  }
  if (first_bit.back() >= kNone) {
    throw Error(
        "the roads' shapes would pass the format's limit of 512 MiB: use --no-geometry, or build a smaller map");
  }
  return {add_numbers(builder, first_bit), add_packed(builder, bytes, first_bit.back(), 1),
          add_numbers(builder, bearings_deg)};
}

/// Null if no road has a name. Fills `first_byte` as in the schema.
flatbuffers::Offset<fb::Names> add_names(Builder& builder, const Network& network, const Indices& road_order,
                                         Indices& first_byte) {
  std::vector<uint8_t> text{0};
  std::unordered_map<std::string_view, size_t> start_of{{"", 0}};
  for (const uint32_t road : road_order) {
    const std::string& name = network.names[network.roads[road].name];
    const auto [entry, is_new] = start_of.emplace(name, text.size());
    if (is_new) text.insert(text.end(), name.c_str(), name.c_str() + name.size() + 1);
    first_byte.push_back(static_cast<uint32_t>(entry->second));
  }
  if (text.size() == 1) return 0;
  const PackedOffset packed_text = add_bytes(builder, text);
  return fb::CreateNames(builder, add_numbers(builder, first_byte), packed_text);
}

Coordinate corner_of(const Network& network, const Indices& roads) {
  std::vector<Coordinate> points;
  for (const uint32_t road : roads) {
    points.insert(points.end(), network.roads[road].shape.begin(), network.roads[road].shape.end());
  }
  return south_west_corner(points);
}

BoxTree tree_of(const Network& network, const Indices& roads, Coordinate corner) {
  std::vector<Box> boxes(roads.size());
  for (size_t item = 0; item < roads.size(); ++item) boxes[item].cover(corner, network.roads[roads[item]].shape);
  return build_box_tree(corner, boxes);
}

/// Per node of the index.
Indices best_classes(const Indices& kinds) {
  const uint32_t leaves = SpatialIndex::leaves_for(static_cast<uint32_t>(kinds.size()));
  Indices best(2 * size_t{leaves}, Roads::class_of(kNone));
  for (uint32_t road = 0; road < kinds.size(); ++road) {
    uint32_t& leaf = best[leaves + road / SpatialIndex::kLeafItems];
    leaf = std::min(leaf, Roads::class_of(kinds[road]));
  }
  for (size_t node = best.size() - 1; node > 1; --node) best[node / 2] = std::min(best[node / 2], best[node]);
  return best;
}

Tables add_map_roads(Builder& builder, const Network& network, const Indices& arc_order, const RoadOptions& options) {
  const Indices driven = driven_roads(network);
  if (driven.empty()) return {};
  const Coordinate corner = corner_of(network, driven);
  const BoxTree tree = tree_of(network, driven, corner);
  const Indices road_order = picked(driven, tree.items);

  Indices kinds;
  std::vector<Coordinate> starts;
  for (const uint32_t index : road_order) {
    const Road& road = network.roads[index];
    kinds.push_back(road.road_class | uint32_t{road.flags} << Roads::kClassBits);
    starts.push_back(road.shape.front());
  }
  Tables tables;
  Indices name_starts;
  tables.links = add_links(builder, network, road_order, arc_order, tables.arc_links);
  tables.kinds = add_numbers(builder, kinds);
  if (options.names) tables.names = add_names(builder, network, road_order, name_starts);
  tables.signs = add_signs(builder, network, road_order, options.names);
  if (!options.geometry) return tables;

  tables.geometry = add_geometry(builder, corner, starts, add_shapes(builder, network, road_order));
  tables.index = add_index(builder, tree, 0, picked(find_island_roads(network), road_order),
                           add_numbers(builder, best_classes(kinds)));
  if (options.names && options.street_index) {
    tables.streets = add_streets(builder, network, road_order, name_starts, corner);
  }
  return tables;
}

flatbuffers::Offset<fb::TimeZone> add_time_zone(Builder& builder, const TimeZone& zone) {
  if (zone.changes.empty()) return 0;
  Indices changes_s;
  Indices offsets_s;
  for (const ClockChange& change : zone.changes) {
    changes_s.push_back(change.unix_s);
    offsets_s.push_back(static_cast<uint32_t>(change.offset_s) + tdo::TimeZone::kOffsetBiasS);
  }
  const PackedOffset name = add_bytes(builder, {zone.name.begin(), zone.name.end()});
  const PackedOffset packed_changes = add_numbers(builder, changes_s);
  return fb::CreateTimeZone(builder, name, packed_changes, add_numbers(builder, offsets_s));
}

}  // namespace

WrittenRoads add_roads(Builder& builder, const Network& network, const Indices& vertex_order, const Indices& arc_order,
                       const RoadOptions& options) {
  Tables tables;
  if (!network.roads.empty()) {
    tables = add_map_roads(builder, network, arc_order, options);
  } else if (!network.positions.empty() && !arc_order.empty()) {
    tables = add_straight_roads(builder, network, vertex_order, arc_order, options);
  }
  const auto zone = add_time_zone(builder, network.time_zone);
  if (tables.links.IsNull() && zone.IsNull()) return {};
  return {
      fb::CreateRoads(builder, tables.links, tables.kinds, tables.geometry, tables.index, tables.names, tables.signs,
                      tables.streets, zone, network.data_unix_s, network.stop_turn_ms, network.drives_on_left),
      std::move(tables.arc_links)};
}

}  // namespace tdo::gen
