// All that slows the roads for one query: the workspace's events, and the closures of tdo_route_avoiding().
#pragma once

#include "core/traffic/events.hpp"

namespace tdo {

/// A stretch of one arc's link. It takes its share of the arc's time at the moment it is entered, which keeps it FIFO.
struct Part {
  uint32_t arc;  ///< kNone for a part of no length.
  uint32_t start_cm;
  uint32_t length_cm;  ///< kNone for the whole arc.
};

constexpr Part kNoPart{kNone, 0, 0};

/// A part's share of the time for its whole link.
constexpr uint32_t share_ms(uint32_t whole_ms, uint32_t part_cm, uint32_t link_cm) {
  const uint32_t whole_cm = greater(link_cm, part_cm);
  return static_cast<uint32_t>((uint64_t{whole_ms} * part_cm + whole_cm / 2) / whole_cm);
}

/// What events need to know of an arc.
struct ArcFacts {
  uint32_t link;
  uint32_t link_cm;  ///< At least 1.
  uint32_t least_ms;
};

class Traffic {
 public:
  explicit Traffic(Events events) : events_(events), any_(!events.empty()) {}

  /// Call it at most once.
  void add_closures(const tdo_closure* closures, uint32_t count);

  [[nodiscard]] bool exists() const { return !events_.empty() || closure_count_ != 0; }
  /// Whether any exists and is heeded.
  [[nodiscard]] bool any() const { return any_; }
  [[nodiscard]] const Events& events() const { return events_; }
  /// If not, the arc takes its usual time.
  [[nodiscard]] bool may_slow(uint32_t arc, uint32_t link) const { return may_be_closed(arc) || events_.any_on(link); }

  /// What a part takes, if it would take travel_ms on free roads: at least that, or kNever if it is barred.
  [[nodiscard]] uint32_t travel_ms(Part part, ArcFacts facts, uint32_t clock_ms, uint32_t travel_ms) const;

 private:
  friend class Heeding;

  [[nodiscard]] bool may_be_closed(uint32_t arc) const { return (filter_[word_of(arc)] & bit_of(arc)) != 0; }

  static constexpr uint32_t kFilterWords = 8;
  static uint32_t word_of(uint32_t arc) { return arc / 32 % kFilterWords; }
  static uint32_t bit_of(uint32_t arc) { return 1U << (arc % 32); }

  Events events_;
  const tdo_closure* closures_ = nullptr;
  uint32_t closure_count_ = 0;
  uint32_t filter_[kFilterWords]{};  ///< Spares most arcs a walk through the closures.
  bool any_;
};

/// While it lives, searches heed the traffic, or see free roads.
class Heeding {
 public:
  Heeding(Traffic& traffic, bool heeds) : traffic_(traffic), had_any_(traffic.any_) {
    traffic.any_ = heeds && traffic.exists();
  }
  Heeding(const Heeding&) = delete;
  Heeding& operator=(const Heeding&) = delete;
  ~Heeding() { traffic_.any_ = had_any_; }

 private:
  Traffic& traffic_;
  bool had_any_;
};

}  // namespace tdo
