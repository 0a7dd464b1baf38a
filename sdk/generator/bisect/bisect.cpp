#include "generator/bisect/bisect.hpp"

#include <algorithm>
#include <array>

#include "core/blob/cells.hpp"
#include "generator/bisect/chord.hpp"
#include "generator/network/error.hpp"

namespace tdo::gen {
namespace {

/// At a jump no interval is short enough, so the halving stops here.
constexpr int32_t kShortestIntervalMs = 64;

/// Where the arcs' own bounds are too far apart, both halves keep failing and get no better. Below this width, that
/// may happen only so many times on the way down.
constexpr int32_t kStallWidthMs = 30000;
constexpr uint32_t kMostStalls = 3;
constexpr float kProgress = 0.8F;

using Excess = std::array<float, kLanes>;

/// In each lane, the largest gap of any vertex as a multiple of its tolerance.
TDO_VECTORISED Excess worst_excess(const std::vector<uint32_t>& vertices, const std::vector<Lines>& lines,
                                   const std::vector<Tolerance>& tolerances, Lanes& longest_ms) {
  Excess worst{};
  Lanes longest{};
  for (const uint32_t vertex : vertices) {
    const Lines& line = lines[vertex];
    const Tolerance tolerance = tolerances[vertex];
#pragma GCC unroll 1
    for (uint32_t i = 0; i < kLanes; ++i) {
      const int32_t least = lesser(line.lower_start[i], line.lower_finish[i]);
      const int32_t gap =
          greater(line.upper_start[i] - line.lower_start[i], line.upper_finish[i] - line.lower_finish[i]);
      const float excess =
          static_cast<float>(gap) / (static_cast<float>(least) * tolerance.relative + tolerance.absolute_ms);
      worst[i] = greater(worst[i], excess);
      longest[i] = greater(longest[i], greater(line.upper_start[i], line.upper_finish[i]));
    }
  }
  longest_ms = longest;
  return worst;
}

TDO_VECTORISED void lower_floors(const std::vector<uint32_t>& vertices, const std::vector<Lines>& lines, uint32_t lanes,
                                 std::vector<int32_t>& floors_ms) {
  Lanes ignored{};
  for (uint32_t i = 0; i < kLanes; ++i) ignored[i] = (lanes >> i & 1) != 0 ? 0 : kUnboundedMs;
  for (const uint32_t vertex : vertices) {
    const Lines& line = lines[vertex];
    int32_t least = floors_ms[vertex];
#pragma GCC unroll 1
    for (uint32_t i = 0; i < kLanes; ++i)
      least = lesser(least, greater(ignored[i], lesser(line.lower_start[i], line.lower_finish[i])));
    floors_ms[vertex] = least;
  }
}

/// Those of the departures from start_ms to just before finish_ms.
DayParts parts_of(int32_t start_ms, int32_t finish_ms) {
  constexpr int32_t kPartMs = TDO_DAY_MS / kDayParts;
  uint32_t parts = 0;
  for (int32_t part = start_ms / kPartMs; part * kPartMs < finish_ms; ++part)
    parts |= 1U << (static_cast<uint32_t>(part) % kDayParts);
  return static_cast<DayParts>(parts);
}

class Recursion {
 public:
  Recursion(const BoundGraph& graph, uint32_t source, IntervalTest& test, const std::vector<Tolerance>& tolerances,
            Bisection& result)
      : graph_(graph),
        source_(source),
        test_(test),
        tolerances_(tolerances),
        result_(result),
        tree_(graph.vertex_count),
        lines_(graph.vertex_count) {}

  void run(const AlikeDays* alike) {
    const std::vector<int32_t> cuts = test_.first_cuts();
    const auto count = static_cast<uint32_t>(cuts.size() - 1);
    const uint32_t step = alike != nullptr && graph_.period_ms != TDO_DAY_MS ? AlikeDays::kDaySlots : count;
    for (uint32_t day = 0; day * step < count; ++day) {
      std::vector<uint32_t> unsolved;
      for (uint32_t slot = day * step; slot < (day + 1) * step; ++slot) {
        if (day == 0 || !repeat_earlier_day(*alike, slot)) unsolved.push_back(slot);
      }
      solve(cuts, unsolved);
    }
    result_.bands.finish();
  }

 private:
  struct Task {
    Batch batch;
    std::vector<Candidate> candidates;
    Excess parent_excess{};
    std::array<uint32_t, kLanes> stalls{};
    uint32_t depth = 0;

