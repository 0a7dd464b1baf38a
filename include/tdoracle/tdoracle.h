/* tdoracle: offline travel times and routes for a given departure time.
 *
 * `tdo build` turns a map into one blob. This library reads the blob in place. It has no heap, no floating point and no
 * global state, and gives the same bits on every target.
 *
 *     static tdo_oracle oracle;
 *     static uint64_t arena[16384];  // at least tdo_arena_size() bytes; `tdo info` prints the figure
 *     tdo_workspace work = TDO_WORKSPACE_INIT(arena, sizeof arena);
 *     tdo_result result = TDO_RESULT_INIT;
 *     tdo_place from, to;
 *
 *     tdo_open(&oracle, blob, blob_size, TDO_OPEN_CHECKED);
 *     tdo_place_at_vertex(&oracle, 17, &from);  // or tdo_snap() for a coordinate
 *     tdo_place_at_vertex(&oracle, 4242, &to);
 *     tdo_eta(&oracle, &work, &from, &to, 8 * TDO_HOUR_MS, &result);
 *
 * Beside this header lie paged.h (a blob on an SD card), traffic.h (live events and alternatives), guidance.h (what a
 * screen shows) and follow.h (following a route). Each includes this one.
 *
 * Time. A time is in milliseconds of local time since Monday 00:00, and is taken modulo one week. "Exact" means equal
 * to Dijkstra's algorithm on the blob's graph, with each arc's travel time rounded to the nearest millisecond.
 *
 * Memory. The caller owns the blob, the oracle, the arena and every buffer, and there is nothing to free. An arena
 * holds nothing between calls. An open oracle is read-only: any number of threads may share it, each with its own
 * arena.
 *
 * Structs. One that begins with `struct_size` may grow in later releases: zero it and set that field to its sizeof. In
 * options, zero means the default, and so does a null pointer to the struct. All other structs are frozen.
 *
 * Errors. Every pointer is required unless it says otherwise. Outputs mean nothing unless the status is TDO_OK, or
 * TDO_BUFFER_TOO_SMALL where the function says so. */
#ifndef TDORACLE_TDORACLE_H
#define TDORACLE_TDORACLE_H

#include <stddef.h>
#include <stdint.h>

#if defined(TDO_BUILDING_SHARED) && defined(__GNUC__)
#define TDO_API __attribute__((visibility("default")))
#else
#define TDO_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Versions and constants ------------------------------------------------------------------------------------- */

#define TDO_VERSION_MAJOR 1
#define TDO_VERSION_MINOR 2
#define TDO_VERSION_PATCH 0
#define TDO_VERSION (TDO_VERSION_MAJOR * 10000 + TDO_VERSION_MINOR * 100 + TDO_VERSION_PATCH)
#define TDO_FORMAT_VERSION 3 /* the newest blob format that this release reads */

#define TDO_HOUR_MS UINT32_C(3600000)
#define TDO_DAY_MS UINT32_C(86400000)
#define TDO_WEEK_MS UINT32_C(604800000)
#define TDO_MAX_TRIP_MS UINT32_C(1036800000) /* 12 days */
#define TDO_NONE UINT32_C(0xFFFFFFFF)        /* no such vertex, arc, link or time */
#define TDO_ALIGNMENT 8                      /* of a blob and of an arena, in bytes */

/* The TDO_VERSION of the library that is linked. */
TDO_API uint32_t tdo_version(void);

/* ---- Status ----------------------------------------------------------------------------------------------------- */

/* The numbers never change. Later releases may add to them. */
typedef int32_t tdo_status;
enum {
  TDO_OK = 0,
  TDO_UNREACHABLE = 1,   /* no path leads there */
  TDO_OFF_MAP = 2,       /* no road within the radius */
  TDO_CANCELLED = 3,     /* a callback asked to stop */
  TDO_TRIP_TOO_LONG = 4, /* no path within TDO_MAX_TRIP_MS; there may be a longer one */

