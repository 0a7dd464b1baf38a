// Every cell's stored through roads against the graph: they hold each fastest crossing, and their copies are true.
#include <map>
#include <set>
#include <utility>

#include "exact.hpp"
#include "fixtures.hpp"
#include "import/import.hpp"
#include "support/stored_cells.hpp"

namespace tdo::test {
namespace {

constexpr uint32_t kLevels = 4;

/// What was seen of the cells of one depth.
struct Coverage {
  uint32_t crossings = 0;
  uint32_t barred_crossings = 0;  ///< No way inside the cell joins the entry to the exit.
  uint32_t branches_passed_over = 0;
  size_t stored_arcs = 0;
  size_t graph_arcs = 0;
};

class ThroughAudit {
 public:
  ThroughAudit(const gen::Network& network, const Oracle& oracle, const Cell& cell, Coverage& coverage)
      : oracle_(oracle),
        graph_(oracle.graph),
        cell_(cell),
        roads_(oracle.cells.through_roads(cell)),
        part_(network),
        coverage_(coverage) {
    const auto is_outside = [&](const gen::Arc& arc) {
      return !cell.holds(graph_.vertex(arc.tail)) && !cell.holds(graph_.vertex(arc.head));
    };
    part_.arcs.erase(std::remove_if(part_.arcs.begin(), part_.arcs.end(), is_outside), part_.arcs.end());
  }

  void check_copies(Dice& dice) {
    std::set<uint32_t> stored;
    for (const std::vector<uint32_t>& run : through_runs(oracle_.cells, cell_)) {
      uint32_t vertex = graph_.tail(roads_.arc_number(run.front()));
      for (const uint32_t offset : run) {
        const uint32_t arc = roads_.arc_number(offset);
        REQUIRE(arc < graph_.arc_count());
        REQUIRE(stored.insert(arc).second);
        REQUIRE(graph_.tail(arc) == vertex);
        REQUIRE((cell_.holds(vertex) || cell_.holds(graph_.head(arc))));
        check_copy(offset, arc, dice);
        vertex = graph_.head(arc);
      }
    }
    coverage_.stored_arcs += stored.size();
    coverage_.graph_arcs += part_.arcs.size();
  }

  void check_crossings(Dice& dice) {
    for (uint32_t entry = 0; entry < cell_.gate_count[kBackward]; ++entry) {
      const uint32_t from = cell_.gates[kBackward][entry];
      for (int round = 0; round < 6; ++round) {
        const uint32_t departure_ms = awkward_departure(dice);
        const auto exact_ms = travel_times_from(part_, graph_.id(from), departure_ms);
        for (uint32_t exit = 0; exit < cell_.gate_count[kForward]; ++exit) {
          const uint32_t to = cell_.gates[kForward][exit];
          if (to == from) continue;
          INFO("from ", graph_.id(from), " to ", graph_.id(to), " at ", departure_ms);
          const int64_t found_ms = cross(entry, exit, departure_ms);
          REQUIRE(found_ms == exact_ms[graph_.id(to)]);
          ++(found_ms == kUnreachable ? coverage_.barred_crossings : coverage_.crossings);
        }
      }
    }
  }

 private:
  void check_copy(uint32_t offset, uint32_t arc, Dice& dice) const {
    const uint32_t link = oracle_.links.link_of(arc);
    REQUIRE(oracle_.link_of(roads_, offset) == link);
    REQUIRE(roads_.stored_head_id(offset) + graph_.first_id == graph_.id(graph_.head(arc)));
    REQUIRE(roads_.length_cm(offset) == (link < oracle_.links.count() ? oracle_.links.length_cm(link) : 0));
    const uint32_t weight = graph_.weight(arc);
    REQUIRE(roads_.drive(offset, 0).least_ms == graph_.least_ms(weight));
    std::vector<uint32_t> departures_ms{dice.below(TDO_WEEK_MS)};
    if (!Graph::is_constant(weight)) {
      const Curve curve = graph_.function(weight);
      for (uint32_t i = 0; i < curve.count(); ++i) {
        departures_ms.insert(departures_ms.end(), {curve.departure_ms(i), curve.departure_ms(i) + TDO_WEEK_MS - 1});
      }
    }
    for (const uint32_t time_ms : departures_ms) {
      REQUIRE(roads_.drive(offset, time_ms).travel_ms == graph_.travel_ms(weight, time_ms));
    }
  }

  /// Mostly at a breakpoint of one of the cell's arcs, or so much before it that a crossing meets it on the way.
  uint32_t awkward_departure(Dice& dice) const {
    for (int tries = 0; tries < 6; ++tries) {
      const gen::Arc& arc = part_.arcs[dice.below(static_cast<uint32_t>(part_.arcs.size()))];
      const gen::Function& function = part_.functions[arc.function];
      if (function.size() == 1) continue;
      const uint32_t breakpoint_ms = function[dice.below(static_cast<uint32_t>(function.size()))].departure_ms;
      return (breakpoint_ms + TDO_WEEK_MS - dice.below(dice.percent(60) ? 10 * kMinuteMs : 3)) % TDO_WEEK_MS;
    }
    return dice.below(TDO_WEEK_MS);
  }

