#include "core/roads/shape.hpp"

namespace tdo {
namespace {

/// value * part / whole, rounded, and never above value. It is exact at both ends.
uint64_t share(uint64_t value, uint64_t part, uint64_t whole) {
  if (part == 0) return 0;
  return part >= whole ? value : lesser((value * part + whole / 2) / whole, value);
}

/// Moves on to the segment that holds an offset, and returns the point there.
Coordinate seek(Segments& segments, uint32_t offset_cm, uint32_t length_cm, uint32_t& segments_passed) {
  segments_passed = 0;
  if (offset_cm == 0) return segments.to();
  uint64_t left_e7 = share(segments.remaining_e7(), offset_cm, length_cm);
  while (segments.next()) {
    ++segments_passed;
    const uint32_t segment_e7 = distance_e7(segments.from(), segments.to());
    if (left_e7 <= segment_e7) return between(segments.from(), segments.to(), left_e7, segment_e7);
    left_e7 -= segment_e7;
  }
  return segments.to();
}

/// The hop that start_offset_cm is on.
uint32_t start_hop(const tdo_path& path) {
  return fitted_hops(path) > 1 && path.hops[0].link == TDO_LINK_U_TURN ? 1 : 0;
}

/// Draws a path from a cursor on, until it has given `limit` points. The cursor's `point` counts the points of its hop
/// that are done, repeats included.
class Pen {
 public:
  Pen(tdo_shape_cursor& cursor, Output<Coordinate>& points, uint32_t limit)
      : cursor_(cursor), points_(points), limit_(limit), has_last_(cursor.point != 0) {}

  void draw_hops(const Roads& roads, const Graph& graph, const tdo_path& path) {
    for (uint32_t hop = cursor_.hop; hop < fitted_hops(path) && points_.count < limit_; ++hop) {
      const uint32_t link = path.hops[hop].link;
      if (link >= roads.links.count()) continue;
      if (hop != cursor_.hop) cursor_ = {hop, 0, cursor_.last};
      seen_ = 0;
      const Segments segments = Segments::of_link(roads, graph, link);
      if (hop == start_hop(path) || hop + 1 == path.count) {
        draw(segments, stretch_of(roads.links, path, hop), roads.links.length_cm(link));
      } else {
        draw(segments, {0, 1}, 1);  // All of the link, so its length need not be read.
      }
    }
  }

 private:
  void draw(Segments segments, Stretch stretch, uint32_t length_cm) {
    uint32_t last_segment = kNone;
    Coordinate end{};
    if (stretch.end_cm != length_cm) {
      Segments ahead = segments;
      end = seek(ahead, stretch.end_cm, length_cm, last_segment);
    }
    uint32_t segment = 0;
    add(seek(segments, stretch.begin_cm, length_cm, segment));
    while (segment++ < last_segment) {
      add(segments.to());
      if (!segments.next()) return;
    }
    add(end);
  }

  void add(Coordinate point) {
    if (++seen_ <= cursor_.point || points_.count == limit_) return;
    if (!has_last_ || !same(point, cursor_.last)) points_.add(point);
    cursor_ = {cursor_.hop, seen_, point};
    has_last_ = true;
  }

