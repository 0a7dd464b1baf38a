// The two ends of a trip, as vertices and the parts of arcs that join them to the caller's places.
#pragma once

#include "core/search/arena.hpp"
#include "core/search/query.hpp"

namespace tdo {

/// A stretch of one arc's link. It takes its share of the arc's time at the moment it is entered, which keeps it FIFO.
struct Part {
  uint32_t arc;  ///< kNone for a part of no length.
  uint32_t start_cm;
  uint32_t length_cm;

  [[nodiscard]] uint32_t travel_ms(const Oracle& oracle, uint32_t departure_ms) const;
  /// The elapsed time once the part has been covered in the query's direction.
  uint32_t after(Query& query, uint32_t elapsed_ms) const;
};

constexpr Part kNoPart{kNone, 0, 0};

/// An origin is a part and then a vertex; a destination is a vertex and then a part.
struct End {
  uint32_t vertex;
  uint32_t cell;  ///< kNone for a separator.
  Part part;
};

/// The alternatives at one end of a trip.
class Ends {
 public:
  /// `side` is the direction in which the trip leads away from them: kForward for origins.
  Ends(const Oracle& oracle, Arena& arena, Direction side);

  /// The most that one place can have.
  static uint32_t capacity(const Oracle& oracle, Direction side);

  /// The place must be valid.
  void set(const Oracle& oracle, const tdo_place& place);
  void set_vertex(const Oracle& oracle, uint32_t vertex);

  [[nodiscard]] const End* begin() const { return ends_; }
  [[nodiscard]] const End* end() const { return ends_ + count_; }
  /// True once for each cell that has an end.
  [[nodiscard]] bool is_first_in_cell(const End& one) const;
  [[nodiscard]] bool any_in_cell(uint32_t cell) const;

 private:
  void add(const Oracle& oracle, uint32_t vertex, Part part);

  End* ends_;
  uint32_t count_ = 0;
  Direction side_;
};

bool is_valid(const Oracle& oracle, const tdo_place& place);

class Trip {
 public:
  Trip(const Oracle& oracle, Arena& arena)
      : ends_{{oracle, arena, kForward}, {oracle, arena, kBackward}}, shortcuts_(arena.take<Part>(TDO_MAX_ANCHORS)) {}

  /// Both places must be valid.
  void set(const Oracle& oracle, const tdo_place& from, const tdo_place& to);
  void set_destination(const Oracle& oracle, const tdo_place& from, const tdo_place& to);

  /// Where a search in this direction starts; it finishes at the opposite direction's.
  [[nodiscard]] Ends& starts(Direction direction) { return ends_[direction]; }
  [[nodiscard]] const Ends& starts(Direction direction) const { return ends_[direction]; }
  [[nodiscard]] const Ends& finishes(Direction direction) const { return ends_[opposite(direction)]; }

  /// The ways of making the trip along one link, without passing a vertex.
  [[nodiscard]] uint32_t shortcut_count() const { return shortcut_count_; }
  [[nodiscard]] Part shortcut(uint32_t index) const { return shortcuts_[index]; }
  void forget_shortcuts() { shortcut_count_ = 0; }
  /// The time of the fastest of them, or kNever.
  uint32_t shortcut_ms(Query& query, Part* fastest = nullptr) const;

 private:
  Ends ends_[2];
  Part* shortcuts_;
  uint32_t shortcut_count_ = 0;
};

}  // namespace tdo