  TDO_INVALID_ARGUMENT = 16, /* a null pointer, a value out of range, or an oracle that is not open */
  TDO_ARENA_TOO_SMALL = 17,
  TDO_BUFFER_TOO_SMALL = 18,
  TDO_UNSUPPORTED = 19, /* the blob was built without what this call needs */
  TDO_MISALIGNED = 20,  /* the blob or the arena is not on a TDO_ALIGNMENT boundary */

  TDO_NOT_A_BLOB = 32,
  TDO_NEWER_FORMAT = 33, /* tdo_blob_format_version() says which */
  TDO_TRUNCATED = 34,
  TDO_BAD_CHECKSUM = 35,
  TDO_CORRUPT = 36,     /* the recorded size is impossible, or an index, an order or a length is wrong */
  TDO_READ_FAILED = 37, /* a paged blob's read function failed, or gave too few bytes */
  TDO_OLDER_FORMAT = 38 /* only from a library that was built with TDO_NO_OLDER_FORMATS */
};

/* A short English phrase in static storage, for any value. */
TDO_API const char* tdo_status_text(tdo_status status);

/* ---- Opening a blob --------------------------------------------------------------------------------------------- */

/* An open blob. It points into the blob, which must stay in place and unchanged. It may be copied. */
typedef struct tdo_oracle {
  uint64_t opaque[256];
} tdo_oracle;

enum {
  /* Checks identity, version, alignment, size, checksum and meaning, in time linear in the blob and with no arena.
   * After that no blob can make a query read or write out of bounds, or run forever. */
  TDO_OPEN_CHECKED = 0,
  /* Constant time: checks identity, version, alignment, size and the table of sections only. It assumes that these very
   * bytes have passed TDO_OPEN_CHECKED and have not changed since. If they have, behaviour is undefined. */
  TDO_OPEN_TRUSTED = 1
};

/* `size` may exceed the blob's own, so the size of a flash partition will do. After a failure the oracle is closed. */
TDO_API tdo_status tdo_open(tdo_oracle* oracle, const void* blob, size_t size, uint32_t mode);

/* Reads the format version from the first bytes of any blob, even one that is too new to open. */
TDO_API tdo_status tdo_blob_format_version(const void* blob, size_t size, uint32_t* version);

enum { TDO_LAYOUT_CELLS = 0, TDO_LAYOUT_FLAT = 1 };

enum {
  TDO_HAS_SUMMARIES = 1, /* absent after `tdo build --routes-only` */
  TDO_HAS_GEOMETRY = 2,  /* needed to snap, and for shapes and directions */
  TDO_HAS_NAMES = 4,
  TDO_HAS_LINKS = 8,         /* arcs know their road and its length */
  TDO_HAS_STREET_INDEX = 16, /* needed to find streets by name */
  TDO_HAS_TIME_ZONE = 32
};

/* Which cells store curves: all of them, all but the smallest (`tdo build --compact`), or none (`--routes-only`). */
enum { TDO_SIZE_DEFAULT = 0, TDO_SIZE_COMPACT = 1, TDO_SIZE_ROUTES_ONLY = 2 };

enum { TDO_TRAFFIC_NONE = 0, TDO_TRAFFIC_SUPPLIED = 1, TDO_TRAFFIC_SYNTHETIC = 2 };

typedef struct tdo_info {
  uint32_t struct_size;
  uint32_t format_version;
  uint32_t blob_bytes; /* UINT32_MAX if it is more: see blob_bytes64 */
  uint32_t checksum;   /* identifies the build: arcs, links and places are valid for one blob only */
  uint32_t layout;     /* TDO_LAYOUT_ */
  uint32_t features;   /* TDO_HAS_ bits */
  uint32_t traffic;    /* TDO_TRAFFIC_ */
  uint32_t period_ms;
  uint32_t first_vertex; /* vertices have the input file's ids: vertex_count of them from here, which is 0 or 1 */
  uint32_t vertex_count;
  uint32_t arc_count;
  uint32_t link_count;
  uint32_t landmark_count;
  uint32_t cell_count;
  uint32_t eta_epsilon_ppm; /* exact <= eta <= exact * (1 + eta_epsilon_ppm / 1e6) + eta_slack_ms, on every query */
  uint32_t eta_slack_ms;
  uint32_t summary_epsilon_ppm; /* the same bound for each stored summary, outside its flagged intervals */
  uint32_t summary_slack_ms;
  uint32_t flagged_intervals;
  /* Since 1.1.0. */
  uint32_t level_count; /* of nested cells */
  uint64_t blob_bytes64;
  uint32_t size_class; /* TDO_SIZE_ */
  uint32_t reserved;
} tdo_info;

