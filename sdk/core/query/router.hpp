// Exact routes.
#pragma once

#include "core/query/landmark_search.hpp"

namespace tdo {

/// Searches in the query's direction, from the trip's starts to its finishes.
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

  bool offer(const End& finish, uint32_t elapsed_ms, Way way);
  /// The last search of a way, which leads to the finishes in one cell.
  void search_cell(Way way, uint32_t cell);
  void search_finishes(Way way);

  Query& query_;
  const Level& level_;
  const Trip& trip_;
  CellSearch cell_;
  LandmarkSearch landmarks_;
  uint32_t limit_ms_ = kNever;
  Way way_ = Way::kNothing;
  const End* finish_ = nullptr;
  bool cell_holds_best_ = false;  ///< The last cell search is the one that found the best trip.
  Part shortcut_ = kNoPart;
};

}  // namespace tdo
