#include "generator/forecast/trial.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "generator/encode/cells.hpp"
#include "generator/encode/root.hpp"
#include "generator/summarise/cells.hpp"

namespace tdo::gen {
namespace {

using Cells = std::vector<Layout::Cell>;

/// Cells of one group take about the same for each pair. A few timed rules can treble what a leaf takes.
enum Group : uint8_t { kPlainLeaves, kTimedLeaves, kUpperCells, kGroupCount };

Group group_of(const Layout& layout, const Layout::Cell& cell) {
  if (!cell.is_leaf()) return kUpperCells;
  const Range arcs = layout.arcs(cell, kForward);
  const auto first = layout.graph.arcs.begin();
  const auto waits = [](const Arc& arc) { return arc.link == TDO_LINK_WAIT; };
  return std::any_of(first + arcs.begin, first + arcs.end, waits) ? kTimedLeaves : kPlainLeaves;
}

/// One of every `step` candidates, or `most` if that is fewer. Cells are numbered across the map, so even steps meet
/// both town and country.
std::vector<uint32_t> spread_over(const std::vector<uint32_t>& candidates, size_t step, size_t most) {
  std::vector<uint32_t> picks(std::min((candidates.size() + step - 1) / step, most));
  for (size_t i = 0; i < picks.size(); ++i) picks[i] = candidates[(2 * i + 1) * candidates.size() / (2 * picks.size())];
  return picks;
}

/// Some leaves of each group; and, unless that would be much of the build, some cells just above the leaves, each after
/// all its own.
Cells sample_of(const Layout& layout) {
  constexpr size_t kPlainStep = 16;
  constexpr size_t kTimedStep = 8;  // They differ more.
  constexpr size_t kMostLeaves = 32;
  constexpr size_t kUpperStep = 40;
  constexpr size_t kMostUpper = 8;
  constexpr size_t kFewestUpperCandidates = 8;
  constexpr size_t kFlatSources = 4;  // The flat layout has one leaf, so its sample is a few landmarks.
  std::array<std::vector<uint32_t>, kGroupCount> candidates;
  for (uint32_t index = 0; index < layout.cells.size(); ++index) {
    if (layout.cells[index].height <= 1) candidates.at(group_of(layout, layout.cells[index])).push_back(index);
  }
  Cells sample;
  for (const Group group : {kPlainLeaves, kTimedLeaves}) {
    const size_t step = group == kPlainLeaves ? kPlainStep : kTimedStep;
    for (const uint32_t leaf : spread_over(candidates.at(group), step, kMostLeaves)) {
      std::vector<uint32_t>& entries = sample.emplace_back(layout.cells[leaf]).gates[kBackward];
      if (layout.flat) entries.resize(std::min(entries.size(), kFlatSources));
    }
  }
  if (candidates[kUpperCells].size() < kFewestUpperCandidates) return sample;
  for (const uint32_t index : spread_over(candidates[kUpperCells], kUpperStep, kMostUpper)) {
    Layout::Cell cell = layout.cells[index];
    for (uint32_t& child : cell.children) {
      sample.push_back(layout.cells[child]);
      child = static_cast<uint32_t>(sample.size() - 1);
    }
    sample.push_back(std::move(cell));
  }
  return sample;
}

/// What some cells took, against what that grows with.
struct Rate {
  double bytes = 0;
  double units = 0;

