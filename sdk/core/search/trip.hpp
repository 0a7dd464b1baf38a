// The two ends of a trip, as vertices and the parts of arcs that join them to the caller's places.
#pragma once

#include "core/search/arena.hpp"
#include "core/search/query.hpp"

namespace tdo {

/// A view of a tdo_place, or of one anchor. What it shows must outlast it.
struct Place {
  const tdo_anchor* anchors;
  uint32_t anchor_count;
  uint32_t id;  ///< Of a vertex, if there are no anchors.

  static Place of(const tdo_place& place) { return {place.anchors, place.anchor_count, place.vertex}; }
  static Place on(const tdo_anchor& anchor) { return {&anchor, 1, 0}; }
  static Place at(uint32_t id) { return {nullptr, 0, id}; }
};

/// An origin is a part of an arc and then a vertex; a destination is a vertex and then a part.
struct End {
  uint32_t vertex;
  uint32_t arc;            ///< kNone if the part has no length.
  uint32_t offset_cm;      ///< Of the place, along the arc's link.
  uint32_t least_ms : 31;  ///< What the part takes at the best of times.
  uint32_t varies : 1;
};

/// The alternatives at one end of a trip, sorted by vertex.
class Ends {
 public:
  /// `side` is the direction in which the trip leads away from them: kForward for origins.
  Ends(const Blob& blob, Arena& arena, Direction side);

  /// The most that one place can have.
  static uint32_t capacity(const Blob& blob, Direction side);

  /// The place must be valid. An origin with one anchor may name which of its link's arcs the car is on.
  void set(const Blob& blob, const Place& place, uint32_t on_arc = kNone);
  void set_vertex(const Blob& blob, uint32_t vertex);

  [[nodiscard]] uint32_t size() const { return count_; }
  [[nodiscard]] const End* begin() const { return ends_; }
  [[nodiscard]] const End* end() const { return ends_ + count_; }

  [[nodiscard]] Part part(const Blob& blob, const End& end) const;
  /// When an end's part has been driven, or kNever.
  uint32_t after(Query& query, const End& end, uint32_t elapsed_ms) const;
  /// The same for the fastest of the parts at a vertex.
  uint32_t after(Query& query, uint32_t vertex, uint32_t elapsed_ms, Part* fastest = nullptr) const;
  /// A lower bound on what that takes at any time. kNever if the vertex is no end.
  [[nodiscard]] uint32_t floor_ms(uint32_t vertex) const;

 private:
  void add(const Blob& blob, End end);
  void add(const Blob& blob, uint32_t arc, tdo_anchor anchor);

  End* ends_;
  uint32_t count_ = 0;
  Direction side_;
};

bool is_valid(const Blob& blob, const Place& place);

class Trip {
 public:
  Trip(const Blob& blob, Arena& arena);

  /// Both places must be valid.
  void set(const Blob& blob, const Place& from, const Place& to, uint32_t on_arc = kNone);

  /// The time of the fastest way of making the trip along one link, without passing a vertex; or kNever.
  uint32_t shortcut_ms(Query& query, Part* fastest = nullptr) const;

  Ends starts;
  Ends finishes;

 private:
  Place from_{};
  Place to_{};
  uint32_t on_arc_ = kNone;
};

}  // namespace tdo
