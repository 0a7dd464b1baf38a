#include "core/nested/cell_search.hpp"

#include "core/nested/corridor.hpp"

namespace tdo {

CellSearch::CellSearch(Query& query, Arena& arena)
    : paths(arena, query.blob.cells.allowance.path_words),
      query_(query),
      queries_(arena.take_objects<CellQuery, 136>(query.blob.cells.limits.depth + 1)),
      overlays_(arena.take_objects<OverlaySearch, 96>(query.blob.cells.limits.overlay_depth())),
      overlay_labels_(arena.take<OverlayLabel>(query.blob.cells.limits.nested_nodes)),
      overlay_lists_(arena.take<uint16_t>(query.blob.cells.limits.nested_nodes)),
      labels_(arena, query.blob.cells.allowance.label_slots),
      leaf_(query, arena, labels_),
      notes_(arena.take<uint32_t>(query.blob.cells.allowance.batch)),
      through_(query, labels_, notes_) {
  const Cells& cells = query.blob.cells;
  const uint32_t batch = cells.allowance.batch;
  const uint32_t overlays = cells.limits.overlay_depth();
  auto* sources = arena.take<Source>(batch * (overlays + 1));
  auto* targets = arena.take<Target>(batch * (overlays + 1));
  if (arena.only_measures() || arena.overflowed()) return;
  for (uint32_t depth = 0; depth <= cells.limits.depth; ++depth) {
    queries_[depth].sources = sources + batch * lesser(depth, overlays);
    queries_[depth].targets = targets + batch * lesser(depth, overlays);
    if (depth < overlays) overlays_[depth] = OverlaySearch(query, paths, queries_[depth]);
  }
}

CellQuery* CellSearch::emptied(const Cell& cell) {
  CellQuery& wanted = queries_[cell.depth];
  wanted.cell = cell;
  wanted.finishes = nullptr;
  wanted.first_label = wanted.source_count = wanted.target_count = 0;
  wanted.is_crossing = wanted.any_arrival = false;
  return &wanted;
}

CellQuery* CellSearch::query_for(const CellHead& cell) {
  Cell& opened = queries_[cell.depth].cell;
  return query_.require(query_.blob.cells.reopen(cell, opened)) ? emptied(opened) : nullptr;
}

CellQuery* CellSearch::query_between(uint32_t from, uint32_t to) {
  // A cell's gates are numbered before its members.
  Cell& opened = queries_[0].cell;
  return query_.require(query_.blob.cells.open_at(greater(from, to), opened)) ? emptied(opened) : nullptr;
}

bool CellSearch::is_answered(const CellQuery& wanted, uint32_t delays_before) const {
  return !query_.ok() || (wanted.any_arrival ? wanted.targets[0].arrival_ms != kNever : query_.delays == delays_before);
}

template <class Search>
void CellSearch::report(const Search& search, CellQuery& wanted) {
  for (uint32_t i = 0; i < wanted.target_count; ++i) {
    Target& target = wanted.targets[i];
    const uint32_t arrival_ms = search.arrival_ms(i);
    if (arrival_ms >= target.limit_ms()) continue;
    const TracedWay way = search.trace(i);
    target.arrival_ms = arrival_ms;
    target.source = static_cast<uint8_t>(way.source);
    target.path = paths.extend(wanted.sources[way.source].path, way.piece);
  }
}

void CellSearch::begin_overlay(const CellQuery& wanted, bool wide) {
  const uint32_t first = wanted.first_label;
  const bool fits = query_.require(first + wanted.cell.node_count() <= query_.blob.cells.limits.nested_nodes);
  OverlaySearch& overlay = overlays_[wanted.cell.depth];
  const OverlayLabels& labels =
      overlay.clear({overlay_labels_ + first, overlay_lists_ + first, fits ? wanted.cell.node_count() : 0}, wide);
  if (!wide) mark_corridor(query_, wanted, labels, notes_);
  overlay.begin();
}

void CellSearch::run_in_leaf(CellQuery& wanted, bool wide) {
  for (;; wide = true) {
    const uint32_t delays_before = query_.delays;
    const bool was_narrow = leaf_.run(wanted, wide);
    report(leaf_, wanted);
    if (!was_narrow || is_answered(wanted, delays_before)) return;
  }
}

bool CellSearch::settle_undelayed(CellQuery& crossing) {
  const Heeding free_roads(query_.traffic, false);
  if (crossing.any_arrival || !through_.run(crossing)) return false;
  bool are_all_settled = true;
  for (uint32_t i = 0; i < crossing.target_count; ++i) {
    Target& target = crossing.targets[i];
    target.is_settled = through_.arrival_ms(i) >= target.limit_ms();
    are_all_settled = are_all_settled && target.is_settled;
  }
  return are_all_settled;
}

CellSearch::Answer CellSearch::start(CellQuery& wanted) {
  const uint32_t delays_before = query_.delays;
  const bool crossed = wanted.is_crossing && through_.run(wanted);
  if (crossed) report(through_, wanted);
  if (crossed && (is_answered(wanted, delays_before) || settle_undelayed(wanted))) return Answer::kByThroughRoads;
  if (!wanted.cell.is_leaf() && query_.require(wanted.cell.depth < query_.blob.cells.limits.overlay_depth())) {
    begin_overlay(wanted, crossed && is_exact_ && !wanted.any_arrival);
    return Answer::kByOverlay;
  }
  // A leaf's parent sets hold little that its through roads do not.
  run_in_leaf(wanted, crossed);
  return Answer::kByLeaf;
}

CellSearch::Answer CellSearch::answer(CellQuery& wanted) {
  if (const Answer how = start(wanted); how != Answer::kByOverlay) return how;
  const uint32_t root = wanted.cell.depth;
  for (uint32_t depth = root;;) {
    OverlaySearch& overlay = overlays_[depth];
    CellQuery& inner = queries_[depth + 1];
    if (overlay.next_crossing(inner)) {
      start(inner) == Answer::kByOverlay ? void(++depth) : overlay.take_answers(inner);
      continue;
    }
    overlay.report();
    if (!overlay.is_wide() && is_exact_ && !is_answered(queries_[depth], overlay.delays_before())) {
      begin_overlay(queries_[depth], true);
    } else if (depth == root) {
      return Answer::kByOverlay;
    } else {
      --depth;
      overlays_[depth].take_answers(queries_[depth + 1]);
    }
  }
}

void CellSearch::run_roughly(CellQuery& wanted) {
  is_exact_ = false;
  answer(wanted);
  is_exact_ = true;
}

CellSearch::Unpacked CellSearch::unpack(CellQuery& wanted, uint32_t from, uint32_t to, uint32_t arrival_ms,
                                        PathWriter& writer) {
  wanted.source_count = wanted.target_count = 0;
  wanted.add_source(from, writer.elapsed_ms(), kLostPath, 0);
  wanted.add_target(to, arrival_ms + 1, 0);
  wanted.any_arrival = true;
  const Answer how = answer(wanted);
  if (wanted.targets[0].arrival_ms == kNever || !query_.ok()) return Unpacked::kNoWay;
  if (how == Answer::kByOverlay) {
    overlays_[wanted.cell.depth].list_hops();
    return Unpacked::kInHops;
  }
  writer.drive((how == Answer::kByLeaf ? leaf_.trace(0) : through_.trace(0)).piece);
  return Unpacked::kWritten;
}

CellSearch::Unpacked CellSearch::unpack_hop(const CellQuery& outer, const OverlaySearch::Hop& hop, PathWriter& writer) {
  const Blob& blob = query_.blob;
  CellQuery& inner = queries_[outer.cell.depth + 1];
  OverlayEdges edges;
  edges.start(blob, outer.cell, hop.from);
  for (OverlayEdge edge{}; edges.next(blob.graph, outer.cell, edge);) {
    if (edge.child == kNone) {
      if (edge.head != hop.to || query_.after_arc(writer.elapsed_ms(), edge.arc, edge.weight, kNever) > hop.arrival_ms)
        continue;
      writer.drive_arc(edge.arc);
      return Unpacked::kWritten;
    }
    if (!blob.cells.open_child(outer.cell, edge.child, inner.cell)) break;
    if (index_in(inner.cell.gates[kForward], hop.to) == kNone) continue;
    inner.finishes = nullptr;
    inner.first_label = outer.first_label + outer.cell.node_count();
    inner.is_crossing = true;
    const Unpacked unpacked = unpack(inner, outer.cell.vertex_of(hop.from), hop.to, hop.arrival_ms, writer);
    if (unpacked != Unpacked::kNoWay) return unpacked;
  }
  return Unpacked::kNoWay;
}

void CellSearch::write_way(uint32_t from, uint32_t to, uint32_t arrival_ms, PathWriter& writer) {
  CellQuery* wanted = query_between(from, to);
  if (wanted == nullptr) return;
  const uint32_t root = wanted->cell.depth;
  // The overlays from `root` to just before `end` hold hops that have yet to be written.
  uint32_t end = root;
  Unpacked unpacked = unpack(*wanted, from, to, arrival_ms, writer);
  while (query_.require(unpacked != Unpacked::kNoWay)) {
    if (unpacked == Unpacked::kInHops) ++end;
    OverlaySearch::Hop hop{};
    while (end > root && !overlays_[end - 1].next_hop(hop)) --end;
    if (end == root) return;
    unpacked = unpack_hop(queries_[end - 1], hop, writer);
  }
}

}  // namespace tdo
