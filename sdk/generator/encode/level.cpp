#include "generator/encode/level.hpp"

#include <map>

#include "generator/fit/summary_fitter.hpp"
#include "generator/landmarks/potentials.hpp"

namespace tdo::gen {
namespace {

/// Without curves the constants only prune, so they are rounded down to a few bits.
constexpr uint32_t kGateFloorBits = 5;
constexpr uint32_t kOverlayFloorBits = 8;
constexpr uint32_t kAllBits = 31 - kBaseShift;

/// Writes the summaries of some units as one table, in the order in which put() is called.
class SummaryTable {
 public:
  SummaryTable(const std::vector<Unit>& units, uint32_t most_base_bits) : units_(units) {
    uint32_t highest = 0;
    for (const Unit& unit : units) {
      curve_bits_ = std::max(curve_bits_, bits_for(unit.curves.size()));
      for (const uint32_t base : unit.bases) highest = base == kNone ? highest : std::max(highest, base);
    }
    while (bits_for((highest >> dropped_bits_) + 1) > most_base_bits) ++dropped_bits_;
    base_bits_ = bits_for((highest >> dropped_bits_) + 1);
  }

  void put(uint32_t source, uint32_t target) {
    const Unit& unit = units_[source];
    const uint64_t base = unit.bases[target] == kNone ? low_bits(base_bits_) : unit.bases[target] >> dropped_bits_;
    writer_.put(base << curve_bits_ | (curve_bits_ == 0 ? 0 : unit.curve_references[target]), base_bits_ + curve_bits_);
    ++count_;
  }

  [[nodiscard]] uint64_t count() const { return count_; }

  flatbuffers::Offset<fb::Summaries> add_to(Builder& builder) {
    const PackedOffset entries = add_packed(builder, bytes_, count_, base_bits_ + curve_bits_);
    std::vector<uint64_t> first_curve;
    bytes_.clear();
    for (const Unit& unit : units_) {
      first_curve.push_back(bytes_.size());
      bytes_.insert(bytes_.end(), unit.curves.begin(), unit.curves.end());
    }
    const PackedOffset curves = add_bytes(builder, bytes_);
    return fb::CreateSummaries(builder, entries, static_cast<uint8_t>(curve_bits_),
                               static_cast<uint8_t>(kBaseShift + dropped_bits_), add_numbers(builder, first_curve),
                               curves);
  }

 private:
  const std::vector<Unit>& units_;
  uint32_t curve_bits_ = 0;
  uint32_t base_bits_ = 0;
  uint32_t dropped_bits_ = 0;
  uint64_t count_ = 0;
  std::vector<uint8_t> bytes_;
  BitWriter writer_{bytes_};
};

flatbuffers::Offset<fb::Gates> add_gates(Builder& builder, const Layout& layout, Direction direction,
                                         const std::vector<Unit>& units, bool routes_only) {
  const Layout::Side& side = layout.sides[direction];
  SummaryTable table(units, routes_only ? kGateFloorBits : kAllBits);
  std::vector<uint64_t> first_summary;
  std::vector<uint64_t> first_parent;
  std::vector<uint8_t> parents;
  for (uint32_t cell = 0; cell < layout.cell_count(); ++cell) {
    const Range gates = side.gates(cell);
    first_summary.push_back(table.count());
    first_parent.push_back(parents.size());
    for (uint32_t row = 0; row < layout.vertices(cell).size(); ++row) {
      for (uint32_t gate = gates.begin; gate < gates.end; ++gate) table.put(gate, row);
    }
    for (uint32_t gate = gates.begin; gate < gates.end; ++gate) {
      parents.insert(parents.end(), units[gate].parent_bits.begin(), units[gate].parent_bits.end());
    }
  }
  const auto summaries = table.add_to(builder);
  const std::array arrays{add_numbers(builder, side.first_gate), add_numbers(builder, side.landmarks),
                          add_numbers(builder, first_summary), add_numbers(builder, first_parent),
                          add_bytes(builder, parents)};
  return fb::CreateGates(builder, arrays[0], arrays[1], arrays[2], summaries, arrays[3], arrays[4]);
}

/// Sources that lie in one direction give a landmark the same parents, so each landmark stores a set once.
std::array<PackedOffset, 3> add_overlay_parents(Builder& builder, const std::vector<Unit>& units) {
  const size_t landmarks = units.size();
  std::vector<uint32_t> parent_set(landmarks * landmarks);
  std::vector<uint64_t> first_parent;
  std::vector<uint32_t> parents;
  std::vector<size_t> read(landmarks);
  for (size_t target = 0; target < landmarks; ++target) {
    first_parent.push_back(parents.size());
    std::map<std::vector<uint16_t>, uint32_t> offsets;
    for (size_t source = 0; source < landmarks; ++source) {
      const uint16_t* list = &units[source].parent_lists[read[source]];
      read[source] += *list + 1U;
      std::vector<uint16_t> set(list + 1, list + 1 + *list);
      // No set can be empty, so the source itself and a landmark out of reach name themselves.
      if (set.empty()) set.push_back(static_cast<uint16_t>(target));
      const auto [known, is_new] =
          offsets.try_emplace(set, static_cast<uint32_t>(parents.size() - first_parent.back()));
      parent_set[source * landmarks + target] = known->second;
      if (!is_new) continue;
      for (const uint32_t parent : set) parents.push_back(2 * parent);
      ++parents.back();
    }
  }
  return {add_numbers(builder, parent_set), add_numbers(builder, first_parent), add_numbers(builder, parents)};
}

flatbuffers::Offset<fb::Overlay> add_overlay(Builder& builder, const std::vector<Unit>& units, bool routes_only) {
  SummaryTable table(units, routes_only ? kOverlayFloorBits : kAllBits);
  for (uint32_t source = 0; source < units.size(); ++source) {
    for (uint32_t target = 0; target < units.size(); ++target) table.put(source, target);
  }
  const auto summaries = table.add_to(builder);
  const auto arrays = add_overlay_parents(builder, units);
  return fb::CreateOverlay(builder, summaries, arrays[0], arrays[1], arrays[2]);
}

}  // namespace

flatbuffers::Offset<fb::Level> add_level(Builder& builder, const Layout& layout, Legs legs, bool routes_only) {
  const auto entries = add_gates(builder, layout, kBackward, std::exchange(legs.entries, {}), routes_only);
  const auto exits = add_gates(builder, layout, kForward, std::exchange(legs.exits, {}), routes_only);
  const auto overlay = layout.flat ? 0 : add_overlay(builder, std::exchange(legs.overlay, {}), routes_only);
  uint32_t max_vertices = 0;
  uint32_t max_arcs = 0;
  uint32_t max_gates = 0;
  for (uint32_t cell = 0; cell < layout.cell_count(); ++cell) {
    max_vertices = std::max(max_vertices, layout.vertices(cell).size());
    for (const Direction side : {kForward, kBackward}) {
      max_arcs = std::max(max_arcs, layout.arcs(cell, side).size());
      max_gates = std::max(max_gates, layout.sides[side].gates(cell).size());
    }
  }
  const Potentials potentials = find_potentials(layout);
  const std::array arrays{add_numbers(builder, layout.first_vertex), add_numbers(builder, potentials.of_vertex)};
  return fb::CreateLevel(builder, layout.landmark_count, arrays[0], max_vertices, max_arcs, max_gates, exits, entries,
                         overlay, arrays[1], static_cast<uint8_t>(potentials.shift));
}

}  // namespace tdo::gen
