#include "core/query/plain_search.hpp"

namespace tdo {

PlainSearch::PlainSearch(Query& query, Arena& arena)
    : PlainPolicy(query),
      query_(query),
      trip_(query.blob, arena),
      labels_(arena, query.blob.graph.vertex_count()),
      finisher_(query, trip_) {}

uint32_t PlainSearch::route(const tdo_place& from, const tdo_place& to) {
  trip_.set(query_.blob, Place::of(from), Place::of(to));
  finisher_.begin();
  limit_ms = finisher_.best_ms();
  seed(query_, labels_, trip_.starts);
  dijkstra(query_, labels_, *this);
  return finisher_.best_ms();
}

}  // namespace tdo
