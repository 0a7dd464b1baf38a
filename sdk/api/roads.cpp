// The C functions that read links and geometry.
#include "api/road_arguments.hpp"
#include "core/roads/directions.hpp"
#include "core/roads/shape.hpp"
#include "core/roads/snap.hpp"

namespace tdo {
namespace {

constexpr uint32_t kDefaultRadiusM = 500;
constexpr uint32_t kDefaultToleranceDeg = 60;
constexpr uint32_t kAnyHeadingDeg = 180;

/// False if an option is out of range.
bool read_options(const tdo_snap_options* options, SnapQuery& query) {
  query.radius_m = kDefaultRadiusM;
  query.heading_tolerance_deg = kAnyHeadingDeg;
  query.prefers_streets = true;
  if (options == nullptr) return true;
  if (!is_whole(options) || options->radius_m > kMaxSnapRadiusM) return false;
  if (options->radius_m != 0) query.radius_m = options->radius_m;
  if (options->use_heading == 0) return true;
  query.prefers_streets = false;
  query.heading_deg = options->heading_deg;
  query.heading_tolerance_deg =
      options->heading_tolerance_deg != 0 ? options->heading_tolerance_deg : kDefaultToleranceDeg;
  return query.heading_deg < 360 && query.heading_tolerance_deg <= kAnyHeadingDeg;
}

}  // namespace
}  // namespace tdo

using namespace tdo;

tdo_status tdo_snap(const tdo_oracle* oracle, tdo_coordinate coordinate, const tdo_snap_options* options,
                    tdo_place* place) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    SnapQuery query{};
    query.coordinate = coordinate;
    const bool valid = place != nullptr && on_earth(coordinate) && read_options(options, query);
    if (const tdo_status status = check_feature(open, valid, TDO_HAS_GEOMETRY); status != TDO_OK) return status;
    return snap(open.roads, open.graph, query, *place) ? TDO_OK : TDO_OFF_MAP;
  });
}

tdo_status tdo_path_shape(const tdo_oracle* oracle, const tdo_path* path, tdo_coordinate* points, uint32_t capacity,
                          uint32_t* count) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_path(open, is_output(points, capacity, count), path); status != TDO_OK) {
      return status;
    }
    Output<Coordinate> output{points, capacity, 0};
    draw_path(open.roads, open.graph, *path, output);
    return report(output, count);
  });
}

tdo_status tdo_path_directions(const tdo_oracle* oracle, const tdo_path* path, uint32_t start_elapsed_ms,
                               tdo_step* steps, uint32_t capacity, uint32_t* count) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_path(open, is_output(steps, capacity, count), path, 0, 0); status != TDO_OK) {
      return status;
    }
    Output<tdo_step> output{steps, capacity, 0};
    if (!direct_path(open.roads, open.graph, *path, start_elapsed_ms, output)) return TDO_INVALID_ARGUMENT;
    return report(output, count);
  });
}

tdo_status tdo_get_link(const tdo_oracle* oracle, uint32_t link, tdo_link* info) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    if (const tdo_status status = check_link(open, is_whole(info), TDO_HAS_LINKS, link); status != TDO_OK)
      return status;
    const Roads& roads = open.roads;
    info->name = roads.name(roads.name_id(link));
    info->length_cm = roads.links.length_cm(link);
    info->road_class = Roads::class_of(roads.kind(link));
    info->road_flags = Roads::flags_of(roads.kind(link));
    if (info->struct_size >= offsetof(tdo_link, speed_limit_kmh) + sizeof info->speed_limit_kmh) {
      info->speed_limit_kmh = roads.speed_limits_kmh.count != 0 ? roads.speed_limits_kmh[link] : 0;
    }
    return TDO_OK;
  });
}

tdo_status tdo_link_arcs(const tdo_oracle* oracle, uint32_t link, uint32_t* arcs, uint32_t capacity, uint32_t* count) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    const tdo_status status = check_link(open, is_output(arcs, capacity, count), TDO_HAS_LINKS, link);
    if (status != TDO_OK) return status;
    const Links& links = open.roads.links;
    *count = links.arc_count(link);
    for (uint32_t i = 0; i < lesser(*count, capacity); ++i) arcs[i] = links.arc(link, i);
    return *count <= capacity ? TDO_OK : TDO_BUFFER_TOO_SMALL;
  });
}

tdo_status tdo_link_shape(const tdo_oracle* oracle, uint32_t link, tdo_coordinate* points, uint32_t capacity,
                          uint32_t* count) {
  return with_oracle(oracle, [&](const Oracle& open) -> tdo_status {
    const tdo_status status = check_link(open, is_output(points, capacity, count), TDO_HAS_GEOMETRY, link);
    if (status != TDO_OK) return status;
    Output<Coordinate> output{points, capacity, 0};
    draw_link(open.roads, open.graph, link, output);
    return report(output, count);
  });
}
