// What shows only beside the blob's own cells and curves.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>

#include "api/arguments.hpp"
#include "import/import.hpp"
#include "subject.hpp"
#include "support/stored_cells.hpp"

namespace tdo::test {
namespace {

/// Checks a trip between two vertices of a cell. Returns whether it takes an arc with neither end in the cell.
bool check_trip_within(Subject& subject, const Cell& cell, Dice& dice) {
  const Graph& graph = oracle_of(&subject.oracle)->graph;
  const tdo_place from = subject.at(graph.id(dice.between(cell.members.begin, cell.end - 1)));
  const tdo_place to = subject.at(graph.id(dice.between(cell.members.begin, cell.end - 1)));
  const uint32_t departure_ms = dice.below(TDO_WEEK_MS);
  INFO("from ", from.vertex, " to ", to.vertex, " at ", departure_ms);
  const uint64_t exact_ms = subject.exact_ms(from, to, departure_ms);
  subject.check_quick_route(from, to, departure_ms, exact_ms);

  tdo_result result = new_result();
  tdo_path path = subject.path();
  const tdo_workspace* work = subject.work(TDO_QUERY_ROUTE);
  const tdo_status status = tdo_route(&subject.oracle, work, &from, &to, departure_ms, &result, &path);
  REQUIRE(status == (exact_ms == kNoTrip ? TDO_UNREACHABLE : TDO_OK));
  if (status != TDO_OK) return false;
  CHECK(result.travel_ms == exact_ms);
  CHECK(subject.drive(path, from, to, departure_ms) == exact_ms);
  REQUIRE(tdo_eta(&subject.oracle, work, &from, &to, departure_ms, &result) == TDO_OK);
  CHECK(subject.is_eta_for(exact_ms, result.travel_ms));
  return std::any_of(path.hops, path.hops + path.count, [&](const tdo_hop& hop) {
    return !cell.holds(graph.tail(hop.arc)) && !cell.holds(graph.head(hop.arc));
  });
}

/// Where in the graph's functions an arc's curve lies.
uint32_t curve_offset(const Graph& graph, uint32_t arc) {
  const uint32_t function = graph.weight(arc) >> 1;
  const uint32_t rest = function + kFunctionBaseBytes;
  return (graph.function_word(function) & kSharesCurve) != 0 ? graph.function_word(rest) : rest;
}

bool differ_by_a_delay(const gen::Function& a, const gen::Function& b) {
  const uint32_t delay_ms = a.front().travel_ms - b.front().travel_ms;
  return delay_ms != 0 && std::equal(a.begin(), a.end(), b.begin(), b.end(), [&](gen::Point p, gen::Point q) {
           return p.departure_ms == q.departure_ms && p.travel_ms - q.travel_ms == delay_ms;
         });
}

}  // namespace

TEST_CASE("on four levels, a trip may leave a cell of any depth that holds both its ends, and return") {
  constexpr uint32_t kLevels = 4;
  uint64_t seed = 0;
  for (const uint32_t size_class : {TDO_SIZE_DEFAULT, TDO_SIZE_COMPACT, TDO_SIZE_ROUTES_ONLY}) {
    std::map<uint32_t, uint32_t> returns_by_depth;
    for (const bool broken : {false, true}) {
      ++seed;
      CAPTURE(seed);
      Subject subject(random_network({Profile::kClosures, 14, TDO_DAY_MS, broken, true}, seed), nested(2, size_class));
      const Cells& cells = oracle_of(&subject.oracle)->cells;
      REQUIRE(cells.limits.depth >= kLevels);
      Dice dice(seed);
      for (const Cell& cell : all_cells(cells)) {
        if (cell.depth == 0 || cell.end - cell.members.begin < 2) continue;
        for (int trip = 0; trip < 16; ++trip) {
          if (check_trip_within(subject, cell, dice)) ++returns_by_depth[cell.depth];
        }
      }
    }
    for (uint32_t depth = 1; depth <= kLevels; ++depth) CHECK_MESSAGE(returns_by_depth[depth] > 0, "depth ", depth);
  }
}

TEST_CASE("the arcs of a link that differ only by a turn delay share one curve") {
  gen::ImportOptions options;
  options.typical_traffic = true;
  gen::ImportReport report;
  // Each cell has its own copy of a short curve, so there is one cell here.
  const Subject subject(gen::import_network(TDO_FORMAT_DIR "/village.osm", options, report), cells(1));
  const Graph& graph = oracle_of(&subject.oracle)->graph;
  uint32_t pairs = 0;
  for (uint32_t a = 0; a < subject.info.arc_count; ++a) {
    const Subject::Arc& arc = subject.arcs[a];
    if (arc.link >= subject.info.link_count || arc.function.size() == 1) continue;
    for (uint32_t b = 0; b < a; ++b) {
      if (subject.arcs[b].link != arc.link || !differ_by_a_delay(arc.function, subject.arcs[b].function)) continue;
      CHECK(curve_offset(graph, a) == curve_offset(graph, b));
      ++pairs;
    }
  }
  CHECK(pairs > 0);
}

}  // namespace tdo::test
