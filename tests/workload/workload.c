#include "workload/workload.h"

#include "tdoracle/follow.h"
#include "tdoracle/guidance.h"

#define COUNT(array) ((uint32_t)(sizeof(array) / sizeof((array)[0])))
/* The last `capacity` elements, so that ASan sees a write past them. */
#define TAIL(array, capacity) ((array) + COUNT(array) - (capacity))

enum { kMaxHops = 1024, kMaxPoints = 2048, kMaxSteps = 128 };

/* One query in the making. C leaves the order of arguments and initialisers open, so no expression draws twice. */
typedef struct run {
  const tdo_oracle* oracle;
  tdo_workspace work;
  tdo_info info;
  uint32_t random;
  tdo_place from, to;
  uint32_t time_ms;
  tdo_result result;
  tdo_path path;
  uint32_t value, digest;
} run;

/* ---- Drawing arguments ------------------------------------------------------------------------------------------ */

static uint32_t below(run* r, uint32_t limit) {
  uint32_t x = r->random += 0x9E3779B9U;
  x = (x ^ x >> 16) * 0x85EBCA6BU;
  x = (x ^ x >> 13) * 0xC2B2AE35U;
  return (uint32_t)((uint64_t)(x ^ x >> 16) * limit >> 32);
}

/* Now and then too small. */
static uint32_t draw_capacity(run* r, uint32_t most) { return below(r, 16) == 0 ? below(r, 4) : most; }

static tdo_status draw_snap(run* r, tdo_place* place) {
  tdo_coordinate points[64];
  tdo_coordinate near = {0, 0};
  uint32_t count = 0;
  if (tdo_link_shape(r->oracle, below(r, r->info.link_count), points, COUNT(points), &count) == TDO_OK && count != 0) {
    near = points[below(r, count)];
  }
  if (below(r, 4) != 0) {
    near.latitude_e7 = (int32_t)((uint32_t)near.latitude_e7 + below(r, 8000) - 4000);
    near.longitude_e7 = (int32_t)((uint32_t)near.longitude_e7 + below(r, 8000) - 4000);
  }
  tdo_snap_options options = {.struct_size = sizeof options};
  options.radius_m = below(r, 4) == 0 ? below(r, 2000) : 0;
  options.use_heading = below(r, 3) == 0;
  options.heading_deg = below(r, 360);
  return tdo_snap(r->oracle, near, &options, place);
}

static tdo_place draw_place(run* r) {
  tdo_place place = {0};
  if (below(r, 2) == 0 && draw_snap(r, &place) == TDO_OK) return place;
  tdo_place_at_vertex(r->oracle, r->info.first_vertex + below(r, r->info.vertex_count), &place);
  return place;
}

/* A few arcs on from a vertex, so that some trips stay inside one cell. */
static tdo_place draw_place_near(run* r, uint32_t vertex) {
  for (uint32_t steps = below(r, 8); steps != 0; --steps) {
    tdo_arc arc = {.struct_size = sizeof arc};
    uint32_t first = 0;
    uint32_t count = 0;
    if (tdo_vertex_arcs(r->oracle, vertex, &first, &count) != TDO_OK || count == 0) break;
    if (tdo_get_arc(r->oracle, first + below(r, count), &arc) == TDO_OK) vertex = arc.head;
  }
  tdo_place place = {0};
  tdo_place_at_vertex(r->oracle, vertex, &place);
  return place;
}

/* ---- Digesting outputs ------------------------------------------------------------------------------------------ */

static void mix(run* r, uint32_t word) { r->digest = ((r->digest << 5 | r->digest >> 27) ^ word) * 0x01000193U; }

/* For structs and arrays made of 32-bit fields alone, which are laid out alike on every target. */
static void mix_bytes(run* r, const void* data, size_t size) {
  for (size_t i = 0; i < size; ++i) mix(r, ((const uint8_t*)data)[i]);
}

