#include "core/blob/validate.hpp"

#include "core/blob/view.hpp"

namespace tdo {
namespace {

bool is_bytes(const Packed& array) { return array.bits == 8; }

bool curve_fits(const Packed& pool, uint64_t offset, uint32_t period_ms) {
  if (offset + kCurveHeaderBytes > pool.count) return false;
  const Curve curve(pool.bytes + offset, 0, period_ms);
  return curve.count() != 0 && offset + curve.size_bytes() <= pool.count;
}

/// Departures rise inside the period, arrivals never fall, and travel times are within the limit.
bool valid_function(const Graph& graph, uint32_t weight) {
  if (!curve_fits(graph.functions, uint64_t{weight >> 1} + kFunctionBaseBytes, graph.period_ms)) return false;
  const Curve curve = graph.function(weight);
  for (uint32_t point = 0; point < curve.count(); ++point) {
    const uint32_t next = curve.next(point);
    if (curve.departure_ms(point) >= graph.period_ms || curve.travel_ms(point) > kMaxArcMs ||
        curve.travel_ms(point) < graph.least_ms(weight) ||
        (next != 0 && curve.departure_ms(next) <= curve.departure_ms(point)) ||
        curve.travel_ms(point) > curve.width_ms(point) + curve.travel_ms(next)) {
      return false;
    }
  }
  return true;
}

bool valid_arcs(const Graph& graph) {
  // Functions lie in the order of their first use, so each is checked once however many arcs share it.
  uint32_t checked_bytes = 0;
  for (uint32_t arc = 0; arc < graph.arc_count(); ++arc) {
    const uint32_t weight = graph.weight(arc);
    if (graph.head(arc) >= graph.vertex_count()) return false;
    if (Graph::is_constant(weight)) {
      if (graph.least_ms(weight) > kMaxArcMs) return false;
    } else if (weight >> 1 < checked_bytes) {
      if (!curve_fits(graph.functions, uint64_t{weight >> 1} + kFunctionBaseBytes, graph.period_ms)) return false;
    } else {
      if (!valid_function(graph, weight)) return false;
      checked_bytes = (weight >> 1) + kFunctionBaseBytes + graph.function(weight).size_bytes();
    }
  }
  return true;
}

bool valid_in_arcs(const Graph& graph) {
  for (uint32_t vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const Range in_arcs = range_of(graph.first_in, vertex);
    for (uint32_t i = in_arcs.begin; i < in_arcs.end; ++i) {
      const uint64_t element = graph.in_arcs.wide(i);
      const uint32_t tail = graph.other_end(element);
      if (tail >= graph.vertex_count() || graph.payload(element) >= range_of(graph.first_out, tail).size() ||
          graph.head(graph.arc_of_in_arc(element)) != vertex) {
        return false;
      }
    }
  }
  return true;
}

bool valid_graph(const Graph& graph) {
  const uint32_t vertices = graph.vertex_count();
  if ((graph.period_ms != TDO_DAY_MS && graph.period_ms != TDO_WEEK_MS) || graph.first_id > 1 ||
      graph.vertex_bits > 24 || vertices == 0 || vertices > kMaxVertices || graph.arc_count() > kMaxArcs ||
      graph.in_arcs.count != graph.arc_count() || graph.vertex_of_id.count != vertices ||
      graph.first_out.count != vertices + 1 || graph.first_in.count != vertices + 1 || !is_bytes(graph.functions) ||
      !rises(graph.first_out, 0, graph.arc_count()) || !rises(graph.first_in, 0, graph.arc_count())) {
    return false;
  }
  for (uint32_t vertex = 0; vertex < vertices; ++vertex) {
    const uint32_t id = graph.id_of_vertex[vertex];
    if (id >= vertices || graph.vertex_of_id[id] != vertex) return false;
  }
  return valid_arcs(graph) && valid_in_arcs(graph);
}

bool valid_shape(const Summaries& summaries, uint32_t sources) {
  // Every entry takes at least a bit, which keeps the checks linear in the size of the blob.
  return summaries.curve_bits < summaries.entries.bits && summaries.curve_bits <= 31 &&
         summaries.entries.bits - summaries.curve_bits + summaries.base_shift <= 31 &&
         summaries.first_curve.count == sources && is_bytes(summaries.curves);
}

bool valid_summary(const Summaries& summaries, uint32_t index, uint32_t source, uint32_t period_ms) {
  const uint32_t curve = summaries.curve_of(summaries.entries.wide(index));
  return curve == 0 || curve_fits(summaries.curves, uint64_t{summaries.first_curve[source]} + curve - 1, period_ms);
}

bool valid_cell_side(const Oracle& oracle, uint32_t cell, Direction side, uint64_t& next_summary) {
  const Level& level = oracle.level;
  const Gates& gates = level.sides[side];
  const Range range = gates.of_cell(cell);
  const uint32_t arcs = level.arcs(oracle.graph, cell, side).size();
  const uint32_t rows = level.vertices(cell).size();
  if (gates.first_summary[cell] != next_summary) return false;
  next_summary += uint64_t{rows} * range.size();
  if (range.size() > level.max_gates || arcs > level.max_cell_arcs || next_summary > gates.summaries.entries.count ||
      gates.first_parent[cell] + uint64_t{range.size()} * ((arcs + 7) / 8) > gates.parents.count) {
    return false;
  }
  for (uint32_t gate = range.begin + 1; gate < range.end; ++gate) {
    if (gates.landmarks[gate] <= gates.landmarks[gate - 1]) return false;
  }
  uint32_t index = gates.first_summary[cell];
  for (uint32_t row = 0; row < rows; ++row) {
    for (uint32_t gate = range.begin; gate < range.end; ++gate) {
      if (!valid_summary(gates.summaries, index++, gate, oracle.graph.period_ms)) return false;
    }
  }
  return true;
}

bool valid_side(const Oracle& oracle, Direction side) {
  const Level& level = oracle.level;
  const Gates& gates = level.sides[side];
  const uint32_t cells = level.cell_count();
  if (gates.first_gate.count != cells + 1 || gates.landmarks.count > kMaxArcs ||
      !rises(gates.first_gate, 0, gates.landmarks.count) || !all_below(gates.landmarks, level.landmark_count) ||
      gates.first_summary.count != cells || gates.first_parent.count != cells || !is_bytes(gates.parents) ||
      !valid_shape(gates.summaries, gates.landmarks.count)) {
    return false;
  }
  uint64_t next_summary = 0;
  for (uint32_t cell = 0; cell < cells; ++cell) {
    if (!valid_cell_side(oracle, cell, side, next_summary)) return false;
  }
  return true;
}

bool valid_overlay(const Oracle& oracle) {
  const Level& level = oracle.level;
  const Overlay& overlay = level.overlay;
  const uint32_t landmarks = level.landmark_count;
  // The very last parent ends a set, so every set ends.
  if (!valid_shape(overlay.summaries, landmarks) || overlay.summaries.entries.count != landmarks * landmarks ||
      overlay.parent_set.count != landmarks * landmarks || overlay.first_parent.count != landmarks ||
      (overlay.parents.count > landmarks && overlay.parents.bits == 0) || !all_below(overlay.parents, 2 * landmarks) ||
      (landmarks != 0 && (overlay.parents.count == 0 || overlay.parents[overlay.parents.count - 1] % 2 == 0))) {
    return false;
  }
  for (uint32_t source = 0; source < landmarks; ++source) {
    for (uint32_t target = 0; target < landmarks; ++target) {
      const uint32_t pair = level.pair(source, target);
      if (!valid_summary(overlay.summaries, pair, source, oracle.graph.period_ms) ||
          uint64_t{overlay.first_parent[target]} + overlay.parent_set[pair] >= overlay.parents.count) {
        return false;
      }
    }
  }
  return true;
}

bool valid_level(const Oracle& oracle) {
  const Level& level = oracle.level;
  const uint32_t vertices = oracle.graph.vertex_count();
  if (level.landmark_count > lesser(vertices, kMaxLandmarks) || level.first_vertex.count < 2 ||
      level.cell_count() > kMaxCells || !rises(level.first_vertex, level.separator_count, vertices) ||
      level.max_cell_vertices > vertices || level.max_cell_arcs > oracle.graph.arc_count() ||
      level.max_gates > level.landmark_count || level.potential_shift > 16 ||
      (level.potentials.count != 0 && level.potentials.count != vertices - level.separator_count)) {
    return false;
  }
  for (uint32_t cell = 0; cell < level.cell_count(); ++cell) {
    if (level.vertices(cell).size() > level.max_cell_vertices) return false;
  }
  if (!valid_side(oracle, kForward) || !valid_side(oracle, kBackward)) return false;
  if (!oracle.flat) return valid_overlay(oracle);
  return level.cell_count() == 1 && level.sides[kForward].landmarks.count == 0 &&
         level.sides[kBackward].landmarks.count == level.landmark_count;
}

}  // namespace

bool validate(const Oracle& oracle) {
  return oracle.summary_slack_ms <= TDO_HOUR_MS && oracle.eta_slack_ms <= TDO_HOUR_MS && valid_graph(oracle.graph) &&
         valid_level(oracle) && validate_roads(oracle.roads, oracle.graph);
}

}  // namespace tdo
