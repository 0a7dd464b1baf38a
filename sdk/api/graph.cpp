// Reading vertices and arcs.
#include "api/arguments.hpp"

tdo_status tdo_place_at_vertex(const tdo_oracle* oracle, uint32_t vertex, tdo_place* place) {
  const tdo::Oracle* opened = tdo::oracle_of(oracle);
  if (opened == nullptr || place == nullptr || vertex - opened->graph.first_id >= opened->graph.vertex_count()) {
    return TDO_INVALID_ARGUMENT;
  }
  *place = {};
  place->vertex = vertex;
  return TDO_OK;
}

tdo_status tdo_get_arc(const tdo_oracle* oracle, uint32_t arc, tdo_arc* info) {
  const tdo::Oracle* opened = tdo::oracle_of(oracle);
  if (opened == nullptr || !tdo::is_whole(info) || arc >= opened->graph.arc_count()) return TDO_INVALID_ARGUMENT;
  const tdo::Graph& graph = opened->graph;
  info->tail = graph.id(graph.tail(arc));
  info->head = graph.id(graph.head(arc));
  info->link = opened->roads.links.link_of(arc);
  return TDO_OK;
}

tdo_status tdo_vertex_arcs(const tdo_oracle* oracle, uint32_t vertex, uint32_t* first_arc, uint32_t* count) {
  const tdo::Oracle* opened = tdo::oracle_of(oracle);
  if (opened == nullptr || first_arc == nullptr || count == nullptr || opened->graph.vertex(vertex) == tdo::kNone) {
    return TDO_INVALID_ARGUMENT;
  }
  const tdo::Range arcs = tdo::range_of(opened->graph.first_out, opened->graph.vertex(vertex));
  *first_arc = arcs.begin;
  *count = arcs.size();
  return TDO_OK;
}

tdo_status tdo_arc_breakpoints(const tdo_oracle* oracle, uint32_t arc, tdo_breakpoint* points, uint32_t capacity,
                               uint32_t* count) {
  const tdo::Oracle* opened = tdo::oracle_of(oracle);
  if (opened == nullptr || arc >= opened->graph.arc_count() || !tdo::is_buffer(points, capacity) || count == nullptr) {
    return TDO_INVALID_ARGUMENT;
  }
  const tdo::Graph& graph = opened->graph;
  const uint32_t weight = graph.weight(arc);
  if (tdo::Graph::is_constant(weight)) {
    *count = 1;
    if (capacity != 0) points[0] = {0, graph.least_ms(weight)};
  } else {
    const tdo::Curve curve = graph.function(weight);
    *count = curve.count();
    for (uint32_t i = 0; i < tdo::lesser(*count, capacity); ++i)
      points[i] = {curve.departure_ms(i), curve.travel_ms(i)};
  }
  return *count > capacity ? TDO_BUFFER_TOO_SMALL : TDO_OK;
}
