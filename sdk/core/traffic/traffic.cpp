#include "core/traffic/traffic.hpp"

namespace tdo {

void Traffic::add_closures(const tdo_closure* closures, uint32_t count) {
  closures_ = closures;
  closure_count_ = count;
  any_ = any_ || count != 0;
  for (uint32_t i = 0; i < count; ++i) filter_[word_of(closures[i].arc)] |= bit_of(closures[i].arc);
}

uint32_t Traffic::travel_ms(Part part, ArcFacts facts, uint32_t clock_ms, uint32_t travel_ms) const {
  const uint32_t end_cm = part.length_cm == kNone ? facts.link_cm : part.start_cm + part.length_cm;
  travel_ms =
      events_.travel_ms({facts.link, facts.link_cm, part.start_cm, end_cm, facts.least_ms, clock_ms, travel_ms});
  // A trip that starts part-way along a link can always drive off it.
  if (part.start_cm != 0 || !may_be_closed(part.arc)) return travel_ms;
  for (uint32_t i = 0; i < closure_count_ && travel_ms != kNever; ++i) {
    const tdo_closure closure = closures_[i];
    if (closure.arc != part.arc) continue;
    if (closure.delay_ms == TDO_CLOSED) return kNever;
    travel_ms = lesser(lesser(travel_ms, kNever) + lesser(closure.delay_ms, kNever), kMaxTripMs + 1);
  }
  return travel_ms;
}

}  // namespace tdo
