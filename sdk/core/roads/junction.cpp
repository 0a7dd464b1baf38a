#include "core/roads/junction.hpp"

#include "core/roads/shape.hpp"

namespace tdo {
namespace {

constexpr uint32_t kStraightDeg = 25;  ///< Up to each of these, a turn is straight, slight or plain.
constexpr uint32_t kSlightDeg = 55;
constexpr uint32_t kPlainDeg = 135;
constexpr uint32_t kForkDeg = 40;   ///< Both prongs of a fork lie within this of straight on.
constexpr uint32_t kClearDeg = 20;  ///< A way is plainly the straighter of two by this margin.

/// Within 0.01 degrees of latitude, one cosine serves for bearings.
constexpr uint32_t kSameCosineE7 = 100000;

/// Bounds on looking through wait arcs, which no real junction reaches.
constexpr uint32_t kMaxVerticesSeen = 12;
constexpr uint32_t kMaxArcsSeen = 32;

/// Lower is more important. A ramp comes after the roads of its class.
uint32_t rank_of(const Way& way) { return 2 * way.road_class() + (way.is_ramp() ? 1 : 0); }

}  // namespace

uint8_t side_of(int32_t turn_deg) {
  const uint32_t size = magnitude(turn_deg);
  if (size <= kStraightDeg) return TDO_SIDE_STRAIGHT;
  const uint32_t sharpness = (size > kSlightDeg ? 1U : 0U) + (size > kPlainDeg ? 1U : 0U);
  return static_cast<uint8_t>((turn_deg > 0 ? TDO_SIDE_SLIGHT_RIGHT : TDO_SIDE_SLIGHT_LEFT) + sharpness);
}

Junction::Junction(const Roads& roads, const Graph& graph, uint32_t first_arc)
    : roads_(roads), graph_(graph), arc_out_(first_arc) {
  if (!roads.is_map()) move_to(graph.tail(first_arc));
  const uint32_t link = roads.links.link_of(first_arc);
  out_ = leaving(link, bearing_out(link));
}

void Junction::advance(uint32_t arc_out) {
  move_to(graph_.head(arc_out_));
  arc_out_ = arc_out;
  in_ = out_;
  if (roads_.is_map()) in_.bearing_deg = (bearing_out(in_.link ^ 1) + 180) % 360;
  const uint32_t link = roads_.links.link_of(arc_out);
  out_ = leaving(link, bearing_out(link));
  turn_deg_ = turn_deg(in_.bearing_deg, out_.bearing_deg);
  look_around();
}

Coordinate Junction::position() const {
  if (!roads_.is_map()) return position_;
  // A road's first point is stored, while its last takes a walk along its shape.
  if (out_.link % 2 == 0) return roads_.geometry.point(out_.link / 2);
  if (in_.link % 2 != 0) return roads_.geometry.point(in_.link / 2);
  return Segments(roads_.geometry, out_.link).to();
}

void Junction::move_to(uint32_t vertex) {
  came_from_ = vertex_;
  vertex_ = vertex;
  if (roads_.is_map()) return;
  position_ = roads_.geometry.point(vertex);
  if (magnitude(position_.latitude_e7 - cosine_latitude_e7_) <= kSameCosineE7) return;
  cosine_latitude_e7_ = position_.latitude_e7;
  cosine_q30_ = cosine_q30(cosine_latitude_e7_);
}

uint32_t Junction::bearing_out(uint32_t link) const {
  if (roads_.is_map()) return roads_.geometry.bearings_deg[link];
  const Coordinate head = roads_.geometry.point(graph_.head(link));
  return bearing_deg(north_of(position_, head), scaled(east_of(position_, head), cosine_q30_));
}

Way Junction::leaving(uint32_t link, uint32_t bearing_deg) const {
  return {link, roads_.kind(link), roads_.name_id(link), bearing_deg};
}

bool Junction::leads_back(uint32_t link) const {
  return roads_.is_map() ? link == (in_.link ^ 1) : graph_.head(link) == came_from_;
}

void Junction::look_around() {
  others_ = {};
  uint32_t vertices[kMaxVerticesSeen];
  vertices[0] = vertex_;
  for (uint32_t next = 0, count = 1; next < count; ++next) {
    const uint32_t first = graph_.first_out[vertices[next]];
    const uint32_t end = lesser(graph_.first_out[vertices[next] + 1], first + kMaxArcsSeen);
    for (uint32_t arc = first; arc < end; ++arc) {
      const uint32_t link = roads_.links.link_of(arc);
      if (link == TDO_LINK_WAIT && count < kMaxVerticesSeen) vertices[count++] = graph_.head(arc);
      if (link < roads_.links.count() && link != out_.link && !leads_back(link)) weigh(link);
    }
  }
}

void Junction::weigh(uint32_t link) {
  const uint32_t other_bearing_deg = bearing_out(link);
  const int32_t other_deg = turn_deg(in_.bearing_deg, other_bearing_deg);
  // Most junctions are side streets on a straight road. They change nothing, so their names and classes are not read.
  const bool goes_straight = magnitude(turn_deg_) <= kStraightDeg && !in_.is_roundabout() && in_.kind == out_.kind;
  if (goes_straight && magnitude(other_deg) >= kStraightDeg + kClearDeg) return;

  const Way other = leaving(link, other_bearing_deg);
  if (!other.is_roundabout() && !other.is_slight()) others_.has_exit = true;
  if (other.is_slight() && !out_.is_slight()) return;

  if (!others_.any || magnitude(other_deg) < magnitude(others_.straightest_deg)) others_.straightest_deg = other_deg;
  others_.any = true;

  // Signs and markings set the route apart where it keeps its rank and the other way is lesser, or keeps its name.
  const bool outranked = rank_of(out_) <= rank_of(in_) && rank_of(other) > rank_of(out_);
  const bool outnamed = in_.name_id != 0 && out_.name_id == in_.name_id && other.name_id != in_.name_id &&
                        rank_of(other) >= rank_of(out_) && !other.is_fast();
  if (outranked || outnamed) return;
  if (!others_.has_rival || magnitude(other_deg) < magnitude(others_.rival_deg)) others_.rival_deg = other_deg;
  others_.has_rival = true;
}

/// For a way that parts from another at a narrow angle, "left" means left of that one.
uint8_t Junction::side_among_others() const {
  if (!others_.any || magnitude(turn_deg_) > kSlightDeg) return side_of(turn_deg_);
  return turn_deg_ > others_.straightest_deg ? TDO_SIDE_SLIGHT_RIGHT : TDO_SIDE_SLIGHT_LEFT;
}

Manoeuvre Junction::ramp_manoeuvre() const {
  if (!in_.is_ramp() && out_.is_ramp() && (in_.is_fast() || out_.is_fast())) {
    if (in_.is_fast() && !others_.any) return {kNoManoeuvre, 0};  // The motorway just ends.
    const bool parts_narrowly = in_.is_fast() || magnitude(others_.straightest_deg) <= kForkDeg;
    return {in_.is_fast() ? uint8_t{TDO_MANOEUVRE_OFF_RAMP} : uint8_t{TDO_MANOEUVRE_ON_RAMP},
            parts_narrowly ? side_among_others() : side_of(turn_deg_)};
  }
  if (in_.is_ramp() && !out_.is_ramp() && out_.is_fast() && !others_.has_rival && magnitude(turn_deg_) <= kSlightDeg) {
    // A ramp that joins from the right has to straighten to the right, while the driver moves over to the left.
    if (turn_deg_ == 0) return {TDO_MANOEUVRE_MERGE, TDO_SIDE_STRAIGHT};
    return {TDO_MANOEUVRE_MERGE, turn_deg_ > 0 ? uint8_t{TDO_SIDE_SLIGHT_LEFT} : uint8_t{TDO_SIDE_SLIGHT_RIGHT}};
  }
  return {kNoManoeuvre, 0};
}

/// Whether a driver who is told nothing takes the route.
bool Junction::is_obvious() const {
  const uint32_t size = magnitude(turn_deg_);
  if (!others_.any) return true;
  if (!others_.has_rival) return size <= kSlightDeg;
  return size <= kForkDeg && size + kClearDeg <= magnitude(others_.rival_deg);
}

Manoeuvre Junction::manoeuvre(uint32_t known_name_id) const {
  const uint8_t side = side_of(turn_deg_);
  const Manoeuvre plain{side == TDO_SIDE_STRAIGHT ? uint8_t{TDO_MANOEUVRE_CONTINUE} : uint8_t{TDO_MANOEUVRE_TURN},
                        side};
  if (leads_back(out_.link)) return {TDO_MANOEUVRE_U_TURN, TDO_SIDE_STRAIGHT};
  if (out_.is_roundabout()) return {in_.is_roundabout() ? kNoManoeuvre : uint8_t{TDO_MANOEUVRE_ROUNDABOUT}, side};
  if (in_.is_roundabout()) return {TDO_MANOEUVRE_TURN, side_among_others()};
  if (out_.is_ferry() != in_.is_ferry()) return out_.is_ferry() ? Manoeuvre{TDO_MANOEUVRE_FERRY, side} : plain;
  if (const Manoeuvre ramp = ramp_manoeuvre(); ramp.kind != kNoManoeuvre) return ramp;

  const bool splits = others_.has_rival && magnitude(turn_deg_) <= kForkDeg && magnitude(others_.rival_deg) <= kForkDeg;
  // At speed, even the straighter prong of a fork is announced.
  if (splits && (in_.is_fast() || !is_obvious())) {
    return {TDO_MANOEUVRE_FORK,
            turn_deg_ > others_.rival_deg ? uint8_t{TDO_SIDE_SLIGHT_RIGHT} : uint8_t{TDO_SIDE_SLIGHT_LEFT}};
  }
  if (!is_obvious()) return plain;
  const bool renamed = out_.name_id != 0 && out_.name_id != known_name_id;
  const bool corner_into_nameless = out_.name_id != in_.name_id && magnitude(turn_deg_) > kSlightDeg;
  return renamed || corner_into_nameless ? plain : Manoeuvre{kNoManoeuvre, 0};
}

}  // namespace tdo
