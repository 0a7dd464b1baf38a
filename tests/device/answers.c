/* Firmware that prints the workload's answers, as print_answers does on the host. */
#include "cortex-m/console.h"
#include "workload/workload.h"

extern const uint64_t tdo_blob[];
extern const uint32_t tdo_blob_size;

enum { kQueries = 70 * WORKLOAD_KINDS };

static uint64_t arena[(3 << 20) / sizeof(uint64_t)];

int main(void) {
  const tdo_status status = workload_print(tdo_blob, tdo_blob_size, kQueries, arena, sizeof arena, console_print);
  if (status != TDO_OK) console_print(tdo_status_text(status));
  return status;
}
