// Dijkstra over the landmarks of a corridor, where each step is a search of one cell.
#pragma once

#include "core/query/corridor.hpp"
#include "core/query/path_writer.hpp"
#include "core/search/cell_search.hpp"

namespace tdo {

/// Its memory is that of one cell plus the landmarks. The way across a cell is noted in a trail while there is room,
/// and is otherwise found again when the path is written.
class LandmarkSearch {
 public:
  LandmarkSearch(Query& query, Arena& arena, const Trip& trip, CellSearch& cell);

  /// Marks the corridor (see Corridor::mark()) and settles its landmarks below limit_ms, from the trip's starts.
  void run(Estimator& estimator, uint32_t bound_ms, uint32_t limit_ms);

  [[nodiscard]] uint32_t elapsed_ms(uint32_t landmark) const { return labels_.elapsed_ms(landmark); }
  /// Whether the last leg of a fastest trip may set out from this landmark.
  [[nodiscard]] bool may_be_last(uint32_t landmark) const {
    return corridor_.may_start(landmark, opposite(query_.direction)) && elapsed_ms(landmark) != kNever;
  }

  /// Writes the steps back from a landmark that was reached, and returns the start at which they end.
  uint32_t write_steps(uint32_t landmark, PathWriter& writer);

 private:
  static constexpr uint16_t kNoCell = 0xFFFF;

  struct Arrival {
    uint32_t trail;         ///< Where the vertices back to the parent start, or kNone.
    uint16_t via_cell;      ///< That was crossed to get here, or kNoCell.
    uint16_t crossed_cell;  ///< The last that was crossed from here, at the present label.
  };

  void offer(uint32_t landmark, uint32_t elapsed_ms, uint32_t parent);
  void step_from(uint32_t landmark);
  void leave_start_cell(uint32_t cell);
  void cross(uint32_t cell, uint32_t first);
  /// Whether a landmark has yet to cross a cell at its present label.
  [[nodiscard]] bool must_cross(uint32_t landmark, uint32_t cell) const;
  [[nodiscard]] uint32_t steps_across(uint32_t cell, uint32_t steps) const;
  bool may_gain(uint32_t landmark, uint32_t cell, uint32_t first);
  template <class Visit>
  void for_each_waiting(uint32_t cell, uint32_t first, const Visit& visit);
  template <class IsTarget, class Seed>
  void search_to_gates(uint32_t cell, const IsTarget& is_target, const Seed& seed);
  void keep_crossing(uint32_t cell, uint32_t landmark);
  uint32_t write_crossing(uint32_t landmark, PathWriter& writer);

  Query& query_;
  const Level& level_;
  const Trip& trip_;
  CellSearch& cell_;
  Corridor corridor_;
  Labels labels_;
  Arrival* arrivals_;
  uint32_t* trail_;  ///< Runs of vertices, each ended by kNone.
  Estimator* estimator_ = nullptr;
  uint32_t trail_used_ = 0;
  uint32_t limit_ms_ = kNever;  ///< Falls as the labels prove better trips.
};

/// Seeds a search with the starts that lie in its cell.
void seed_starts(Query& query, const Trip& trip, CellSearch& cell);

/// Writes the steps of a cell's search back from a vertex, and returns the seed at which they end.
uint32_t write_cell_steps(Query& query, const CellSearch& cell, uint32_t vertex, PathWriter& writer);

}  // namespace tdo
