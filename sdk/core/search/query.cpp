#include "core/search/query.hpp"

namespace tdo {

Query::Query(const Blob& opened, const tdo_workspace& workspace, Events events)
    : blob(opened),
      failure(opened.storage().pager != nullptr ? opened.storage().pager->fault : own_failure_),
      traffic(events),
      work_(workspace) {}

uint32_t Query::in_traffic(Part part, ArcFacts facts, uint32_t elapsed_ms, uint32_t free_ms) {
  const uint32_t slow_ms =
      after(elapsed_ms, traffic.travel_ms(part, facts, clock_ms(elapsed_ms), free_ms - elapsed_ms));
  delays += slow_ms != free_ms ? 1 : 0;
  return slow_ms;
}

uint32_t Query::in_traffic(Part part, uint32_t elapsed_ms, uint32_t free_ms) {
  const uint32_t link = traffic.events().empty() ? kNone : blob.links.link_of(part.arc);
  if (!traffic.may_slow(part.arc, link)) return free_ms;
  const ArcFacts facts{link, blob.links.length_cm(link), blob.graph.least_ms(blob.graph.weight(part.arc))};
  return in_traffic(part, facts, elapsed_ms, free_ms);
}

uint32_t Query::in_traffic(const ThroughRoads& roads, uint32_t arc, uint32_t least_ms, uint32_t elapsed_ms,
                           uint32_t free_ms) {
  const uint32_t number = roads.arc_number(arc);
  const uint32_t link = blob.link_of(roads, arc);
  if (!traffic.may_slow(number, link)) return free_ms;
  return in_traffic({number, 0, kNone}, {link, greater(roads.length_cm(arc), uint32_t{1}), least_ms}, elapsed_ms,
                    free_ms);
}

uint32_t Query::after_part(uint32_t elapsed_ms, Part part) {
  if (part.arc == kNone || elapsed_ms == kNever) return elapsed_ms;
  const uint32_t whole_ms = blob.graph.travel_ms(blob.graph.weight(part.arc), clock_ms(elapsed_ms));
  const uint32_t link_cm = blob.links.length_cm(blob.links.link_of(part.arc));
  const uint32_t free_ms = after(elapsed_ms, share_ms(whole_ms, part.length_cm, link_cm));
  return traffic.any() && free_ms != kNever ? in_traffic(part, elapsed_ms, free_ms) : free_ms;
}

void Query::poll() {
  if (work_.should_cancel != nullptr && ok() && work_.should_cancel(work_.user) != 0) failure = TDO_CANCELLED;
}

}  // namespace tdo
