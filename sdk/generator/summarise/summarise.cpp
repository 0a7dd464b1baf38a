#include "generator/summarise/summarise.hpp"

#include <algorithm>
#include <memory>

#include "generator/bisect/chord_bounds.hpp"
#include "generator/bisect/paper_bounds.hpp"
#include "generator/fit/outline.hpp"
#include "generator/summarise/rows.hpp"

namespace tdo::gen {
namespace {

/// By vertex: the parts of the day in which parent arcs lead to it from the source without passing a gate.
std::vector<DayParts> find_needed(const Job& job, const std::vector<DayParts>& may_be_parent) {
  std::vector<DayParts> needed(job.graph.vertex_count);
  needed[job.source] = kWholeDay;
  for (std::vector<uint32_t> stack{job.source}; !stack.empty();) {
    const uint32_t vertex = stack.back();
    stack.pop_back();
    for (const uint32_t arc : job.graph.out[vertex]) {
      const uint32_t head = job.graph.arcs[arc].head;
      const auto parts = static_cast<DayParts>(needed[head] | (needed[vertex] & may_be_parent[arc]));
      if (parts != needed[head] && head < job.member_count) stack.push_back(head);
      needed[head] = parts;
    }
  }
  return needed;
}

std::vector<uint32_t> floors_of(Range targets, const Bisection& bisection, const std::vector<DayParts>& needed) {
  std::vector<uint32_t> floors;
  for (uint32_t vertex = targets.begin; vertex < targets.end; ++vertex) {
    const auto least_ms = static_cast<uint32_t>(bisection.least_ms[vertex]);
    floors.push_back(least_ms >= kUnboundedMs ? kNone : 2 * (least_ms >> kBaseShift) + (needed[vertex] == 0 ? 1 : 0));
  }
  return floors;
}

Crossings crossings_of(const Job& job, const CellBudget& budget, BandReader& reader,
                       const std::vector<DayParts>& needed) {
  // A little looser than BISECT left it, or the errors of seven days would seldom fit in one band.
  const Tolerance daily{1.2F * budget.for_crossings.relative, 1.2F * budget.for_crossings.absolute_ms};
  std::array fitters{TubeFitter(reader.cuts(false)), TubeFitter(reader.cuts(true))};
  Crossings crossings;
  for (uint32_t vertex = job.member_count; vertex < job.column_count(); ++vertex) {
    if (needed[vertex] == 0 || vertex == job.source) continue;
    const bool folded = reader.read(vertex, daily);
    const Outline outline = outline_of(reader.cuts(folded), reader.band(), budget.outline, fitters.at(folded ? 1 : 0));
    crossings.list.push_back({vertex - job.member_count, reader.cuts(folded).back(),
                              static_cast<uint32_t>(outline.lower.size()),
                              static_cast<uint32_t>(outline.upper.size())});
    crossings.knots.insert(crossings.knots.end(), outline.lower.begin(), outline.lower.end());
    crossings.knots.insert(crossings.knots.end(), outline.upper.begin(), outline.upper.end());
  }
  return crossings;
}

/// Walks the parent sets back from each exit. The arcs of one way are all parents in the same part of the day.
WaysToExits ways_to_exits(const Job& job, const std::vector<DayParts>& may_be_parent) {
  const uint32_t words = flag_words_for(job.exit_count);
  const Adjacency parents(job.graph.vertex_count + 1, job.graph.arcs.size(), [&](uint32_t arc) {
    return may_be_parent[arc] != 0 ? job.graph.arcs[arc].head : job.graph.vertex_count;
  });
  WaysToExits ways;
  std::vector<uint32_t> edge_of(job.graph.arcs.size(), kNone);
  std::vector<DayParts> parts;
  for (uint32_t exit = 0; exit < job.exit_count; ++exit) {
    parts.assign(job.graph.vertex_count, 0);
    parts[job.member_count + exit] = kWholeDay;
    for (std::vector<uint32_t> stack{job.member_count + exit}; !stack.empty();) {
      const uint32_t head = stack.back();
      stack.pop_back();
      for (const uint32_t arc : parents[head]) {
        const auto common = static_cast<DayParts>(parts[head] & may_be_parent[arc]);
        if (common == 0) continue;
        if (edge_of[arc] == kNone) {
          edge_of[arc] = static_cast<uint32_t>(ways.edges.size());
          ways.edges.push_back(job.edges[arc]);
          ways.flags.resize(ways.flags.size() + words);
        }
        ways.flags[size_t{edge_of[arc]} * words + exit / 64] |= uint64_t{1} << (exit % 64);
        const uint32_t tail = job.graph.arcs[arc].tail;
        if ((common & ~parts[tail]) != 0 && tail != job.source) stack.push_back(tail);
        parts[tail] |= common;
      }
    }
  }
  return ways;
}

std::vector<uint8_t> parent_bits_of(uint32_t arcs, const std::vector<DayParts>& may_be_parent) {
  std::vector<uint8_t> bits((arcs + 7) / 8);
  for (uint32_t arc = 0; arc < arcs; ++arc) {
    if (may_be_parent[arc] != 0) bits[arc / 8] |= static_cast<uint8_t>(1U << (arc % 8));
  }
  return bits;
}

std::vector<uint32_t> parent_lists_of(const Job& job, const std::vector<DayParts>& may_be_parent) {
  std::vector<uint32_t> lists;
  std::vector<uint32_t> parents;
  for (uint32_t node = 0; node < job.column_count(); ++node) {
    parents.clear();
    for (const uint32_t arc : job.graph.in[node]) {
      if (may_be_parent[arc] != 0) parents.push_back(job.graph.arcs[arc].tail << kDayParts | may_be_parent[arc]);
    }
    std::sort(parents.begin(), parents.end());
    const size_t count = lists.size();
    lists.push_back(0);
    for (const uint32_t parent : parents) {
      if (lists[count] != 0 && lists.back() >> kDayParts == parent >> kDayParts) {
        lists.back() |= parent;
      } else {
        lists.push_back(parent);
        ++lists[count];
      }
    }
  }
  return lists;
}

std::unique_ptr<IntervalTest> interval_test_for(const Job& job) {
  if (job.images == nullptr) return std::make_unique<ChordBounds>(job.graph, job.source);
  return std::make_unique<PaperBounds>(job.graph, job.source, job.images->windows(job.source));
}

}  // namespace

Findings summarise(const Job& job, const CellBudget& budget) {
  std::vector<Tolerance> tolerances(job.graph.vertex_count, budget.for_summaries);
  if (job.with_crossings) std::fill_n(tolerances.begin() + job.member_count, job.exit_count, budget.for_crossings);
  // Its buffers serve one source after another.
  thread_local Bisection bisection;
  bisect(job.graph, job.source, *interval_test_for(job), tolerances, bisection,
         job.images == nullptr ? &job.alike : nullptr);

  Findings findings;
  findings.counts.intervals = bisection.intervals;
  const std::vector<DayParts> needed = find_needed(job, bisection.may_be_parent);
  findings.to_members.floors = floors_of({0, job.member_count}, bisection, needed);
  if (job.is_leaf()) {
    findings.parent_bits = parent_bits_of(job.leaf_arcs, bisection.may_be_parent);
  } else {
    findings.to_exits.floors = floors_of({job.member_count, job.column_count()}, bisection, needed);
    findings.parent_lists = parent_lists_of(job, bisection.may_be_parent);
  }
  BandReader reader(bisection.bands);
  if (budget.has_curves) {
    // Neighbours on a road share curves; landmarks lie too far apart for that to pay.
    const RowFitter fitter{job.graph, job.source, bisection, reader, budget.summary, job.is_leaf() ? 0.3 : 0};
    fitter.fit(0, findings.to_members, findings.counts);
    fitter.fit(job.member_count, findings.to_exits, findings.counts);
  }
  if (job.with_crossings) {
    findings.crossings = crossings_of(job, budget, reader, needed);
    findings.to_gates = ways_to_exits(job, bisection.may_be_parent);
  }
  return findings;
}

}  // namespace tdo::gen