  void add(double more_bytes, double more_units) {
    bytes += more_bytes;
    units += more_units;
  }
  [[nodiscard]] double per_unit() const { return units == 0 ? 0 : bytes / units; }
};

/// Tables grow with a cell's pairs of a source and a target, and through roads with the vertices inside it.
struct Rates {
  std::array<Rate, kGroupCount> tables;
  std::array<Rate, kGroupCount> through_roads;
};

uint32_t vertices_inside(const Layout::Cell& cell) { return cell.end - cell.members.begin; }

double expected_bytes(const Layout& layout, const Rates& rates) {
  constexpr double kUpperToLeaf = 5;  // Of a pair, where only leaves were sampled.
  // Each level is taken to keep the same share of the through roads below it as the first does.
  const double in_leaves = rates.through_roads[kPlainLeaves].per_unit();
  const double kept = in_leaves == 0 ? 0 : std::min(rates.through_roads[kUpperCells].per_unit() / in_leaves, 1.0);
  Rate leaf_tables;
  double upper_pairs = 0;
  double through_bytes = 0;
  for (const Layout::Cell& cell : layout.cells) {
    const Group group = group_of(layout, cell);
    const auto pairs = static_cast<double>(pair_count(cell));
    if (cell.is_leaf()) leaf_tables.add(rates.tables.at(group).per_unit() * pairs, pairs);
    if (!cell.is_leaf()) upper_pairs += pairs;
    if (cell.depth == 0) continue;  // Nothing passes through the top.
    const double share = cell.is_leaf() ? 1 : std::pow(kept, cell.height - 1);
    through_bytes += share * rates.through_roads.at(group).per_unit() * vertices_inside(cell);
  }
  const Rate& upper = rates.tables[kUpperCells];
  const double per_upper_pair = upper.units != 0 ? upper.per_unit() : kUpperToLeaf * leaf_tables.per_unit();
  return leaf_tables.bytes + per_upper_pair * upper_pairs + through_bytes;
}

/// Ends a scratch blob with the real limits of the cells, and with arrays that have the real lengths and no bits. That
/// is all that the core measures an arena by.
void finish_hollow_blob(Builder& builder, const Network& network, const Layout& layout, const Budget& budget,
                        const ArcLinks& links, CellWriter& writer) {
  const PackedOffset vertices = add_packed(builder, {}, network.vertex_count, 0);
  const PackedOffset arcs = add_packed(builder, {}, network.arcs.size(), 0);
  RootParts parts;
  parts.graph = fb::CreateGraph(builder, network.period_ms, 0, vertices, vertices, 0, 0, 0, arcs, arcs);
  const PackedOffset lengths = add_packed(builder, {}, links.lengths_cm.size(), 0);
  const PackedOffset of_arc = add_packed(builder, {}, links.of_arc.size(), 0);
  parts.roads = fb::CreateRoads(builder, fb::CreateLinks(builder, lengths, of_arc, 0, 0, links.max_arcs));
  parts.cells = writer.finish();
  finish_blob(builder, network, layout, budget, parts);
}

size_t route_arena_bytes(const std::vector<uint8_t>& blob) {
  tdo_oracle oracle;
  size_t bytes = 0;
  if (tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_TRUSTED) != TDO_OK ||
      tdo_arena_size(&oracle, TDO_QUERY_ROUTE, &bytes) != TDO_OK) {
    throw std::logic_error("the forecast's blob does not open");
  }
  return bytes;
}

}  // namespace

Trial run_trial(const Network& network, Layout& layout, const Budget& budget, const ArcLinks& links, uint32_t threads) {
  MemorySink scratch;
  Builder builder(scratch);
  // The paper's test would search the whole network before its first source.
  Budget quick = budget;
  quick.options.interval_test = IntervalTestKind::kChord;
  WorkOptions work;
  work.threads = threads;

  Cells cells = std::exchange(layout.cells, sample_of(layout));
  Forecaster sampled(layout, quick, kMaxBlobBytes);
  CellWriter writer(builder, network, layout, quick, links);
  Rates rates;
  const auto start = std::chrono::steady_clock::now();
  summarise_cells(network, layout, quick, work, sampled, [&](uint32_t index, const std::vector<Findings>& findings) {
    const uint64_t before = builder.file.size();
    const uint64_t through_before = writer.through_road_bytes();
    writer.add(index, findings);
    const auto bytes = static_cast<double>(builder.file.size() - before);
    const auto through_bytes = static_cast<double>(writer.through_road_bytes() - through_before);
    const Layout::Cell& cell = layout.cells[index];
    const Group group = group_of(layout, cell);
    rates.tables.at(group).add(bytes - through_bytes, static_cast<double>(pair_count(cell)));
    rates.through_roads.at(group).add(through_bytes, vertices_inside(cell));
  });
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
  layout.cells = std::move(cells);

  const double times_the_sample = static_cast<double>(Forecaster(layout, budget, kMaxBlobBytes).total_effort()) /
                                  static_cast<double>(std::max<uint64_t>(sampled.total_effort(), 1));
  finish_hollow_blob(builder, network, layout, budget, links, writer);
  return {{static_cast<uint64_t>(expected_bytes(layout, rates)), spent.count() * times_the_sample},
          route_arena_bytes(scratch.bytes)};
}

}  // namespace tdo::gen