TDO_API tdo_status tdo_get_info(const tdo_oracle* oracle, tdo_info* info);

/* The name (static storage) and size of a section, for index = 0, 1, ... until the status is TDO_INVALID_ARGUMENT. The
 * first function gives UINT32_MAX for any greater size. */
TDO_API tdo_status tdo_get_section(const tdo_oracle* oracle, uint32_t index, const char** name, uint32_t* bytes);
TDO_API tdo_status tdo_get_section64(const tdo_oracle* oracle, uint32_t index, const char** name, uint64_t* bytes);

/* ---- Working memory --------------------------------------------------------------------------------------------- */

/* Each names the function tdo_<name> below. */
enum {
  TDO_QUERY_ETA = 0,
  TDO_QUERY_ROUTE = 1,
  TDO_QUERY_ARRIVE_BY = 2,
  TDO_QUERY_ROUTE_STOPS = 3,
  TDO_QUERY_ETA_WINDOW = 4,
  TDO_QUERY_ETA_MATRIX = 5,
  TDO_QUERY_ROUTE_AVOIDING = 6,
  TDO_QUERY_REACH = 7,
  TDO_QUERY_DIJKSTRA = 8,
  TDO_QUERY_FCA = 9,
  TDO_QUERY_RQA = 10
};

/* The worst case for this blob and query, whatever the arguments and fallbacks. It is the same on every target. */
TDO_API tdo_status tdo_arena_size(const tdo_oracle* oracle, uint32_t query, size_t* bytes);

/* What one thread needs to run queries. */
typedef struct tdo_workspace {
  uint32_t struct_size;
  void* arena;
  size_t arena_size;
  /* Optional. Called at least once for each cell searched, each page read and each 256 settled vertices. A non-zero
   * return ends the query with TDO_CANCELLED. */
  int (*should_cancel)(void* user);
  void* user;
  /* Optional, since 1.1.0. Live traffic, sorted by link: see traffic.h. */
  const struct tdo_event* events;
  size_t event_count;
} tdo_workspace;

/* Initialisers that set struct_size and zero the rest, with no warning under -Wextra:
 *
 *     tdo_result result = TDO_RESULT_INIT; */
/* clang-format off */
#define TDO_WORKSPACE_INIT(arena, arena_size) {sizeof(tdo_workspace), (arena), (arena_size), 0, 0, 0, 0}
#define TDO_RESULT_INIT {sizeof(tdo_result), 0, 0, 0, 0, 0, 0}
#define TDO_PATH_INIT(hops, capacity) {sizeof(tdo_path), (hops), (capacity), 0, 0, 0, 0, 0}
#define TDO_SNAP_OPTIONS_INIT {sizeof(tdo_snap_options), 0, 0, 0, 0}
#define TDO_INFO_INIT {sizeof(tdo_info), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}
#define TDO_ARC_INIT {sizeof(tdo_arc), 0, 0, 0}
#define TDO_LINK_INIT {sizeof(tdo_link), 0, 0, 0, 0, 0, 0}
/* clang-format on */

/* ---- Places ----------------------------------------------------------------------------------------------------- */

/* Degrees times 10^7, WGS 84. */
typedef struct tdo_coordinate {
  int32_t latitude_e7;
  int32_t longitude_e7;
} tdo_coordinate;

