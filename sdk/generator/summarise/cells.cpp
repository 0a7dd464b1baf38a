#include "generator/summarise/cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "generator/network/period.hpp"
#include "generator/summarise/build_key.hpp"
#include "generator/summarise/cell_graph.hpp"
#include "generator/summarise/summarise.hpp"
#include "generator/work/runner.hpp"

namespace tdo::gen {
namespace {

/// A batch ends with the cell that brings it to this many units.
constexpr size_t kBatchUnits = 512;
constexpr uint32_t kUnitSources = 16;

/// Some sources of one cell, all on one side of it.
struct Unit {
  uint32_t cell;
  Range sources;
};

/// By cell, of all the arcs that touch it.
std::vector<AlikeDays> find_alike_days(const Network& network, const Layout& layout) {
  std::vector<AlikeDays> by_cell(layout.cells.size());
  if (network.period_ms == TDO_DAY_MS) return by_cell;
  std::vector<bool> is_weekly;
  for (const Function& function : network.functions)
    is_weekly.push_back(in_own_period(function, network.period_ms).period_ms != TDO_DAY_MS);
  std::vector<uint32_t> last_cell(network.functions.size(), kNone);
  for (uint32_t index = 0; index < layout.cells.size(); ++index) {
    const Layout::Cell& cell = layout.cells[index];
    for (const uint32_t child : cell.children) by_cell[index].add(by_cell[child]);
    for (const Direction side : {kForward, kBackward}) {
      const Range positions = layout.arcs(cell, side);
      for (uint32_t position = positions.begin; position < positions.end; ++position) {
        const uint32_t function = layout.graph.arcs[layout.adjacency(side).items()[position]].function;
        if (is_weekly[function] && std::exchange(last_cell[function], index) != index)
          by_cell[index].add(network.functions[function]);
      }
    }
  }
  return by_cell;
}

class Summariser {
 public:
  Summariser(const Network& network, const Layout& layout, const Budget& budget, const WorkOptions& work,
             Forecaster& forecaster)
      : network_(network),
        layout_(layout),
        budget_(budget),
        progress_(work.progress),
        forecaster_(forecaster),
        runner_(work, [&] { return build_key(network, layout, budget.options); }),
        alike_days_(find_alike_days(network, layout)),
        crossings_(layout.cells.size()),
        done_(layout.cells.size()) {
    if (budget.options.interval_test != IntervalTestKind::kPaper) return;
    runner_.expect_memory(images_.emplace(network, layout.graph, layout.landmark_count, work).bisection_bytes());
  }

  CellsReport run(const TakeCell& take) {
    if (progress_) progress_("cells", 0, forecaster_.total_effort());
    while (!done_.back()) {
      std::vector<Unit> units;
      const std::vector<uint32_t> cells = next_batch(units);
      std::vector<std::string> results = run_units(units);
      size_t next = 0;
      for (const uint32_t cell : cells) {
        std::vector<Findings> findings;
        for (; next < units.size() && units[next].cell == cell; ++next)
          read_findings(std::exchange(results[next], {}), findings);
        take(cell, findings);
        finish(cell, findings);
      }
    }
    return {counts_, runner_.reused_units()};
  }

 private:
  /// The first cells whose subcells are done. Those above the last batch come first, and they take longest.
  std::vector<uint32_t> next_batch(std::vector<Unit>& units) const {
    std::vector<uint32_t> cells;
    for (uint32_t index = 0; index < done_.size() && units.size() < kBatchUnits; ++index) {
      const Layout::Cell& cell = layout_.cells[index];
      if (done_[index] ||
          !std::all_of(cell.children.begin(), cell.children.end(), [&](uint32_t child) { return done_[child]; })) {
        continue;
      }
      cells.push_back(index);
      const uint32_t step = layout_.flat ? 1 : kUnitSources;
      for (const Range side : {Range{0, first_entry(cell)}, Range{first_entry(cell), source_count(cell)}}) {
        for (uint32_t first = side.begin; first < side.end; first += step) {
          units.push_back({index, {first, std::min(first + step, side.end)}});
        }
      }
    }
    return cells;
  }

