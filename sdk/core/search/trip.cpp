#include "core/search/trip.hpp"

namespace tdo {
namespace {

Part part_of(uint32_t arc, uint32_t start_cm, uint32_t end_cm) {
  return start_cm >= end_cm ? kNoPart : Part{arc, start_cm, end_cm - start_cm};
}

}  // namespace

Ends::Ends(const Blob& blob, Arena& arena, Direction side)
    : ends_(arena.take<End>(capacity(blob, side))), side_(side) {}

uint32_t Ends::capacity(const Blob& blob, Direction side) {
  const Links& links = blob.links;
  if (links.count() == 0) return 1;
  return TDO_MAX_ANCHORS * (side == kBackward && links.explicit_arcs() ? greater(links.max_arcs, uint32_t{1}) : 1);
}

void Ends::add(const Blob& blob, End end) {
  for (const End& other : *this) {
    if (other.vertex == end.vertex && other.arc == kNone) return;
  }
  if (end.vertex >= blob.graph.vertex_count() || count_ == capacity(blob, side_)) return;
  uint32_t hole = count_++;
  for (; hole > 0 && ends_[hole - 1].vertex > end.vertex; --hole) ends_[hole] = ends_[hole - 1];
  ends_[hole] = end;
}

void Ends::add(const Blob& blob, uint32_t arc, tdo_anchor anchor) {
  const Graph& graph = blob.graph;
  const uint32_t vertex = side_ == kForward ? graph.head(arc) : graph.tail(arc);
  const uint32_t link_cm = blob.links.length_cm(anchor.link);
  const uint32_t part_cm = side_ == kForward ? subtract_ms(link_cm, anchor.offset_cm) : anchor.offset_cm;
  if (part_cm == 0) return add(blob, {vertex, kNone, 0, 0, 0});
  const uint32_t weight = graph.weight(arc);
  const uint32_t least_ms = share_ms(graph.least_ms(weight), part_cm, link_cm);
  add(blob, {vertex, arc, anchor.offset_cm, least_ms & kNever, !Graph::is_constant(weight)});
}

void Ends::set_vertex(const Blob& blob, uint32_t vertex) {
  count_ = 0;
  add(blob, {vertex, kNone, 0, 0, 0});
}

void Ends::set(const Blob& blob, const Place& place, uint32_t on_arc) {
  const Links& links = blob.links;
  if (place.anchor_count == 0) return set_vertex(blob, blob.graph.vertex(place.id));
  count_ = 0;
  for (uint32_t i = 0; i < place.anchor_count; ++i) {
    const tdo_anchor anchor = place.anchors[i];
    const uint32_t ways =
        side_ == kForward ? 1 : lesser(links.arc_count(anchor.link), greater(links.max_arcs, uint32_t{1}));
    for (uint32_t way = 0; way < ways; ++way) add(blob, on_arc != kNone ? on_arc : links.arc(anchor.link, way), anchor);
  }
}

Part Ends::part(const Blob& blob, const End& end) const {
  if (end.arc == kNone || side_ == kBackward) return part_of(end.arc, 0, end.offset_cm);
  return part_of(end.arc, end.offset_cm, blob.links.length_cm(blob.links.link_of(end.arc)));
}

uint32_t Ends::after(Query& query, const End& end, uint32_t elapsed_ms) const {
  if (elapsed_ms == kNever || (end.varies == 0 && !query.traffic.any())) return query.after(elapsed_ms, end.least_ms);
  return query.after_part(elapsed_ms, part(query.blob, end));
}

uint32_t Ends::after(Query& query, uint32_t vertex, uint32_t elapsed_ms, Part* fastest) const {
  uint32_t best_ms = kNever;
  for (const End& end : *this) {
    const uint32_t end_ms = end.vertex == vertex ? after(query, end, elapsed_ms) : kNever;
    if (end_ms >= best_ms) continue;
    best_ms = end_ms;
    if (fastest != nullptr) *fastest = part(query.blob, end);
  }
  return best_ms;
}

uint32_t Ends::floor_ms(uint32_t vertex) const {
  uint32_t least_ms = kNever;
  for (const End& end : *this) {
    if (end.vertex == vertex) least_ms = lesser<uint32_t>(least_ms, end.least_ms);
  }
  return least_ms;
}

bool is_valid(const Blob& blob, const Place& place) {
  const Links& links = blob.links;
  if (place.anchor_count == 0) return place.id - blob.graph.first_id < blob.graph.vertex_count();
  if (place.anchor_count > TDO_MAX_ANCHORS) return false;
  for (uint32_t i = 0; i < place.anchor_count; ++i) {
    const tdo_anchor anchor = place.anchors[i];
    if (anchor.link >= links.count() || links.arc_count(anchor.link) == 0 ||
        anchor.offset_cm > links.length_cm(anchor.link)) {
      return false;
    }
  }
  return true;
}

Trip::Trip(const Blob& blob, Arena& arena) : starts(blob, arena, kForward), finishes(blob, arena, kBackward) {}

void Trip::set(const Blob& blob, const Place& from, const Place& to, uint32_t on_arc) {
  starts.set(blob, from, on_arc);
  finishes.set(blob, to);
  from_ = from;
  to_ = to;
  on_arc_ = on_arc;
}

uint32_t Trip::shortcut_ms(Query& query, Part* fastest) const {
  uint32_t best_ms = kNever;
  for (uint32_t i = 0; i < from_.anchor_count; ++i) {
    for (uint32_t j = 0; j < to_.anchor_count; ++j) {
      const tdo_anchor start = from_.anchors[i];
      const tdo_anchor finish = to_.anchors[j];
      if (start.link != finish.link || start.offset_cm > finish.offset_cm) continue;
      const uint32_t arc = on_arc_ != kNone ? on_arc_ : query.blob.links.arc(start.link, 0);
      const Part part = part_of(arc, start.offset_cm, finish.offset_cm);
      const uint32_t elapsed_ms = query.after_part(0, part);
      if (elapsed_ms >= best_ms && part.arc != kNone) continue;
      best_ms = elapsed_ms;
      if (fastest != nullptr) *fastest = part;
    }
  }
  return best_ms;
}

}  // namespace tdo
