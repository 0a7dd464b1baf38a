/* Writes out the blob that `tdo embed --name village` defined, if it opens where the linker put it. */
#include <stdio.h>

#include "tdoracle/tdoracle.h"

extern const uint64_t village[];
extern const uint32_t village_size;

int main(void) {
  tdo_oracle oracle;
  if (tdo_open(&oracle, village, village_size, TDO_OPEN_CHECKED) != TDO_OK) return 1;
  return fwrite(village, 1, village_size, stdout) == village_size ? 0 : 1;
}