  static uint32_t first_entry(const Layout::Cell& cell) { return source_count(cell) - cell.gate_count(kBackward); }

  std::vector<std::string> run_units(const std::vector<Unit>& units) {
    std::vector<Runner::Task> tasks;
    for (const Unit& unit : units) {
      const std::string whole = fmt::format("cell-{}-{}", unit.cell, unit.sources.begin);
      const bool has_curves = budget_.of(layout_.cells[unit.cell]).has_curves;
      tasks.push_back({has_curves ? whole : whole + "-floors", has_curves ? "" : whole});
    }
    return runner_.run(
        tasks, [&](uint32_t index) { return work_on(units[index]); },
        [&](uint32_t index) {
          const Unit& unit = units[index];
          const uint64_t done = forecaster_.advance(unit.sources.size() * forecaster_.effort(layout_.cells[unit.cell]));
          if (progress_) progress_("cells", done, forecaster_.total_effort());
        });
  }

  [[nodiscard]] std::string work_on(const Unit& unit) const {
    const Layout::Cell& cell = layout_.cells[unit.cell];
    const bool from_entries = unit.sources.begin >= first_entry(cell);
    const Direction side = cell.is_leaf() && !from_entries ? kForward : kBackward;
    const CellGraph graph(network_, layout_, cell, side, crossings_,
                          static_cast<int32_t>(images_ ? network_.period_ms : TDO_DAY_MS));
    const AlikeDays alike = side == kForward ? alike_days_[unit.cell].mirrored() : alike_days_[unit.cell];
    std::string bytes;
    for (uint32_t source = unit.sources.begin; source < unit.sources.end; ++source) {
      uint32_t node = cell.is_leaf() ? cell.members.size() + source : source;
      if (from_entries) node = cell.node_of(cell.gates[kBackward][source - first_entry(cell)]);
      const Findings findings =
          summarise({graph.graph(), graph.edges(), node, cell.members.size(), cell.gate_count(kForward),
                     cell.is_leaf() ? layout_.arcs(cell, side).size() : kNone, from_entries && !layout_.flat, alike,
                     images_ ? &*images_ : nullptr},
                    budget_.of(cell));
      forecaster_.add(cell, findings);
      append_bytes(findings, bytes);
    }
    return bytes;
  }

  void finish(uint32_t index, std::vector<Findings>& findings) {
    const Layout::Cell& cell = layout_.cells[index];
    for (uint32_t source = 0; source < findings.size(); ++source) {
      if (source >= first_entry(cell)) crossings_[index].push_back(std::move(findings[source].crossings));
      const SummaryCounts& counts = findings[source].counts;
      counts_.intervals += counts.intervals;
      if (!budget_.of(cell).has_curves) continue;
      counts_.summaries += counts.summaries;
      counts_.curves += counts.curves;
      counts_.points += counts.points;
      counts_.flagged_intervals += counts.flagged_intervals;
    }
    for (const uint32_t child : cell.children) crossings_[child] = std::vector<Crossings>();
    done_[index] = true;
  }

  const Network& network_;
  const Layout& layout_;
  const Budget& budget_;
  const Progress& progress_;
  Forecaster& forecaster_;
  Runner runner_;
  std::optional<Images> images_;
  std::vector<AlikeDays> alike_days_;
  CellCrossings crossings_;
  std::vector<bool> done_;
  SummaryCounts counts_{};
};

}  // namespace

CellsReport summarise_cells(const Network& network, const Layout& layout, const Budget& budget, const WorkOptions& work,
                            Forecaster& forecaster, const TakeCell& take) {
  return Summariser(network, layout, budget, work, forecaster).run(take);
}

}  // namespace tdo::gen
