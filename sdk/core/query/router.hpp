// Exact routes: Dijkstra over the landmarks of a corridor, where each step is a search of one cell.
#pragma once

#include "core/query/corridor.hpp"
#include "core/query/path_writer.hpp"
#include "core/search/cell_search.hpp"

namespace tdo {

/// Searches in the query's direction, from the trip's starts to its finishes. Only labels of landmarks are kept, so the
/// path is found by repeating the searches that lie on it.
class Router {
 public:
  Router(Query& query, Arena& arena, const Trip& trip);

  /// Forgets the best trip, and from now on looks only for those below limit_ms.
  void begin(uint32_t limit_ms);

  /// Tries the trips that pass no landmark.
  void search_direct();
  /// Tries those that do. See Corridor::mark().
  void search_corridor(Estimator& estimator, uint32_t bound_ms);
  /// On the flat layout, tries the trips from a start that is a landmark.
  void search_from_flat_landmark() { search_finishes(Way::kFlatLandmark); }

  /// kNever until a trip is found.
  [[nodiscard]] uint32_t best_ms() const { return way_ == Way::kNothing ? kNever : limit_ms_; }
  void write_path(PathWriter& writer);

 private:
  enum class Way : uint8_t { kNothing, kShortcut, kDirect, kLandmarks, kFlatLandmark };
  static constexpr uint16_t kNoCell = 0xFFFF;

  void begin_cell(uint32_t cell, uint32_t limit_ms);
  void seed_starts();
  bool offer(const End& finish, uint32_t elapsed_ms, Way way);
  /// The last search of a way, which leads to the finishes in one cell.
  void search_cell(Way way, uint32_t cell);
  void search_finishes(Way way);
  void step_from(uint32_t landmark);
  /// From a landmark, or from the starts if that is kNone, to the corridor's gates on the far side of a cell.
  void step_across(uint32_t cell, uint32_t from);
  void run_from(uint32_t landmark);
  /// Both return the vertex at which they end.
  uint32_t write_steps(uint32_t vertex, PathWriter& writer) const;
  uint32_t write_landmarks(uint32_t landmark, PathWriter& writer);

  Query& query_;
  const Level& level_;
  const Trip& trip_;
  CellSearch cell_;
  Corridor corridor_;
  Labels landmarks_;
  uint16_t* via_cell_;  ///< By landmark: the cell that was crossed to reach it, or kNoCell.
  uint32_t limit_ms_ = kNever;
  Way way_ = Way::kNothing;
  const End* finish_ = nullptr;
  bool cell_holds_best_ = false;  ///< The last cell search is the one that found the best trip.
  Part shortcut_ = kNoPart;
};

}  // namespace tdo