static void mix_text(run* r, const char* text) {
  for (; *text != 0; ++text) mix(r, (uint8_t)*text);
}

static tdo_status with_result(run* r, tdo_status status) {
  if (status != TDO_OK && status != TDO_BUFFER_TOO_SMALL) return status;
  r->value = r->result.travel_ms;
  mix_bytes(r, &r->result, sizeof r->result);
  mix(r, r->path.count);
  if (status != TDO_OK) return status;
  const uint32_t fields[] = {r->path.start_offset_cm, r->path.end_offset_cm, r->path.length_cm, r->path.wait_ms};
  mix_bytes(r, fields, sizeof fields);
  mix_bytes(r, r->path.hops, r->path.count * sizeof(tdo_hop));
  return status;
}

/* ---- The kinds of query ----------------------------------------------------------------------------------------- */

static tdo_status eta(run* r) {
  return with_result(r, tdo_eta(r->oracle, &r->work, &r->from, &r->to, r->time_ms, &r->result));
}

static tdo_status route(run* r) {
  return with_result(r, tdo_route(r->oracle, &r->work, &r->from, &r->to, r->time_ms, &r->result, &r->path));
}

/* The answer is the exact route's. The quick route shows only in the digest, unless it alone fails. */
static tdo_status both_routes(run* r) {
  const tdo_status status = route(r);
  if (status != TDO_OK) return status;
  const uint32_t exact_ms = r->value;
  const tdo_status quick =
      with_result(r, tdo_route_quick(r->oracle, &r->work, &r->from, &r->to, r->time_ms, &r->result, &r->path));
  r->value = exact_ms;
  return quick == TDO_BUFFER_TOO_SMALL ? TDO_OK : quick;
}

static tdo_status arrive_by(run* r) {
  return with_result(r, tdo_arrive_by(r->oracle, &r->work, &r->from, &r->to, r->time_ms, &r->result, &r->path));
}

static tdo_status dijkstra(run* r) {
  return with_result(r, tdo_dijkstra(r->oracle, &r->work, &r->from, &r->to, r->time_ms, &r->result, &r->path));
}

static tdo_status fca(run* r) {
  return with_result(r, tdo_fca(r->oracle, &r->work, &r->from, &r->to, r->time_ms, below(r, 4), &r->result, &r->path));
}

static tdo_status rqa(run* r) {
  return with_result(r, tdo_rqa(r->oracle, &r->work, &r->from, &r->to, r->time_ms, below(r, 3), &r->result, &r->path));
}

static tdo_status stops(run* r) {
  tdo_stop list[] = {{r->from, 0}, {draw_place(r), 0}, {r->to, 0}};
  tdo_leg legs[COUNT(list) - 1];
  list[1].dwell_ms = below(r, TDO_HOUR_MS);
  const tdo_status status =
      tdo_route_stops(r->oracle, &r->work, list, COUNT(list), r->time_ms, &r->result, legs, &r->path);
  if (status == TDO_OK) mix_bytes(r, legs, sizeof legs);
  return with_result(r, status);
}

static tdo_status window(run* r) {
  uint32_t travel_ms[5];
  uint32_t best = 0;
  const tdo_status status = tdo_eta_window(r->oracle, &r->work, &r->from, &r->to, r->time_ms,
                                           1 + below(r, 3 * TDO_HOUR_MS), COUNT(travel_ms), travel_ms, &best);
  if (status != TDO_OK) return status;
  r->value = travel_ms[best];
  mix_bytes(r, travel_ms, sizeof travel_ms);
  return status;
}

static tdo_status matrix(run* r) {
  const tdo_place from[] = {r->from, draw_place(r)};
  const tdo_place to[] = {r->to, draw_place(r), r->from};
  uint32_t travel_ms[COUNT(from) * COUNT(to)];
  const tdo_status status =
      tdo_eta_matrix(r->oracle, &r->work, from, COUNT(from), to, COUNT(to), r->time_ms, travel_ms);
  if (status != TDO_OK) return status;
  r->value = travel_ms[0];
  mix_bytes(r, travel_ms, sizeof travel_ms);
  return status;
}

