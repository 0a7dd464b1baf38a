// The paper's forward constant approximation: a ball round the origin, then a landmark's summary.
#pragma once

#include "core/query/planner.hpp"
#include "core/search/dijkstra.hpp"
#include "core/search/finisher.hpp"

namespace tdo {

class Fca : public PlainPolicy {
 public:
  Fca(Query& query, Arena& arena);

  /// Grows the ball until it holds the destination, or `landmarks` landmarks that lead to it.
  Bounds run(const tdo_place& from, const tdo_place& to, uint32_t landmarks);
  void write_path(PathWriter& writer) { write_path(writer, ball_); }

  Visit visit(uint32_t vertex, uint32_t elapsed_ms);

 private:
  friend class Rqa;

  /// Sets the trip, and seeds the ball with its starts.
  void begin(const tdo_place& from, const tdo_place& to, uint32_t landmarks);
  /// The bounds once the first ball is grown.
  [[nodiscard]] Bounds bounds() const;
  [[nodiscard]] uint32_t best_ms() const { return lesser(via_ms_, finisher_.best_ms()); }
  void write_path(PathWriter& writer, Labels& labels);
  /// Offers the trip through a landmark, and says whether there is one.
  bool try_landmark(uint32_t landmark, uint32_t elapsed_ms);
  uint32_t read_flat_summary(uint32_t landmark, uint32_t elapsed_ms);
  bool is_landmark(uint32_t vertex);

  Query& query_;
  Trip trip_;
  Labels ball_;
  Finisher finisher_;
  Planner onward_;   ///< From a landmark to the destination.
  CellHead cell_{};  ///< The last that a vertex was found to be a member of.
  uint32_t landmarks_left_ = 0;
  uint32_t radius_ms_ = kNever;  ///< Of the last ball that a landmark ended.
  uint32_t via_ms_ = kNever;
  uint32_t via_landmark_ = kNone;
};

}  // namespace tdo
