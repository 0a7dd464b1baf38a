#include "core/query/estimator.hpp"

namespace tdo {

Estimator::Estimator(Query& query, Arena& arena, const Trip& trip)
    : query_(query),
      oracle_(query.oracle),
      trip_(trip),
      exits_(oracle_, arena, kForward, AccessList::capacity(oracle_, kForward)),
      entries_(oracle_, arena, kBackward, AccessList::capacity(oracle_, kBackward)) {}

void Estimator::prepare_exits() {
  exits_.clear();
  exits_.add(trip_.starts(kForward));
}

void Estimator::prepare() {
  prepare_exits();
  entries_.clear();
  entries_.add(trip_.starts(kBackward));
  best_exit_ = best_entry_ = kNone;
  const Summaries& between = oracle_.level.overlay.summaries;
  floor_ms_ = kNever;
  likely_exit_ = kNone;
  for (uint32_t i = 0; i < exits_.size(); ++i) {
    Access& exit = exits_[i];
    const uint32_t row = oracle_.level.pair(exit.landmark, 0);
    uint64_t least = uint64_t{kNever} << 32;
    for (uint32_t j = 0; j < entries_.size(); ++j) {
      const uint32_t floor_ms = oracle_.reader.floor_ms(between.base_ms(row + entries_[j].landmark));
      least = lesser(least, (uint64_t{floor_ms + entries_[j].floor_ms} << 32) | j);
    }
    exit.rest_ms = static_cast<uint32_t>(least >> 32);
    exit.partner = static_cast<uint16_t>(least);
    if (add_ms(exit.floor_ms, exit.rest_ms) >= floor_ms_) continue;
    floor_ms_ = add_ms(exit.floor_ms, exit.rest_ms);
    likely_exit_ = i;
  }
}

void Estimator::set_departure(uint32_t departure_ms) {
  departure_ms_ = departure_ms % TDO_WEEK_MS;
  for (Access& exit : exits_) exit.lower_ms = kNone;
}

uint32_t Estimator::after_summary(uint32_t elapsed_ms, Summary summary, Bound bound) {
  if (elapsed_ms == kNever || summary.base_ms == kNever) return kNever;
  ++query_.summaries_read;
  const uint32_t time_ms = departure_ms_ + elapsed_ms;
  return query_.after(elapsed_ms, bound == kLower ? oracle_.reader.lower_ms(summary, time_ms)
                                                  : oracle_.reader.upper_ms(summary, time_ms));
}

uint32_t Estimator::after_part(uint32_t elapsed_ms, Part part) {
  return part.arc == kNone ? elapsed_ms : query_.after(elapsed_ms, part.travel_ms(oracle_, departure_ms_ + elapsed_ms));
}

uint32_t Estimator::after_first_leg(uint32_t exit, Bound bound) {
  uint32_t best_ms = kNever;
  for (const End& end : trip_.starts(kForward)) {
    const Summary summary = exits_.summary(end, exit);
    if (summary.base_ms == kNever) continue;
    ++query_.summaries_read;
    const uint32_t elapsed_ms = after_part(0, end.part);
    const uint32_t time_ms = departure_ms_ + elapsed_ms;
    const uint32_t leg_ms = bound == kLower ? oracle_.reader.inverse_lower_ms(summary, time_ms)
                                            : oracle_.reader.inverse_upper_ms(summary, time_ms);
    best_ms = lesser(best_ms, query_.after(elapsed_ms, leg_ms));
  }
  return best_ms;
}

uint32_t Estimator::after_middle_leg(uint32_t elapsed_ms, uint32_t from, uint32_t to, Bound bound) {
  return after_summary(elapsed_ms, oracle_.level.between(from, to), bound);
}

uint32_t Estimator::after_last_leg(uint32_t elapsed_ms, uint32_t entry, Bound bound) {
  uint32_t best_ms = kNever;
  for (const End& end : trip_.starts(kBackward)) {
    const Summary summary = entries_.summary(end, entry);
    if (add_ms(elapsed_ms, oracle_.reader.floor_ms(summary.base_ms)) >= best_ms) continue;
    best_ms = lesser(best_ms, after_part(after_summary(elapsed_ms, summary, bound), end.part));
  }
  return best_ms;
}

bool Estimator::may_leave_by(Access& exit, uint32_t bound_ms) {
  if (add_ms(exit.floor_ms, exit.rest_ms) > bound_ms) return false;
  if (exit.lower_ms == kNone) exit.lower_ms = after_first_leg(exit.landmark, kLower);
  return add_ms(exit.lower_ms, exit.rest_ms) <= bound_ms;
}

uint32_t Estimator::by_entry(uint32_t elapsed_ms, uint32_t landmark, const Access& entry, Bound bound,
                             uint32_t limit_ms) {
  if (entry.rest_ms >= limit_ms) return limit_ms;
  const uint32_t entry_ms = after_middle_leg(elapsed_ms, landmark, entry.landmark, bound);
  if (add_ms(entry_ms, entry.floor_ms) >= limit_ms) return limit_ms;
  return lesser(limit_ms, after_last_leg(entry_ms, entry.landmark, bound));
}

uint32_t Estimator::after_landmark(uint32_t elapsed_ms, uint32_t landmark, Bound bound, uint32_t limit_ms) {
  for (const Access& entry : entries_) {
    if (entry.rest_ms < limit_ms) prefetch(oracle_.level.between(landmark, entry.landmark).curve);
  }
  for (const Access& entry : entries_) limit_ms = by_entry(elapsed_ms, landmark, entry, bound, limit_ms);
  return limit_ms;
}

uint32_t Estimator::reach_ms(uint32_t landmark, uint32_t bound_ms) {
  uint32_t best_ms = kNever;
  for (Access& exit : exits_) {
    if (!may_leave_by(exit, bound_ms)) continue;
    best_ms = lesser(best_ms, after_middle_leg(exit.lower_ms, exit.landmark, landmark, kLower));
  }
  return best_ms;
}

void Estimator::spread(uint32_t exit_index, uint32_t limit_ms) {
  const Access& exit = exits_[exit_index];
  const Summaries& between = oracle_.level.overlay.summaries;
  const uint32_t row = oracle_.level.pair(exit.landmark, 0);
  for (Access& entry : entries_) {
    const uint32_t floor_ms = add_ms(exit.lower_ms, oracle_.reader.floor_ms(between.base_ms(row + entry.landmark)));
    if (floor_ms >= entry.lower_ms || floor_ms + entry.floor_ms >= limit_ms) continue;
    const uint32_t lower_ms = after_middle_leg(exit.lower_ms, exit.landmark, entry.landmark, kLower);
    if (lower_ms >= entry.lower_ms) continue;
    entry.lower_ms = lower_ms;
    entry.partner = static_cast<uint16_t>(exit_index);
  }
}

void Estimator::sweep(uint32_t limit_ms) {
  for (Access& entry : entries_) entry.lower_ms = kNever;
  if (likely_exit_ == kNone || limit_ms == 0) return;
  // The likely exit goes first: its arrivals rule out most of the other pairs.
  for (uint32_t turn = 0; turn < exits_.size(); ++turn) {
    const uint32_t i = turn == 0 ? likely_exit_ : turn == likely_exit_ ? 0 : turn;
    if (may_leave_by(exits_[i], limit_ms - 1)) spread(i, limit_ms);
  }
}

uint32_t Estimator::lower_ms(uint32_t limit_ms) {
  best_exit_ = best_entry_ = kNone;
  if (floor_ms_ >= limit_ms) return limit_ms;
  Access& exit = exits_[likely_exit_];
  const uint32_t entry = entries_[exit.partner].landmark;
  if (may_leave_by(exit, limit_ms - 1)) {
    const uint32_t likely_ms =
        after_last_leg(after_middle_leg(exit.lower_ms, exit.landmark, entry, kLower), entry, kLower);
    if (likely_ms < limit_ms) {
      limit_ms = likely_ms;
      best_exit_ = exit.landmark;
      best_entry_ = entry;
    }
  }
  sweep(limit_ms);
  for (const Access& other : entries_) {
    if (add_ms(other.lower_ms, other.floor_ms) >= limit_ms) continue;
    const uint32_t lower_ms = after_last_leg(other.lower_ms, other.landmark, kLower);
    if (lower_ms >= limit_ms) continue;
    limit_ms = lower_ms;
    best_exit_ = exits_[other.partner].landmark;
    best_entry_ = other.landmark;
  }
  return limit_ms;
}

uint32_t Estimator::upper_ms(uint32_t departure_ms) {
  if (best_exit_ == kNone || oracle_.routes_only) return kNever;
  const uint32_t kept_ms = departure_ms_;
  departure_ms_ = departure_ms % TDO_WEEK_MS;
  const uint32_t entry_ms = after_middle_leg(after_first_leg(best_exit_, kUpper), best_exit_, best_entry_, kUpper);
  const uint32_t upper_ms = after_last_leg(entry_ms, best_entry_, kUpper);
  departure_ms_ = kept_ms;
  return upper_ms;
}

void Estimator::find_entries_within(uint32_t bound_ms) {
  sweep(bound_ms + 1);
  for (Access& entry : entries_) {
    const bool may = add_ms(entry.lower_ms, entry.floor_ms) <= bound_ms;
    entry.rest_ms = may ? after_last_leg(entry.lower_ms, entry.landmark, kLower) : kNever;
  }
}

}  // namespace tdo
