#include "core/search/path_writer.hpp"

namespace tdo {

PathWriter::PathWriter(Query& query, tdo_path* path, uint32_t start_elapsed_ms)
    : query_(query), path_(path), start_elapsed_ms_(start_elapsed_ms) {
  restart();
}

PathWriter::Progress PathWriter::progress() const {
  return path_ != nullptr ? Progress{path_->count, path_->length_cm, path_->wait_ms, elapsed_ms_}
                          : Progress{0, 0, 0, elapsed_ms_};
}

void PathWriter::go_back_to(Progress earlier) {
  elapsed_ms_ = earlier.elapsed_ms;
  if (path_ == nullptr) return;
  const uint32_t start_cm = earlier.hop_count == 0 ? 0 : path_->start_offset_cm;
  *path_ = {path_->struct_size, path_->hops, path_->capacity,   earlier.hop_count,
            start_cm,           kNone,       earlier.length_cm, earlier.wait_ms};
}

tdo_status PathWriter::status() {
  const bool is_whole = query_.require(elapsed_ms_ != kNever);
  return is_whole && path_ != nullptr && path_->count > path_->capacity ? tdo_status{TDO_BUFFER_TOO_SMALL}
                                                                        : query_.failure;
}

bool PathWriter::writes(uint32_t end_ms) {
  if (path_ != nullptr && end_ms != kNever) return true;
  elapsed_ms_ = end_ms;
  return false;
}

void PathWriter::add_hop(tdo_hop hop, uint32_t length_cm) {
  if (hop.link == TDO_LINK_WAIT) path_->wait_ms += hop.elapsed_ms - elapsed_ms_;
  if (hop.link < query_.blob.links.count()) path_->length_cm += length_cm;
  elapsed_ms_ = hop.elapsed_ms;
  hop.elapsed_ms += start_elapsed_ms_;
  if (path_->count < path_->capacity) path_->hops[path_->count] = hop;
  ++path_->count;
}

void PathWriter::add(Part part, uint32_t end_ms) {
  const Blob& blob = query_.blob;
  const uint32_t link = blob.links.link_of(part.arc);
  const bool is_whole_link = part.length_cm == kNone && link < blob.links.count();
  add_hop({part.arc, link, blob.graph.id(blob.graph.head(part.arc)), end_ms},
          is_whole_link ? blob.links.length_cm(link) : part.length_cm);
}

void PathWriter::add_end(Part part, uint32_t end_ms, bool is_first, bool is_last) {
  if (!writes(end_ms) || part.arc == kNone) return;
  if (is_first) path_->start_offset_cm = part.start_cm;
  if (is_last) path_->end_offset_cm = part.start_cm + part.length_cm;
  add(part, end_ms);
}

void PathWriter::drive_shortcut(const Trip& trip) {
  Part part = kNoPart;
  const uint32_t end_ms = trip.shortcut_ms(query_, &part);
  add_end(part, end_ms, true, true);
}

void PathWriter::start(const Trip& trip, uint32_t vertex) {
  Part part = kNoPart;
  const uint32_t end_ms = trip.starts.after(query_, vertex, 0, &part);
  add_end(part, end_ms, true, false);
  vertex_ = vertex;
}

void PathWriter::finish(const Trip& trip, uint32_t vertex) {
  Part part = kNoPart;
  const uint32_t end_ms = trip.finishes.after(query_, vertex, elapsed_ms_, &part);
  add_end(part, end_ms, false, true);
}

void PathWriter::step_to(uint32_t vertex) {
  const Graph& graph = query_.blob.graph;
  const Range arcs = range_of(graph.first_out, vertex_);
  uint32_t best_ms = kNever;
  uint32_t best_arc = 0;
  for (uint32_t arc = arcs.begin; arc < arcs.end; ++arc) {
    const uint64_t element = graph.out_arcs.wide(arc);
    if (graph.other_end(element) != vertex) continue;
    const uint32_t end_ms = query_.after_arc(elapsed_ms_, arc, graph.payload(element), best_ms);
    if (end_ms >= best_ms) continue;
    best_ms = end_ms;
    best_arc = arc;
  }
  if (writes(best_ms)) add({best_arc, 0, kNone}, best_ms);
  vertex_ = vertex;
}

void PathWriter::drive_arc(uint32_t arc) {
  const uint32_t end_ms = query_.after_arc(elapsed_ms_, arc, query_.blob.graph.weight(arc), kNever);
  if (writes(end_ms)) add({arc, 0, kNone}, end_ms);
}

void PathWriter::drive_runs(const PathPiece& piece) {
  const Blob& blob = query_.blob;
  const uint32_t start = piece.words[piece.count - 2];
  const uint64_t place = uint64_t{start >> PathPiece::kJunctionBits} << 32 | piece.words[piece.count - 1];
  const uint64_t size = lesser<uint64_t>(blob.storage().size - kPackedPadding - place, ThroughRoads::kMaxBytes);
  const ThroughRoads roads(blob.storage().array(place, static_cast<uint32_t>(size), 8), blob.cells.hop_widths);
  uint32_t offset = start % (1U << PathPiece::kJunctionBits);
  for (uint32_t i = piece.count - 2; i-- > 0;) {
    uint32_t branch = piece.words[i] % (1U << PathPiece::kBranchBits);
    for (uint32_t runs = piece.words[i] >> PathPiece::kBranchBits; runs > 0 && query_.ok(); --runs, branch = 0) {
      offset = roads.run(roads.junction(offset), branch);
      for (bool ends_run = false; !ends_run;) {
        const uint32_t arc = offset;
        const uint32_t end_ms = query_.after_through_arc(elapsed_ms_, roads, offset, ends_run);
        if (!writes(end_ms)) continue;
        const uint32_t number = roads.arc_number(arc);
        add_hop({number, blob.link_of(roads, arc), roads.stored_head_id(arc) + blob.graph.first_id, end_ms},
                roads.length_cm(arc));
      }
    }
  }
}

void PathWriter::drive(const PathPiece& piece) {
  if (piece.follows_through_roads) return drive_runs(piece);
  for (uint32_t i = piece.count; i-- > 0;) drive_arc(piece.words[i]);
}

void PathWriter::depart_again() {
  if (elapsed_ms_ == kNever) return;
  query_.departure_ms = query_.clock_ms(elapsed_ms_) % TDO_WEEK_MS;
  start_elapsed_ms_ += elapsed_ms_;
  elapsed_ms_ = 0;
  departure_ = progress();
}

}  // namespace tdo