/* Closes an arc of the route that a first search finds, and delays others. */
static tdo_status avoiding(run* r) {
  tdo_closure closures[3];
  for (uint32_t i = 0; i < COUNT(closures); ++i) {
    closures[i].arc = below(r, r->info.arc_count);
    closures[i].delay_ms = i == 0 ? TDO_CLOSED : below(r, TDO_HOUR_MS);
  }
  const tdo_status first =
      tdo_route_avoiding(r->oracle, &r->work, &r->from, &r->to, r->time_ms, closures + 1, 2, &r->result, &r->path);
  if (first != TDO_OK || r->path.count == 0) return with_result(r, first);
  closures[0].arc = r->path.hops[below(r, r->path.count)].arc;
  return with_result(
      r, tdo_route_avoiding(r->oracle, &r->work, &r->from, &r->to, r->time_ms, closures, 3, &r->result, &r->path));
}

static int count_reached(void* user, const tdo_hop* hop) {
  run* r = user;
  mix_bytes(r, hop, sizeof *hop);
  ++r->value;
  return 0;
}

static tdo_status reach(run* r) {
  return tdo_reach(r->oracle, &r->work, &r->from, r->time_ms, below(r, 300000), count_reached, r);
}

/* For a call that adds to the digest alone: what the blob or the buffer lacks is no failure of the query. */
static tdo_status aside(run* r, tdo_status status) {
  mix(r, (uint32_t)status);
  return status == TDO_UNSUPPORTED || status == TDO_BUFFER_TOO_SMALL ? TDO_OK : status;
}

static tdo_status read_texts(run* r, uint32_t link) {
  tdo_status status = TDO_OK;
  for (uint32_t which = 0; status == TDO_OK && which <= TDO_TEXT_DESTINATION_REF; ++which) {
    char text[12] = "";
    status = aside(r, tdo_link_text(r->oracle, link, which, text, sizeof text, NULL));
    mix_text(r, text);
  }
  return status;
}

/* The first links and streets around a point. */
static tdo_status look_around(run* r, tdo_coordinate point) {
  const tdo_box box = {point, point};
  tdo_box_cursor cursor = TDO_BOX_CURSOR_INIT;
  uint32_t links[4] = {0};
  tdo_street streets[3] = {{0}};
  const char text[] = {(char)(below(r, 2) == 0 ? 0 : 'a' + below(r, 26)), 0};
  uint32_t count = 0;
  tdo_status status = tdo_links_in_box(r->oracle, &box, below(r, 8), &cursor, links, COUNT(links), &count);
  if (status == TDO_INVALID_ARGUMENT) return TDO_OK; /* A damaged blob's point may lie off the Earth. */
  if (status == TDO_OK) status = aside(r, tdo_find_streets(r->oracle, text, point, streets, COUNT(streets), &count));
  mix_bytes(r, links, sizeof links);
  mix_bytes(r, streets, sizeof streets);
  return status;
}

static tdo_status read_instruction(run* r) {
  tdo_instruction next = TDO_INSTRUCTION_INIT;
  tdo_shape_cursor cursor = {.hop = below(r, r->path.count)};
  tdo_coordinate points[4] = {{0}};
  uint32_t count = 0;
  tdo_status status = tdo_path_instruction(r->oracle, &r->path, 0, cursor.hop, &next, &count);
  if (status == TDO_OK) status = read_texts(r, next.sign_link != TDO_NONE ? next.sign_link : next.link);
  if (status == TDO_OK) status = tdo_path_shape_piece(r->oracle, &r->path, &cursor, points, COUNT(points), &count);
  const uint32_t fields[] = {next.step.first_hop, next.next_hop, next.lane_count, next.lanes_to_use};
  mix_bytes(r, fields, sizeof fields);
  mix_bytes(r, points, sizeof points);
  return status;
}

