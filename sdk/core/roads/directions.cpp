#include "core/roads/directions.hpp"

#include "core/roads/junction.hpp"

namespace tdo {
namespace {

/// A trip that starts or ends this close to a junction is told as if it did so at the junction.
constexpr uint32_t kNegligibleCm = 300;

// How far apart the parts of one junction may lie.
constexpr uint32_t kJogCm = 1500;           ///< Whichever ways they turn.
constexpr uint32_t kJunctionCm = 3500;      ///< If they add up to one turn.
constexpr uint32_t kSlipLaneCm = 6000;      ///< The same, by a ramp or a nameless lane.
constexpr uint32_t kMedianCm = 8000;        ///< Across a divided road.
constexpr uint32_t kTurnaroundCm = 25000;   ///< By slip roads, from one carriageway to the other.
constexpr uint32_t kNarrowMedianCm = 2500;  ///< Between one-way roads that are a pair whatever their names.
constexpr uint32_t kMaxTurnaroundLinks = 5;
constexpr uint32_t kTurnedRoundDeg = 145;

/// After this much nameless road, the name before it is told again.
constexpr uint32_t kForgetNameCm = 100000;

constexpr bool same_sense(int32_t a_deg, int32_t b_deg) { return (a_deg < 0) == (b_deg < 0); }

/// Finds a path's manoeuvres in order. One may take in several junctions, and all that is carried from one to the next
/// is settled by a long road: so the search can start a few hops before any hop, and finds the same from there on.
class Director {
 public:
  Director(const Roads& roads, const Graph& graph, const tdo_path& path, uint32_t from_hop)
      : roads_(roads), graph_(graph), path_(path), count_(fitted_hops(path)) {
    first_ = find_road(0, 1);
    if (first_ == kNone) return;
    last_ = find_road(count_ - 1, kNone);
    first_told_ = first_ != last_ && is_negligible(first_) ? find_road(first_ + 1, 1) : first_;
    last_told_ = last_ != first_told_ && is_negligible(last_) ? find_road(last_ - 1, kNone) : last_;

    hop_ = greater(lesser(from_hop, last_told_ + 1), first_told_ + 1) - 1;
    while (hop_ != first_told_ && !settles(hop_)) --hop_;
    known_name_id_ = roads.name_id(link(hop_));
    stage_ = from_hop <= first_told_ ? Stage::kDeparture : Stage::kJunctions;
  }

  /// Gives the next step whose first_hop is `from_hop` or more, but for what measure() adds. False after the last.
  bool find(uint32_t from_hop, Step& step) {
    while (stage_ != Stage::kDone) {
      step = {};
      if (advance(step) && step.told.first_hop >= from_hop) return true;
    }
    return false;
  }

  /// Completes a step that find() gave. Puts the one after it in `following`, and says whether there is one.
  bool measure(Step& step, uint32_t start_elapsed_ms, Step& following) {
    const bool more = find(0, following);
    tdo_step& told = step.told;
    step.end_hop = more ? following.told.first_hop : count_ + 1;
    told.name = roads_.name(roads_.name_id(step.link));
    uint32_t elapsed_ms = told.first_hop == 0 ? start_elapsed_ms : path_.hops[told.first_hop - 1].elapsed_ms;
    for (uint32_t hop = told.first_hop; hop < lesser(step.end_hop, count_); ++hop) {
      if (drives(hop)) told.length_cm += lesser(stretch(hop).length_cm(), kNone - told.length_cm);
      const uint32_t hop_ms = subtract_ms(path_.hops[hop].elapsed_ms, elapsed_ms);
      elapsed_ms += hop_ms;
      told.travel_ms += hop_ms;
      if (link(hop) == TDO_LINK_WAIT) told.wait_ms += hop_ms;
    }
    return more;
  }

 private:
  enum class Stage : uint8_t { kDeparture, kFirstUTurn, kJunctions, kDone };

  /// A manoeuvre in the making.
  struct Move {
    Manoeuvre manoeuvre;
    int32_t turn_deg;
    uint32_t out_hop;
    uint32_t heading_deg;
    uint32_t exit_number;
  };

