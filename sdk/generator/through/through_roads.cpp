#include "generator/through/through_roads.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace tdo::gen {
namespace {

using Flags = std::vector<uint64_t>;

void add_flags(const uint64_t* from, uint32_t words, uint64_t* to) {
  for (uint32_t i = 0; i < words; ++i) to[i] |= from[i];
}

/// Collects arcs with their flags, in any order and any number of times.
class FlaggedArcs {
 public:
  explicit FlaggedArcs(uint32_t words) : words_(words) {}

  void add(uint32_t arc, const uint64_t* flags) {
    added_.emplace_back(arc, flags_.size());
    flags_.insert(flags_.end(), flags, flags + words_);
  }

  ThroughGraph graph(const Topology& roads) {
    ThroughGraph graph;
    graph.flag_words = words_;
    std::sort(added_.begin(), added_.end());
    for (const auto& [arc, first_word] : added_) {
      if (graph.arcs.empty() || graph.arcs.back() != arc) {
        graph.arcs.push_back(arc);
        graph.flags.resize(graph.flags.size() + words_);
        graph.vertices.insert(graph.vertices.end(), {roads.arcs[arc].tail, roads.arcs[arc].head});
      }
      add_flags(&flags_[first_word], words_, &graph.flags[graph.flags.size() - words_]);
    }
    std::sort(graph.vertices.begin(), graph.vertices.end());
    graph.vertices.erase(std::unique(graph.vertices.begin(), graph.vertices.end()), graph.vertices.end());
    for (const uint32_t arc : graph.arcs) graph.heads.push_back(graph.number_of(roads.arcs[arc].head));
    graph.first_out = Adjacency(graph.vertices.size(), graph.arcs.size(), [&](uint32_t i) {
                        return graph.number_of(roads.arcs[graph.arcs[i]].tail);
                      }).first();
    return graph;
  }

 private:
  uint32_t words_;
  std::vector<std::pair<uint32_t, size_t>> added_;
  Flags flags_;
};

/// Follows the through roads that a crossing may take.
class CrossingWalk {
 public:
  CrossingWalk(const Layout::Cell& cell, const ThroughGraph& roads)
      : cell_(cell), roads_(roads), visits_(roads.vertices.size()) {}

  /// Calls take(arc) once for each.
  template <class Take>
  void cross(uint32_t entry, uint32_t exit, const Take& take) {
    const uint32_t start = roads_.number_of(cell_.gates[kBackward][entry]);
    const uint32_t goal = roads_.number_of(cell_.gates[kForward][exit]);
    if (start == kNone || goal == kNone) return;
    visits_[start] = visits_[goal] = ++visit_;
    for (std::vector<uint32_t> stack{start}; !stack.empty();) {
      const Range arcs = roads_.out(stack.back());
      stack.pop_back();
      for (uint32_t arc = arcs.begin; arc < arcs.end; ++arc) {
        if (!roads_.leads_to(arc, exit)) continue;
        take(arc);
        if (std::exchange(visits_[roads_.heads[arc]], visit_) != visit_) stack.push_back(roads_.heads[arc]);
      }
    }
  }

 private:
  const Layout::Cell& cell_;
  const ThroughGraph& roads_;
  std::vector<uint32_t> visits_;  ///< By vertex: the last crossing that came to it.
  uint32_t visit_ = 0;
};

/// Passes the flags of crossings of one subcell on to the through roads that those crossings may take.
class SubcellRoads {
 public:
  SubcellRoads(const Layout::Cell& cell, const ThroughGraph& roads, uint32_t words)
      : walk_(cell, roads), roads_(roads), words_(words), flags_(roads.arcs.size() * words) {}

  void cross(uint32_t entry, uint32_t exit, const uint64_t* flags) {
    walk_.cross(entry, exit, [&](uint32_t arc) { add_flags(flags, words_, &flags_[size_t{arc} * words_]); });
  }

  void add_to(FlaggedArcs& arcs) const {
    for (size_t arc = 0; arc < roads_.arcs.size(); ++arc) {
      const uint64_t* flags = &flags_[arc * words_];
      if (std::any_of(flags, flags + words_, [](uint64_t word) { return word != 0; }))
        arcs.add(roads_.arcs[arc], flags);
    }
  }

 private:
  CrossingWalk walk_;
  const ThroughGraph& roads_;
  uint32_t words_;
  Flags flags_;
};

}  // namespace

uint32_t ThroughGraph::number_of(uint32_t vertex) const {
  const auto found = std::lower_bound(vertices.begin(), vertices.end(), vertex);
  return found != vertices.end() && *found == vertex ? static_cast<uint32_t>(found - vertices.begin()) : kNone;
}

ThroughGraph find_through_roads(const Layout& layout, const Layout::Cell& cell, const std::vector<Findings>& findings,
                                const std::vector<ThroughGraph>& by_cell) {
  const uint32_t words = flag_words_for(cell.gate_count(kForward));
  FlaggedArcs arcs(words);
  // Many entries share a crossing, which is followed once for them all.
  std::map<uint32_t, std::map<std::pair<uint32_t, uint32_t>, Flags>> crossings;
  for (const Findings& source : findings) {
    for (size_t i = 0; i < source.to_gates.edges.size(); ++i) {
      const CellEdge edge = source.to_gates.edges[i];
      const uint64_t* flags = &source.to_gates.flags[i * words];
      if (edge.child == kNone) {
        arcs.add(edge.arc, flags);
      } else {
        add_flags(flags, words, crossings[edge.child].try_emplace({edge.entry, edge.exit}, words).first->second.data());
      }
    }
  }
  for (const auto& [child, pairs] : crossings) {
    SubcellRoads roads(layout.cells[child], by_cell[child], words);
    for (const auto& [gates, flags] : pairs) roads.cross(gates.first, gates.second, flags.data());
    roads.add_to(arcs);
  }
  return arcs.graph(layout.graph);
}

bool are_too_wide(const Layout::Cell& cell, const ThroughGraph& roads) {
  constexpr uint32_t kSampledGates = 12;
  constexpr uint64_t kMostMeanForks = 192;
  constexpr size_t kArcsOfFewPages = 1024;
  if (cell.is_leaf() || roads.arcs.size() <= kArcsOfFewPages) return false;
  const uint32_t entries = cell.gate_count(kBackward);
  const uint32_t exits = cell.gate_count(kForward);
  CrossingWalk walk(cell, roads);
  uint64_t crossings = 0;
  uint64_t forks = 0;
  for (uint32_t entry = 0; entry < entries; entry += entries / kSampledGates + 1) {
    for (uint32_t exit = 0; exit < exits; exit += exits / kSampledGates + 1) {
      const uint64_t before = forks;
      walk.cross(entry, exit, [&](uint32_t arc) { forks += roads.out(roads.heads[arc]).size() > 1 ? 1U : 0U; });
      crossings += forks != before ? 1 : 0;
    }
  }
  return forks > kMostMeanForks * crossings;
}

}  // namespace tdo::gen
