#include "core/route/gate_graph.hpp"

#include <initializer_list>

namespace tdo {

GateGraph::GateGraph(Query& query, Arena& arena, const Trip& trip)
    : query_(query),
      trip_(trip),
      cells_(arena.take<EndCell>(2 * cells_on_a_side())),
      vertices_(arena.take<uint32_t>(capacity(query.blob.cells))),
      gate_nodes_(arena.take<uint16_t>(capacity(query.blob.cells))) {}

uint32_t GateGraph::cells_on_a_side() const {
  return query_.blob.cells.limits.depth + 1 + query_.blob.cells.allowance.spare_cells;
}

void GateGraph::choose_cells(Direction side, uint32_t first_end) {
  const Cells& all = query_.blob.cells;
  EndCell* list = cells(side);
  uint32_t count = 0;
  uint32_t nodes = 0;
  ends_[side] = {first_end, first_end};
  for (uint32_t end = first_end; end < ends(side).size(); ++end) {
    const uint32_t vertex = ends(side).begin()[end].vertex;
    const bool is_repeat = end != first_end && vertex == ends(side).begin()[end - 1].vertex;
    // The ends are sorted by vertex, so the deepest of the cells so far that holds this one is the last that does.
    uint32_t known = count;
    while (known > 0 && !list[known - 1].head.holds(vertex)) --known;
    if (known == 0 || !list[known - 1].head.members.holds(vertex)) {
      Cell cell;
      bool is_open = known == 0 ? all.open_top(cell) : all.reopen(list[known - 1].head, cell);
      if (known == 0) list[count++].head = cell;
      while (is_open && !cell.members.holds(vertex)) {
        is_open = all.open_child(cell, cell.child_holding(vertex), cell);
        if (count == cells_on_a_side()) return;
        list[count++].head = cell;
        nodes += gate_count(cell, side);
      }
      if (!query_.require(is_open)) return;
    }
    nodes += is_repeat ? 0 : 1;
    if (nodes > capacity(all) / 2) return;
    cell_count_[side] = count;
    ends_[side].end = end + 1;
  }
}

void GateGraph::add_node(Direction side, uint32_t vertex) {
  const uint32_t first = side == kForward ? 0 : node_end_[kForward];
  uint32_t place = node_end_[side];
  while (place > first && vertices_[place - 1] > vertex) --place;
  if (place > first && vertices_[place - 1] == vertex) return;
  for (uint32_t hole = node_end_[side]++; hole > place; --hole) vertices_[hole] = vertices_[hole - 1];
  vertices_[place] = vertex;
}

void GateGraph::list_nodes(Direction side) {
  const Cells& all = query_.blob.cells;
  const uint32_t first = side == kForward ? 0 : node_end_[kForward];
  EndCell* const list = cells(side);
  node_end_[side] = first;
  for (uint32_t i = 1; i < cell_count_[side]; ++i) {
    const Packed gates = all.array(list[i].head, of_side(kGates, side));
    for (uint32_t gate = 0; gate < gate_count(list[i].head, side); ++gate) add_node(side, gates[gate]);
  }
  for (uint32_t end = ends_[side].begin; end < ends_[side].end; ++end) add_node(side, ends(side).begin()[end].vertex);

  uint32_t next_gate = side * capacity(all) / 2;
  uint32_t node = first;
  for (uint32_t i = 0; i < cell_count_[side]; ++i) {
    EndCell& cell = list[i];
    cell.first_node = static_cast<uint16_t>(node);
    while (node < node_end_[side] && cell.head.members.holds(vertices_[node])) ++node;
    cell.node_count = static_cast<uint16_t>(node - cell.first_node);
    cell.first_gate = static_cast<uint16_t>(next_gate);
    const Packed gates = all.array(cell.head, of_side(kGates, side));
    for (uint32_t gate = 0, match = first; gate < gate_count(cell.head, side); ++gate) {
      const uint32_t vertex = gates[gate];
      while (match < cell.first_node && vertices_[match] < vertex) ++match;
      // A gate is a member of a cell above, which keeps the graph free of cycles.
      if (!query_.require(match < cell.first_node)) return;
      gate_nodes_[next_gate++] = static_cast<uint16_t>(match);
    }
  }
}

bool GateGraph::build(uint32_t first_start, uint32_t first_finish) {
  ++version_;
  for (const Direction side : {kForward, kBackward}) {
    choose_cells(side, side == kForward ? first_start : first_finish);
    if (query_.require(ends_[side].size() != 0 && capacity(query_.blob.cells) < kNil)) list_nodes(side);
  }
  return query_.ok();
}

bool GateGraph::build_first() {
  const bool is_built = ends_[kForward].begin == 0 && ends_[kBackward].begin == 0 && ends_[kForward].end != 0;
  return is_built ? query_.ok() : build(0, 0);
}

bool GateGraph::build_next() {
  if (ends_[kBackward].end < trip_.finishes.size()) return build(ends_[kForward].begin, ends_[kBackward].end);
  return ends_[kForward].end < trip_.starts.size() && build(ends_[kForward].end, 0);
}

uint32_t GateGraph::node_of(Direction side, uint32_t vertex) const {
  // It is mostly asked for an end, and those in leaves come last.
  for (uint32_t node = node_end_[side], first = side == kForward ? 0 : node_end_[kForward]; node-- > first;) {
    if (vertices_[node] <= vertex) return vertices_[node] == vertex ? node : kNone;
  }
  return kNone;
}

LegSide GateGraph::members_of(const EndCell& cell) const {
  return {nullptr, vertices_ + cell.first_node, cell.first_node, cell.head.members.begin, cell.node_count};
}

LegSide GateGraph::gates_of(const EndCell& cell, Direction side) const {
  return {gate_nodes_ + cell.first_gate, nullptr, 0, 0, gate_count(cell.head, side)};
}

Leg GateGraph::leg(uint32_t index) const {
  const EndCell* const origin = cells(kForward);
  if (index < first_descent()) {
    const bool of_leaves = index < first_above_leaves();
    const EndCell& cell = origin[(of_leaves ? first_above_leaves() : first_descent()) - 1 - index];
    if (cell.head.is_leaf() != of_leaves) return {&cell.head, kUp, {}, {}};
    return {&cell.head, kUp, members_of(cell), gates_of(cell, kForward)};
  }
  const EndCell& cell = cells(kBackward)[(index - first_descent()) / 2];
  if ((index - first_descent()) % 2 == 0) return {&cell.head, kDown, gates_of(cell, kBackward), members_of(cell)};
  for (uint32_t i = 0; i < cell_count_[kForward]; ++i) {
    if (origin[i].head.place == cell.head.place) return {&cell.head, kAcross, members_of(origin[i]), members_of(cell)};
  }
  return {&cell.head, kAcross, {}, {}};
}

}  // namespace tdo