  [[nodiscard]] uint32_t link(uint32_t hop) const { return path_.hops[hop].link; }
  [[nodiscard]] bool drives(uint32_t hop) const {
    return link(hop) < roads_.links.count() && path_.hops[hop].arc < graph_.arc_count();
  }
  [[nodiscard]] Stretch stretch(uint32_t hop) const { return stretch_of(roads_.links, path_, hop); }
  [[nodiscard]] uint32_t length_cm(uint32_t hop) const { return roads_.links.length_cm(link(hop)); }
  [[nodiscard]] Branch way(uint32_t hop) const { return Branch::leaving(roads_, link(hop)); }
  [[nodiscard]] bool is_one_way(const Branch& way) const { return roads_.links.arc_count(way.link ^ 1) == 0; }
  [[nodiscard]] bool is_slip_road(const Branch& way) const {
    return way.is_ramp() || (way.name_id == 0 && is_one_way(way));
  }

  [[nodiscard]] bool is_negligible(uint32_t hop) const {
    const uint32_t driven_cm = stretch(hop).length_cm();
    return driven_cm <= kNegligibleCm && driven_cm < length_cm(hop);
  }

  /// Whether a hop lies inside no manoeuvre, and leaves the driver knowing its own name.
  [[nodiscard]] bool settles(uint32_t hop) const {
    if (!drives(hop)) return false;
    if (!roads_.is_map()) return true;
    const Branch road = way(hop);
    const bool has_name = road.name_id != 0 || roads_.name_starts.count == 0;
    return !road.is_roundabout() && length_cm(hop) > (!has_name            ? kForgetNameCm
                                                      : is_slip_road(road) ? kTurnaroundCm
                                                                           : kMedianCm);
  }

  /// The nearest hop that drives a link, going by `stride`, which is 1 or wraps to -1; or kNone.
  [[nodiscard]] uint32_t find_road(uint32_t hop, uint32_t stride) const {
    while (hop < count_ && !drives(hop)) hop += stride;
    return hop < count_ ? hop : kNone;
  }

  /// kNone if no junction after this hop is announced, or none fitted the buffer.
  uint32_t road_after(uint32_t hop) {
    if (hop < last_told_) return find_road(hop + 1, 1);
    ran_out_ = count_ != path_.count;
    return kNone;
  }

  bool advance(Step& step) {
    if (stage_ == Stage::kDeparture) {
      stage_ = has_u_turn(path_, 0, first_told_) ? Stage::kFirstUTurn : Stage::kJunctions;
      at_end(TDO_MANOEUVRE_DEPART, 0, step);
      return true;
    }
    if (stage_ == Stage::kFirstUTurn) {
      stage_ = Stage::kJunctions;
      at_end(TDO_MANOEUVRE_U_TURN, first_told_, step);
      return true;
    }
    const uint32_t hop_out = road_after(hop_);
    const bool found = hop_out != kNone && cross(hop_out, step);
    if (hop_out == kNone || ran_out_) stage_ = Stage::kDone;
    // A manoeuvre that may go on beyond the hops that fitted is not told, since it could be told wrongly.
    if (ran_out_) return false;
    if (hop_out == kNone) at_end(TDO_MANOEUVRE_ARRIVE, count_, step);
    return found || hop_out == kNone;
  }

  void at_end(uint8_t manoeuvre, uint32_t first_hop, Step& step) const {
    const bool arrives = manoeuvre == TDO_MANOEUVRE_ARRIVE;
    const auto offset_cm = [&](uint32_t hop) { return arrives ? stretch(hop).end_cm : stretch(hop).begin_cm; };
    const uint32_t end = arrives ? last_ : first_;
    const uint32_t named = arrives ? last_told_ : first_told_;
    step.link = link(named);
    step.out_hop = step.told.first_hop = first_hop;
    step.told.manoeuvre = manoeuvre;
    step.told.position = point_on_link(roads_, graph_, link(end), offset_cm(end));
    step.told.heading_deg = static_cast<uint16_t>(bearing_on_link(roads_, graph_, step.link, offset_cm(named)));
  }

