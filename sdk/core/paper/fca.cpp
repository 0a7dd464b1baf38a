#include "core/paper/fca.hpp"

namespace tdo {

Fca::Fca(Query& query, Arena& arena)
    : PlainPolicy(query),
      query_(query),
      trip_(query.blob, arena),
      ball_(arena, query.blob.graph.vertex_count()),
      finisher_(query, trip_),
      onward_(query, arena) {}

void Fca::begin(const tdo_place& from, const tdo_place& to, uint32_t landmarks) {
  trip_.set(query_.blob, Place::of(from), Place::of(to));
  onward_.trip.finishes.set(query_.blob, Place::of(to));
  finisher_.begin();
  limit_ms = finisher_.best_ms();
  landmarks_left_ = landmarks;
  seed(query_, ball_, trip_.starts);
}

Bounds Fca::bounds() const { return {lesser(radius_ms_, best_ms()), best_ms()}; }

Bounds Fca::run(const tdo_place& from, const tdo_place& to, uint32_t landmarks) {
  begin(from, to, landmarks);
  dijkstra(query_, ball_, *this);
  return bounds();
}

TDO_OWN_FRAME bool Fca::is_landmark(uint32_t vertex) {
  const Cells& cells = query_.blob.cells;
  if (!cell_.members.holds(vertex)) {
    Cell cell;
    if (!query_.require(cells.open_at(vertex, cell))) return false;
    cell_ = cell;
  }
  return cells.flat || cells.is_merged ? vertex < cells.landmark_count : !cell_.is_leaf();
}

TDO_OWN_FRAME uint32_t Fca::read_flat_summary(uint32_t landmark, uint32_t elapsed_ms) {
  const Summaries table = query_.blob.cells.table(cell_, kDown);
  const uint32_t clock_ms = query_.clock_ms(elapsed_ms);
  uint32_t best_ms = kNever;
  for (const End& finish : trip_.finishes) {
    const Summary summary = table.get(landmark, finish.vertex);
    ++query_.summaries_read;
    if (table.flagged(summary, clock_ms)) query_.flags |= TDO_RESULT_FLAGGED;
    best_ms = lesser(best_ms,
                     trip_.finishes.after(query_, finish, query_.after(elapsed_ms, table.upper_ms(summary, clock_ms))));
  }
  return best_ms;
}

bool Fca::try_landmark(uint32_t landmark, uint32_t elapsed_ms) {
  uint32_t total_ms = kNever;
  if (query_.blob.cells.flat) {
    total_ms = read_flat_summary(landmark, elapsed_ms);
  } else {
    // On nested cells the summary from a landmark is an ETA.
    const uint32_t departure_ms = query_.departure_ms;
    onward_.start_at(landmark);
    total_ms = query_.after(elapsed_ms, onward_.free_eta(departure_ms + elapsed_ms).upper_ms);
    query_.departure_ms = departure_ms;
  }
  if (total_ms < via_ms_) {
    via_ms_ = total_ms;
    via_landmark_ = landmark;
  }
  return total_ms != kNever;
}

Visit Fca::visit(uint32_t vertex, uint32_t elapsed_ms) {
  finisher_.visit(vertex, elapsed_ms);
  limit_ms = finisher_.best_ms();
  if (elapsed_ms >= limit_ms || !is_landmark(vertex) || !try_landmark(vertex, elapsed_ms) || --landmarks_left_ != 0) {
    return Visit::kScan;
  }
  radius_ms_ = elapsed_ms;
  return Visit::kStop;
}

void Fca::write_path(PathWriter& writer, Labels& labels) {
  if (finisher_.best_ms() <= via_ms_) return finisher_.write_path(writer, labels);
  // The exact path from the landmark takes no longer than its summary.
  finisher_.write_path_to(via_landmark_, writer, labels);
  writer.depart_again();
  onward_.start_at(via_landmark_);
  if (query_.require(onward_.free_route() != kNever)) onward_.write_path(writer);
}

}  // namespace tdo