static tdo_status read_facts(run* r) {
  tdo_map_facts facts = TDO_MAP_FACTS_INIT;
  uint32_t time_ms = 0;
  tdo_status status = tdo_get_map_facts(r->oracle, &facts);
  if (status == TDO_OK) status = aside(r, tdo_local_time(r->oracle, below(r, UINT32_MAX), &time_ms, NULL));
  mix_bytes(r, &facts, sizeof facts);
  mix(r, time_ms);
  return status;
}

static tdo_status snap(run* r) {
  tdo_place place = {0};
  const tdo_status status = draw_snap(r, &place);
  if (status != TDO_OK) return status;
  r->value = place.distance_cm;
  mix_bytes(r, place.anchors, place.anchor_count * sizeof(tdo_anchor));
  mix_bytes(r, &place.position, sizeof place.position);
  return look_around(r, place.position);
}

static tdo_status shape(run* r) {
  tdo_coordinate points[kMaxPoints];
  const uint32_t capacity = draw_capacity(r, kMaxPoints);
  tdo_status status = route(r);
  if (status == TDO_OK) status = tdo_path_shape(r->oracle, &r->path, TAIL(points, capacity), capacity, &r->value);
  if (status == TDO_OK) mix_bytes(r, TAIL(points, capacity), r->value * sizeof(tdo_coordinate));
  return status;
}

/* As aside(), for calls that may find no road, or be given a path or a point that a damaged blob has spoilt. */
static tdo_status if_possible(run* r, tdo_status status) {
  status = aside(r, status);
  const int is_refused = status == TDO_OFF_MAP || status == TDO_NO_MATCH || status == TDO_INVALID_ARGUMENT;
  return is_refused ? TDO_OK : status;
}

/* Follows the route by a fix near each of its first steps, with a jam between the first two. */
static tdo_status follow(run* r, const tdo_step* steps) {
  const tdo_coordinate line[] = {steps[0].position, steps[1].position};
  const tdo_event jam = {.kind = TDO_EVENT_DELAY, .value = below(r, TDO_HOUR_MS)};
  tdo_event events[8];
  uint32_t count = 0;
  tdo_status status = tdo_match_line(r->oracle, &r->work, line, 2, 0, &jam, events, COUNT(events), &count);
  if (status != TDO_OK) count = 0;
  status = status == TDO_ARENA_TOO_SMALL ? TDO_OK : if_possible(r, status);
  mix_bytes(r, events, count * sizeof(tdo_event));
  tdo_sort_events(events, count);

  tdo_follower follower;
  if (status == TDO_OK) status = if_possible(r, tdo_follow_start(&follower, r->oracle, &r->result, &r->path, NULL, 0));
  if (status == TDO_OK) status = if_possible(r, tdo_follow_set_events(&follower, events, count));
  tdo_fix fix = {.struct_size = sizeof fix, .known = TDO_FIX_POSITION, .time_ms = r->time_ms};
  for (uint32_t i = 0; status == TDO_OK && i < r->value && i < 8; ++i) {
    tdo_progress progress = TDO_PROGRESS_INIT;
    fix.position = steps[i].position;
    fix.position.latitude_e7 = (int32_t)((uint32_t)fix.position.latitude_e7 + (below(r, 2) == 0 ? below(r, 9000) : 0));
    status = if_possible(r, tdo_follow(&follower, &fix, &progress));
    const uint32_t fields[] = {progress.state, progress.flags, progress.driven_cm, progress.remaining_ms};
    mix_bytes(r, fields, sizeof fields);
    fix.time_ms += steps[i].travel_ms;
  }
  return status;
}

