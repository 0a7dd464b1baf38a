#include "core/roads/snap.hpp"

#include "core/roads/shape.hpp"
#include "core/roads/squared_distances.hpp"

namespace tdo {
namespace {

/// Nodes have 32-bit numbers, and the search keeps at most one waiting per level.
constexpr uint32_t kMaxTreeDepth = 32;

constexpr uint32_t metres_to_e7(uint32_t length_m) { return length_m * 23023 / 256 + 1; }

/// A place with no heading is taken to mean a street that is at most this much farther than a tunnel, or a ferry.
constexpr uint32_t kTunnelMarginE7 = metres_to_e7(200);
constexpr uint32_t kFerryMarginE7 = metres_to_e7(500);

/// Distances are taken in the plane that touches the Earth at the coordinate. Every link through the nearest point
/// gets an anchor, which is how a junction comes to have several. During the search an anchor's offset holds the index
/// of its segment, since measuring along a link is dear.
class Snapper {
 public:
  Snapper(const Roads& roads, const Graph& graph, const SnapQuery& query, tdo_place& place)
      : roads_(roads),
        graph_(graph),
        query_(query),
        place_(place),
        distances_(query.coordinate, roads.geometry.corner),
        best_square_(uint64_t{metres_to_e7(query.radius_m)} * metres_to_e7(query.radius_m)) {}

  /// Searches the roads on islands, or the others, nearer box first.
  void search(bool islands) {
    islands_ = islands;
    const uint32_t leaves = SpatialIndex::leaves_for(roads_.item_count());
    uint32_t waiting[kMaxTreeDepth] = {1};
    for (uint32_t count = 1; count != 0;) {
      uint32_t node = waiting[--count];
      uint64_t square = square_to_box(node);
      while (square <= best_square_ && node < leaves) {
        const uint64_t first = square_to_box(2 * node);
        const uint64_t second = square_to_box(2 * node + 1);
        square = lesser(first, second);
        node = 2 * node + (second < first ? 1 : 0);
        if (greater(first, second) <= best_square_) waiting[count++] = node ^ 1;
      }
      if (square <= best_square_) try_leaf(node - leaves);
    }
  }

  /// Looks for a street instead, if the nearest point is only on tunnels or ferries.
  void prefer_street() {
    uint32_t margin_e7 = kFerryMarginE7;
    for (uint32_t i = 0; i < place_.anchor_count; ++i) margin_e7 = lesser(margin_e7, margin_of(place_.anchors[i].link));
    if (margin_e7 == 0) return;
    const tdo_place nearest = place_;
    const uint64_t nearest_square = best_square_;
    const uint64_t reach_e7 = lesser(square_root(best_square_) + margin_e7, metres_to_e7(query_.radius_m));
    best_square_ = reach_e7 * reach_e7;
    place_.anchor_count = 0;
    streets_only_ = true;
    search(islands_);
    if (place_.anchor_count != 0) return;
    place_ = nearest;
    best_square_ = nearest_square;
  }

  void measure_anchors() {
    place_.distance_cm = e7_to_cm(square_root(best_square_));
    const uint32_t hits = place_.anchor_count;
    place_.anchor_count = 0;
    tdo_anchor measured{kNone, 0};  // Both directions of a road share one measurement along its shape.
    uint32_t measured_segment = 0;
    for (uint32_t i = 0; i < hits; ++i) {
      const auto [link, segment] = place_.anchors[i];
      const uint32_t along = roads_.is_map() ? link & ~1U : link;
      if (along != measured.link || segment != measured_segment) {
        measured = {along, offset_on_link(roads_, graph_, along, segment, place_.position)};
        measured_segment = segment;
      }
      const uint32_t length_cm = roads_.links.length_cm(link);
      keep_once({link, link == along ? measured.offset_cm : length_cm - lesser(length_cm, measured.offset_cm)});
    }
    for (uint32_t i = place_.anchor_count; i < hits; ++i) place_.anchors[i] = {};
  }

 private:
  [[nodiscard]] uint64_t square_to_box(uint32_t node) const {
    return distances_.square_to_box(roads_.index.boxes, node * Box::kSides);
  }

  /// 0 for a street.
  [[nodiscard]] uint32_t margin_of(uint32_t link) const {
    const uint32_t kind = roads_.kind(link);
    if (Roads::class_of(kind) == TDO_ROAD_FERRY) return kFerryMarginE7;
    return (Roads::flags_of(kind) & TDO_ROAD_IS_TUNNEL) != 0 ? kTunnelMarginE7 : 0;
  }

