#include "core/paper/rqa.hpp"

namespace tdo {

Rqa::Rqa(Query& query, Arena& arena)
    : PlainPolicy(query),
      fca_(query, arena),
      shared_(arena, query.blob.graph.vertex_count()),
      settled_(arena, query.blob.graph.vertex_count()),
      centres_(arena.take<uint32_t>(query.blob.graph.vertex_count())) {}

void Rqa::share(uint32_t vertex) {
  if (shared_.offer(vertex, fca_.ball_.elapsed_ms(vertex), fca_.ball_.parent(vertex))) settled_.remove(vertex);
}

Visit Rqa::visit(uint32_t vertex, uint32_t elapsed_ms) {
  if (shared_.elapsed_ms(vertex) < elapsed_ms) return Visit::kSkip;
  share(vertex);
  settled_.add(vertex);
  const Visit visit = fca_.visit(vertex, elapsed_ms);
  limit_ms = fca_.best_ms();
  return visit;
}

void Rqa::grow_ball() {
  Labels& ball = fca_.ball_;
  fca_.landmarks_left_ = 1;
  limit_ms = fca_.best_ms();
  dijkstra(fca_.query_, ball, *this);
  while (!ball.empty()) share(ball.pop());
}

uint32_t Rqa::list_centres() {
  uint32_t count = 0;
  while (!shared_.empty()) {
    const uint32_t vertex = shared_.pop();
    if (!settled_.has(vertex)) centres_[count++] = vertex;
  }
  return count;
}

Bounds Rqa::run(const tdo_place& from, const tdo_place& to, uint32_t depth) {
  const uint32_t vertices = fca_.query_.blob.graph.vertex_count();
  shared_.clear(vertices);
  settled_.clear(vertices);
  fca_.begin(from, to, 1);
  grow_ball();
  const Bounds first = fca_.bounds();
  // Each level settles another vertex of the shortest path, so more levels than vertices add nothing.
  for (uint32_t level = 0; level < lesser(depth, vertices) && fca_.query_.ok(); ++level) {
    const uint32_t count = list_centres();
    if (count == 0) break;
    for (uint32_t i = 0; i < count; ++i) {
      fca_.ball_.clear(vertices);
      fca_.ball_.offer(centres_[i], shared_.elapsed_ms(centres_[i]), kNone);
      grow_ball();
    }
  }
  return {lesser(first.lower_ms, fca_.best_ms()), fca_.best_ms()};
}

}  // namespace tdo
