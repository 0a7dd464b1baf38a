/* threads MAP.tdo...: many threads share one oracle, each with its own arena, and must get what one thread got. */
#define _POSIX_C_SOURCE 200809L

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "posix/mapped_file.h"
#include "workload/workload.h"

enum { kThreads = 8, kQueries = 20 * WORKLOAD_KINDS };

typedef struct worker {
  const tdo_oracle* oracle;
  pthread_t thread;
  workload_answer answers[kQueries];
} worker;

static void* work(void* user) {
  worker* w = user;
  for (uint32_t number = 0; number < kQueries; ++number) {
    const size_t size = workload_arena_size(w->oracle, number);
    void* arena = malloc(size + 1);
    w->answers[number] = workload_query(w->oracle, number, arena, size);
    free(arena);
  }
  return NULL;
}

static int threads_agree(const tdo_oracle* oracle) {
  static worker alone;
  static worker workers[kThreads];
  alone.oracle = oracle;
  work(&alone);
  for (int i = 0; i < kThreads; ++i) {
    workers[i].oracle = oracle;
    if (pthread_create(&workers[i].thread, NULL, work, &workers[i]) != 0) return 0;
  }
  int agree = 1;
  for (int i = 0; i < kThreads; ++i) {
    pthread_join(workers[i].thread, NULL);
    agree &= memcmp(workers[i].answers, alone.answers, sizeof alone.answers) == 0;
  }
  return agree;
}

int main(int argc, char** argv) {
  for (int i = 1; i < argc; ++i) {
    tdo_mapped_file file;
    tdo_oracle oracle;
    const int passed = tdo_map_file(argv[i], &file) == 0 &&
                       tdo_open(&oracle, file.data, file.size, TDO_OPEN_CHECKED) == TDO_OK && threads_agree(&oracle);
    printf("%s: %s\n", argv[i], passed ? "the threads agree" : "FAILED");
    if (!passed) return 1;
    tdo_unmap_file(&file);
  }
  return argc > 1 ? 0 : 2;
}