  tdo_shape_cursor& cursor_;
  Output<Coordinate>& points_;
  uint32_t limit_;
  bool has_last_;
  uint32_t seen_ = 0;
};

bool valid_hop(const Links& links, const Graph& graph, const tdo_hop& hop) {
  return hop.arc < graph.arc_count() && (hop.link == links.link_of(hop.arc) || hop.link == TDO_LINK_U_TURN);
}

/// Whether the offsets of a path of one or more hops lie on their links, and in order.
bool valid_offsets(const Links& links, const tdo_path& path) {
  const uint32_t first = start_hop(path);
  if (path.hops[first].link < links.count() && stretch_of(links, path, first).begin_cm != path.start_offset_cm)
    return false;
  if (path.count > path.capacity || path.end_offset_cm == kNone) return true;
  const uint32_t last = path.hops[path.count - 1].link;
  return last >= links.count() || path.end_offset_cm <= links.length_cm(last);
}

}  // namespace

Segments::Segments(const Geometry& geometry, uint32_t link)
    : to_(geometry.point(link / 2)),
      shapes_(&geometry.shapes),
      bit_(geometry.first_bit[link / 2] + Geometry::kWidthBits),
      width_(geometry.width(bit_ - Geometry::kWidthBits)),
      left_((greater(lesser(geometry.first_bit[link / 2 + 1], shapes_->count), bit_) - bit_) / (2 * width_)) {
  if (link % 2 != 0) {
    const uint32_t count = left_;
    while (left_ != 0) next();
    left_ = count;
    backwards_ = true;
  }
  from_ = to_;
}

Segments Segments::of_link(const Roads& roads, const Graph& graph, uint32_t link) {
  if (roads.is_map()) return {roads.geometry, link};
  return {roads.geometry.point(graph.tail(link)), roads.geometry.point(graph.head(link))};
}

int64_t Segments::step_at(uint32_t bit) const {
  const auto zigzag = static_cast<int64_t>(shapes_->bits_at(bit, width_));
  const int64_t step = zigzag % 2 == 0 ? zigzag / 2 : -(zigzag / 2) - 1;
  return backwards_ ? -step : step;
}

bool Segments::next() {
  if (left_ == 0) return false;
  --left_;
  from_ = to_;
  if (shapes_ == nullptr) {
    to_ = end_;
    return true;
  }
  if (backwards_) bit_ -= 2 * width_;
  to_ = moved(from_, step_at(bit_), step_at(bit_ + width_));
  if (!backwards_) bit_ += 2 * width_;
  return true;
}

uint64_t Segments::remaining_e7() const {
  uint64_t sum_e7 = 0;
  for (Segments rest = *this; rest.next();) sum_e7 += distance_e7(rest.from(), rest.to());
  return sum_e7;
}

bool has_u_turn(const tdo_path& path, uint32_t first_hop, uint32_t end_hop) {
  while (first_hop < end_hop && path.hops[first_hop].link != TDO_LINK_U_TURN) ++first_hop;
  return first_hop < end_hop;
}

Stretch stretch_of(const Links& links, const tdo_path& path, uint32_t hop) {
  const uint32_t end_cm =
      lesser(hop + 1 == path.count ? path.end_offset_cm : kNone, links.length_cm(path.hops[hop].link));
  return {hop == start_hop(path) ? lesser(path.start_offset_cm, end_cm) : 0, end_cm};
}

bool valid_hops(const Links& links, const Graph& graph, const tdo_path& path, uint32_t first_hop, uint32_t end_hop) {
  for (uint32_t hop = first_hop; hop < lesser(end_hop, fitted_hops(path)); ++hop) {
    if (!valid_hop(links, graph, path.hops[hop])) return false;
  }
  return true;
}

bool valid_path(const Links& links, const Graph& graph, const tdo_path& path, uint32_t first_hop, uint32_t end_hop) {
  if (fitted_hops(path) == 0) return true;
  return path.hops != nullptr && valid_hops(links, graph, path, first_hop, end_hop) && valid_offsets(links, path);
}

Coordinate point_on_link(const Roads& roads, const Graph& graph, uint32_t link, uint32_t offset_cm) {
  Segments segments = Segments::of_link(roads, graph, link);
  uint32_t segments_passed = 0;
  return seek(segments, offset_cm, roads.links.length_cm(link), segments_passed);
}

uint32_t bearing_on_link(const Roads& roads, const Graph& graph, uint32_t link, uint32_t offset_cm) {
  Segments segments = Segments::of_link(roads, graph, link);
  uint32_t segments_passed = 0;
  seek(segments, offset_cm, roads.links.length_cm(link), segments_passed);
  while (same(segments.from(), segments.to()) && segments.next()) {
  }
  return bearing_deg(segments.from(), segments.to());
}

uint32_t offset_on_link(const Roads& roads, const Graph& graph, uint32_t link, uint32_t segment, Coordinate point) {
  Segments segments = Segments::of_link(roads, graph, link);
  uint64_t before_e7 = 0;
  for (uint32_t i = 0; segments.next() && i < segment; ++i) before_e7 += distance_e7(segments.from(), segments.to());
  before_e7 += distance_e7(segments.from(), point);
  const uint64_t after_e7 = distance_e7(point, segments.to()) + segments.remaining_e7();
  return static_cast<uint32_t>(share(roads.links.length_cm(link), before_e7, before_e7 + after_e7));
}

void draw_link(const Roads& roads, const Graph& graph, uint32_t link, Output<Coordinate>& points) {
  Segments segments = Segments::of_link(roads, graph, link);
  points.add(segments.to());
  while (segments.next()) points.add(segments.to());
}

void draw_path(const Roads& roads, const Graph& graph, const tdo_path& path, Output<Coordinate>& points) {
  tdo_shape_cursor cursor{};
  Pen(cursor, points, kNone).draw_hops(roads, graph, path);
}

uint32_t draw_piece(const Roads& roads, const Graph& graph, const tdo_path& path, tdo_shape_cursor& cursor,
                    Coordinate* points, uint32_t capacity) {
  Output<Coordinate> output{points, capacity, 0};
  Pen(cursor, output, capacity).draw_hops(roads, graph, path);
  return output.count;
}

}  // namespace tdo