  void try_leaf(uint32_t leaf) {
    const uint32_t first = leaf * SpatialIndex::kLeafItems;
    const uint32_t end = lesser(first + SpatialIndex::kLeafItems, roads_.item_count());
    for (uint32_t item = first; item < end; ++item) {
      if (roads_.is_map()) {
        try_road(item);
      } else {
        try_arcs_from(roads_.index.vertices[item]);
      }
    }
  }

  [[nodiscard]] bool is_sought(uint32_t road) const { return (roads_.index.on_island[road] != 0) == islands_; }

  void try_road(uint32_t road) {
    if (!is_sought(road) || (streets_only_ && margin_of(2 * road) != 0)) return;
    Segments segments(roads_.geometry, 2 * road);
    for (uint32_t segment = 0; segments.next(); ++segment) {
      if (!may_be_nearest(segments.from(), segments.to())) continue;
      try_segment({2 * road, segment}, segments.from(), segments.to());
      try_segment({2 * road + 1, segment}, segments.to(), segments.from());
    }
  }

  void try_arcs_from(uint32_t vertex) {
    const Coordinate from = roads_.geometry.point(vertex);
    const uint32_t first = graph_.first_out[vertex];
    const uint32_t end = lesser(graph_.first_out[vertex + 1], graph_.arc_count());
    for (uint32_t arc = first; arc < end; ++arc) {
      const Coordinate to = roads_.geometry.point(graph_.head(arc));
      if (may_be_nearest(from, to) && is_sought(arc)) try_segment({arc, 0}, from, to);
    }
  }

  [[nodiscard]] bool may_be_nearest(Coordinate from, Coordinate to) const {
    return distances_.square_to_box_of(from, to) <= best_square_;
  }

  [[nodiscard]] bool suits_heading(Coordinate from, Coordinate to) const {
    if (query_.heading_tolerance_deg >= 180) return true;
    return !same(from, to) &&
           magnitude(turn_deg(query_.heading_deg, bearing_deg(from, to))) <= query_.heading_tolerance_deg;
  }

  void try_segment(tdo_anchor hit, Coordinate from, Coordinate to) {
    const Coordinate point = distances_.nearest_point(from, to);
    const uint64_t square = distances_.square_to(point);
    if (square > best_square_ || roads_.links.arc_count(hit.link) == 0 || !suits_heading(from, to)) return;
    if (square < best_square_ || place_.anchor_count == 0) {
      best_square_ = square;
      place_ = {};
      place_.position = point;
      ways_seen_ = 0;
    }
    if (!same(point, place_.position)) return;

    // Where too many links meet, one that leaves and one that arrives are kept: the rest are reached through those.
    const uint32_t way = same(point, from) ? 1 : 2;
    if (place_.anchor_count < TDO_MAX_ANCHORS) {
      place_.anchors[place_.anchor_count++] = hit;
    } else if ((ways_seen_ & way) == 0) {
      place_.anchors[TDO_MAX_ANCHORS - 1] = hit;
    }
    ways_seen_ |= way;
  }

  /// The two segments at a bend give the same anchor.
  void keep_once(tdo_anchor anchor) {
    for (uint32_t i = 0; i < place_.anchor_count; ++i) {
      if (place_.anchors[i].link == anchor.link && place_.anchors[i].offset_cm == anchor.offset_cm) return;
    }
    place_.anchors[place_.anchor_count++] = anchor;
  }

  const Roads& roads_;
  const Graph& graph_;
  const SnapQuery& query_;
  tdo_place& place_;
  SquaredDistances distances_;
  uint64_t best_square_;
  uint32_t ways_seen_ = 0;
  bool islands_ = false;
  bool streets_only_ = false;
};

}  // namespace

bool snap(const Roads& roads, const Graph& graph, const SnapQuery& query, tdo_place& place) {
  place = {};
  Snapper snapper(roads, graph, query, place);
  snapper.search(false);
  if (place.anchor_count == 0) snapper.search(true);
  if (place.anchor_count == 0) return false;
  if (query.prefers_streets) snapper.prefer_street();
  snapper.measure_anchors();
  place.vertex = kNone;
  return true;
}

}  // namespace tdo
