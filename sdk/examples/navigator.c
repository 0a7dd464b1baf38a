/* A navigation device's whole job, as firmware: take a fix, snap, route, print directions, meet a closure, and reroute
 * from the current position and heading. The map is the town of `tdo sample`, and the receiver and the traffic report
 * are simulated. docs/integration.md gives the commands that build it and run it under QEMU. */
#include "cortex-m/console.h"
#include "tdoracle/tdoracle.h"

/* Written by `tdo embed`. */
extern const uint64_t tdo_blob[];
extern const uint32_t tdo_blob_size;

enum { kArenaBytes = 128 * 1024, kMaxHops = 512, kMaxSteps = 64, kMaxClosures = 16 };

static const tdo_coordinate kFirstFix = {450000900, 89801200};
static const tdo_coordinate kDestination = {450000000, 90200000};

static tdo_oracle oracle;
static uint64_t arena[kArenaBytes / sizeof(uint64_t)];
static const tdo_workspace kWork = {.struct_size = sizeof kWork, .arena = arena, .arena_size = sizeof arena};

/* The route being driven. */
static tdo_result result = {.struct_size = sizeof result};
static tdo_hop hops[kMaxHops];
static tdo_path path = {.struct_size = sizeof path, .hops = hops, .capacity = kMaxHops};
static tdo_step steps[kMaxSteps];
static uint32_t step_count;

static void check(tdo_status status) {
  if (status == TDO_OK) return;
  console_print(tdo_status_text(status));
  console_print("\n");
  console_exit(1);
}

static void print_step(const tdo_step* step) {
  static const char* const kManoeuvres[] = {"Depart",        "Turn",           "Continue", "Keep",
                                            "Take the ramp", "Take the exit",  "Merge",    "Roundabout",
                                            "U-turn",        "Take the ferry", "Arrive"};
  static const char* const kSides[] = {"",      " slight right", " right", " sharp right", " slight left",
                                       " left", " sharp left"};
  console_print("  ");
  console_print(kManoeuvres[step->manoeuvre]);
  if (step->exit_number != 0) {
    console_print(", exit ");
    console_print_number(step->exit_number);
  } else {
    console_print(kSides[step->side]);
  }
  if (step->name[0] != 0) console_print(": ");
  console_print(step->name);
  if (step->manoeuvre != TDO_MANOEUVRE_ARRIVE) {
    console_print(", ");
    console_print_number(step->length_cm / 100);
    console_print(" m");
  }
  console_print("\n");
}

static void show_route(const char* title) {
  console_print(title);
  console_print_number(result.travel_ms / 1000);
  console_print(" s, ");
  console_print_number(path.length_cm / 100);
  console_print(" m\n");
  check(tdo_path_directions(&oracle, &path, 0, steps, kMaxSteps, &step_count));
  for (uint32_t i = 0; i < step_count; ++i) print_step(&steps[i]);
}

/* The link of the first hop from this one on that drives a road, rather than waiting or turning round. */
static uint32_t link_from(uint32_t hop) {
  while (hop + 1 < path.count && hops[hop].link >= TDO_LINK_U_TURN) ++hop;
  return hops[hop].link;
}

/* A link is closed by closing each of its arcs. Returns their number. */
static uint32_t close_link(uint32_t link, tdo_closure closures[kMaxClosures]) {
  tdo_link road = {.struct_size = sizeof road};
  check(tdo_get_link(&oracle, link, &road));
  console_print("Closed ahead: ");
  console_print(road.name);
  console_print("\n");

  uint32_t arcs[kMaxClosures];
  uint32_t count = 0;
  check(tdo_link_arcs(&oracle, link, arcs, kMaxClosures, &count));
  for (uint32_t i = 0; i < count; ++i) closures[i] = (tdo_closure){arcs[i], TDO_CLOSED};
  return count;
}

int main(void) {
  check(tdo_open(&oracle, tdo_blob, tdo_blob_size, TDO_OPEN_CHECKED));
  size_t needed = 0;
  check(tdo_arena_size(&oracle, TDO_QUERY_ROUTE, &needed));
  if (needed > sizeof arena) check(TDO_ARENA_TOO_SMALL);

  /* Monday 08:00. The car is parked, so its heading is unknown. */
  uint32_t now_ms = 8 * TDO_HOUR_MS;
  tdo_place here;
  tdo_place destination;
  check(tdo_snap(&oracle, kFirstFix, NULL, &here));
  check(tdo_snap(&oracle, kDestination, NULL, &destination));
  check(tdo_route(&oracle, &kWork, &here, &destination, now_ms, &result, &path));
  show_route("Route: ");

  /* The car has made its first manoeuvre when a report closes a road halfway along the rest. */
  now_ms += steps[0].travel_ms;
  const tdo_step fix = steps[1];
  tdo_closure closures[kMaxClosures];
  const uint32_t closed = link_from((fix.first_hop + path.count) / 2);
  const uint32_t closure_count = close_link(closed, closures);

  /* With a heading, the new route starts the way that the car is moving. */
  const tdo_snap_options moving = {.struct_size = sizeof moving, .use_heading = 1, .heading_deg = fix.heading_deg};
  check(tdo_snap(&oracle, fix.position, &moving, &here));
  check(tdo_route_avoiding(&oracle, &kWork, &here, &destination, now_ms, closures, closure_count, &result, &path));
  show_route("New route: ");

  for (uint32_t i = 0; i < path.count; ++i) {
    if (hops[i].link == closed) return 1;
  }
  return 0;
}
