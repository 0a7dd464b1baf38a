#include "generator/through/runs.hpp"

#include <algorithm>
#include <numeric>

namespace tdo::gen {
namespace {

/// A sample of the entries is enough, since their ways soon join.
constexpr size_t kMostEntries = 48;

RunOrder cut_into_runs(const Layout::Cell& cell, const ThroughGraph& graph) {
  RunOrder result;
  std::vector<uint32_t> in_degree(graph.vertices.size());
  for (const uint32_t head : graph.heads) ++in_degree[head];
  for (uint32_t vertex = 0; vertex < graph.vertices.size(); ++vertex) {
    const bool is_gate = graph.vertices[vertex] < cell.members.begin;
    result.is_junction.push_back(is_gate || in_degree[vertex] != 1 || graph.out(vertex).size() != 1);
  }
  result.branches.resize(graph.vertices.size());
  for (uint32_t vertex = 0; vertex < graph.vertices.size(); ++vertex) {
    const Range out = result.is_junction[vertex] ? graph.out(vertex) : Range{};
    for (uint32_t first = out.begin; first < out.end; ++first) {
      RunOrder::Run run{vertex, {first}, graph.heads[first]};
      for (; !result.is_junction[run.head]; run.head = graph.heads[run.arcs.back()]) {
        run.arcs.push_back(graph.out(run.head).begin);
      }
      result.branches[vertex].push_back(static_cast<uint32_t>(result.runs.size()));
      result.runs.push_back(std::move(run));
    }
  }
  return result;
}

/// By run: how many pairs of gates take it at the best of times.
std::vector<uint32_t> count_trips(const Layout& layout, const Layout::Cell& cell, const ThroughGraph& graph,
                                  const RunOrder& cut) {
  std::vector<uint64_t> least_ms;
  for (const RunOrder::Run& run : cut.runs) {
    least_ms.push_back(0);
    for (const uint32_t arc : run.arcs) least_ms.back() += layout.graph.least_ms(graph.arcs[arc]);
  }
  std::vector<uint32_t> trips(cut.runs.size());
  std::vector<uint32_t> beyond(graph.vertices.size());
  ShortestPathTree<uint64_t> tree(graph.vertices.size());
  const std::vector<uint32_t>& entries = cell.gates[kBackward];
  const size_t samples = std::min(entries.size(), kMostEntries);
  for (size_t i = 0; i < samples; ++i) {
    const uint32_t start = graph.number_of(entries[i * entries.size() / samples]);
    if (start == kNone) continue;
    tree.grow(start, 0, [&](uint32_t vertex, uint64_t at) {
      beyond[vertex] = graph.vertices[vertex] < cell.members.begin ? 1 : 0;
      for (const uint32_t run : cut.branches[vertex]) tree.offer(cut.runs[run].head, at + least_ms[run], run);
      return true;
    });
    for (size_t turn = tree.order.size(); turn-- > 1;) {
      const uint32_t run = tree.parent[tree.order[turn]];
      trips[run] += beyond[tree.order[turn]];
      beyond[cut.runs[run].tail] += beyond[tree.order[turn]];
    }
  }
  return trips;
}

}  // namespace

RunOrder order_runs(const Layout& layout, const Layout::Cell& cell, const ThroughGraph& graph) {
  RunOrder result = cut_into_runs(cell, graph);
  const std::vector<RunOrder::Run>& runs = result.runs;
  const std::vector<uint32_t> trips = count_trips(layout, cell, graph, result);
  const auto is_busier = [&](uint32_t a, uint32_t b) { return trips[a] > trips[b]; };
  for (std::vector<uint32_t>& branches : result.branches) std::stable_sort(branches.begin(), branches.end(), is_busier);

  // A road goes on by the first branch of each junction, which follows the busiest run that arrives there.
  std::vector<uint32_t> busiest_in(graph.vertices.size(), kNone);
  for (uint32_t run = 0; run < runs.size(); ++run) {
    uint32_t& known = busiest_in[runs[run].head];
    if (known == kNone || is_busier(run, known)) known = run;
  }
  const auto before = [&](uint32_t run) {
    return result.branches[runs[run].tail].front() == run ? busiest_in[runs[run].tail] : kNone;
  };
  const auto after = [&](uint32_t run) {
    const std::vector<uint32_t>& branches = result.branches[runs[run].head];
    return busiest_in[runs[run].head] == run && !branches.empty() ? branches.front() : kNone;
  };

  std::vector<bool> placed(runs.size());
  const auto place_road = [&](uint32_t seed) {
    uint32_t first = seed;
    while (before(first) != kNone && before(first) != seed) first = before(first);
    for (uint32_t run = first; run != kNone && !placed[run]; run = after(run)) {
      placed[run] = true;
      result.order.push_back(run);
    }
  };
  std::vector<uint32_t> by_trips(runs.size());
  std::iota(by_trips.begin(), by_trips.end(), 0);
  std::stable_sort(by_trips.begin(), by_trips.end(), is_busier);
  for (const uint32_t seed : by_trips) {
    if (placed[seed]) continue;
    // The variants that no sampled trip takes lie straight after the road that they leave, in its order.
    size_t next = result.order.size();
    for (place_road(seed); next < result.order.size(); ++next) {
      for (const uint32_t branch : result.branches[runs[result.order[next]].head]) {
        if (!placed[branch] && trips[branch] == 0) place_road(branch);
      }
    }
  }
  return result;
}

}  // namespace tdo::gen
