#include "core/nested/overlay_search.hpp"

#include "core/nested/corridor.hpp"

namespace tdo {

OverlayLabel* OverlaySearch::label_of(uint32_t node) {
  if (!labels_.admits(node)) {
    if (!wide_ || node >= labels_.count) return nullptr;
    labels_.admit(node, deadline_ms(*query_, *wanted_, wanted_->cell.vertex_of(node)), kAnyParent);
  }
  return &labels_[node];
}

OverlayLabel* OverlaySearch::offer(uint32_t node, uint32_t elapsed_ms, uint32_t predecessor) {
  OverlayLabel* label = label_of(node);
  if (label == nullptr || elapsed_ms >= label->limit_ms || label->is(OverlayLabel::kSettled)) return nullptr;
  if (!label->is(OverlayLabel::kReached)) labels_.list[listed_++] = static_cast<uint16_t>(node);
  label->limit_ms = elapsed_ms;
  label->predecessor = static_cast<uint16_t>(predecessor);
  label->crossed = 0;
  label->flags |= OverlayLabel::kReached;
  return label;
}

const OverlayLabels& OverlaySearch::clear(const OverlayLabels& labels, bool wide) {
  query_->poll();
  labels_ = labels;
  edges_ = {};
  listed_ = targets_left_ = 0;
  first_path_ = paths_->size();
  delays_before_ = query_->delays;
  limit_ms_ = wanted_->limit_ms();
  next_exit_ = kNil;
  wide_ = wide;
  __builtin_memset(labels.labels, 0, labels.count * sizeof(OverlayLabel));
  return labels_;
}

void OverlaySearch::begin() {
  for (uint32_t i = 0; i < wanted_->target_count; ++i) {
    if (wanted_->targets[i].is_settled) continue;
    OverlayLabel* label = label_of(wanted_->cell.node_of(wanted_->targets[i].vertex));
    if (label == nullptr || label->is(OverlayLabel::kTarget)) continue;
    label->flags |= OverlayLabel::kTarget;
    ++targets_left_;
  }
  for (uint32_t i = 0; i < wanted_->source_count; ++i) {
    const Source& source = wanted_->sources[i];
    OverlayLabel* label = offer(wanted_->cell.node_of(source.vertex), source.elapsed_ms, kNil);
    if (label != nullptr) label->path = source.path;
  }
}

bool OverlaySearch::settle_next() {
  // Each edge costs a search of its own, so a heap would save nothing that counts.
  uint16_t* queue = labels_.list;
  if (listed_ == 0 || targets_left_ == 0 || !query_->settle()) return false;
  uint32_t least = 0;
  for (uint32_t i = 1; i < listed_; ++i) {
    if (labels_[queue[i]].limit_ms < labels_[queue[least]].limit_ms) least = i;
  }
  from_ = queue[least];
  queue[least] = queue[--listed_];
  OverlayLabel& label = labels_[from_];
  label.flags |= OverlayLabel::kSettled;
  if (label.limit_ms >= limit_ms_ || (label.is(OverlayLabel::kTarget) && --targets_left_ == 0)) return false;
  edges_.start(query_->blob, wanted_->cell, from_);
  return true;
}

void OverlaySearch::relax_arc(const OverlayEdge& edge) {
  const uint32_t node = wanted_->cell.node_of(edge.head);
  const OverlayLabel* known = label_of(node);
  if (known == nullptr || (known->parents & parent_bit(from_)) == 0 || known->is(OverlayLabel::kSettled)) return;
  const OverlayLabel& from = labels_[from_];
  OverlayLabel* label = offer(node, query_->after_arc(from.limit_ms, edge.arc, edge.weight, known->limit_ms), from_);
  if (label != nullptr) label->path = paths_->extend(from.path, {&edge.arc, 1, false});
}

/// The ways across a subcell mostly share their roads, so every node that waits to cross it goes with the first. One
/// whose label falls afterwards crosses again.
void OverlaySearch::start_crossing(uint32_t child, CellQuery& inner) {
  const Cells& cells = query_->blob.cells;
  const uint8_t mark = crossing_mark(child);
  const auto has_crossed = [&](uint32_t node) { return mark != 0 && labels_[node].crossed == mark; };
  if (has_crossed(from_) || !query_->require(cells.open_child(wanted_->cell, child, inner.cell))) return;

  const Packed& exits = inner.cell.gates[kForward];
  uint16_t exit_parents = wide_ ? kAnyParent : 0;
  for (uint32_t i = 0; i < exits.count && !wide_; ++i) {
    const uint32_t node = wanted_->cell.node_of(exits[i]);
    if (labels_.admits(node) && !labels_[node].is(OverlayLabel::kSettled)) exit_parents |= labels_[node].parents;
  }
  if ((exit_parents & parent_bit(from_)) == 0) return;

  inner.finishes = nullptr;
  inner.source_count = 0;
  inner.first_label = wanted_->first_label + labels_.count;
  inner.is_crossing = true;
  inner.any_arrival = false;
  source_bits_ = 0;
  for (uint32_t i = 0; i <= listed_ && inner.source_count < cells.allowance.batch; ++i) {
    const uint32_t node = i == 0 ? from_ : labels_.list[i - 1];
    if ((exit_parents & parent_bit(node)) == 0 || has_crossed(node)) continue;
    const uint32_t vertex = wanted_->cell.vertex_of(node);
    if (i != 0 && index_in(inner.cell.gates[kBackward], vertex) == kNone) continue;
    OverlayLabel& label = labels_[node];
    label.crossed = mark;
    source_bits_ |= parent_bit(node);
    inner.add_source(vertex, label.limit_ms, label.path, node);
  }
  child_ = static_cast<uint16_t>(child);
  next_exit_ = 0;
}

/// A few summaries cost far less than a search, but they tell little while a node's limit is only that of the query.
bool OverlaySearch::may_gain(const CellQuery& inner, uint32_t node) const {
  if (!query_->traffic.any() || (!wide_ && !labels_[node].is(OverlayLabel::kReached))) return true;
  return may_reach(*query_, wanted_->cell, inner, node, labels_[node].limit_ms);
}

bool OverlaySearch::list_targets(CellQuery& inner) {
  const Packed& exits = inner.cell.gates[kForward];
  inner.target_count = 0;
  for (; next_exit_ < exits.count && inner.target_count < query_->blob.cells.allowance.batch; ++next_exit_) {
    const uint32_t vertex = exits[next_exit_];
    const uint32_t node = wanted_->cell.node_of(vertex);
    const OverlayLabel* label = label_of(node);
    if (label != nullptr && !label->is(OverlayLabel::kSettled) && (label->parents & source_bits_) != 0 &&
        label->limit_ms > labels_[from_].limit_ms && may_gain(inner, node)) {
      inner.add_target(vertex, label->limit_ms, node);
    }
  }
  if (next_exit_ == exits.count) next_exit_ = kNil;
  return inner.target_count != 0;
}

bool OverlaySearch::next_crossing(CellQuery& inner) {
  while (query_->ok()) {
    if (next_exit_ != kNil && list_targets(inner)) return true;
    OverlayEdge edge{};
    if (edges_.next(query_->blob.graph, wanted_->cell, edge)) {
      edge.child == kNone ? relax_arc(edge) : start_crossing(edge.child, inner);
    } else if (!settle_next()) {
      break;
    }
  }
  return false;
}

void OverlaySearch::take_answers(const CellQuery& inner) {
  for (uint32_t i = 0; i < inner.target_count; ++i) {
    const Target& target = inner.targets[i];
    if (target.arrival_ms == kNever) continue;
    OverlayLabel* label = offer(target.tag, target.arrival_ms, inner.sources[target.source].tag);
    if (label == nullptr) continue;
    label->path = target.path;
    // Under traffic a crossing goes on through gates, and a wide search has asked it for every exit.
    if (wide_ && query_->traffic.any()) label->crossed = crossing_mark(child_);
  }
}

void OverlaySearch::report() {
  const Cell& cell = wanted_->cell;
  for (uint32_t i = 0; i < wanted_->target_count; ++i) {
    Target& target = wanted_->targets[i];
    uint32_t node = cell.node_of(target.vertex);
    if (!labels_.admits(node)) continue;
    const OverlayLabel& label = labels_[node];
    if (!label.is(OverlayLabel::kReached) || label.limit_ms >= target.limit_ms()) continue;
    target.arrival_ms = label.limit_ms;
    target.path = label.path;
    while (labels_[node].predecessor != kNil) node = labels_[node].predecessor;
    const uint32_t start = cell.vertex_of(node);
    target.source = 0;
    while (target.source + 1U < wanted_->source_count && wanted_->sources[target.source].vertex != start)
      ++target.source;
  }
  paths_->keep_for_targets(first_path_, *wanted_);
}

void OverlaySearch::list_hops() {
  listed_ = 0;
  uint32_t node = wanted_->cell.node_of(wanted_->targets[0].vertex);
  for (; labels_.admits(node) && labels_[node].predecessor != kNil; node = labels_[node].predecessor) {
    labels_.list[listed_++] = static_cast<uint16_t>(node);
  }
}

bool OverlaySearch::next_hop(Hop& hop) {
  if (listed_ == 0) return false;
  const uint32_t node = labels_.list[--listed_];
  hop = {labels_[node].predecessor, wanted_->cell.vertex_of(node), labels_[node].limit_ms};
  return true;
}

}  // namespace tdo
