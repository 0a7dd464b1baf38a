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

class Pen {
 public:
  explicit Pen(Output<Coordinate>& points) : points_(points) {}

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

 private:
  void add(Coordinate point) {
    if (points_.count == 0 || !same(point, last_)) points_.add(point);
    last_ = point;
  }

  Output<Coordinate>& points_;
  Coordinate last_{};
};

}  // namespace

Segments::Segments(const Geometry& geometry, uint32_t link)
    : to_(geometry.point(link / 2)),
      shapes_(geometry.shapes.bytes),
      bit_(geometry.first_bit[link / 2] + Geometry::kWidthBits),
      width_(geometry.width(bit_ - Geometry::kWidthBits)),
      left_((geometry.first_bit[link / 2 + 1] - bit_) / (2 * width_)) {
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
  const auto zigzag = static_cast<int64_t>(load_bits(shapes_, bit, width_));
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

bool valid_path(const Links& links, const Graph& graph, const tdo_path& path) {
  if (path.count > path.capacity || (path.count != 0 && path.hops == nullptr)) return false;
  for (uint32_t i = 0; i < path.count; ++i) {
    const tdo_hop& hop = path.hops[i];
    if (hop.arc >= graph.arc_count() || hop.link != links.link_of(hop.arc)) return false;
    const bool is_last = i + 1 == path.count;
    if (hop.link >= links.count() || (i != 0 && !is_last)) continue;
    const Stretch stretch = stretch_of(links, path, i);
    if (stretch.begin_cm > stretch.end_cm) return false;
    if (is_last && path.end_offset_cm != kNone && path.end_offset_cm != stretch.end_cm) return false;
  }
  return true;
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
  Pen pen(points);
  for (uint32_t hop = 0; hop < path.count; ++hop) {
    const uint32_t link = path.hops[hop].link;
    if (link >= roads.links.count()) continue;
    pen.draw(Segments::of_link(roads, graph, link), stretch_of(roads.links, path, hop), roads.links.length_cm(link));
  }
}

}  // namespace tdo