  /// Passes the junction before a hop, and any others that belong to its manoeuvre. False if there is none to tell.
  bool cross(uint32_t hop_out, Step& step) {
    if (known_name_id_ != 0 && length_cm(hop_) > kForgetNameCm) known_name_id_ = roads_.name_id(link(hop_));
    const Junction junction(roads_, graph_, path_, hop_, hop_out);
    Move move{junction.manoeuvre(known_name_id_), junction.turn(), hop_out, junction.out().bearing_deg, 0};
    if (roads_.is_map() && move.manoeuvre.kind != kNoManoeuvre) take_in_neighbours(junction, move);
    hop_ = move.out_hop;
    const bool told = move.manoeuvre.kind != kNoManoeuvre;
    untold_deg_ = told || junction.is_bend() ? 0 : junction.turn();
    if (!told) return false;

    known_name_id_ = roads_.name_id(link(hop_));
    step.link = link(hop_);
    step.out_hop = hop_;
    step.told.position = junction.position();
    step.told.first_hop = hop_out;
    step.told.heading_deg = static_cast<uint16_t>(move.heading_deg);
    step.told.manoeuvre = move.manoeuvre.kind;
    step.told.side = move.manoeuvre.side;
    step.told.exit_number = move.exit_number;
    return true;
  }

  void take_in_neighbours(const Junction& junction, Move& move) {
    const uint8_t kind = move.manoeuvre.kind;
    if (kind == TDO_MANOEUVRE_ROUNDABOUT) return go_round(junction, move);
    if (kind == TDO_MANOEUVRE_U_TURN || junction.in().is_roundabout()) return;
    if (junction.in().is_ferry() || junction.out().is_ferry()) return;
    if (!junction.is_bend() && turn_round(junction.in(), move)) return;
    if (kind == TDO_MANOEUVRE_CONTINUE && junction.is_obvious() && name_soon_ends(move.out_hop)) {
      move.manoeuvre.kind = kNoManoeuvre;
    }
    if (kind == TDO_MANOEUVRE_TURN) add_untold_turn(junction, move);
    if (kind == TDO_MANOEUVRE_TURN || kind == TDO_MANOEUVRE_FORK || kind == TDO_MANOEUVRE_MERGE) join_following(move);
  }

  /// A roundabout is one step, which names the road that leaves it.
  void go_round(const Junction& entry, Move& move) {
    uint32_t exits = entry.exits_passed();
    uint32_t hop = move.out_hop;
    while (way(hop).is_roundabout()) {
      const uint32_t next = road_after(hop);
      if (next == kNone) {
        move.out_hop = hop;
        return;
      }
      exits += Junction(roads_, graph_, path_, hop, next).exits_passed();
      hop = next;
    }
    move.out_hop = hop;
    move.heading_deg = way(hop).bearing_deg;
    move.exit_number = exits + 1;
    move.manoeuvre.side = side_of(turn_deg(entry.in().bearing_deg, move.heading_deg));
    if (way(hop).name_id == 0) join_following(move);
  }

  /// Whether two links that run opposite ways, `span_cm` of road apart, are the carriageways of one road.
  [[nodiscard]] bool are_a_pair(const Branch& in, const Branch& out, uint32_t span_cm) const {
    if (in.name_id != 0 && in.name_id == out.name_id) return is_one_way(in) || is_one_way(out);
    const bool alike = in.road_class() == out.road_class() && in.road_class() != TDO_ROAD_SERVICE;
    return alike && is_one_way(in) && is_one_way(out) && !in.is_ramp() && !out.is_ramp() &&
           (in.name_id == out.name_id || span_cm <= kNarrowMedianCm);
  }

