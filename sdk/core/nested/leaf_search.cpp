#include "core/nested/leaf_search.hpp"

namespace tdo {

LeafSearch::LeafSearch(Query& query, Arena& arena, CellLabels& labels)
    : PlainPolicy(query),
      query_(query),
      labels_(labels),
      sought_(arena, query.blob.cells.limits.leaf_nodes),
      allowed_(arena, query.blob.cells.limits.leaf_arcs) {}

uint32_t LeafSearch::slot_of(uint32_t vertex) const {
  const uint32_t node = wanted_->cell.node_of(vertex);
  return node < slot_count_ ? node : kNone;
}

bool LeafSearch::allow_parents(Direction side) {
  const Blob& blob = query_.blob;
  const Cell& leaf = wanted_->cell;
  const uint32_t count = side == kForward ? wanted_->target_count : wanted_->source_count;
  for (uint32_t i = 0; i < count; ++i) {
    const uint32_t gate =
        index_in(leaf.gates[side], side == kForward ? wanted_->targets[i].vertex : wanted_->sources[i].vertex);
    if (gate == kNone) return false;
    if (i == 0) {
      arcs_ = {blob.graph.first(side)[members_.begin], blob.graph.first(side)[members_.end]};
      if (!query_.require(arcs_.size() <= blob.cells.limits.leaf_arcs)) return false;
      allowed_.clear(arcs_.size());
    }
    allowed_.add_all(blob.cells.parent_bits(leaf, side), gate * ((arcs_.size() + 7) / 8), arcs_.size());
  }
  return count != 0;
}

void LeafSearch::mark_back_from(uint32_t member) {
  const Graph& graph = query_.blob.graph;
  if (labels_.seen(member)) return;
  Word* stack = labels_.queue_words();
  uint32_t height = 0;
  labels_.mark(member);
  stack[height++] = member;
  while (height > 0) {
    const Range positions = range_of(graph.first_in, members_.begin + stack[--height]);
    for (uint32_t position = positions.begin; position < positions.end; ++position) {
      if (!allows(position)) continue;
      const uint32_t parent = graph.other_end(graph.in_arcs.wide(position)) - members_.begin;
      if (parent >= members_.size() || labels_.seen(parent)) continue;
      labels_.mark(parent);
      stack[height++] = parent;
    }
  }
}

Visit LeafSearch::reach(uint32_t slot, uint32_t elapsed_ms) {
  const Ends* finishes = wanted_->finishes;
  if (finishes != nullptr) limit_ms = lesser(limit_ms, finishes->after(query_, vertex(slot), elapsed_ms));
  return --sought_count_ == 0 ? Visit::kStop : Visit::kScan;
}

bool LeafSearch::run(const CellQuery& wanted, bool wide) {
  query_.poll();
  wanted_ = &wanted;
  members_ = wanted.cell.members;
  slot_count_ = lesser(wanted.cell.node_count(), query_.blob.cells.limits.leaf_nodes);
  limit_ms = wanted.limit_ms();
  labels_.clear(slot_count_);
  sought_.clear(slot_count_);
  sought_count_ = 0;
  potential_.clear();

  to_exits_ = !members_.holds(wanted.targets[0].vertex);
  // Traffic outside the leaf can make an entry's best way one that its parent sets leave to another entry.
  const bool narrow = !wide && (to_exits_ || !query_.traffic.any()) && allow_parents(to_exits_ ? kForward : kBackward);
  narrowing_ = !narrow ? Narrowing::kNothing : to_exits_ ? Narrowing::kArcs : Narrowing::kMarks;
  if (!narrow && !to_exits_) potential_.begin(query_.blob.cells, wanted.cell);

  for (uint32_t i = 0; i < wanted.target_count; ++i) {
    const uint32_t slot = slot_of(wanted.targets[i].vertex);
    if (slot == kNone || sought_.has(slot) || wanted.targets[i].is_settled) continue;
    sought_.add(slot);
    ++sought_count_;
    if (!to_exits_) narrow ? mark_back_from(slot) : potential_.aim_at(slot);
  }
  for (uint32_t i = 0; i < wanted.source_count; ++i) {
    const Source& source = wanted.sources[i];
    const uint32_t slot = slot_of(source.vertex);
    if (slot == kNone || source.elapsed_ms >= labels_.elapsed_ms(slot)) continue;
    labels_.improve(slot, source.elapsed_ms, add_ms(source.elapsed_ms, potential_ms(slot)), kFromSource + i);
  }
  dijkstra(query_, labels_, *this);
  return narrow;
}

uint32_t LeafSearch::arrival_ms(uint32_t target) const {
  const uint32_t slot = slot_of(wanted_->targets[target].vertex);
  return slot == kNone ? kNever : labels_.elapsed_ms(slot);
}

TracedWay LeafSearch::trace(uint32_t target) const {
  const Graph& graph = query_.blob.graph;
  const Range own_arcs{graph.first_out[members_.begin], graph.first_out[members_.end]};
  Word* words = labels_.queue_words();
  uint32_t count = 0;
  for (uint32_t slot = slot_of(wanted_->targets[target].vertex);;) {
    if (!query_.require(slot != kNone && labels_.elapsed_ms(slot) != kNever && count < slot_count_)) return {};
    const uint32_t arc = labels_.parent(slot);
    if (arc >= kFromSource) return {{words, count, false}, arc - kFromSource};
    words[count++] = arc;
    if (own_arcs.holds(arc)) {
      slot = slot_of(graph.tail_among(members_, arc));
      continue;
    }
    // The tail is a gate that has a label.
    for (slot = members_.size(); slot < slot_count_; ++slot) {
      if (labels_.seen(slot) && range_of(graph.first_out, vertex(slot)).holds(arc)) break;
    }
    if (slot == slot_count_) slot = kNone;
  }
}

}  // namespace tdo