/* A point on a link. A link is one direction of a road between two junctions. */
typedef struct tdo_anchor {
  uint32_t link;
  uint32_t offset_cm; /* from the link's start */
} tdo_anchor;

#define TDO_MAX_ANCHORS 12

/* Where a trip starts or ends: a vertex, or a point on the links that pass through it. */
typedef struct tdo_place {
  uint32_t vertex;       /* read only if anchor_count is 0 */
  uint32_t anchor_count; /* 1 on a one-way road or with a heading, 2 on a two-way road, more at a junction */
  tdo_anchor anchors[TDO_MAX_ANCHORS];
  tdo_coordinate position; /* set by tdo_snap(): the point on the road */
  uint32_t distance_cm;    /* set by tdo_snap(): from the coordinate given to that point */
} tdo_place;

TDO_API tdo_status tdo_place_at_vertex(const tdo_oracle* oracle, uint32_t vertex, tdo_place* place);

typedef struct tdo_snap_options {
  uint32_t struct_size;
  uint32_t radius_m;              /* default 500, at most 50,000 */
  uint32_t use_heading;           /* non-zero: only links that run within the tolerance of heading_deg */
  uint32_t heading_deg;           /* clockwise from north, below 360 */
  uint32_t heading_tolerance_deg; /* default 60 */
} tdo_snap_options;

/* Finds the nearest point on a road. A road on a tiny island of the network is taken only when no other lies within the
 * radius. Needs no arena. */
TDO_API tdo_status tdo_snap(const tdo_oracle* oracle, tdo_coordinate coordinate, const tdo_snap_options* options,
                            tdo_place* place);

/* ---- Results and paths ------------------------------------------------------------------------------------------ */

enum {
  TDO_RESULT_EXACT = 1,   /* travel_ms is the exact travel time */
  TDO_RESULT_FLAGGED = 2, /* fca and rqa: a summary was read in a flagged interval, so the stretch bound may not hold */
  TDO_RESULT_FELL_BACK = 4 /* eta: the summaries could not prove the bound, so the exact route was searched */
};

typedef struct tdo_result {
  uint32_t struct_size;
  uint32_t flags;        /* TDO_RESULT_ bits */
  uint32_t departure_ms; /* below one week */
  uint32_t travel_ms;    /* the answer, and an upper bound: lower_ms <= exact <= travel_ms */
  uint32_t lower_ms;
  uint32_t settled_vertices; /* the work done */
  uint32_t summaries_read;
} tdo_result;

#define TDO_LINK_WAIT UINT32_C(0xFFFFFFFE)   /* the arc waits for a timed ban or closure to end, often for 0 ms */
#define TDO_LINK_U_TURN UINT32_C(0xFFFFFFFD) /* the arc turns round on the spot */

/* One arc of a path. */
typedef struct tdo_hop {
  uint32_t arc;
  uint32_t link;       /* the link that the arc drives, a TDO_LINK_ value, or TDO_NONE */
  uint32_t vertex;     /* the arc's head */
  uint32_t elapsed_ms; /* from the departure to the end of this hop */
} tdo_hop;

/* Set struct_size, hops and capacity. On TDO_BUFFER_TOO_SMALL the result and the fields below are complete, `count` is
 * the capacity needed, and the hops that fit are the start of the route. A trip that ends where it starts has no
 * hops. */
typedef struct tdo_path {
  uint32_t struct_size;
  tdo_hop* hops;
  uint32_t capacity;
  uint32_t count;
  uint32_t start_offset_cm; /* where on the first hop's link the trip starts */
  uint32_t end_offset_cm;   /* where on the last hop's link it ends; TDO_NONE if it drives that hop to its end */
  uint32_t length_cm;       /* 0 without TDO_HAS_LINKS */
  uint32_t wait_ms;         /* the time spent in TDO_LINK_WAIT hops */
} tdo_path;

/* ---- How long, and which way ------------------------------------------------------------------------------------ */

/* A travel time within the bound in tdo_info, on every query. On a blob of the default size it needs no search unless
 * both ends share a smallest cell. */
