// Drives a route into a PathWriter, as much of it as it can while its pages are still in the cache.
#pragma once

#include "core/nested/path_tree.hpp"

namespace tdo {

/// After each leg, the search passes it the path that is likeliest to be the start of the route. That guess is seldom
/// wrong, so a route's roads are mostly read once. After a wrong guess it waits for the route, and starts again.
///
/// It always drives under the traffic, even while the search ignores that.
class RouteWriter {
 public:
  RouteWriter(Query& query, const Trip& trip, PathTree& paths) : query_(query), trip_(trip), paths_(paths) {}

  /// Call it whenever the paths have been cleared. With no writer, guesses are ignored.
  void begin(PathWriter* writer) {
    writer_ = writer;
    driven_ = kLostPath;
    was_wrong_ = false;
  }

  void guess(PathId path) {
    if (writer_ != nullptr && path != kLostPath && !was_wrong_) was_wrong_ = !go_on(path);
  }

  /// Leaves a writer at the end of a path that is not lost.
  void drive(PathId path, PathWriter& writer) {
    if (&writer != writer_) begin(&writer);
    if (go_on(path)) return;
    driven_ = kLostPath;
    go_on(path);
  }

 private:
  bool go_on(PathId path) {
    const Heeding traffic(query_.traffic, true);
    if (driven_ == kLostPath) {
      driven_ = paths_.root(path);
      writer_->restart();
      writer_->start(trip_, trip_.starts.begin()[driven_ - kFirstEmptyPath].vertex);
    }
    if (!paths_.drive(driven_, path, *writer_)) return false;
    driven_ = path;
    return true;
  }

  Query& query_;
  const Trip& trip_;
  PathTree& paths_;
  PathWriter* writer_ = nullptr;
  PathId driven_ = kLostPath;
  bool was_wrong_ = false;
};

}  // namespace tdo
