/* print_arena_sizes MAP.tdo: prints "QUERY BYTES" for each TDO_QUERY_ value that the blob supports. */
#include <stdio.h>

#include "posix/mapped_file.h"
#include "tdoracle/tdoracle.h"

static tdo_status print_sizes(const tdo_oracle* oracle) {
  for (uint32_t query = 0;; ++query) {
    size_t bytes = 0;
    const tdo_status status = tdo_arena_size(oracle, query, &bytes);
    if (status == TDO_INVALID_ARGUMENT) return TDO_OK; /* past the last query */
    if (status == TDO_UNSUPPORTED) continue;
    if (status != TDO_OK) return status;
    printf("%u %zu\n", (unsigned)query, bytes);
  }
}

int main(int argc, char** argv) {
  tdo_mapped_file file;
  if (argc != 2 || tdo_map_file(argv[1], &file) != 0) {
    fputs("usage: print_arena_sizes MAP.tdo\n", stderr);
    return 2;
  }
  tdo_oracle oracle;
  tdo_status status = tdo_open(&oracle, file.data, file.size, TDO_OPEN_CHECKED);
  if (status == TDO_OK) status = print_sizes(&oracle);
  if (status != TDO_OK) fprintf(stderr, "%s: %s\n", argv[1], tdo_status_text(status));
  tdo_unmap_file(&file);
  return status == TDO_OK ? 0 : 1;
}
