#include <algorithm>
#include <optional>

#include "generator/summarise/legs.hpp"

namespace tdo::gen {
namespace {

/// A cell's vertices, then the landmarks round it. Its first arcs are those of one side, in the blob's order, and run
/// towards the cell's vertices; on the exits' side that makes it the reverse network.
class CellGraph {
 public:
  CellGraph(const Layout& layout, uint32_t cell) : layout_(layout), cell_(cell), vertices_(layout.vertices(cell)) {
    if (layout.flat) return;
    for (const Layout::Side& side : layout.sides) {
      const Range gates = side.gates(cell);
      landmarks_.insert(landmarks_.end(), side.landmarks.begin() + gates.begin, side.landmarks.begin() + gates.end);
    }
    std::sort(landmarks_.begin(), landmarks_.end());
    landmarks_.erase(std::unique(landmarks_.begin(), landmarks_.end()), landmarks_.end());
  }

  [[nodiscard]] uint32_t local(uint32_t vertex) const {
    if (vertices_.holds(vertex)) return vertex - vertices_.begin;
    return vertices_.size() +
           static_cast<uint32_t>(std::lower_bound(landmarks_.begin(), landmarks_.end(), vertex) - landmarks_.begin());
  }
  [[nodiscard]] uint32_t landmark(uint32_t local) const { return landmarks_[local - vertices_.size()]; }

  [[nodiscard]] BoundGraph bound(Direction side, const FunctionBounds& bounds, uint32_t period_ms) const {
    std::vector<BoundArc> arcs;
    for (const Direction direction : {side, opposite(side)}) {
      const Range positions = layout_.arcs(cell_, direction);
      for (uint32_t position = positions.begin; position < positions.end; ++position) {
        const Arc& arc = layout_.graph.arcs[layout_.adjacency(direction).items()[position]];
        const auto [from, to] = side == kBackward ? std::pair(arc.tail, arc.head) : std::pair(arc.head, arc.tail);
        if (direction == side || !vertices_.holds(to)) arcs.push_back({local(from), local(to), &bounds[arc.function]});
      }
    }
    return {static_cast<int32_t>(period_ms), vertices_.size() + static_cast<uint32_t>(landmarks_.size()),
            std::move(arcs)};
  }

 private:
  const Layout& layout_;
  uint32_t cell_;
  Range vertices_;
  std::vector<uint32_t> landmarks_;
};

}  // namespace

std::vector<Unit> summarise_gates(const Network& network, const Layout& layout, Direction side,
                                  const BuildOptions& options, Runner& runner) {
  const Layout::Side& gates = layout.sides[side];
  const FunctionBounds bounds(network, side == kForward);
  const Budget budget(options);
  const char* stage = side == kForward ? "exits" : layout.flat ? "landmarks" : "entries";
  std::optional<Images> images;
  if (options.interval_test == IntervalTestKind::kPaper && side == kBackward) {
    runner.expect_memory(images.emplace(network, layout.graph, layout.landmark_count, options).bisection_bytes());
  }
  return runner.run(stage, static_cast<uint32_t>(gates.landmarks.size()), [&](uint32_t gate) {
    const uint32_t cell = gates.cells[gate];
    const CellGraph local(layout, cell);
    const BoundGraph graph = local.bound(side, bounds, network.period_ms);
    const Job job{graph, local.local(gates.landmarks[gate]), layout.vertices(cell).size(),
                  side == kBackward && !layout.flat, images ? &*images : nullptr};
    Unit unit;
    const std::vector<bool> may_be_parent = summarise(job, budget, unit);
    const uint32_t arcs = layout.arcs(cell, side).size();
    unit.parent_bits.resize((arcs + 7) / 8);
    for (uint32_t arc = 0; arc < arcs; ++arc) {
      if (may_be_parent[arc]) unit.parent_bits[arc / 8] |= static_cast<uint8_t>(1U << (arc % 8));
    }
    for (Unit::Crossing& crossing : unit.crossings) crossing.landmark = local.landmark(crossing.landmark);
    return unit;
  });
}

}  // namespace tdo::gen
