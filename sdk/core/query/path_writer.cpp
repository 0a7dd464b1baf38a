#include "core/query/path_writer.hpp"

namespace tdo {

void PathWriter::add_end(const End& end, Direction side) {
  if (side == kForward) origin_ = end.vertex;
  (side == kForward ? first_ : last_) = end.part;
  if (end.part.arc != kNone) add(end.part.arc, query_.oracle.graph.head(end.part.arc));
}

void PathWriter::add_start(const Ends& starts, uint32_t vertex) {
  const End* best = nullptr;
  uint32_t best_ms = kNever;
  for (const End& start : starts) {
    if (start.vertex != vertex) continue;
    const uint32_t elapsed_ms =
        add_ms(start.part.after(query_, 0), closures_ != nullptr ? closures_->delay_ms(start.part, true) : 0);
    if (elapsed_ms >= best_ms) continue;
    best = &start;
    best_ms = elapsed_ms;
  }
  if (best != nullptr) return add_end(*best, query_.direction);
  if (query_.failure == TDO_OK) query_.failure = TDO_CORRUPT;
}

void PathWriter::add_shortcut(Part part) {
  first_ = last_ = part;
  if (part.arc != kNone) add(part.arc, query_.oracle.graph.head(part.arc));
}

void PathWriter::reverse() const {
  for (uint32_t low = 0, high = path_.count; low + 1 < high; ++low, --high) {
    const tdo_hop hop = path_.hops[low];
    path_.hops[low] = path_.hops[high - 1];
    path_.hops[high - 1] = hop;
  }
}

uint32_t PathWriter::drive_fastest_arc(uint32_t tail, tdo_hop& hop, uint32_t clock_ms) const {
  const Graph& graph = query_.oracle.graph;
  const Range arcs = range_of(graph.first_out, tail);
  uint32_t best_ms = kNever;
  for (uint32_t arc = arcs.begin; arc < arcs.end; ++arc) {
    const uint64_t element = graph.out_arcs.wide(arc);
    if (graph.other_end(element) != hop.vertex) continue;
    const uint32_t travel_ms = add_ms(lesser(graph.travel_ms(graph.payload(element), clock_ms), kNever),
                                      closures_ != nullptr ? closures_->delay_ms(arc) : 0);
    if (travel_ms >= best_ms) continue;
    best_ms = travel_ms;
    hop.arc = arc;
  }
  return best_ms;
}

tdo_status PathWriter::finish(uint32_t departure_ms, uint32_t start_elapsed_ms) {
  if (query_.failure != TDO_OK) return query_.failure;
  if (path_.count > path_.capacity) return TDO_BUFFER_TOO_SMALL;
  if (query_.direction == kForward) reverse();
  const Oracle& oracle = query_.oracle;
  const Links& links = oracle.roads.links;
  path_.start_offset_cm = first_.start_cm;
  if (last_.arc != kNone) path_.end_offset_cm = last_.start_cm + last_.length_cm;

  uint32_t tail = origin_;
  uint32_t elapsed_ms = 0;
  for (uint32_t i = 0; i < path_.count; ++i) {
    tdo_hop& hop = path_.hops[i];
    const bool starts_trip = i == 0 && first_.arc != kNone;
    const Part part = hop.arc == kNone ? kNoPart : starts_trip ? first_ : last_;
    const uint32_t clock_ms = departure_ms + elapsed_ms;
    const uint32_t travel_ms = part.arc == kNone
                                   ? drive_fastest_arc(tail, hop, clock_ms)
                                   : add_ms(lesser(part.travel_ms(oracle, clock_ms), kNever),
                                            closures_ != nullptr ? closures_->delay_ms(part, starts_trip) : 0);
    if (hop.arc == kNone) return TDO_CORRUPT;
    elapsed_ms = add_ms(elapsed_ms, travel_ms);
    tail = hop.vertex;
    hop = {hop.arc, links.link_of(hop.arc), oracle.graph.id(hop.vertex), start_elapsed_ms + elapsed_ms};
    if (hop.link == TDO_LINK_WAIT) path_.wait_ms += travel_ms;
    if (hop.link < links.count()) path_.length_cm += part.arc == kNone ? links.length_cm(hop.link) : part.length_cm;
  }
  return TDO_OK;
}

}  // namespace tdo
