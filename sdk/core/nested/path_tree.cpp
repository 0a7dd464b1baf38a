#include "core/nested/path_tree.hpp"

namespace tdo {

PathId PathTree::extend(PathId path, const PathPiece& piece) {
  if (piece.count == 0) return path;
  if (path == kLostPath || size_ + kHeaderWords + piece.count > capacity_) return kLostPath;
  const auto added = static_cast<PathId>(size_);
  header(added) = {path, static_cast<uint16_t>(piece.count & 0x7FFF), piece.follows_through_roads, kLostPath,
                   kLostPath};
  __builtin_memcpy(words_ + added + kHeaderWords, piece.words, piece.count * sizeof(uint32_t));
  size_ += kHeaderWords + piece.count;
  return added;
}

void PathTree::keep_for_targets(uint32_t since, CellQuery& query) {
  const Range recent{since, size_};
  for (uint32_t i = 0; i < query.target_count; ++i) {
    for (PathId path = query.targets[i].path; recent.holds(path); path = header(path).previous)
      header(path).moved_to = 0;
  }
  size_ = since;
  for (uint32_t path = since; path < recent.end; path += kHeaderWords + header(path).count) {
    Header& kept = header(path);
    if (kept.moved_to == kLostPath) continue;
    kept.moved_to = static_cast<PathId>(size_);
    size_ += kHeaderWords + kept.count;
    if (recent.holds(kept.previous)) kept.previous = header(kept.previous).moved_to;
  }
  for (uint32_t i = 0; i < query.target_count; ++i) {
    PathId& path = query.targets[i].path;
    if (recent.holds(path)) path = header(path).moved_to;
  }
  for (uint32_t path = since, words = 0; path < recent.end; path += words) {
    const PathId moved_to = header(path).moved_to;
    words = kHeaderWords + header(path).count;
    if (moved_to == kLostPath) continue;
    __builtin_memmove(words_ + moved_to, words_ + path, words * sizeof(uint32_t));
    header(moved_to).moved_to = kLostPath;
  }
}

PathId PathTree::root(PathId path) const {
  while (path < kFirstEmptyPath) path = header(path).previous;
  return path;
}

bool PathTree::extends(PathId path, PathId earlier) const {
  while (path != earlier && path < kFirstEmptyPath) path = header(path).previous;
  return path == earlier;
}

void PathTree::drive(PathId earlier, PathId path, PathWriter& writer) {
  PathId first = kLostPath;
  for (; path != earlier; path = header(path).previous) {
    header(path).next = first;
    first = path;
  }
  for (path = first; path != kLostPath; path = header(path).next) {
    writer.drive({words_ + path + kHeaderWords, header(path).count, header(path).follows_through_roads != 0});
  }
}

}  // namespace tdo
