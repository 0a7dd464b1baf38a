// Every stored summary against the exact profile. Both are linear between their breakpoints, but for rounding, so the
// milliseconds around the breakpoints of both stand for every departure.
#include <utility>

#include "exact.hpp"
#include "fixtures.hpp"

namespace tdo::test {
namespace {

using gen::IntervalTestKind;
using gen::Landmarks;

/// What one summary is a summary of.
struct Truth {
  std::function<int64_t(int64_t)> travel_ms;
  std::vector<double> breakpoints_ms;
};

class Audit {
 public:
  Audit(const gen::Network& network, const gen::BuildOptions& options)
      : network_(network), blob_(network, options), oracle_(blob_.oracle()), cells_(oracle_.cells) {
    CHECK(oracle_.summary_epsilon_ppm <= options.epsilon * 1e6 + 0.5);
    CHECK(oracle_.summary_slack_ms <= 1000);
    std::vector<Cell> stack(1);
    REQUIRE(cells_.open_top(stack.back()));
    while (!stack.empty()) {
      const Cell cell = stack.back();
      stack.pop_back();
      check_cell(cell);
      for (uint32_t child = 0; child + 1 < cell.child_vertices.count; ++child) {
        REQUIRE(cells_.open_child(cell, child, stack.emplace_back()));
      }
    }
  }

  uint32_t entries = 0;
  uint32_t exits = 0;
  uint32_t upper = 0;
  uint32_t covered = 0;
  uint32_t flagged_readings = 0;
  uint32_t flags_far_from_jumps = 0;

 private:
  [[nodiscard]] uint32_t id(uint32_t vertex) const { return oracle_.graph.id(vertex); }

  /// Those with an end in the cell.
  [[nodiscard]] gen::Network arcs_of(const Cell& cell) const {
    gen::Network part = network_;
    part.arcs.clear();
    const auto inside = [&](uint32_t end) { return cell.holds(oracle_.graph.vertex(end)); };
    for (const gen::Arc& arc : network_.arcs) {
      if (inside(arc.tail) || inside(arc.head)) part.arcs.push_back(arc);
    }
    return part;
  }

  static Truth forwards(const gen::Network& network, uint32_t from, uint32_t to, const ExactProfile& profile) {
    Truth truth{[&network, from, to](int64_t time_ms) { return travel_times_from(network, from, time_ms)[to]; }, {}};
    for (const Corner corner : profile) truth.breakpoints_ms.push_back(corner.departure_ms);
    return truth;
  }

  /// Its departures are arrivals with the sign turned.
  static Truth backwards(const gen::Network& network, uint32_t from, uint32_t to, const ExactProfile& profile) {
    Truth truth{[&network, from, to](int64_t time_ms) { return travel_times_to(network, to, -time_ms)[from]; }, {}};
    for (const Corner corner : profile) truth.breakpoints_ms.push_back(-corner.departure_ms - corner.travel_ms);
    return truth;
  }

  uint32_t& count_of(Summary summary, const Cell& cell, bool from_entry) {
    if (table_.is_idle(summary)) return covered;
    if (!cell.is_leaf()) return upper;
    return from_entry ? entries : exits;
  }

  void check_cell(const Cell& cell) {
    const gen::Network part = arcs_of(cell);
    const uint32_t members = cell.members.size();
    for (uint32_t row = 0; row < members + cell.gates[kBackward].count; ++row) {
      const bool from_entry = row >= members;
      if (cells_.flat && !from_entry) continue;
      const uint32_t source = from_entry ? row - members : row;
      const uint32_t from = id(from_entry ? cell.gates[kBackward][source] : cell.vertex_of(row));
      const std::vector<ExactProfile> profiles = profiles_from(part, from);
      for (uint32_t column = 0; column < cell.column_count(); ++column) {
        const bool to_exit = column >= members;
        if (cell.is_leaf() && from_entry == to_exit) continue;
        const uint32_t to = id(cell.vertex_of(column));
        INFO("depth ", cell.depth, ": ", from, " to ", to);
        table_ = cells_.table(cell, way_of(from_entry, to_exit));
        const Summary summary = table_.get(source, to_exit ? column - members : column);
        // In a leaf, a vertex that is always reached through another gate has no summary either.
        if (cells_.flat || !cell.is_leaf()) CHECK((summary.base_ms == kNever) == profiles[to].empty());
        if (summary.base_ms == kNever) continue;
        ++count_of(summary, cell, from_entry);
        check_pair(summary, part, from, to, profiles[to]);
      }
    }
  }