  /// Dijkstra over the junctions, by the branches that are flagged for the exit.
  int64_t cross(uint32_t entry, uint32_t exit, uint32_t departure_ms) {
    const uint32_t goal = gate_junction(oracle_.cells, cell_, kForward, exit);
    std::set<std::pair<uint32_t, uint32_t>> queue{
        {departure_ms, gate_junction(oracle_.cells, cell_, kBackward, entry)}};
    for (std::set<uint32_t> settled{kNone}; !queue.empty();) {
      const auto [time_ms, offset] = queue.extract(queue.begin()).value();
      if (!settled.insert(offset).second) continue;
      if (offset == goal) return time_ms - departure_ms;
      const ThroughRoads::Junction junction = roads_.junction(offset);
      for (uint32_t branch = 0; branch < junction.branch_count; ++branch) {
        if (roads_.may_lead_to(junction, branch, exit)) {
          queue.insert(drive_run(roads_.run(junction, branch), time_ms));
        } else {
          ++coverage_.branches_passed_over;
        }
      }
    }
    return kUnreachable;
  }

  /// The arrival, and the junction at the run's end.
  [[nodiscard]] std::pair<uint32_t, uint32_t> drive_run(uint32_t first_arc, uint32_t time_ms) const {
    ThroughRoads::Passage passage{0, 0, first_arc, false};
    while (!passage.ends_run) {
      passage = roads_.drive(passage.next, time_ms);
      time_ms += passage.travel_ms;
    }
    return {time_ms, passage.next};
  }

  const Oracle& oracle_;
  const Graph& graph_;
  const Cell& cell_;
  ThroughRoads roads_;
  gen::Network part_;  ///< The arcs with an end in the cell.
  Coverage& coverage_;
};

using CoverageByDepth = std::map<uint32_t, Coverage>;

CoverageByDepth audit(const gen::Network& network, const gen::BuildOptions& options, uint64_t seed) {
  const OpenBlob blob(network, options);
  Dice dice(seed);
  CoverageByDepth coverage;
  for (const Cell& cell : all_cells(blob.oracle().cells)) {
    if (cell.depth == 0) continue;
    INFO("the cell of depth ", cell.depth, " from vertex ", cell.members.begin);
    ThroughAudit one(network, blob.oracle(), cell, coverage[cell.depth]);
    one.check_copies(dice);
    one.check_crossings(dice);
  }
  return coverage;
}

gen::BuildOptions small_leaves(uint32_t cell_size) {
  gen::BuildOptions options;
  options.cell_size = cell_size;
  options.threads = 1;
  return options;
}

}  // namespace

TEST_CASE("on four levels, the through roads flagged for an exit hold the fastest way to it from every entry") {
  uint64_t seed = 0;
  for (const Profile profile : {Profile::kTies, Profile::kClosures, Profile::kSteep, Profile::kNoisy}) {
    for (const bool broken : {false, true}) {
      ++seed;
      CAPTURE(seed);
      gen::BuildOptions options = small_leaves(2);
      options.compact = seed % 3 == 1;
      options.routes_only = seed % 3 == 2;
      const CoverageByDepth coverage =
          audit(random_network({profile, 14, broken ? TDO_WEEK_MS : TDO_DAY_MS, broken, true}, seed), options, seed);
      REQUIRE(coverage.size() >= kLevels);
      for (uint32_t depth = 1; depth <= kLevels; ++depth) CHECK(coverage.at(depth).crossings > 0);
      const Coverage& largest = coverage.at(1);
      CHECK(largest.stored_arcs < largest.graph_arcs);
      CHECK(largest.branches_passed_over > 0);
      if (broken) CHECK(largest.barred_crossings > 0);
    }
  }
}

TEST_CASE("where every way across a grid ties, only the leaves keep through roads, and routes stay exact") {
  constexpr uint32_t kSide = 68;
  Dice dice(1);
  const gen::Network network = grid(kSide, dice, [](uint32_t /*base_ms*/) { return gen::Function{{0, kMinuteMs}}; });
  OpenBlob blob(network, small_leaves(330));
  const Cells& cells = blob.oracle().cells;
  Cell cell;
  REQUIRE(cells.open_top(cell));
  REQUIRE((cells.open_child(cell, 0, cell) && !cell.is_leaf()));
  CHECK(cells.through_roads(cell).empty());
  REQUIRE((cells.open_child(cell, 0, cell) && cell.is_leaf()));
  CHECK(!cells.through_roads(cell).empty());
  for (uint32_t to = 1; to < kSide * kSide; to += 97) {
    CHECK(blob.ask({TDO_QUERY_ROUTE}, 0, to, 0).travel_ms == (to / kSide + to % kSide) * kMinuteMs);
  }
}

TEST_CASE("through roads copy the links of a map, whose arcs also wait and turn") {
  gen::ImportReport report;
  const gen::Network village = gen::import_network(TDO_FORMAT_DIR "/village.osm", {}, report);
  const CoverageByDepth coverage = audit(village, small_leaves(6), 1);
  REQUIRE(coverage.size() >= 2);
  CHECK(coverage.at(1).crossings > 0);
  CHECK(coverage.at(1).stored_arcs > 0);
}

}  // namespace tdo::test