  /// Makes one U-turn of a move that leads, through a median or by slip roads, onto the other carriageway.
  bool turn_round(const Branch& in, Move& move) {
    uint32_t span_cm = 0;
    uint32_t street_cm = 0;
    uint32_t hop = move.out_hop;
    for (uint32_t links = 0; links <= kMaxTurnaroundLinks && hop != kNone; ++links) {
      const Branch out = way(hop);
      if (out.is_roundabout() || out.is_ferry()) return false;
      const uint32_t size = magnitude(turn_deg(in.bearing_deg, out.bearing_deg));
      if (size > (links == 0 ? kPlainDeg : kTurnedRoundDeg) && are_a_pair(in, out, span_cm)) {
        const bool left = move.manoeuvre.side >= TDO_SIDE_SLIGHT_LEFT ||
                          (move.manoeuvre.side == TDO_SIDE_STRAIGHT && !roads_.drives_on_left);
        move = {{TDO_MANOEUVRE_U_TURN, left ? uint8_t{TDO_SIDE_LEFT} : uint8_t{TDO_SIDE_RIGHT}},
                0,
                hop,
                out.bearing_deg,
                0};
        return true;
      }
      const uint32_t link_cm = lesser(length_cm(hop), kTurnaroundCm + 1);
      span_cm += link_cm;
      street_cm += is_slip_road(out) ? 0 : link_cm;
      if (span_cm > kTurnaroundCm || street_cm > kMedianCm) return false;
      const uint32_t next = road_after(hop);
      if (next != kNone && (has_u_turn(path_, hop, next) || ends_at_mini_roundabout(hop))) return false;
      hop = next;
    }
    return false;
  }

  [[nodiscard]] bool ends_at_mini_roundabout(uint32_t hop) const {
    return roads_.has_mark(link(hop), kEndsAtMiniRoundabout);
  }

  /// Whether the route leaves a name, or turns a corner, within the width of a divided road. Such a name is often that
  /// of the road being crossed, and is not told.
  bool name_soon_ends(uint32_t hop) {
    const uint32_t name_id = way(hop).name_id;
    for (uint32_t room_cm = kMedianCm; length_cm(hop) <= room_cm;) {
      room_cm -= length_cm(hop);
      const uint32_t next = road_after(hop);
      if (next == kNone) return false;
      const Junction junction(roads_, graph_, path_, hop, next);
      const Branch& out = junction.out();
      if (out.name_id != name_id || out.is_roundabout() || magnitude(junction.turn()) > kStraightDeg) return true;
      hop = next;
    }
    return false;
  }

  /// As the way across a median does.
  [[nodiscard]] bool joins_carriageway(const Junction& junction) const {
    return !is_one_way(junction.in()) && is_one_way(junction.out());
  }

  /// A turn may have begun at a junction just before, where there was nothing to say.
  void add_untold_turn(const Junction& junction, Move& move) const {
    const int32_t sum_deg = move.turn_deg + untold_deg_;
    if (length_cm(hop_) > (joins_carriageway(junction) ? kMedianCm : kJunctionCm)) return;
    if (!same_sense(untold_deg_, move.turn_deg) || magnitude(sum_deg) > kPlainDeg) return;
    if (magnitude(turn_deg(way(hop_).bearing_deg, junction.in().bearing_deg)) > kStraightDeg) return;
    move.turn_deg = sum_deg;
    move.manoeuvre = plain_move(sum_deg);
  }

  /// Whether a second turn, `span_cm` after the first, makes one turn of `sum_deg` with it.
  static bool adds_up(int32_t first_deg, int32_t second_deg, int32_t sum_deg, uint32_t span_cm) {
    if (magnitude(sum_deg) > kPlainDeg) return false;
    if (span_cm <= kJogCm) return true;
    if (magnitude(first_deg) > kSlightDeg) return false;
    return same_sense(first_deg, second_deg) || (magnitude(second_deg) <= kSlightDeg && span_cm <= kJunctionCm);
  }

