#include "core/journey/tour.hpp"

namespace tdo {
namespace {

/// Routes the legs in order. A car reaches each stop as early as it can, and is then on one link, facing one way: it
/// goes on from there, so that the bans at the link's end hold, or it spends the time to turn round.
class Tour {
 public:
  Tour(Query& query, Planner& planner, const Roads& roads, const tdo_place& start)
      : planner_(planner), query_(query), roads_(roads), departure_ms_(query_.departure_ms), start_(&start) {}

  /// Returns the elapsed time at the goal, or kNever. The planner then holds the leg's route.
  uint32_t drive_to(const tdo_place& goal, bool goes_on, uint32_t elapsed_ms) {
    query_.too_long = false;
    best_ = {kNever, kNone, kNone, false};
    const bool keeps_direction = goes_on && roads_.stop_turn_ms != 0 && goal.anchor_count != 0;
    if (!keeps_direction) try_ways(goal, kNone, elapsed_ms);
    // At a junction, the links that leave it serve only if none that arrives does.
    for (uint32_t i = 0; keeps_direction && i < 2 * goal.anchor_count; ++i) {
      const bool second_round = i >= goal.anchor_count;
      const uint32_t anchor = second_round ? i - goal.anchor_count : i;
      if (i == goal.anchor_count && best_.arrival_ms != kNever) break;
      if ((goal.anchors[anchor].offset_cm == 0) == second_round) try_ways(goal, anchor, elapsed_ms);
    }
    if (best_.arrival_ms != kNever && !holds_best_) search(goal, best_, elapsed_ms);

    turn_link_ = best_.turns_round ? car_.link ^ 1 : kNone;
    if (best_.arrival_ms == kNever || (keeps_direction && best_.arrival_ms == elapsed_ms)) return best_.arrival_ms;
    start_ = keeps_direction ? nullptr : &goal;
    if (keeps_direction) car_ = goal.anchors[best_.anchor];
    car_arc_ = keeps_direction ? best_.last_arc : kNone;
    return best_.arrival_ms;
  }

  /// Writes that route as the next leg of `whole`. A full buffer is no failure yet: the hops are still counted.
  TDO_OWN_FRAME tdo_status append_leg(tdo_leg& leg, tdo_path& whole) {
    const uint32_t first_hop = whole.count;
    uint32_t elapsed_ms = leg.departure_elapsed_ms;
    if (turn_link_ != kNone) {
      elapsed_ms += roads_.stop_turn_ms;
      const Graph& graph = query_.blob.graph;
      const uint32_t arc = roads_.links.arc(turn_link_, 0);
      if (whole.count < whole.capacity) {
        whole.hops[whole.count] = {arc, TDO_LINK_U_TURN, graph.id(graph.tail(arc)), elapsed_ms};
      }
      if (whole.count != kNone) ++whole.count;
    }
    const uint32_t used = lesser(whole.count, whole.capacity);
    tdo_path part{sizeof(tdo_path), used == 0 ? whole.hops : whole.hops + used, whole.capacity - used, 0, 0, 0, 0, 0};
    PathWriter writer(query_, &part, elapsed_ms);
    planner_.write_path(writer);

    if (first_hop == 0) whole.start_offset_cm = part.start_offset_cm;
    if (part.count != 0) whole.end_offset_cm = part.end_offset_cm;
    whole.count += lesser(part.count, kNone - whole.count);
    whole.length_cm += part.length_cm;
    whole.wait_ms += part.wait_ms;
    leg = {leg.departure_elapsed_ms, leg.arrival_elapsed_ms, first_hop,      whole.count - first_hop,
           part.start_offset_cm,     part.end_offset_cm,     part.length_cm, part.wait_ms};
    const tdo_status status = writer.status();
    return status == TDO_BUFFER_TOO_SMALL ? tdo_status{TDO_OK} : status;
  }

 private:
  /// One way of making a leg.
  struct Choice {
    uint32_t arrival_ms;
    uint32_t anchor;  ///< Of the goal, or kNone for any.
    uint32_t last_arc;
    bool turns_round;
  };

  /// Not on a junction, where that may be banned.
  [[nodiscard]] bool can_turn_round() const {
    const auto [link, offset_cm] = car_;
    return start_ == nullptr && roads_.is_map() && offset_cm != 0 && roads_.links.arc_count(link ^ 1) != 0 &&
           (offset_cm < roads_.links.length_cm(link) || roads_.has_mark(link, kEndsAtBend));
  }

  void try_ways(const tdo_place& goal, uint32_t anchor, uint32_t elapsed_ms) {
    for (uint32_t way = 0; way < (can_turn_round() ? 2U : 1U); ++way) {
      Choice choice{kNever, anchor, kNone, way != 0};
      choice.arrival_ms = search(goal, choice, elapsed_ms);
      if (choice.arrival_ms != kNever) choice.last_arc = planner_.last_arc();
      holds_best_ = choice.arrival_ms < best_.arrival_ms;
      if (holds_best_) best_ = choice;
    }
  }

  uint32_t search(const tdo_place& goal, const Choice& choice, uint32_t elapsed_ms) {
    tdo_anchor& anchor = from_ = car_;
    if (choice.turns_round) {
      anchor = {anchor.link ^ 1, subtract_ms(roads_.links.length_cm(anchor.link ^ 1), anchor.offset_cm)};
      elapsed_ms = query_.after(elapsed_ms, roads_.stop_turn_ms);
    }
    if (elapsed_ms == kNever) return kNever;
    planner_.set_trip(start_ != nullptr ? Place::of(*start_) : Place::on(anchor),
                      choice.anchor != kNone ? Place::on(goal.anchors[choice.anchor]) : Place::of(goal),
                      choice.turns_round ? kNone : car_arc_);
    return query_.after(elapsed_ms, planner_.route(departure_ms_ + elapsed_ms));
  }

  Planner& planner_;
  Query& query_;
  const Roads& roads_;
  uint32_t departure_ms_;
  const tdo_place* start_;  ///< Of the leg, if it may leave in any direction. Otherwise it starts at `car_`.
  tdo_anchor car_{};
  uint32_t car_arc_ = kNone;  ///< The one by which it came, since a ban may reach back over several links.
  tdo_anchor from_{};         ///< Where the last search started.
  Choice best_{};
  bool holds_best_ = false;     ///< The last search was that one's.
  uint32_t turn_link_ = kNone;  ///< The link that the leg starts by turning round onto.
};

}  // namespace

tdo_status route_stops(Query& query, Planner& planner, const Roads& roads, const tdo_stop* stops, uint32_t stop_count,
                       tdo_leg* legs, tdo_path* path, uint32_t& elapsed_ms) {
  Tour tour(query, planner, roads, stops[0].place);
  elapsed_ms = 0;
  for (uint32_t i = 1; i < stop_count; ++i) {
    tdo_leg leg{};
    leg.departure_elapsed_ms = query.after(elapsed_ms, i == 1 ? 0 : lesser(stops[i - 1].dwell_ms, kMaxTripMs + 1));
    if (leg.departure_elapsed_ms == kNever) return TDO_TRIP_TOO_LONG;
    elapsed_ms = leg.arrival_elapsed_ms = tour.drive_to(stops[i].place, i + 1 < stop_count, leg.departure_elapsed_ms);
    tdo_status status = query.status(elapsed_ms);
    if (status == TDO_OK && path != nullptr) status = tour.append_leg(leg, *path);
    if (status != TDO_OK) return status;
    if (legs != nullptr) legs[i - 1] = leg;
  }
  return TDO_OK;
}

}  // namespace tdo