TDO_API tdo_status tdo_eta(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                           const tdo_place* to, uint32_t departure_ms, tdo_result* result);

/* The exact earliest arrival. Here and below, `path` may be null. */
TDO_API tdo_status tdo_route(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                             const tdo_place* to, uint32_t departure_ms, tdo_result* result, tdo_path* path);

/* A real route for bounded effort, in the arena of TDO_QUERY_ROUTE: show it at once, and let tdo_route() improve on it.
 * It finds a route whenever there is one. travel_ms is that route's true time, lower_ms is at most the exact time, and
 * TDO_RESULT_EXACT is set where the two meet. With no events it is within the bound of an ETA. Since 1.2.0. */
TDO_API tdo_status tdo_route_quick(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                   const tdo_place* to, uint32_t departure_ms, tdo_result* result, tdo_path* path);

/* The exact latest departure that arrives by arrival_ms: leaving a millisecond later does not. travel_ms runs from that
 * departure to arrival_ms. The path may arrive sooner, as when a road is about to close. */
TDO_API tdo_status tdo_arrive_by(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                 const tdo_place* to, uint32_t arrival_ms, tdo_result* result, tdo_path* path);

typedef struct tdo_stop {
  tdo_place place;
  uint32_t dwell_ms; /* spent here before going on; not read at the first and last stop */
} tdo_stop;

typedef struct tdo_leg {
  uint32_t departure_elapsed_ms; /* both from the departure of the whole trip */
  uint32_t arrival_elapsed_ms;
  uint32_t first_hop; /* this leg's part of the path; its hops count elapsed_ms from the whole trip's departure */
  uint32_t hop_count;
  uint32_t start_offset_cm; /* as in tdo_path */
  uint32_t end_offset_cm;
  uint32_t length_cm;
  uint32_t wait_ms;
} tdo_leg;

/* An exact route through two or more stops, in order. Each leg leaves when the one before has ended and its dwell is
 * over. `legs` may be null, or has room for stop_count - 1. To draw or direct a leg, make a tdo_path of it. */
TDO_API tdo_status tdo_route_stops(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_stop* stops,
                                   uint32_t stop_count, uint32_t departure_ms, tdo_result* result, tdo_leg* legs,
                                   tdo_path* path);

/* When to leave: travel_ms[i] is an ETA for the departure first_departure_ms + i * step_ms, for i below `count`.
 * *best_index is the first of the shortest. */
TDO_API tdo_status tdo_eta_window(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                  const tdo_place* to, uint32_t first_departure_ms, uint32_t step_ms, uint32_t count,
                                  uint32_t* travel_ms, uint32_t* best_index);

/* travel_ms[i * to_count + j] is an ETA from from[i] to to[j], or TDO_NONE where no trip exists. The targets of an
 * origin share most of the work, so use this for one-to-many too. */
TDO_API tdo_status tdo_eta_matrix(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                  uint32_t from_count, const tdo_place* to, uint32_t to_count, uint32_t departure_ms,
                                  uint32_t* travel_ms);

#define TDO_CLOSED UINT32_C(0xFFFFFFFF)

typedef struct tdo_closure {
  uint32_t arc;      /* to close a road, list each of its arcs: see tdo_link_arcs() */
  uint32_t delay_ms; /* added after the arc is driven, or TDO_CLOSED. Delays on one arc add up */
} tdo_closure;

/* The exact route when the listed arcs are closed or delayed. A trip that starts part-way along a link may always drive
 * off it, but cannot end on a closed arc. It needs the arena of a plain route. For stretches of road, speeds and
 * times, see traffic.h. */
TDO_API tdo_status tdo_route_avoiding(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                      const tdo_place* to, uint32_t departure_ms, const tdo_closure* closures,
                                      uint32_t closure_count, tdo_result* result, tdo_path* path);

/* Receives the last hop of the fastest path to a vertex; `arc` and `link` are TDO_NONE for an origin vertex. A non-zero
 * return ends the query with TDO_CANCELLED. */
