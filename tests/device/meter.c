/* Under QEMU's `-icount shift=0` an instruction takes 1 ns, and the board's timer ticks at 25 MHz. */
#include "meter.h"

#include "cortex-m/console.h"
#include "tdoracle/paged.h"

#define TIMER_CONTROL (*(volatile uint32_t*)0x40000000)
#define TIMER_VALUE (*(volatile uint32_t*)0x40000004)
#define TIMER_RELOAD (*(volatile uint32_t*)0x40000008)

#ifndef TRIPS
#define TRIPS 100
#endif

/* Origin, destination and departure in ms, for each trip; or two points to snap. Otherwise all are drawn at random. */
#ifdef TRIP_LIST
static const uint32_t kTrips[TRIPS][3] = {
#include TRIP_LIST
};
#elif defined(PLACE_LIST)
static const tdo_coordinate kPlaces[2 * TRIPS] = {
#include PLACE_LIST
};
#endif

enum { kInstructionsPerTick = 40, kMaxHops = 512, kLoopTurns = 1000000 };

typedef struct tally {
  uint64_t sum;
  uint64_t most;
} tally;

tdo_oracle meter_oracle;
tdo_workspace meter_work = TDO_WORKSPACE_INIT(NULL, 0);

/* The trip being measured. */
static meter_query* current;
static tdo_place origin, destination;
static uint32_t trip_ms;
static tdo_result answer = TDO_RESULT_INIT;
static tdo_hop hops[kMaxHops];

tdo_status meter_eta(const tdo_oracle* oracle, const tdo_workspace* work, const tdo_place* from, const tdo_place* to,
                     uint32_t time_ms, tdo_result* result, tdo_path* path) {
  (void)path;
  return tdo_eta(oracle, work, from, to, time_ms, result);
}

static tdo_status make_trip(void) {
  tdo_path path = TDO_PATH_INIT(hops, kMaxHops);
  const tdo_status status = current(&meter_oracle, &meter_work, &origin, &destination, trip_ms, &answer, &path);
  if (status == TDO_UNREACHABLE) answer.travel_ms = TDO_NONE;
  /* A route is worked out to its end, whether or not its hops fit. */
  return status == TDO_UNREACHABLE || status == TDO_BUFFER_TOO_SMALL ? TDO_OK : status;
}

static tdo_status known_loop(void) {
  uint32_t turns = kLoopTurns;
  __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(turns) : : "cc");
  return TDO_OK;
}

void meter_check(tdo_status status) {
  if (status == TDO_OK) return;
  console_print(tdo_status_text(status));
  console_print("\n");
  console_exit(1);
}

uint64_t meter_instructions(tdo_status (*call)(void)) {
  const uint32_t start = TIMER_VALUE;
  const tdo_status status = call();
  const uint32_t ticks = start - TIMER_VALUE;
  meter_check(status);
  return (uint64_t)ticks * kInstructionsPerTick;
}

void meter_start(void) {
  TIMER_RELOAD = TIMER_VALUE = UINT32_MAX;
  TIMER_CONTROL = 1;
  if ((meter_instructions(known_loop) + 500) / 1000 != 2 * kLoopTurns / 1000) {
    console_print("The timer does not count instructions: run QEMU with -icount shift=0.\n");
    console_exit(1);
  }
}

void meter_print(const char* before, uint64_t number, const char* after) {
  console_print(before);
  if (number >= 10) console_print_number((uint32_t)(number / 10));
  console_print_number((uint32_t)(number % 10));
  console_print(after);
}

#ifdef TRIP_LIST
static void choose_trip(uint32_t trip) {
  meter_check(tdo_place_at_vertex(&meter_oracle, kTrips[trip][0], &origin));
  meter_check(tdo_place_at_vertex(&meter_oracle, kTrips[trip][1], &destination));
  trip_ms = kTrips[trip][2];
}
#else
static uint32_t below(uint32_t* random, uint32_t limit) {
  *random = *random * 1664525U + 1013904223U;
  return (uint32_t)((uint64_t)*random * limit >> 32);
}

static void choose_trip(uint32_t trip) {
  static uint32_t random;
  if (trip == 0) random = 1;
#ifdef PLACE_LIST
  const tdo_snap_options anywhere_near = {.struct_size = sizeof anywhere_near, .radius_m = 50000};
  meter_check(tdo_snap(&meter_oracle, kPlaces[2 * trip], &anywhere_near, &origin));
  meter_check(tdo_snap(&meter_oracle, kPlaces[2 * trip + 1], &anywhere_near, &destination));
#else
  tdo_info info = TDO_INFO_INIT;
  meter_check(tdo_get_info(&meter_oracle, &info));
  meter_check(tdo_place_at_vertex(&meter_oracle, info.first_vertex + below(&random, info.vertex_count), &origin));
  meter_check(tdo_place_at_vertex(&meter_oracle, info.first_vertex + below(&random, info.vertex_count), &destination));
#endif
  trip_ms = below(&random, TDO_WEEK_MS);
}
#endif

static uint64_t reads_so_far(void) {
  tdo_cache_info cache = {.struct_size = sizeof cache};
  return tdo_get_cache_info(&meter_oracle, &cache) == TDO_OK ? cache.reads : 0;
}

static void add(tally* figures, uint64_t value) {
  figures->sum += value;
  if (value > figures->most) figures->most = value;
}

static void print_tally(const char* name, const tally* figures) {
  meter_print(name, (figures->sum + TRIPS / 2) / TRIPS, " mean, ");
  meter_print("", figures->most, " worst; ");
}

void meter_measure(const char* name, meter_query* query) {
  current = query;
  uint32_t digest = 0;
  tally instructions = {0, 0};
  tally reads = {0, 0};
  for (uint32_t trip = 0; trip < TRIPS; ++trip) {
    choose_trip(trip);
    tdo_empty_cache(&meter_oracle);
    const uint64_t reads_before = reads_so_far();
    add(&instructions, meter_instructions(make_trip));
    add(&reads, reads_so_far() - reads_before);
    digest = digest * 31 + answer.travel_ms;
  }
  console_print(name);
  print_tally(": instructions ", &instructions);
  if (reads.sum > 0) print_tally("reads ", &reads);
  meter_print("answers ", digest, "\n");
}
