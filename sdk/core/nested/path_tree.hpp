// The paths that the searches of one query have found, so that writing the best need not search again.
#pragma once

#include "core/nested/cell_query.hpp"

namespace tdo {

/// A path is an earlier path and one more piece. The tree only saves work: a path that does not fit is kLostPath, as
/// are all that extend it, and is found again if it turns out to be the best.
class PathTree {
 public:
  PathTree(Arena& arena, uint32_t words) : words_(arena.take<uint32_t>(words)), capacity_(words) {}

  void clear() { size_ = 0; }
  /// The paths that are added from now on have ids from this one up.
  [[nodiscard]] uint32_t size() const { return size_; }

  PathId extend(PathId path, const PathPiece& piece);
  /// Of the paths with ids from `since` up, keeps only those of a query's targets, whose ids it changes.
  void keep_for_targets(uint32_t since, CellQuery& query);
  /// The start that a path leaves from. Here and below, it is not lost.
  [[nodiscard]] PathId root(PathId path) const;
  [[nodiscard]] bool extends(PathId path, PathId earlier) const;
  /// Drives what a path adds to an earlier one that it extends.
  void drive(PathId earlier, PathId path, PathWriter& writer);

 private:
  /// It lies before the words of each piece.
  struct __attribute__((may_alias)) Header {
    PathId previous;
    uint16_t count : 15;
    uint16_t follows_through_roads : 1;
    PathId next;      ///< Set along one path while it is driven.
    PathId moved_to;  ///< While paths are dropped: the id that this one gets. Otherwise kLostPath.
  };
  static constexpr uint32_t kHeaderWords = sizeof(Header) / sizeof(uint32_t);

  [[nodiscard]] Header& header(uint32_t path) const { return *reinterpret_cast<Header*>(words_ + path); }

  uint32_t* words_;
  uint32_t capacity_;  ///< Below 2^15.
  uint32_t size_ = 0;
};

}  // namespace tdo