typedef int (*tdo_reach_callback)(void* user, const tdo_hop* hop);

/* Streams every vertex that can be reached within budget_ms, nearest first, with its exact time. It also runs in an
 * arena far below its worst case: 35 bytes for each vertex on the ball's frontier will do. If the frontier outgrows the
 * arena, it ends with TDO_ARENA_TOO_SMALL, and what it has streamed is right. */
TDO_API tdo_status tdo_reach(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                             uint32_t departure_ms, uint32_t budget_ms, tdo_reach_callback reached, void* user);

/* ---- The methods of Kontogiannis and Zaroliagis ----------------------------------------------------------------- */

/* These need an arena as long as the graph. fca and rqa need TDO_HAS_SUMMARIES. They are never below the exact time,
 * and their path takes no longer than they report. How far above it they may be depends on the network: see
 * docs/oracle.md. */

/* Time-dependent Dijkstra: exact, and the baseline. */
TDO_API tdo_status tdo_dijkstra(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                                const tdo_place* to, uint32_t departure_ms, tdo_result* result, tdo_path* path);

/* Grows a ball until it holds the destination or the nearest `landmarks` (0 means 1) that lead to it. */
TDO_API tdo_status tdo_fca(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                           const tdo_place* to, uint32_t departure_ms, uint32_t landmarks, tdo_result* result,
                           tdo_path* path);

/* FCA, repeated from the boundary of each ball up to `depth` times. A greater depth never gives a worse answer. */
TDO_API tdo_status tdo_rqa(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from,
                           const tdo_place* to, uint32_t departure_ms, uint32_t depth, tdo_result* result,
                           tdo_path* path);

/* ---- Shapes and directions -------------------------------------------------------------------------------------- */

/* The functions from here on need no arena. Those that fill an array set *count to the number of elements there are,
 * and return TDO_BUFFER_TOO_SMALL if that is more than `capacity`; the array may be null when `capacity` is 0. */

/* The line that a path drives, from its first place to its last. Here and below, a path that did not fit its own
 * buffer counts as far as it did, and one with no hops gives no elements. */
TDO_API tdo_status tdo_path_shape(const tdo_oracle* oracle, const tdo_path* path, tdo_coordinate* points,
                                  uint32_t capacity, uint32_t* count);

enum {
  TDO_MANOEUVRE_DEPART = 0,
  TDO_MANOEUVRE_TURN = 1,
  TDO_MANOEUVRE_CONTINUE = 2, /* straight on, onto a road of another name */
  TDO_MANOEUVRE_FORK = 3,
  TDO_MANOEUVRE_ON_RAMP = 4,
  TDO_MANOEUVRE_OFF_RAMP = 5,
  TDO_MANOEUVRE_MERGE = 6,
  TDO_MANOEUVRE_ROUNDABOUT = 7,
  TDO_MANOEUVRE_U_TURN = 8,
  TDO_MANOEUVRE_FERRY = 9,
  TDO_MANOEUVRE_ARRIVE = 10
};

enum {
  TDO_SIDE_STRAIGHT = 0,
  TDO_SIDE_SLIGHT_RIGHT = 1,
  TDO_SIDE_RIGHT = 2,
  TDO_SIDE_SHARP_RIGHT = 3,
  TDO_SIDE_SLIGHT_LEFT = 4,
  TDO_SIDE_LEFT = 5,
  TDO_SIDE_SHARP_LEFT = 6
};

/* A manoeuvre, and the stretch of road from it to the next one. */
typedef struct tdo_step {
  const char* name; /* the road's name, or else its ref: UTF-8 inside the blob, never null, maybe empty */
  tdo_coordinate position;
  uint32_t first_hop;
  uint32_t length_cm;
  uint32_t travel_ms;   /* waits included */
  uint32_t wait_ms;     /* of which at timed bans and closures */
  uint16_t heading_deg; /* after the manoeuvre */
  uint8_t manoeuvre;    /* TDO_MANOEUVRE_ */
  uint8_t side;         /* TDO_SIDE_ */
  uint32_t exit_number; /* of a roundabout, from 1; 0 elsewhere, and if the trip ends before an exit */
} tdo_step;

