// The paper's recursive query algorithm: FCA again from every vertex on the boundary of a ball.
#pragma once

#include "core/paper/fca.hpp"

namespace tdo {

/// The recursion runs level by level, and the balls share labels. A ball gives up a vertex that another reached
/// strictly sooner, which never happens on the shortest path. So the furthest vertex of that path with an exact label
/// is the centre of a ball at each level, as the paper's "guess" is, and its stretch theorem holds.
class Rqa : public PlainPolicy {
 public:
  Rqa(Query& query, Arena& arena);

  Bounds run(const tdo_place& from, const tdo_place& to, uint32_t depth);
  void write_path(PathWriter& writer) { fca_.write_path(writer, shared_); }

  Visit visit(uint32_t vertex, uint32_t elapsed_ms);

 private:
  /// Copies a label of the ball, if it is the best so far.
  void share(uint32_t vertex);
  void grow_ball();
  uint32_t list_centres();

  Fca fca_;
  Labels shared_;   ///< Its queue holds the labels that changed in this level.
  BitSet settled_;  ///< In some ball, at the time in shared_.
  uint32_t* centres_;
};

}  // namespace tdo
