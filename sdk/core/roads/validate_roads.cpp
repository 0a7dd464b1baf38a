// Only what memory safety and termination rest on is checked. A wrong length, box or bearing gives a wrong answer.
#include "core/blob/graph.hpp"
#include "core/blob/view.hpp"
#include "core/roads/roads.hpp"

namespace tdo {
namespace {

/// A link's arcs all drive it, and none is listed twice: after the first they rise, and differ from the first.
bool lists_its_own_arcs(const Links& links, uint32_t link) {
  for (uint32_t i = 0; i < links.arc_count(link); ++i) {
    const uint32_t arc = links.arc(link, i);
    if (arc >= links.of_arc.count || links.link_of(arc) != link) return false;
    if (i >= 1 && arc == links.arc(link, 0)) return false;
    if (i >= 2 && arc <= links.arc(link, i - 1)) return false;
  }
  return true;
}

/// `of_arc` and `arcs` are each other's inverse.
bool valid_map_links(const Links& links, uint32_t arc_count) {
  // Every road has an arc. The bound keeps the loops below short even where an array takes no bits.
  if (links.of_arc.count != arc_count || links.count() % 2 != 0 || links.count() / 2 > arc_count) return false;
  if (links.first_arc.count != links.count() + 1) return false;
  if (!all_below(links.of_arc, links.count() + Links::kSpecialValues)) return false;

  uint32_t driving_arcs = 0;
  for (uint32_t arc = 0; arc < arc_count; ++arc) driving_arcs += links.link_of(arc) < links.count() ? 1U : 0U;
  if (links.arcs.count != driving_arcs || !rises(links.first_arc, 0, driving_arcs)) return false;

  uint32_t max_arcs = 0;
  for (uint32_t link = 0; link < links.count(); ++link) {
    if (!lists_its_own_arcs(links, link)) return false;
    max_arcs = greater(max_arcs, links.arc_count(link));
  }
  return max_arcs == links.max_arcs;
}

bool valid_links(const Roads& roads, uint32_t arc_count) {
  const Links& links = roads.links;
  if (roads.is_map()) return valid_map_links(links, arc_count) && roads.kinds.count == roads.road_count();
  return links.count() == 0 ? links.max_arcs == 0 : links.count() == arc_count && links.max_arcs == 1;
}

/// Each shape lies inside `shapes`, and has one or more whole segments.
bool valid_shapes(const Geometry& geometry, uint32_t road_count) {
  if (geometry.first_bit.count != road_count + 1 || geometry.shapes.bits != 1) return false;
  for (uint32_t road = 0; road < road_count; ++road) {
    const uint32_t begin = geometry.first_bit[road];
    const uint32_t end = geometry.first_bit[road + 1];
    if (begin >= end || end > geometry.shapes.count || end - begin <= Geometry::kWidthBits) return false;
    if ((end - begin - Geometry::kWidthBits) % (2 * geometry.width(begin)) != 0) return false;
  }
  return geometry.bearings_deg.count == 2 * road_count && all_below(geometry.bearings_deg, 360);
}

bool valid_geometry(const Roads& roads, uint32_t vertex_count) {
  if (!roads.has_geometry()) return true;
  const uint32_t items = roads.is_map() ? roads.road_count() : vertex_count;
  const SpatialIndex& index = roads.index;
  if (roads.links.count() == 0 || !on_earth(roads.geometry.corner) || roads.geometry.points.count != 2 * items) {
    return false;
  }
  if (index.boxes.count != 2 * SpatialIndex::leaves_for(items) * SpatialIndex::kBoxSides) return false;
  if (index.on_island.count != roads.road_count()) return false;
  if (roads.is_map()) return valid_shapes(roads.geometry, items);
  return index.vertices.count == items && all_below(index.vertices, items);
}

bool valid_names(const Roads& roads) {
  if (roads.name_starts.count == 0) return true;
  const Packed& text = roads.name_text;
  return roads.is_map() && roads.name_starts.count == roads.road_count() && text.bits == 8 && text.count != 0 &&
         text[text.count - 1] == 0 && all_below(roads.name_starts, text.count);
}

}  // namespace

bool validate_roads(const Roads& roads, const Graph& graph) {
  return valid_links(roads, graph.arc_count()) && valid_geometry(roads, graph.vertex_count()) && valid_names(roads);
}

}  // namespace tdo
