// The lines that links and paths draw. Everything here needs the geometry.
#pragma once

#include "core/blob/graph.hpp"
#include "core/roads/roads.hpp"
#include "tdoracle/guidance.h"

namespace tdo {

/// Walks along a link, one straight segment at a time. Until the first call of next(), to() is the link's start.
class Segments {
 public:
  /// A link of a map.
  Segments(const Geometry& geometry, uint32_t link);
  /// A straight link.
  Segments(Coordinate start, Coordinate end) : from_(start), to_(start), end_(end) {}

  static Segments of_link(const Roads& roads, const Graph& graph, uint32_t link);

  bool next();
  [[nodiscard]] Coordinate from() const { return from_; }
  [[nodiscard]] Coordinate to() const { return to_; }
  /// Of the segments that next() has yet to give.
  [[nodiscard]] uint64_t remaining_e7() const;

 private:
  [[nodiscard]] int64_t step_at(uint32_t bit) const;

  Coordinate from_{};
  Coordinate to_{};
  Coordinate end_{};                ///< Of a straight link.
  const Packed* shapes_ = nullptr;  ///< Null for a straight link.
  uint32_t bit_ = 0;
  uint32_t width_ = 0;
  uint32_t left_ = 1;
  bool backwards_ = false;
};

/// Fills as much of the caller's array as there is, and counts on beyond it.
template <class Element>
struct Output {
  Element* elements;
  uint32_t capacity;
  uint32_t count;

  void add(const Element& element) {
    if (count < capacity) elements[count] = element;
    if (count != kNone) ++count;
  }
};

/// The part of its link that a hop drives.
struct Stretch {
  uint32_t begin_cm;
  uint32_t end_cm;

  [[nodiscard]] uint32_t length_cm() const { return end_cm - begin_cm; }
};

/// How many of a path's hops are in its buffer. If not all are, they are the start of the route.
inline uint32_t fitted_hops(const tdo_path& path) { return lesser(path.count, path.capacity); }

/// Whether a hop from `first_hop` to just before `end_hop` turns round on the spot.
bool has_u_turn(const tdo_path& path, uint32_t first_hop, uint32_t end_hop);

/// The hop drives a link. The start's offset is on the first hop, or on the second if the first turns round at a stop.
Stretch stretch_of(const Links& links, const tdo_path& path, uint32_t hop);

/// Whether the hops of a caller's path, from `first_hop` to just before `end_hop`, name this blob's arcs with their
/// links.
bool valid_hops(const Links& links, const Graph& graph, const tdo_path& path, uint32_t first_hop, uint32_t end_hop);

/// That, and whether the offsets at its ends lie on their links.
bool valid_path(const Links& links, const Graph& graph, const tdo_path& path, uint32_t first_hop = 0,
                uint32_t end_hop = kNone);

/// Offsets are spread evenly along a link's shape.
Coordinate point_on_link(const Roads& roads, const Graph& graph, uint32_t link, uint32_t offset_cm);

/// The direction of travel there.
uint32_t bearing_on_link(const Roads& roads, const Graph& graph, uint32_t link, uint32_t offset_cm);

/// The inverse of point_on_link(), for a point on the link's segment of the given index.
uint32_t offset_on_link(const Roads& roads, const Graph& graph, uint32_t link, uint32_t segment, Coordinate point);

void draw_link(const Roads& roads, const Graph& graph, uint32_t link, Output<Coordinate>& points);

/// Draws the hops that fitted. The path's ends are valid. No point repeats the one before it.
void draw_path(const Roads& roads, const Graph& graph, const tdo_path& path, Output<Coordinate>& points);

/// The next `capacity` of those points, or as many as are left. Returns their number.
uint32_t draw_piece(const Roads& roads, const Graph& graph, const tdo_path& path, tdo_shape_cursor& cursor,
                    Coordinate* points, uint32_t capacity);

}  // namespace tdo
