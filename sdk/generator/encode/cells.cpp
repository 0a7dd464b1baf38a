#include "generator/encode/cells.hpp"

#include <cstring>
#include <numeric>

#include "generator/cells/potentials.hpp"
#include "generator/network/error.hpp"

namespace tdo::gen {

void CellWriter::add(uint32_t index, const std::vector<Findings>& findings) {
  const Layout::Cell& cell = layout_.cells[index];
  CellArrays arrays;
  for (const Direction side : {kForward, kBackward})
    arrays.at(of_side(kGates, side)) = {pack_numbers(cell.gates[side])};
  add_tables(cell, findings, budget_, arrays);
  add_parents(cell, findings, arrays);
  add_through_roads(index, findings, arrays);
  if (!cell.is_leaf()) {
    arrays[kSubcellsEntered] = subcells_entered(layout_, cell);
    std::vector<uint32_t> vertices{cell.members.end};
    std::vector<uint64_t> places;
    for (const uint32_t child : cell.children) {
      vertices.push_back(layout_.cells[child].end);
      places.push_back(places_[child]);
    }
    arrays[kChildVertices] = {pack_numbers(vertices)};
    arrays[kChildPlaces] = {pack_numbers(places)};
  } else if (budget_.of(cell).has_curves && !layout_.flat) {
    // Without curves every trip searches its leaves, so one within a leaf is quick enough unguided.
    const Potentials potentials = find_potentials(layout_.graph, cell.members);
    arrays[kPotentials] = {pack_numbers(potentials.of_member), 0, potentials.shift};
  }
  count_bytes(arrays, cell.is_leaf());
  places_[index] = write(arrays);
}

void CellWriter::add_through_roads(uint32_t index, const std::vector<Findings>& findings, CellArrays& arrays) {
  const Layout::Cell& cell = layout_.cells[index];
  through_graphs_[index] = find_through_roads(layout_, cell, findings, through_graphs_);
  for (const uint32_t child : cell.children) through_graphs_[child] = {};
  EncodedThroughRoads encoded = through_writer_.encode(cell, through_graphs_[index]);
  max_junctions_ = std::max(max_junctions_, encoded.junction_count);
  arrays[kThroughRoads] = {pack_bytes(std::move(encoded.bytes))};
  arrays[kGateJunctions] = {pack_numbers(encoded.gate_junctions)};
}

void CellWriter::count_bytes(const CellArrays& arrays, bool is_leaf) {
  const auto sum = [&](uint32_t begin, uint32_t end) {
    return std::accumulate(arrays.begin() + begin, arrays.begin() + end, uint64_t{0},
                           [](uint64_t bytes, const StoredArray& array) { return bytes + array.bytes.size(); });
  };
  bytes_[is_leaf ? 0 : 2] += sum(kTables, kTables + 3 * kDown);
  bytes_[is_leaf ? 1 : 2] += sum(kTables + 3 * kDown, kThroughRoads);
  bytes_[3] += sum(kParentBits, kPotentials);
  bytes_[4] += sum(kParentSets, kTables) + sum(kSubcellsEntered, kCellArrayCount);
  bytes_[5] += sum(kPotentials, kParentSets);
  bytes_[6] += sum(kThroughRoads, kSubcellsEntered);
}

uint64_t CellWriter::write(const CellArrays& arrays) {
  // The short arrays go first, where they mostly share a page with the table. The busiest through roads come next.
  constexpr size_t kShortBytes = kPageBytes / 4;
  const auto rank = [&](uint32_t kind) { return kind == kThroughRoads ? kShortBytes : arrays.at(kind).bytes.size(); };
  std::array<uint32_t, kCellArrayCount> order{};
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) { return rank(a) < rank(b); });
  uint64_t size = kPackedPadding;
  for (const StoredArray& array : arrays) {
    size += array.bytes.size();
    if (size > kMostDataBytes || array.count >= kNone) {
      throw Error(
          "one cell of the blob would pass the format's limit of 2 GiB: use a larger --epsilon or another --count");
    }
  }

  flatbuffers::FlatBufferBuilder buffer(size + kPageBytes);
  uint8_t* data = nullptr;
  const auto data_vector = buffer.CreateUninitializedVector(size, &data);
  fb::CellBuilder table(buffer);
  table.add_data(data_vector);
  const fb::Extent unknown;
  for (uint32_t kind = 0; kind < kCellArrayCount; ++kind) {
    if (arrays.at(kind).count != 0) buffer.AddStruct(field_of(kind), &unknown);
  }
  buffer.FinishSizePrefixed(table.Finish());

  // The builder had room for all of it, so nothing has moved.
  auto* root = flatbuffers::GetMutableSizePrefixedRoot<flatbuffers::Table>(buffer.GetBufferPointer());
  for (const uint32_t kind : order) {
    const StoredArray& array = arrays.at(kind);
    if (array.count == 0) continue;
    *root->GetStruct<fb::Extent*>(field_of(kind)) = fb::Extent(
        static_cast<uint32_t>(data - reinterpret_cast<uint8_t*>(root)), static_cast<uint32_t>(array.count),
        static_cast<uint8_t>(array.bits), static_cast<uint8_t>(array.curve_bits), static_cast<uint8_t>(array.shift));
    data = std::copy(array.bytes.begin(), array.bytes.end(), data);
  }
  std::memset(data, 0, kPackedPadding);
  return builder_.file.append(buffer, root);
}

flatbuffers::Offset<fb::Cells> CellWriter::finish() {
  uint32_t leaf_nodes = 0;
  uint32_t leaf_arcs = 0;
  std::vector<uint32_t> nodes(layout_.level_count() + 1);
  std::vector<uint32_t> gates(nodes.size());
  // By cell: the most nodes, exits and entries of it and the cells inside it that lie round one vertex.
  std::vector<std::array<uint32_t, 3>> nested;
  for (const Layout::Cell& cell : layout_.cells) {
    std::array<uint32_t, 3> sums{};
    for (const uint32_t child : cell.children) {
      for (size_t i = 0; i < sums.size(); ++i) sums.at(i) = std::max(sums.at(i), nested[child].at(i));
    }
    if (!layout_.flat) {
      sums = {sums[0] + (cell.is_leaf() ? 0 : cell.node_count()), sums[1] + cell.gate_count(kForward),
              sums[2] + cell.gate_count(kBackward)};
    }
    nested.push_back(sums);
    uint32_t& most = cell.is_leaf() ? leaf_nodes : nodes[cell.depth];
    // The entries of the flat layout are members too.
    most = std::max(most, layout_.flat ? cell.members.size() : cell.node_count());
    for (const Direction side : {kForward, kBackward}) {
      if (cell.is_leaf()) leaf_arcs = std::max(leaf_arcs, layout_.arcs(cell, side).size());
      if (!layout_.flat) gates[cell.depth] = std::max(gates[cell.depth], cell.gate_count(side));
    }
  }
  const HopWidths widths = through_writer_.widths;
  const std::array arrays{add_inline(builder_, pack_numbers(nodes)), add_inline(builder_, pack_numbers(gates)),
                          add_inline(builder_, pack_numbers(bytes_))};
  return fb::CreateCells(builder_, places_.back(), layout_.leaf_count(), layout_.landmark_count, leaf_nodes, leaf_arcs,
                         arrays[0], arrays[1], arrays[2], nested.back()[0],
                         std::max(nested.back()[1], nested.back()[2]), max_junctions_, widths.arc, widths.link,
                         widths.id, widths.length);
}

}  // namespace tdo::gen
