// The best trip that a search of the whole graph has completed.
#pragma once

#include "core/search/labels.hpp"
#include "core/search/path_writer.hpp"

namespace tdo {

class Finisher {
 public:
  Finisher(Query& query, const Trip& trip) : query_(query), trip_(trip) {}

  /// Starts from the best trip along one link, if any.
  void begin() {
    best_ms_ = trip_.shortcut_ms(query_);
    finish_ = kNone;
  }

  /// Call for each settled vertex.
  void visit(uint32_t vertex, uint32_t elapsed_ms) {
    for (const End& finish : trip_.finishes) {
      const uint32_t total_ms = finish.vertex == vertex ? trip_.finishes.after(query_, finish, elapsed_ms) : kNever;
      if (total_ms >= best_ms_) continue;
      best_ms_ = total_ms;
      finish_ = vertex;
    }
  }

  [[nodiscard]] uint32_t best_ms() const { return best_ms_; }

  /// Writes the best trip. Both functions use up the labels' parents.
  void write_path(PathWriter& writer, Labels& labels) const {
    if (finish_ == kNone) return writer.drive_shortcut(trip_);
    write_path_to(finish_, writer, labels);
    writer.finish(trip_, finish_);
  }

  void write_path_to(uint32_t last, PathWriter& writer, Labels& labels) const {
    uint32_t vertex = labels.turn_path(last);
    writer.start(trip_, vertex);
    while ((vertex = labels.parent(vertex)) != kNone) writer.step_to(vertex);
  }

 private:
  Query& query_;
  const Trip& trip_;
  uint32_t best_ms_ = kNever;
  uint32_t finish_ = kNone;  ///< kNone for a shortcut.
};

/// Starts a search of the whole graph from the origins.
inline void seed(Query& query, Labels& labels, const Ends& starts) {
  labels.clear(query.blob.graph.vertex_count());
  for (const End& start : starts) labels.offer(start.vertex, starts.after(query, start, 0), kNone);
}

}  // namespace tdo
