#include "core/query/trip.hpp"

#include "core/search/invert.hpp"

namespace tdo {
namespace {

Part part_of(uint32_t arc, uint32_t start_cm, uint32_t end_cm) {
  return start_cm == end_cm ? kNoPart : Part{arc, start_cm, end_cm - start_cm};
}

}  // namespace

uint32_t Part::travel_ms(const Oracle& oracle, uint32_t departure_ms) const {
  if (arc == kNone) return 0;
  const Links& links = oracle.roads.links;
  const uint64_t whole_ms = oracle.graph.travel_ms(oracle.graph.weight(arc), departure_ms);
  const uint32_t link = links.link_of(arc);
  const uint32_t whole_cm = greater(link < links.count() ? links.length_cm(link) : 1, length_cm);
  return static_cast<uint32_t>((whole_ms * length_cm + whole_cm / 2) / whole_cm);
}

uint32_t Part::after(Query& query, uint32_t elapsed_ms) const {
  if (arc == kNone || elapsed_ms == kNever) return elapsed_ms;
  const uint32_t clock_ms = query.clock_ms(elapsed_ms);
  if (query.direction == kForward) return query.after(elapsed_ms, travel_ms(query.oracle, clock_ms));
  const uint32_t due_ms = clock_ms % TDO_WEEK_MS + 2 * TDO_WEEK_MS;
  const auto travel = [&](uint32_t head_ms) { return travel_ms(query.oracle, due_ms - head_ms); };
  return query.after(elapsed_ms, head_start_ms(travel, travel(0), 0));
}

Ends::Ends(const Oracle& oracle, Arena& arena, Direction side)
    : ends_(arena.take<End>(capacity(oracle, side))), side_(side) {}

uint32_t Ends::capacity(const Oracle& oracle, Direction side) {
  const Links& links = oracle.roads.links;
  if (links.count() == 0) return 1;
  return TDO_MAX_ANCHORS * (side == kBackward && links.explicit_arcs() ? greater(links.max_arcs, uint32_t{1}) : 1);
}

void Ends::add(const Oracle& oracle, uint32_t vertex, Part part) {
  for (const End& other : *this) {
    if (other.vertex == vertex && other.part.arc == kNone) return;
  }
  ends_[count_++] = {vertex, oracle.level.cell_of(vertex), part};
}

void Ends::set_vertex(const Oracle& oracle, uint32_t vertex) {
  count_ = 0;
  add(oracle, vertex, kNoPart);
}

void Ends::set(const Oracle& oracle, const tdo_place& place) {
  const Graph& graph = oracle.graph;
  const Links& links = oracle.roads.links;
  if (place.anchor_count == 0) return set_vertex(oracle, graph.vertex(place.vertex));
  count_ = 0;
  for (uint32_t i = 0; i < place.anchor_count; ++i) {
    const tdo_anchor anchor = place.anchors[i];
    if (side_ == kForward) {
      const uint32_t arc = links.arc(anchor.link, 0);
      add(oracle, graph.head(arc), part_of(arc, anchor.offset_cm, links.length_cm(anchor.link)));
      continue;
    }
    for (uint32_t way = 0; way < links.arc_count(anchor.link); ++way) {
      const uint32_t arc = links.arc(anchor.link, way);
      add(oracle, graph.tail(arc), part_of(arc, 0, anchor.offset_cm));
    }
  }
}

bool Ends::is_first_in_cell(const End& one) const {
  const End* first = ends_;
  while (first->cell != one.cell) ++first;
  return first == &one && one.cell != kNone;
}

bool Ends::any_in_cell(uint32_t cell) const {
  const End* one = begin();
  while (one != end() && one->cell != cell) ++one;
  return one != end();
}

bool is_valid(const Oracle& oracle, const tdo_place& place) {
  const Links& links = oracle.roads.links;
  if (place.anchor_count == 0) return oracle.graph.vertex(place.vertex) != kNone;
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

void Trip::set(const Oracle& oracle, const tdo_place& from, const tdo_place& to) {
  ends_[kForward].set(oracle, from);
  set_destination(oracle, from, to);
}

void Trip::set_destination(const Oracle& oracle, const tdo_place& from, const tdo_place& to) {
  ends_[kBackward].set(oracle, to);
  shortcut_count_ = 0;
  for (uint32_t i = 0; i < from.anchor_count; ++i) {
    for (uint32_t j = 0; j < to.anchor_count; ++j) {
      const tdo_anchor start = from.anchors[i];
      const tdo_anchor finish = to.anchors[j];
      if (start.link != finish.link || start.offset_cm > finish.offset_cm) continue;
      const Part part = part_of(oracle.roads.links.arc(start.link, 0), start.offset_cm, finish.offset_cm);
      if (part.arc == kNone) shortcut_count_ = 0;
      if (shortcut_count_ < TDO_MAX_ANCHORS) shortcuts_[shortcut_count_++] = part;
    }
  }
}

uint32_t Trip::shortcut_ms(Query& query, Part* fastest) const {
  uint32_t best_ms = kNever;
  for (uint32_t i = 0; i < shortcut_count_; ++i) {
    const uint32_t elapsed_ms = shortcuts_[i].after(query, 0);
    if (elapsed_ms >= best_ms) continue;
    best_ms = elapsed_ms;
    if (fastest != nullptr) *fastest = shortcuts_[i];
  }
  return best_ms;
}

}  // namespace tdo
