#include "core/query/plain_search.hpp"

namespace tdo {
namespace {

void seed(Query& query, Labels& labels, const Ends& starts) {
  labels.clear(query.oracle.graph.vertex_count());
  for (const End& start : starts) labels.offer(start.vertex, start.part.after(query, 0), kNone);
}

}  // namespace

PlainSearch::PlainSearch(Query& query, Arena& arena)
    : query_(query),
      trip_(query.oracle, arena),
      labels_(arena, query.oracle.graph.vertex_count()),
      finisher_(query, trip_) {}

uint32_t PlainSearch::route(const tdo_place& from, const tdo_place& to) {
  trip_.set(query_.oracle, from, to);
  finisher_.begin();
  limit_ms = finisher_.best_ms();
  seed(query_, labels_, trip_.starts(kForward));
  dijkstra(query_, labels_, *this);
  return finisher_.best_ms();
}

Reach::Reach(Query& query, Arena& arena)
    : query_(query), starts_(query.oracle, arena, kForward), labels_(arena, query.oracle.graph.vertex_count()) {}

void Reach::run(const tdo_place& from, uint32_t budget_ms, tdo_reach_callback reached, void* user) {
  reached_ = reached;
  user_ = user;
  limit_ms = lesser(budget_ms, kMaxTripMs) + 1;
  starts_.set(query_.oracle, from);
  seed(query_, labels_, starts_);
  dijkstra(query_, labels_, *this);
}

Visit Reach::visit(uint32_t vertex, uint32_t elapsed_ms) {
  const Oracle& oracle = query_.oracle;
  const uint32_t arc = labels_.parent(vertex);
  const tdo_hop hop{arc, arc == kNone ? kNone : oracle.roads.links.link_of(arc), oracle.graph.id(vertex), elapsed_ms};
  if (reached_(user_, &hop) == 0) return Visit::kScan;
  query_.failure = TDO_CANCELLED;
  return Visit::kStop;
}

}  // namespace tdo