/* Turn-by-turn steps, from TDO_MANOEUVRE_DEPART to TDO_MANOEUVRE_ARRIVE. There is none where the road only bends.
 * `start_elapsed_ms` is 0 for a whole path, and departure_elapsed_ms for a leg. */
TDO_API tdo_status tdo_path_directions(const tdo_oracle* oracle, const tdo_path* path, uint32_t start_elapsed_ms,
                                       tdo_step* steps, uint32_t capacity, uint32_t* count);

/* ---- Reading the map -------------------------------------------------------------------------------------------- */

typedef struct tdo_arc {
  uint32_t struct_size;
  uint32_t tail;
  uint32_t head;
  uint32_t link; /* as in tdo_hop */
} tdo_arc;

/* Arcs are numbered from 0 to arc_count - 1, in an order of the blob's own. */
TDO_API tdo_status tdo_get_arc(const tdo_oracle* oracle, uint32_t arc, tdo_arc* info);

/* The arcs that leave a vertex are *first_arc and the *count - 1 after it. */
TDO_API tdo_status tdo_vertex_arcs(const tdo_oracle* oracle, uint32_t vertex, uint32_t* first_arc, uint32_t* count);

typedef struct tdo_breakpoint {
  uint32_t departure_ms; /* below the period */
  uint32_t travel_ms;
} tdo_breakpoint;

/* An arc's travel time: linear between these points, wrapping from the last to the first. One point is a constant. */
TDO_API tdo_status tdo_arc_breakpoints(const tdo_oracle* oracle, uint32_t arc, tdo_breakpoint* points,
                                       uint32_t capacity, uint32_t* count);

enum {
  TDO_ROAD_UNKNOWN = 0,
  TDO_ROAD_MOTORWAY = 1,
  TDO_ROAD_TRUNK = 2,
  TDO_ROAD_PRIMARY = 3,
  TDO_ROAD_SECONDARY = 4,
  TDO_ROAD_TERTIARY = 5,
  TDO_ROAD_MINOR = 6,
  TDO_ROAD_SERVICE = 7,
  TDO_ROAD_FERRY = 8
};

enum {
  TDO_ROAD_IS_RAMP = 1,
  TDO_ROAD_IS_ROUNDABOUT = 2,
  TDO_ROAD_IS_RESTRICTED = 4, /* private or destination only */
  TDO_ROAD_IS_TOLL = 8,
  TDO_ROAD_IS_UNPAVED = 16,
  TDO_ROAD_IS_TUNNEL = 32,
  TDO_ROAD_IS_AVOIDED = 64 /* of a kind named in `tdo build --avoid` */
};

typedef struct tdo_link {
  uint32_t struct_size;
  const char* name; /* as in tdo_step */
  uint32_t length_cm;
  uint32_t road_class; /* TDO_ROAD_ */
  uint32_t road_flags; /* TDO_ROAD_IS_ bits */
  /* Since 1.1.0. */
  uint32_t reserved;        /* lies in what was padding on 64-bit targets, and is never written */
  uint32_t speed_limit_kmh; /* in this direction; 0 if it is not known */
} tdo_link;

/* Links are numbered from 0 to link_count - 1. One that has no arcs is the wrong way of a one-way road. */
TDO_API tdo_status tdo_get_link(const tdo_oracle* oracle, uint32_t link, tdo_link* info);

/* The arcs that drive a link: one for each way of turning into it. */
TDO_API tdo_status tdo_link_arcs(const tdo_oracle* oracle, uint32_t link, uint32_t* arcs, uint32_t capacity,
                                 uint32_t* count);

TDO_API tdo_status tdo_link_shape(const tdo_oracle* oracle, uint32_t link, tdo_coordinate* points, uint32_t capacity,
                                  uint32_t* count);

#ifdef __cplusplus
}
#endif

#endif
