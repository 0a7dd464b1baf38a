// Drives a path from its start, and writes its hops into the caller's buffer for as long as they fit.
#pragma once

#include "core/search/labels.hpp"
#include "core/search/trip.hpp"

namespace tdo {

/// A piece of a path, as a search leaves it: its words run from its end back to its start.
///
/// Each word is an arc, unless the piece follows a cell's through roads. Then the two words at its start give the place
/// of those and the junction that it leaves, and each other word a branch and how many runs to drive from there, by the
/// first branch of each junction that is passed.
struct PathPiece {
  static constexpr uint32_t kBranchBits = 8;
  static constexpr uint32_t kJunctionBits = 8 * ThroughRoads::kOffsetBytes;

  const Word* words;
  uint32_t count;
  bool follows_through_roads;
};

/// Call drive_shortcut(); or start(), then step_to() and drive() to the last vertex, then finish().
class PathWriter {
 public:
  /// The hops' times count from start_elapsed_ms. With no path it only keeps the time. That is kNever once the way is
  /// barred.
  PathWriter(Query& query, tdo_path* path, uint32_t start_elapsed_ms = 0);

  /// How far it has come.
  struct Progress {
    uint32_t hop_count;
    uint32_t length_cm;
    uint32_t wait_ms;
    uint32_t elapsed_ms;
  };
  [[nodiscard]] Progress progress() const;
  /// Forgets what was driven since then,
  void go_back_to(Progress earlier);
  /// or since the last departure.
  void restart() { go_back_to(departure_); }

  void drive_shortcut(const Trip& trip);
  /// By the fastest of the starts at this vertex.
  void start(const Trip& trip, uint32_t vertex);
  /// By the fastest arc.
  void step_to(uint32_t vertex);
  void drive(const PathPiece& piece);
  void drive_arc(uint32_t arc);
  void finish(const Trip& trip, uint32_t vertex);

  /// Moves the query's departure to the present, so that a trip from here can be appended.
  void depart_again();

  [[nodiscard]] bool has_path() const { return path_ != nullptr; }
  [[nodiscard]] uint32_t elapsed_ms() const { return elapsed_ms_; }
  /// Of a path that should be whole.
  tdo_status status();

 private:
  /// Whether the hop that ends then is to be written. If not, it moves the time on.
  bool writes(uint32_t end_ms);
  void add_hop(tdo_hop hop, uint32_t length_cm);
  void add(Part part, uint32_t end_ms);
  void drive_runs(const PathPiece& piece);
  void add_end(Part part, uint32_t end_ms, bool is_first, bool is_last);

  Query& query_;
  tdo_path* path_;
  uint32_t start_elapsed_ms_;
  Progress departure_{};
  uint32_t vertex_ = 0;  ///< That step_to() leaves.
  uint32_t elapsed_ms_ = 0;
};

}  // namespace tdo