  /// Takes in the junctions just beyond a move, as long as the driver needs no word of their own at them. The move then
  /// names the road that leaves the last, and its side is that of the whole.
  void join_following(Move& move) {
    const int32_t first_deg = move.turn_deg;
    const bool names_only =
        move.manoeuvre.kind == TDO_MANOEUVRE_ROUNDABOUT || move.manoeuvre.kind == TDO_MANOEUVRE_MERGE;
    int32_t sum_deg = first_deg;
    uint32_t span_cm = 0;
    for (uint32_t hop = move.out_hop;;) {
      const Branch road = way(hop);
      span_cm += lesser(length_cm(hop), kSlipLaneCm + 1);
      const uint32_t next = span_cm <= kSlipLaneCm ? road_after(hop) : kNone;
      if (next == kNone) return;
      const Junction junction(roads_, graph_, path_, hop, next);
      const bool is_median = joins_carriageway(junction) && junction.out().name_id == road.name_id;
      if (span_cm > kJunctionCm && road.name_id != 0 && !road.is_ramp() && !is_median) return;
      const uint8_t kind = junction.manoeuvre(way(move.out_hop).name_id).kind;
      sum_deg += turn_deg(road.bearing_deg, junction.in().bearing_deg) + junction.turn();
      hop = next;
      if (kind != kNoManoeuvre && kind != TDO_MANOEUVRE_CONTINUE && kind != TDO_MANOEUVRE_TURN) return;
      const bool turns = !junction.is_bend() && magnitude(junction.turn()) > kStraightDeg;
      if (turns && (names_only || !adds_up(first_deg, junction.turn(), sum_deg, span_cm))) return;
      if (!turns && kind == kNoManoeuvre) continue;
      move.out_hop = next;
      move.heading_deg = junction.out().bearing_deg;
      if (!names_only) widen(move, first_deg, sum_deg, turns);
    }
  }

  /// A slip lane that parts narrowly and curves on round is a turn. A fork that stays narrow stays a fork.
  static void widen(Move& move, int32_t first_deg, int32_t sum_deg, bool turns_again) {
    const bool curves_on =
        magnitude(first_deg) <= kSlightDeg && magnitude(sum_deg) > kSlightDeg && same_sense(first_deg, sum_deg);
    const bool stays_narrow = move.manoeuvre.kind == TDO_MANOEUVRE_FORK && magnitude(sum_deg) <= kSlightDeg;
    if (curves_on || (turns_again && !stays_narrow)) move.manoeuvre = plain_move(sum_deg);
  }

  const Roads& roads_;
  const Graph& graph_;
  const tdo_path& path_;
  uint32_t count_;      ///< Of the hops that fitted.
  uint32_t first_ = 0;  ///< The first and last hops that drive a link.
  uint32_t last_ = 0;
  uint32_t first_told_ = 0;  ///< Only the junctions between these two hops are announced.
  uint32_t last_told_ = 0;
  Stage stage_ = Stage::kDone;
  bool ran_out_ = false;  ///< A hop was needed that did not fit.
  uint32_t hop_ = 0;      ///< The next junction is at its end.
  uint32_t known_name_id_ = 0;
  int32_t untold_deg_ = 0;  ///< The turn onto that hop, if nothing was said of it.
};

}  // namespace

bool next_step(const Roads& roads, const Graph& graph, const tdo_path& path, uint32_t start_elapsed_ms, uint32_t hop,
               Step& step) {
  Director director(roads, graph, path, hop);
  if (!director.find(hop, step)) return false;
  Step following{};
  director.measure(step, start_elapsed_ms, following);
  return true;
}

bool direct_path(const Roads& roads, const Graph& graph, const tdo_path& path, uint32_t start_elapsed_ms,
                 Output<tdo_step>& steps) {
  Director director(roads, graph, path, 0);
  Step following{};
  uint32_t checked = 0;
  for (bool more = director.find(0, following); more;) {
    Step step = following;
    more = director.measure(step, start_elapsed_ms, following);
    if (!valid_hops(roads.links, graph, path, checked, step.end_hop)) return false;
    checked = step.end_hop;
    steps.add(step.told);
  }
  return valid_hops(roads.links, graph, path, checked, kNone);
}

}  // namespace tdo