/* They take as long as tens of routes, so only now and then. This overwrites the route's hops. */
static tdo_status alternatives(run* r) {
  if (below(r, 16) != 0) return TDO_OK;
  const uint32_t half = r->path.capacity / 2;
  tdo_path paths[] = {TDO_PATH_INIT(r->path.hops, half), TDO_PATH_INIT(r->path.hops + half, half)};
  tdo_result results[] = {TDO_RESULT_INIT, TDO_RESULT_INIT};
  uint32_t count = 0;
  const tdo_status status =
      tdo_route_alternatives(r->oracle, &r->work, &r->from, &r->to, r->time_ms, results, paths, 2, &count);
  if (status == TDO_OK) mix(r, results[count - 1].travel_ms);
  return if_possible(r, status);
}

static tdo_status directions(run* r) {
  tdo_step room[kMaxSteps];
  const uint32_t capacity = draw_capacity(r, kMaxSteps);
  tdo_step* steps = TAIL(room, capacity);
  tdo_status status = route(r);
  if (status == TDO_OK) status = tdo_path_directions(r->oracle, &r->path, 0, steps, capacity, &r->value);
  for (uint32_t i = 0; status == TDO_OK && i < r->value; ++i) {
    const tdo_step* s = &steps[i];
    const uint32_t fields[] = {s->first_hop,   s->length_cm, s->travel_ms, s->wait_ms,
                               s->heading_deg, s->manoeuvre, s->side,      s->exit_number};
    mix_bytes(r, fields, sizeof fields);
    mix_bytes(r, &s->position, sizeof s->position);
    mix_text(r, s->name);
  }
  if (status == TDO_OK) status = read_instruction(r);
  if (status == TDO_OK && r->value >= 2) status = follow(r, steps);
  return status == TDO_OK ? alternatives(r) : status;
}

static void read_link(run* r, uint32_t id) {
  tdo_link link = {.struct_size = sizeof link};
  if (tdo_get_link(r->oracle, id, &link) != TDO_OK) return;
  const uint32_t fields[] = {link.length_cm, link.road_class, link.road_flags};
  mix_bytes(r, fields, sizeof fields);
  mix_text(r, link.name);
  uint32_t arcs[4];
  uint32_t count = 0;
  if (tdo_link_arcs(r->oracle, id, arcs, COUNT(arcs), &count) == TDO_OK) mix_bytes(r, arcs, count * sizeof arcs[0]);
}

static tdo_status read_map(run* r) {
  const char* name = NULL;
  uint32_t count = 0;
  mix_bytes(r, &r->info, sizeof r->info);
  for (uint32_t i = 0; tdo_get_section(r->oracle, i, &name, &count) == TDO_OK; ++i) mix(r, count);
  read_link(r, below(r, r->info.link_count));

  const uint32_t id = below(r, r->info.arc_count);
  tdo_arc arc = {.struct_size = sizeof arc};
  tdo_status status = tdo_get_arc(r->oracle, id, &arc);
  if (status != TDO_OK) return status;
  mix_bytes(r, &arc, sizeof arc);
  read_link(r, arc.link);

  tdo_breakpoint points[256];
  const uint32_t capacity = draw_capacity(r, COUNT(points));
  status = tdo_arc_breakpoints(r->oracle, id, TAIL(points, capacity), capacity, &count);
  if (status != TDO_OK) return status;
  r->value = TAIL(points, capacity)->travel_ms;
  mix_bytes(r, TAIL(points, capacity), count * sizeof points[0]);
  return read_facts(r);
}

