/* print_answers MAP.tdo COUNT: runs the workload on a POSIX system. */
#include <stdio.h>
#include <stdlib.h>

#include "posix/mapped_file.h"
#include "workload/workload.h"

static uint64_t arena[(32 << 20) / sizeof(uint64_t)];

static void print(const char* line) { fputs(line, stdout); }

int main(int argc, char** argv) {
  tdo_mapped_file file;
  if (argc != 3 || tdo_map_file(argv[1], &file) != 0) {
    fputs("usage: print_answers MAP.tdo COUNT\n", stderr);
    return 2;
  }
  const uint32_t count = (uint32_t)strtoul(argv[2], NULL, 10);
  const tdo_status status = workload_print(file.data, file.size, count, arena, sizeof arena, print);
  if (status != TDO_OK) fprintf(stderr, "%s: %s\n", argv[1], tdo_status_text(status));
  tdo_unmap_file(&file);
  return status == TDO_OK ? 0 : 1;
}
