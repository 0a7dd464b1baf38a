// The one Dijkstra loop.
#pragma once

#include "core/search/labels.hpp"
#include "core/search/query.hpp"

namespace tdo {

/// What to do with a settled vertex. kPause scans it and then returns; kStop returns at once.
enum class Visit : uint8_t { kScan, kSkip, kPause, kStop };

/// A policy shapes the loop by hiding members of this one, which searches the whole graph with a slot per vertex.
struct PlainPolicy {
  /// Whether a settled vertex may be reached sooner and settled again, as under a potential that is not consistent.
  static constexpr bool kReopens = false;

  /// Only keys below this are settled or queued.
  uint32_t limit_ms = kNever;

  static uint32_t vertex(uint32_t slot) { return slot; }
  /// The slot of `to`, or kNone to ignore the arc that leads there from `from`.
  static uint32_t slot(uint32_t /*from*/, uint32_t to) { return to; }
  /// `position` is in the graph's list of arcs for the direction of the search.
  static bool follows(uint32_t /*from*/, uint32_t /*position*/) { return true; }
  static uint32_t adjust(uint32_t /*arc*/, uint32_t elapsed_ms) { return elapsed_ms; }
  /// A lower bound on the time still to go; kNever gives the vertex up.
  static uint32_t potential_ms(uint32_t /*vertex*/, uint32_t /*slot*/) { return 0; }
  static uint32_t parent(uint32_t from_slot, uint32_t /*arc*/) { return from_slot; }
  static Visit visit(uint32_t /*vertex*/, uint32_t /*elapsed_ms*/) { return Visit::kScan; }
};

template <class Policy>
void scan(Query& query, Labels& labels, Policy& policy, uint32_t from_slot) {
  const Graph& graph = query.oracle.graph;
  const Direction direction = query.direction;
  const Packed arcs = graph.arcs(direction);
  const uint32_t from = policy.vertex(from_slot);
  const uint32_t from_ms = labels.elapsed_ms(from_slot);
  const Range positions = range_of(graph.first(direction), from);
  for (uint32_t position = positions.begin; position < positions.end; ++position) {
    if (!policy.follows(from, position)) continue;
    const uint64_t element = arcs.wide(position);
    const uint32_t to = graph.other_end(element);
    const uint32_t slot = policy.slot(from, to);
    if (slot == kNone) continue;
    const uint32_t known_ms = labels.elapsed_ms(slot);
    if (known_ms <= from_ms) continue;

    const uint32_t arc = direction == kForward ? position : graph.arc_of_in_arc(element);
    const uint32_t weight = direction == kForward ? graph.payload(element) : graph.weight(arc);
    const uint32_t to_ms = policy.adjust(arc, query.after_arc(from_ms, weight));
    if (to_ms >= known_ms || (!Policy::kReopens && known_ms != kNever && labels.settled(slot))) continue;
    const uint32_t key = add_ms(to_ms, policy.potential_ms(to, slot));
    if (key >= policy.limit_ms) continue;
    prefetch(arcs.address(graph.first(direction)[to]));
    labels.improve(slot, to_ms, key, policy.parent(from_slot, arc));
  }
}

/// Settles queued labels in order. It can be called again to go on.
template <class Policy>
void dijkstra(Query& query, Labels& labels, Policy& policy) {
  while (!labels.empty() && labels.least_key() < policy.limit_ms && query.settle()) {
    const uint32_t slot = labels.pop();
    const Visit visit = policy.visit(policy.vertex(slot), labels.elapsed_ms(slot));
    if (visit == Visit::kScan || visit == Visit::kPause) scan(query, labels, policy, slot);
    if (visit == Visit::kPause || visit == Visit::kStop) return;
  }
}

}  // namespace tdo