    void add(int32_t start_ms, int32_t finish_ms, float excess, uint32_t stalled) {
      batch.start_ms[batch.count] = start_ms;
      batch.finish_ms[batch.count] = finish_ms;
      parent_excess[batch.count] = excess;
      stalls[batch.count++] = stalled;
    }
  };

  bool repeat_earlier_day(const AlikeDays& alike, uint32_t slot) {
    for (uint32_t days = 1; days * AlikeDays::kDaySlots <= slot; ++days) {
      const uint32_t earlier = slot - days * AlikeDays::kDaySlots;
      if (!alike.repeats(slot, slot_longest_ms_.at(earlier), days)) continue;
      const int32_t start_ms = static_cast<int32_t>(earlier) * AlikeDays::kSlotMs;
      result_.bands.repeat(start_ms, start_ms + AlikeDays::kSlotMs, static_cast<int32_t>(days * TDO_DAY_MS));
      slot_longest_ms_.at(slot) = slot_longest_ms_.at(earlier);
      return true;
    }
    return false;
  }

  /// Each of these first intervals starts at the cut of its number.
  void solve(const std::vector<int32_t>& cuts, const std::vector<uint32_t>& intervals) {
    for (size_t first = 0; first < intervals.size(); first += kLanes) {
      Task task;
      for (size_t i = first; i < intervals.size() && task.batch.count < kLanes; ++i)
        task.add(cuts[intervals[i]], cuts[intervals[i] + 1], HUGE_VALF, 0);
      list_candidates(task);
      for (pending_.push_back(std::move(task)); !pending_.empty();) {
        Task next = std::move(pending_.back());
        pending_.pop_back();
        process(next);
      }
    }
  }

  /// Orders the arcs by a probe in the middle of the batch. The shortest paths of the batch mostly agree with its tree,
  /// so a test can sweep the list a few times and needs no queue.
  void list_candidates(Task& task) {
    tree_.grow(source_, task.batch.start_ms[task.batch.count / 2], [&](uint32_t vertex, double at) {
      for (const uint32_t arc : graph_.out[vertex]) {
        const auto [tail, head, bounds] = graph_.arcs[arc];
        if (at + bounds->least_ms >= tree_.time[head]) continue;
        tree_.offer(head, at + (bounds->is_constant ? bounds->least_ms : Cursor(bounds->upper).seek(at)), arc);
      }
      return true;
    });
    if (result_.order.empty()) result_.order = tree_.order;
    const auto add = [&](uint32_t arc) {
      const auto [tail, head, bounds] = graph_.arcs[arc];
      if (tail == head || tree_.time[tail] == ShortestPathTree<double>::kUnreached) return;
      task.candidates.push_back({arc, tail, head, bounds->least_ms, task.batch.lanes(), bounds->is_constant});
    };
    task.candidates.reserve(graph_.arcs.size());
    for (const uint32_t vertex : tree_.order) {
      if (vertex == source_) continue;
      add(tree_.parent[vertex]);
      for (const uint32_t arc : graph_.in[vertex]) {
        if (arc != tree_.parent[vertex]) add(arc);
      }
    }
  }

  void process(Task& task) {
    const Batch& batch = task.batch;
    test_.bound(batch, task.candidates, lines_);
    result_.intervals += batch.count;
    result_.depth = std::max(result_.depth, task.depth);
    Lanes longest_ms{};
    const Excess excess = worst_excess(result_.order, lines_, tolerances_, longest_ms);

    std::vector<uint32_t> split;
    uint32_t kept = 0;
    uint32_t missed = 0;
    for (uint32_t lane = 0; lane < batch.count; ++lane) {
      const int32_t width_ms = batch.finish_ms[lane] - batch.start_ms[lane];
      const bool fails = excess[lane] > 1;
      if (width_ms <= kStallWidthMs && excess[lane ^ 1] > 1 && excess[lane] > kProgress * task.parent_excess[lane])
        ++task.stalls[lane];
      if (fails && width_ms > kShortestIntervalMs && task.stalls[lane] < kMostStalls) {
        split.push_back(lane);
        continue;
      }
      if (longest_ms[lane] > static_cast<int32_t>(kMaxTripMs))
        throw Error("a trip on this network takes longer than the limit of 12 days");
      int32_t& slot_ms = slot_longest_ms_.at(static_cast<size_t>(batch.start_ms[lane] / AlikeDays::kSlotMs));
      slot_ms = std::max(slot_ms, longest_ms[lane]);
      kept |= 1U << lane;
      missed |= fails ? 1U << lane : 0;
    }
    result_.bands.keep(batch, static_cast<LaneMask>(kept), static_cast<LaneMask>(missed), lines_);
    if (kept != 0) keep_parents(task, kept);
    if (kept != 0) lower_floors(result_.order, lines_, kept, result_.least_ms);
    for (size_t first = 0; first < split.size(); first += kLanes / 2) {
      pending_.push_back(halves(task, excess, &split[first], std::min<size_t>(kLanes / 2, split.size() - first)));
    }
  }

