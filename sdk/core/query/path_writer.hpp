// Collects a path in the caller's buffer, then drives it to fill in arcs, times and length.
#pragma once

#include "core/query/closures.hpp"
#include "core/query/trip.hpp"

namespace tdo {

/// Searches give their path from the finish back to the start, and the writer takes it in that order.
class PathWriter {
 public:
  PathWriter(Query& query, tdo_path& path, const Closures* closures = nullptr)
      : query_(query), path_(path), closures_(closures) {
    path.count = path.start_offset_cm = path.length_cm = path.wait_ms = 0;
    path.end_offset_cm = kNone;
  }

  /// The end at which the search started (`side` is its direction) or finished.
  void add_end(const End& end, Direction side);
  /// The fastest of the starts at this vertex. If there is none, the blob is corrupt.
  void add_start(const Ends& starts, uint32_t vertex);
  void add_shortcut(Part part);
  /// The step by which the search came to `vertex` from `parent`.
  void add_step(uint32_t vertex, uint32_t parent) { add(kNone, query_.direction == kForward ? vertex : parent); }

  /// Completes the hops for a departure. Their times count from start_elapsed_ms.
  tdo_status finish(uint32_t departure_ms, uint32_t start_elapsed_ms = 0);

 private:
  void add(uint32_t arc, uint32_t vertex) {
    if (path_.count < path_.capacity) path_.hops[path_.count] = {arc, kNone, vertex, 0};
    ++path_.count;
  }
  void reverse() const;
  uint32_t drive_fastest_arc(uint32_t tail, tdo_hop& hop, uint32_t clock_ms) const;

  Query& query_;
  tdo_path& path_;
  const Closures* closures_;
  Part first_ = kNoPart;
  Part last_ = kNoPart;
  uint32_t origin_ = kNone;
};

}  // namespace tdo