static const struct {
  const char* name;
  tdo_status (*call)(run* r);
} kKinds[WORKLOAD_KINDS] = {
    [TDO_QUERY_ETA] = {"eta", eta},
    [TDO_QUERY_ROUTE] = {"route", both_routes},
    [TDO_QUERY_ARRIVE_BY] = {"arrive_by", arrive_by},
    [TDO_QUERY_ROUTE_STOPS] = {"route_stops", stops},
    [TDO_QUERY_ETA_WINDOW] = {"eta_window", window},
    [TDO_QUERY_ETA_MATRIX] = {"eta_matrix", matrix},
    [TDO_QUERY_ROUTE_AVOIDING] = {"route_avoiding", avoiding},
    [TDO_QUERY_REACH] = {"reach", reach},
    [TDO_QUERY_DIJKSTRA] = {"dijkstra", dijkstra},
    [TDO_QUERY_FCA] = {"fca", fca},
    [TDO_QUERY_RQA] = {"rqa", rqa},
    [WORKLOAD_SNAP] = {"snap", snap},
    [WORKLOAD_SHAPE] = {"path_shape", shape},
    [WORKLOAD_DIRECTIONS] = {"path_directions", directions},
    [WORKLOAD_READ_MAP] = {"read_map", read_map},
};

/* ---- Running them ----------------------------------------------------------------------------------------------- */

uint32_t workload_arena_query(uint32_t number) {
  const uint32_t kind = number % WORKLOAD_KINDS;
  return kind < WORKLOAD_SNAP ? kind : TDO_QUERY_ROUTE;
}

size_t workload_arena_size(const tdo_oracle* oracle, uint32_t number) {
  size_t bytes = 0;
  return tdo_arena_size(oracle, workload_arena_query(number), &bytes) == TDO_OK ? bytes : 0;
}

workload_answer workload_query(const tdo_oracle* oracle, uint32_t number, void* arena, size_t arena_size) {
  tdo_hop hops[kMaxHops];
  run r = {.oracle = oracle,
           .work = {.struct_size = sizeof r.work, .arena = arena, .arena_size = arena_size},
           .info = {.struct_size = sizeof r.info},
           .random = number * 0x2545F491U,
           .result = {.struct_size = sizeof r.result},
           .path = {.struct_size = sizeof r.path}};
  tdo_get_info(oracle, &r.info);
  r.from = draw_place(&r);
  r.to = r.from.anchor_count == 0 && below(&r, 3) == 0 ? draw_place_near(&r, r.from.vertex) : draw_place(&r);
  r.time_ms = below(&r, 8) == 0 ? TDO_WEEK_MS - below(&r, 60000) : below(&r, TDO_WEEK_MS);
  r.path.capacity = draw_capacity(&r, kMaxHops);
  r.path.hops = TAIL(hops, r.path.capacity);

  const tdo_status status = kKinds[number % WORKLOAD_KINDS].call(&r);
  const workload_answer answer = {status, status == TDO_OK ? r.value : 0, r.digest};
  return answer;
}

static char* append_text(char* end, const char* text) {
  while (*text != 0) *end++ = *text++;
  *end++ = ' ';
  return end;
}

static char* append_number(char* end, uint32_t number) {
  uint32_t unit = 1;
  while (number / unit >= 10) unit *= 10;
  for (; unit != 0; unit /= 10) *end++ = (char)('0' + number / unit % 10);
  *end++ = ' ';
  return end;
}

tdo_status workload_print(const void* blob, size_t blob_size, uint32_t count, void* arena, size_t arena_size,
                          void (*print)(const char* line)) {
  tdo_oracle oracle;
  const tdo_status status = tdo_open(&oracle, blob, blob_size, TDO_OPEN_CHECKED);
  if (status != TDO_OK) return status;
  for (uint32_t number = 0; number < count; ++number) {
    const size_t needed = workload_arena_size(&oracle, number);
    if (needed > arena_size) return TDO_ARENA_TOO_SMALL;
    const workload_answer answer = workload_query(&oracle, number, arena, needed);

    char line[80];
    char* end = append_text(append_number(line, number), kKinds[number % WORKLOAD_KINDS].name);
    end = append_number(append_number(end, (uint32_t)answer.status), answer.value);
    end = append_number(end, answer.digest ^ (uint32_t)needed); /* the arena's size is the same everywhere too */
    end[-1] = '\n';
    end[0] = 0;
    print(line);
  }
  return TDO_OK;
}
