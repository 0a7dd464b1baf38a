/* How long does a trip take, and which way does it go?
 *
 *     cc query.c mapped_file.c $(pkg-config --cflags --libs tdoracle) -o query
 *     ./query MAP.tdo FROM_VERTEX TO_VERTEX HOUR
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "mapped_file.h"
#include "tdoracle/tdoracle.h"

static void check(tdo_status status) {
  if (status == TDO_OK) return;
  fprintf(stderr, "query: %s\n", tdo_status_text(status));
  exit(1);
}

static uint32_t number(const char* text) {
  char* end = NULL;
  const unsigned long long value = strtoull(text, &end, 10);
  if (end == text || *end != 0 || value > UINT32_MAX) check(TDO_INVALID_ARGUMENT);
  return (uint32_t)value;
}

/* One arena serves every kind of query if it is as large as the largest needs. */
static size_t arena_size(const tdo_oracle* oracle) {
  size_t eta = 0;
  size_t route = 0;
  check(tdo_arena_size(oracle, TDO_QUERY_ETA, &eta));
  check(tdo_arena_size(oracle, TDO_QUERY_ROUTE, &route));
  return eta > route ? eta : route;
}

int main(int argc, char** argv) {
  if (argc != 5) {
    fprintf(stderr, "usage: query MAP.tdo FROM_VERTEX TO_VERTEX HOUR\n");
    return 2;
  }
  tdo_mapped_file file;
  const int error = tdo_map_file(argv[1], &file);
  if (error != 0) {
    fprintf(stderr, "%s: %s\n", argv[1], strerror(error));
    return 1;
  }
  tdo_oracle oracle;
  check(tdo_open(&oracle, file.data, file.size, TDO_OPEN_CHECKED));

  tdo_place from;
  tdo_place to;
  check(tdo_place_at_vertex(&oracle, number(argv[2]), &from));
  check(tdo_place_at_vertex(&oracle, number(argv[3]), &to));
  const uint32_t departure_ms = number(argv[4]) % (7 * 24) * TDO_HOUR_MS;

  tdo_workspace work = {.struct_size = sizeof work, .arena_size = arena_size(&oracle)};
  work.arena = malloc(work.arena_size);
  tdo_result result = {.struct_size = sizeof result};
  check(tdo_eta(&oracle, &work, &from, &to, departure_ms, &result));
  printf("eta: %.3f s, and no less than %.3f s\n", result.travel_ms / 1000.0, result.lower_ms / 1000.0);

  static tdo_hop hops[16384];
  tdo_path path = {.struct_size = sizeof path, .hops = hops, .capacity = sizeof hops / sizeof hops[0]};
  check(tdo_route(&oracle, &work, &from, &to, departure_ms, &result, &path));
  printf("route: %.3f s by %s", result.travel_ms / 1000.0, argv[2]);
  for (uint32_t i = 0; i < path.count; ++i) printf(" %lu", (unsigned long)hops[i].vertex);
  printf("\n");

  free(work.arena);
  tdo_unmap_file(&file);
  return 0;
}
