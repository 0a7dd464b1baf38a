/* Firmware that counts the instructions of each query, between random vertices at random times. Under QEMU's
 * `-icount shift=0` an instruction takes 1 ns, and the board's timer ticks at 25 MHz. */
#include "cortex-m/console.h"
#include "tdoracle/tdoracle.h"

#define TIMER_CONTROL (*(volatile uint32_t*)0x40000000)
#define TIMER_VALUE (*(volatile uint32_t*)0x40000004)
#define TIMER_RELOAD (*(volatile uint32_t*)0x40000008)

enum { kInstructionsPerTick = 40, kTrips = 100, kMaxHops = 4096, kLoopTurns = 1000000 };

extern const uint64_t tdo_blob[];
extern const uint32_t tdo_blob_size;

static tdo_oracle oracle;
static uint64_t arena[(3 << 20) / sizeof(uint64_t)];
static tdo_hop hops[kMaxHops];
static const tdo_workspace kWork = {.struct_size = sizeof kWork, .arena = arena, .arena_size = sizeof arena};
static tdo_result result = {.struct_size = sizeof result};
static tdo_path path = {.struct_size = sizeof path, .hops = hops, .capacity = kMaxHops};
static tdo_place from, to;
static uint32_t time_ms;

static tdo_status eta(void) { return tdo_eta(&oracle, &kWork, &from, &to, time_ms, &result); }
static tdo_status route(void) { return tdo_route(&oracle, &kWork, &from, &to, time_ms, &result, &path); }
static tdo_status arrive_by(void) { return tdo_arrive_by(&oracle, &kWork, &from, &to, time_ms, &result, &path); }
static tdo_status dijkstra(void) { return tdo_dijkstra(&oracle, &kWork, &from, &to, time_ms, &result, &path); }
static tdo_status open_checked(void) { return tdo_open(&oracle, tdo_blob, tdo_blob_size, TDO_OPEN_CHECKED); }
static tdo_status open_trusted(void) { return tdo_open(&oracle, tdo_blob, tdo_blob_size, TDO_OPEN_TRUSTED); }

static tdo_status known_loop(void) {
  uint32_t turns = kLoopTurns;
  __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(turns) : : "cc");
  return TDO_OK;
}

static uint32_t count_instructions(tdo_status (*call)(void)) {
  const uint32_t start = TIMER_VALUE;
  const tdo_status status = call();
  const uint32_t ticks = start - TIMER_VALUE;
  if (status != TDO_OK && status != TDO_UNREACHABLE) {
    console_print(tdo_status_text(status));
    console_exit(1);
  }
  return ticks * kInstructionsPerTick;
}

static uint32_t below(uint32_t* random, uint32_t limit) {
  *random = *random * 1664525U + 1013904223U;
  return (uint32_t)((uint64_t)*random * limit >> 32);
}

static void print_figure(const char* before, uint32_t number, const char* after) {
  console_print(before);
  console_print_number(number);
  console_print(after);
}

static void measure(const char* name, tdo_status (*call)(void)) {
  tdo_info info = {.struct_size = sizeof info};
  tdo_get_info(&oracle, &info);
  uint32_t random = 1;
  uint32_t most = 0;
  uint64_t sum = 0;
  for (int trip = 0; trip < kTrips; ++trip) {
    tdo_place_at_vertex(&oracle, info.first_vertex + below(&random, info.vertex_count), &from);
    tdo_place_at_vertex(&oracle, info.first_vertex + below(&random, info.vertex_count), &to);
    time_ms = below(&random, TDO_WEEK_MS);
    const uint32_t instructions = count_instructions(call);
    sum += instructions;
    if (instructions > most) most = instructions;
  }
  console_print(name);
  print_figure(": mean ", (uint32_t)(sum / kTrips), " instructions");
  print_figure(", worst ", most, "\n");
}

int main(void) {
  TIMER_RELOAD = TIMER_VALUE = UINT32_MAX;
  TIMER_CONTROL = 1;
  if ((count_instructions(known_loop) + 500) / 1000 != 2 * kLoopTurns / 1000) {
    console_print("The timer does not count instructions: run QEMU with -icount shift=0.\n");
    return 1;
  }
  print_figure("blob: ", tdo_blob_size, " bytes\n");
  print_figure("tdo_open, checked: ", count_instructions(open_checked), " instructions\n");
  print_figure("tdo_open, trusted: ", count_instructions(open_trusted), " instructions\n");
  measure("tdo_eta", eta);
  measure("tdo_route", route);
  measure("tdo_arrive_by", arrive_by);
  measure("tdo_dijkstra", dijkstra);
  return 0;
}
