#include "core/search/cell_search.hpp"

namespace tdo {

CellSearch::CellSearch(Query& query, Arena& arena)
    : query_(query),
      level_(query.oracle.level),
      separators_(level_.separator_count),
      labels_(arena, separators_ + level_.max_cell_vertices),
      wanted_(arena, separators_ + level_.max_cell_vertices),
      allowed_(arena, level_.max_cell_arcs),
      guide_(level_) {}

void CellSearch::begin(uint32_t cell, uint32_t limit) {
  cell_ = cell;
  vertices_ = level_.vertices(cell);
  shift_ = vertices_.begin - separators_;
  limit_ms = limit;
  labels_.clear(separators_ + vertices_.size());
  wanted_.clear(separators_ + vertices_.size());
  wanted_count_ = 0;
  narrowing_ = Narrowing::kNothing;
  guide_.clear();
}

void CellSearch::add_parent_sets(Direction side, uint32_t gate, Narrowing narrowing) {
  if (narrowing_ != narrowing) {
    narrowing_ = narrowing;
    arcs_ = level_.arcs(query_.oracle.graph, cell_, side);
    allowed_.clear(arcs_.size());
  }
  const Gates& stored = level_.sides[side];
  const uint32_t first_byte = stored.first_parent[cell_] + (gate - gates(side).begin) * ((arcs_.size() + 7) / 8);
  allowed_.add_all(stored.parents.bytes + first_byte, arcs_.size());
}

void CellSearch::aim_at_gate(uint32_t gate) {
  add_parent_sets(query_.direction, gate, Narrowing::kArcs);
  want(level_.sides[query_.direction].landmarks[gate]);
}

void CellSearch::allow_gate(uint32_t gate) { add_parent_sets(opposite(query_.direction), gate, Narrowing::kMarks); }

void CellSearch::mark_back_from(uint32_t vertex) {
  const Graph& graph = query_.oracle.graph;
  const Direction back = opposite(query_.direction);
  if (labels_.seen(slot_of(vertex))) return;
  uint64_t* stack = labels_.stack();
  uint32_t height = 0;
  labels_.mark(slot_of(vertex));
  stack[height++] = vertex;
  while (height > 0) {
    const Range positions = range_of(graph.first(back), static_cast<uint32_t>(stack[--height]));
    for (uint32_t position = positions.begin; position < positions.end; ++position) {
      if (!allowed_.has(position - arcs_.begin)) continue;
      const uint32_t parent = graph.other_end(graph.arcs(back).wide(position));
      if (!holds(parent) || labels_.seen(slot_of(parent))) continue;
      labels_.mark(slot_of(parent));
      stack[height++] = parent;
    }
  }
}

void CellSearch::want(uint32_t vertex) {
  if (wanted_.has(slot_of(vertex))) return;
  wanted_.add(slot_of(vertex));
  ++wanted_count_;
}

void CellSearch::seed(uint32_t vertex, uint32_t elapsed_ms) {
  const uint32_t slot = slot_of(vertex);
  if (elapsed_ms < labels_.elapsed_ms(slot)) {
    labels_.improve(slot, elapsed_ms, add_ms(elapsed_ms, potential_ms(vertex, slot)), kNone);
  }
}

uint32_t CellSearch::run_to_next() {
  found_ = kNone;
  if (wanted_count_ != 0) dijkstra(query_, labels_, *this);
  return found_;
}

uint32_t CellSearch::parent_of(uint32_t vertex) const {
  const uint32_t parent = labels_.parent(slot_of(vertex));
  return parent == kNone ? kNone : this->vertex(parent);
}

}  // namespace tdo