  void check_pair(Summary summary, const gen::Network& part, uint32_t from, uint32_t to, const ExactProfile& profile) {
    const Truth truth = forwards(part, from, to, profile);
    if (table_.reversed || table_.is_idle(summary)) check_bounds(summary, truth);
    if (table_.is_idle(summary)) return;
    // From here on, the curve is read in its own time.
    const bool reversed = std::exchange(table_.reversed, false);
    const std::vector<int64_t> times_ms = check_summary(summary, reversed ? backwards(part, from, to, profile) : truth);
    if (cells_.flat && from != to) check_fca_reads(summary, from, to, times_ms);
  }

  /// Returns the times that it looked at.
  std::vector<int64_t> check_summary(Summary summary, Truth truth) {
    if (summary.curve != 0) {
      check_curve({table_.curves, table_.first_curve[summary.owner] + summary.curve - 1, summary.base_ms, kOwnPeriod},
                  truth);
    }
    std::vector<int64_t> times_ms = milliseconds_around(truth.breakpoints_ms, network_.period_ms);
    for (const int64_t time_ms : times_ms) {
      CAPTURE(time_ms);
      const auto departure_ms = static_cast<uint32_t>(time_ms);
      const int64_t exact_ms = truth.travel_ms(time_ms);
      const int64_t upper_ms = table_.upper_ms(summary, departure_ms);
      REQUIRE(exact_ms <= upper_ms);
      REQUIRE(table_.lower_ms(summary, departure_ms) <= exact_ms);
      if (table_.flagged(summary, departure_ms)) {
        ++flagged_readings;
      } else {
        REQUIRE(upper_ms <= exact_ms + exact_ms * oracle_.summary_epsilon_ppm / 1000000 + table_.accuracy.slack_ms);
      }
    }
    return times_ms;
  }

  /// Checks FIFO and where the flags lie, and adds the curve's breakpoints to the truth's.
  void check_curve(const Curve& curve, Truth& truth) {
    constexpr int64_t kNearMs = 1000;
    for (uint32_t point = 0; point < curve.count(); ++point) {
      truth.breakpoints_ms.push_back(curve.departure_ms(point));
      REQUIRE(curve.travel_ms(point) <= curve.travel_ms(curve.next(point)) + curve.width_ms(point));
      if (!curve.flagged(point)) continue;
      CHECK(oracle_.flagged_intervals > 0);
      const int64_t start_ms = curve.departure_ms(point) - kNearMs;
      const int64_t width_ms = curve.width_ms(point) + 2 * kNearMs;
      flags_far_from_jumps += truth.travel_ms(start_ms + width_ms) - truth.travel_ms(start_ms) > width_ms ? 0U : 1U;
    }
  }

  /// For an exit's summary, whose bounds are inverted to be read by departure, and for a floor.
  void check_bounds(Summary summary, const Truth& truth) const {
    for (const int64_t time_ms : milliseconds_around(truth.breakpoints_ms, network_.period_ms)) {
      CAPTURE(time_ms);
      const int64_t exact_ms = truth.travel_ms(time_ms);
      REQUIRE(table_.lower_ms(summary, static_cast<uint32_t>(time_ms)) <= exact_ms);
      REQUIRE(exact_ms <= table_.upper_ms(summary, static_cast<uint32_t>(time_ms)));
    }
  }

