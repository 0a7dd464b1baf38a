/* Seeded calls of every query function, on any blob. It is plain C with no heap or I/O, so the same calls run on the
 * host, in firmware, on damaged blobs and in the fuzzer. */
#ifndef TDORACLE_TESTS_WORKLOAD_H
#define TDORACLE_TESTS_WORKLOAD_H

#include "tdoracle/tdoracle.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Query `number` is of the kind number % WORKLOAD_KINDS. The kinds below WORKLOAD_SNAP are the TDO_QUERY_ values. */
enum { WORKLOAD_SNAP = TDO_QUERY_RQA + 1, WORKLOAD_SHAPE, WORKLOAD_DIRECTIONS, WORKLOAD_READ_MAP, WORKLOAD_KINDS };

typedef struct workload_answer {
  tdo_status status;
  uint32_t value;  /* the answer itself, such as a travel time: 0 unless the status is TDO_OK */
  uint32_t digest; /* of every output, the path and the work done included */
} workload_answer;

/* The TDO_QUERY_ value in whose arena a query runs. */
uint32_t workload_arena_query(uint32_t number);

/* The worst-case arena of a query, or 0 if the blob does not support it. */
size_t workload_arena_size(const tdo_oracle* oracle, uint32_t number);

workload_answer workload_query(const tdo_oracle* oracle, uint32_t number, void* arena, size_t arena_size);

/* Prints "NUMBER KIND STATUS VALUE DIGEST" for the queries below `count`, a line at a time. It fails if the blob does
 * not open or the arena is too small. */
tdo_status workload_print(const void* blob, size_t blob_size, uint32_t count, void* arena, size_t arena_size,
                          void (*print)(const char* line));

#ifdef __cplusplus
}
#endif

#endif
