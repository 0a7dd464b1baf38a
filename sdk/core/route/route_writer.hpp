// Drives a route into a PathWriter, as much of it as it can while its pages are still in the cache.
#pragma once

#include "core/nested/path_tree.hpp"

namespace tdo {

/// After each leg, the search passes it the path that is likeliest to be the start of the route. That guess is seldom
/// wrong, and a wrong one mostly costs a leg. So a route's roads are read once.
///
/// It always drives under the traffic, even while the search ignores that.
class RouteWriter {
 public:
  RouteWriter(Query& query, const Trip& trip, PathTree& paths) : query_(query), trip_(trip), paths_(paths) {}

  /// Call it whenever the paths have been cleared. With no writer, guesses are ignored.
  void begin(PathWriter* writer) {
    writer_ = writer;
    driven_ = before_ = kLostPath;
  }

  void guess(PathId path) {
    if (writer_ != nullptr && path != kLostPath && !paths_.extends(driven_, path)) drive(path, *writer_);
  }

  /// Leaves a writer at the end of a path that is not lost.
  void drive(PathId path, PathWriter& writer) {
    const Heeding traffic(query_.traffic, true);
    if (&writer != writer_) begin(&writer);
    if (paths_.extends(path, driven_)) {
      if (path == driven_) return;
      before_ = driven_;
      progress_before_ = writer.progress();
    } else if (paths_.extends(path, before_)) {
      writer.go_back_to(progress_before_);
    } else {
      before_ = paths_.root(path);
      writer.restart();
      writer.start(trip_, trip_.starts.begin()[before_ - kFirstEmptyPath].vertex);
      progress_before_ = writer.progress();
    }
    paths_.drive(before_, path, writer);
    driven_ = path;
  }

 private:
  Query& query_;
  const Trip& trip_;
  PathTree& paths_;
  PathWriter* writer_ = nullptr;
  PathId driven_ = kLostPath;  ///< The writer is at its end.
  PathId before_ = kLostPath;  ///< The path that it was at before, and how far that was.
  PathWriter::Progress progress_before_{};
};

}  // namespace tdo