  void keep_parents(const Task& task, uint32_t kept) {
    std::array<DayParts, kLanes> parts{};
    for (uint32_t lane = 0; lane < task.batch.count; ++lane)
      parts[lane] = parts_of(task.batch.start_ms[lane], task.batch.finish_ms[lane]);
    // Most arcs have all the lanes or none.
    uint32_t last_lanes = 0;
    DayParts last_parts = 0;
    for (const Candidate& candidate : task.candidates) {
      const uint32_t lanes = candidate.lanes & kept;
      if (lanes == 0) continue;
      if (lanes != last_lanes) {
        last_lanes = lanes;
        last_parts = 0;
        for (uint32_t left = lanes; left != 0; left &= left - 1)
          last_parts |= parts[static_cast<size_t>(__builtin_ctz(left))];
      }
      result_.may_be_parent[candidate.arc] |= last_parts;
    }
  }

  /// The halves of some lanes. Only an arc that may be a parent in an interval can be one in its halves.
  Task halves(const Task& task, const Excess& excess, const uint32_t* lanes, size_t count) const {
    Task child;
    child.depth = task.depth + 1;
    std::array<std::array<LaneMask, 256>, 2> spread{};
    for (size_t i = 0; i < count; ++i) {
      const uint32_t lane = lanes[i];
      const int32_t start_ms = task.batch.start_ms[lane];
      const int32_t middle_ms = test_.middle(start_ms, task.batch.finish_ms[lane]);
      child.add(start_ms, middle_ms, excess[lane], task.stalls[lane]);
      child.add(middle_ms, task.batch.finish_ms[lane], excess[lane], task.stalls[lane]);
      for (uint32_t byte = 0; byte < 256; ++byte) {
        spread[lane / 8][byte] |= static_cast<LaneMask>((byte >> (lane % 8) & 1) * 3 << (2 * i));
      }
    }
    for (Candidate candidate : task.candidates) {
      candidate.lanes = spread[0][candidate.lanes & 255] | spread[1][candidate.lanes >> 8];
      if (candidate.lanes != 0) child.candidates.push_back(candidate);
    }
    return child;
  }

  const BoundGraph& graph_;
  uint32_t source_;
  IntervalTest& test_;
  const std::vector<Tolerance>& tolerances_;
  Bisection& result_;
  ShortestPathTree<double> tree_;
  std::vector<Lines> lines_;
  std::vector<Task> pending_;
  std::array<int32_t, AlikeDays::kSlots> slot_longest_ms_{};  ///< No trip that leaves in the slot takes longer.
};

/// The bounds cannot tell a short arc from its way back. But if a vertex has one parent, it is not that parent's
/// parent.
void drop_ways_back(const BoundGraph& graph, Bisection& result) {
  std::vector<uint32_t> parents;
  for (const uint32_t vertex : result.order) {
    parents.clear();
    for (const uint32_t arc : graph.in[vertex]) {
      if (result.may_be_parent[arc] != 0) parents.push_back(arc);
    }
    for (const uint32_t back : graph.out[vertex]) {
      if (result.may_be_parent[back] == 0) continue;
      DayParts by_others = vertex == result.order.front() ? kWholeDay : 0;
      for (const uint32_t arc : parents) {
        if (graph.arcs[arc].tail != graph.arcs[back].head) by_others |= result.may_be_parent[arc];
      }
      result.may_be_parent[back] &= by_others;
    }
  }
}

}  // namespace

void bisect(const BoundGraph& graph, uint32_t source, IntervalTest& test, const std::vector<Tolerance>& tolerances,
            Bisection& result, const AlikeDays* alike) {
  result.bands.clear(graph.vertex_count);
  result.order.clear();
  result.may_be_parent.assign(graph.arcs.size(), 0);
  result.least_ms.assign(graph.vertex_count, kUnboundedMs);
  result.intervals = result.depth = 0;
  Recursion(graph, source, test, tolerances, result).run(alike);
  drop_ways_back(graph, result);
}

}  // namespace tdo::gen