  /// From a landmark, FCA's answer is the summary itself.
  void check_fca_reads(Summary summary, uint32_t from, uint32_t to, const std::vector<int64_t>& times_ms) {
    for (const int64_t time_ms : times_ms) {
      const auto departure_ms = static_cast<uint32_t>(time_ms);
      const tdo_result result = blob_.ask({TDO_QUERY_FCA, 1}, from, to, departure_ms);
      REQUIRE(result.travel_ms == table_.upper_ms(summary, departure_ms));
      REQUIRE(((result.flags & TDO_RESULT_FLAGGED) != 0) == table_.flagged(summary, departure_ms));
    }
  }

  const gen::Network& network_;
  OpenBlob blob_;
  const Oracle& oracle_;
  const Cells& cells_;
  Summaries table_{};  ///< That of the summary at hand.
};

void check_flat_layout(IntervalTestKind test) {
  uint32_t flagged_readings = 0;
  for_each_network(5, [&](const gen::Network& network, Profile profile) {
    gen::BuildOptions options = options_for(Landmarks::kRandom, 3, test);
    options.epsilon = network.period_ms == TDO_DAY_MS ? 0.02 : 0.002;
    const Audit audit(network, options);
    CHECK(audit.entries > 3);
    CHECK(audit.flags_far_from_jumps == 0);
    if (profile != Profile::kClosures) CHECK(audit.flagged_readings == 0);
    flagged_readings += audit.flagged_readings;
  });
  CHECK(flagged_readings > 0);
}

TEST_CASE("flat summaries keep their bounds at every departure, with the chord test") {
  check_flat_layout(IntervalTestKind::kChord);
}

TEST_CASE("flat summaries keep their bounds at every departure, with the paper's test") {
  check_flat_layout(IntervalTestKind::kPaper);
}

TEST_CASE("the summaries of one level keep their bounds at every departure") {
  for_each_network(6, [](const gen::Network& network, Profile profile) {
    const Audit audit(network, options_for(Landmarks::kCells, 3));
    CHECK(audit.entries > 0);
    CHECK(audit.exits > 0);
    CHECK(audit.upper > 0);
    CHECK(audit.flags_far_from_jumps == 0);
    if (profile == Profile::kConstant || profile == Profile::kRushHour) CHECK(audit.flagged_readings == 0);
  });
}

TEST_CASE("the summaries of nested cells keep their bounds at every departure") {
  for_each_network(6, [](const gen::Network& network, Profile profile) {
    gen::BuildOptions options = options_for(Landmarks::kCells, 0);
    options.cell_size = 3;
    const Audit audit(network, options);
    CHECK(audit.upper > 0);
    CHECK(audit.covered > 0);
    if (profile == Profile::kConstant || profile == Profile::kRushHour) CHECK(audit.flagged_readings == 0);
  });
}

TEST_CASE("bounds hold on a week whose days are alike but for a few timed rules") {
  Dice dice(7);
  const auto rush_hours = [&](uint32_t base_ms) {
    const uint32_t peak_ms = dice.between(base_ms, 2 * base_ms);
    gen::Function function;
    for (uint32_t day_ms = 0; day_ms < TDO_WEEK_MS; day_ms += TDO_DAY_MS) {
      function.push_back({day_ms + 6 * TDO_HOUR_MS, base_ms});
      function.push_back({day_ms + 8 * TDO_HOUR_MS, peak_ms});
      function.push_back({day_ms + 10 * TDO_HOUR_MS, base_ms});
    }
    return function;
  };
  // A road that shuts just after midnight changes the trips of the evening before.
  const auto shut_for_an_hour = [](std::initializer_list<uint32_t> days, uint32_t from_ms) {
    gen::Function function;
    for (const uint32_t day : days) {
      const uint32_t start_ms = day * TDO_DAY_MS + from_ms;
      function.push_back({start_ms, 1000});
      function.push_back({start_ms + 1, 1000 + TDO_HOUR_MS});
      function.push_back({start_ms + 1 + TDO_HOUR_MS, 1000});
    }
    return function;
  };
  gen::Network network = grid(5, dice, rush_hours);
  network.period_ms = TDO_WEEK_MS;
  add_arc(network, 6, 18, shut_for_an_hour({0, 1, 2, 3, 4}, 7 * TDO_HOUR_MS));
  add_arc(network, 16, 8, shut_for_an_hour({3}, kMinuteMs));
  add_arc(network, 2, 22, shut_for_an_hour({5}, 23 * TDO_HOUR_MS - kMinuteMs));
  gen::BuildOptions options = options_for(Landmarks::kCells, 0);
  options.cell_size = 4;
  CHECK(Audit(network, options).upper > 0);
  CHECK(Audit(network, options_for(Landmarks::kCells, 3)).exits > 0);
}

TEST_CASE("bounds hold where a wait ends just as the next road closes, so that rounding decides") {
  const auto closed = [](uint32_t from_ms, uint32_t for_ms) -> gen::Function {
    return {{from_ms, 0}, {from_ms + 1, for_ms}, {from_ms + 1 + for_ms, 0}};
  };
  gen::Network network;
  add_arc(network, 0, 1, {{0, 1000}, {7 * TDO_HOUR_MS, 9001}});
  add_arc(network, 1, 2, closed(7 * TDO_HOUR_MS - 1, 2 * TDO_HOUR_MS));
  add_arc(network, 2, 3, closed(9 * TDO_HOUR_MS, 5 * TDO_HOUR_MS));
  add_arc(network, 2, 1, {{0, 0}});
  add_arc(network, 3, 0, {{0, 0}, {12 * TDO_HOUR_MS, 1}});
  for (const IntervalTestKind test : {IntervalTestKind::kChord, IntervalTestKind::kPaper}) {
    CHECK(Audit(network, options_for(Landmarks::kRandom, 4, test)).entries == 16);
  }
}

TEST_CASE("a rush hour across the end of the period, on a trip that outlasts the period") {
  for (const uint32_t period_ms : {TDO_DAY_MS, TDO_WEEK_MS}) {
    gen::Network network;
    network.period_ms = period_ms;
    add_arc(network, 0, 1, {{0, period_ms + 10 * kMinuteMs}});
    add_arc(network, 1, 2, {{TDO_HOUR_MS, 10 * kMinuteMs}, {period_ms - TDO_HOUR_MS, 70 * kMinuteMs}});
    // The second arc's last piece is half-way down at midnight.
    const uint32_t departure_ms = TDO_WEEK_MS - 10 * kMinuteMs;
    const uint32_t exact_ms = period_ms + 50 * kMinuteMs;
    for (const IntervalTestKind test : {IntervalTestKind::kChord, IntervalTestKind::kPaper}) {
      const gen::BuildOptions options = options_for(Landmarks::kRandom, 3, test);
      CHECK(Audit(network, options).entries == 6);
      OpenBlob blob(network, options);
      CHECK(blob.ask({TDO_QUERY_DIJKSTRA}, 0, 2, departure_ms).travel_ms == exact_ms);
      const uint32_t answer_ms = blob.ask({TDO_QUERY_FCA, 1}, 1, 2, 0).travel_ms;
      CHECK(answer_ms >= 40 * kMinuteMs);
      CHECK(answer_ms <= 40 * kMinuteMs * 1.02 + 1000);
      CHECK(blob.ask({TDO_QUERY_FCA, 1}, 1, 2, period_ms).travel_ms == answer_ms);
      CHECK(blob.ask({TDO_QUERY_FCA, 1}, 1, 2, 3 * TDO_WEEK_MS).travel_ms == answer_ms);
    }
  }
}

}  // namespace
}  // namespace tdo::test
