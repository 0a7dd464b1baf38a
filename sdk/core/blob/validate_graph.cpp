#include "core/blob/validate.hpp"

namespace tdo {
namespace {

/// Departures rise inside the period, arrivals never fall, and travel times are within the limit.
bool valid_function(const Curve& curve, uint32_t least_ms) {
  for (uint32_t point = 0; point < curve.count(); ++point) {
    const uint32_t next = curve.next(point);
    const uint32_t travel_ms = curve.travel_ms(point);
    if (curve.departure_ms(point) >= curve.period_ms() || travel_ms > kMaxArcMs || travel_ms < least_ms ||
        (next != 0 && curve.departure_ms(next) <= curve.departure_ms(point)) ||
        travel_ms > curve.width_ms(point) + curve.travel_ms(next)) {
      return false;
    }
  }
  return true;
}

bool valid_weights(const Graph& graph) {
  // Functions lie in the order of their first use, so each is checked once however many arcs share it.
  uint32_t checked_bytes = 0;
  for (uint32_t arc = 0; arc < graph.arc_count(); ++arc) {
    const uint32_t weight = graph.weight(arc);
    if (Graph::is_constant(weight) && graph.least_ms(weight) > kMaxArcMs) return false;
    if (Graph::is_constant(weight) || weight >> 1 < checked_bytes) continue;
    const uint32_t base = graph.function_word(weight >> 1);
    if ((base & kSharesCurve) != 0) {
      // The curve is an earlier function's, and a constant changes nothing else that is checked.
      checked_bytes = (weight >> 1) + 2 * kFunctionBaseBytes;
      if (checked_bytes > graph.functions.count || graph.least_ms(weight) > kMaxArcMs) return false;
      continue;
    }
    const Curve curve = graph.function(weight);
    checked_bytes = (weight >> 1) + kFunctionBaseBytes + curve.size_bytes();
    if (checked_bytes > graph.functions.count || curve.period_ms() > graph.period_ms ||
        !valid_function(curve, graph.least_ms(weight))) {
      return false;
    }
  }
  return true;
}

/// The two numberings of the vertices are each other's inverse, and the two lists hold the same arcs.
bool lists_agree(const Graph& graph) {
  const uint32_t vertices = graph.vertex_count();
  uint32_t balance = 0;
  for (uint32_t vertex = 0; vertex < vertices; ++vertex) {
    const uint32_t id = graph.id_of_vertex[vertex];
    if (id >= vertices) return false;
    balance += hash_of(vertex, id);
  }
  for (uint32_t id = 0; id < vertices; ++id) balance -= hash_of(graph.vertex_of_id[id], id);
  for (uint32_t tail = 0; tail < vertices; ++tail) {
    const Range arcs = range_of(graph.first_out, tail);
    for (uint32_t arc = arcs.begin; arc < arcs.end; ++arc) {
      const uint32_t head = graph.head(arc);
      const bool is_sampled = arc % kArcsPerSampledTail == 0 && graph.sampled_tails.count != 0;
      if (head >= vertices || (is_sampled && graph.sampled_tails[arc / kArcsPerSampledTail] != tail)) return false;
      balance += hash_of(hash_of(tail, arc - arcs.begin), head);
    }
  }
  for (uint32_t head = 0; head < vertices; ++head) {
    const Range positions = range_of(graph.first_in, head);
    for (uint32_t position = positions.begin; position < positions.end; ++position) {
      const uint64_t element = graph.in_arcs.wide(position);
      balance -= hash_of(hash_of(graph.other_end(element), graph.payload(element)), head);
    }
  }
  return balance == 0;
}

}  // namespace

bool validate_graph(const Graph& graph) {
  const uint32_t vertices = graph.vertex_count();
  return graph.in_arcs.count == graph.arc_count() && graph.vertex_of_id.count == vertices &&
         graph.first_out.count == vertices + 1 && graph.first_in.count == vertices + 1 && graph.functions.bits == 8 &&
         rises(graph.first_out, 0, graph.arc_count()) && rises(graph.first_in, 0, graph.arc_count()) &&
         lists_agree(graph) && valid_weights(graph);
}

}  // namespace tdo
