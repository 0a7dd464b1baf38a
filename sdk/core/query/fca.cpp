#include "core/query/fca.hpp"

namespace tdo {

Fca::Fca(Query& query, Arena& arena)
    : query_(query),
      trip_(query.oracle, arena),
      ball_(arena, query.oracle.graph.vertex_count()),
      finisher_(query, trip_),
      onward_(query, arena) {}

void Fca::begin(const tdo_place& from, const tdo_place& to, uint32_t landmarks) {
  trip_.set(query_.oracle, from, to);
  onward_.trip.starts(kBackward).set(query_.oracle, to);
  finisher_.begin();
  limit_ms = finisher_.best_ms();
  landmarks_left_ = landmarks;
  ball_.clear(query_.oracle.graph.vertex_count());
  for (const End& start : trip_.starts(kForward)) ball_.offer(start.vertex, finisher_.start_ms(start), kNone);
}

Bounds Fca::bounds() const { return {lesser(radius_ms_, best_ms()), best_ms()}; }

Bounds Fca::run(const tdo_place& from, const tdo_place& to, uint32_t landmarks) {
  begin(from, to, landmarks);
  dijkstra(query_, ball_, *this);
  return bounds();
}

uint32_t Fca::read_flat_summary(uint32_t landmark, uint32_t elapsed_ms, bool& flagged) {
  const Oracle& oracle = query_.oracle;
  const uint32_t clock_ms = query_.clock_ms(elapsed_ms);
  uint32_t best_ms = kNever;
  for (const End& finish : trip_.finishes(kForward)) {
    const Summary summary =
        oracle.level.sides[kBackward].summaries.get(oracle.level.row(kBackward, 0, finish.vertex) + landmark, landmark);
    ++query_.summaries_read;
    flagged = flagged || oracle.reader.flagged(summary, clock_ms);
    const uint32_t vertex_ms = query_.after(elapsed_ms, oracle.reader.upper_ms(summary, clock_ms));
    best_ms = lesser(best_ms, finish.part.after(query_, vertex_ms));
  }
  return best_ms;
}

bool Fca::try_landmark(uint32_t landmark, uint32_t elapsed_ms) {
  uint32_t total_ms = kNever;
  if (query_.oracle.flat) {
    bool flagged = false;
    total_ms = read_flat_summary(landmark, elapsed_ms, flagged);
    if (flagged) query_.flags |= TDO_RESULT_FLAGGED;
  } else {
    // On the cell layout the summary from a landmark is an ETA: its last two legs.
    const uint32_t departure_ms = query_.reference_ms;
    onward_.trip.starts(kForward).set_vertex(query_.oracle, landmark);
    onward_.estimator.prepare();
    total_ms = query_.after(elapsed_ms, onward_.eta(departure_ms + elapsed_ms).upper_ms);
    query_.reference_ms = departure_ms;
  }
  if (total_ms < via_ms_) {
    via_ms_ = total_ms;
    via_landmark_ = landmark;
    via_elapsed_ms_ = elapsed_ms;
  }
  return total_ms != kNever;
}

Visit Fca::visit(uint32_t vertex, uint32_t elapsed_ms) {
  finisher_.visit(vertex, elapsed_ms);
  limit_ms = finisher_.best_ms();
  if (vertex >= query_.oracle.level.landmark_count || elapsed_ms >= limit_ms || !try_landmark(vertex, elapsed_ms) ||
      --landmarks_left_ != 0) {
    return Visit::kScan;
  }
  radius_ms_ = elapsed_ms;
  return Visit::kStop;
}

void Fca::write_path(PathWriter& writer, const Labels& labels) {
  if (finisher_.best_ms() <= via_ms_) return finisher_.write_path(writer, labels, *this);
  // The parent sets give the exact path from the landmark, which takes no longer than its summary.
  const uint32_t departure_ms = query_.reference_ms;
  onward_.trip.starts(kForward).set_vertex(query_.oracle, via_landmark_);
  if (query_.oracle.flat) {
    query_.reference_ms = (departure_ms + via_elapsed_ms_) % TDO_WEEK_MS;
    onward_.router.begin(kNever);
    onward_.router.search_from_flat_landmark();
  } else {
    onward_.estimator.prepare();
    onward_.route(departure_ms + via_elapsed_ms_);
  }
  if (onward_.router.best_ms() != kNever) {
    onward_.router.write_path(writer);
  } else if (query_.failure == TDO_OK) {
    query_.failure = TDO_CORRUPT;
  }
  query_.reference_ms = departure_ms;
  finisher_.write_path_to(via_landmark_, writer, labels, *this);
}

}  // namespace tdo
