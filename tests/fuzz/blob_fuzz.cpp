// Opens any bytes under a matching checksum, and runs every kind of query on what passes.
#include <cstring>
#include <random>

#include "support/damage.hpp"

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t max_size);

/// Inserting or erasing bytes spoils every offset after them, and opening refuses that at once. So most changes are
/// confined to a short window, and keep the blob's length.
extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t max_size, unsigned seed) {
  constexpr size_t kWindow = 16;
  std::mt19937 random(seed);
  if (size < kWindow || random() % 16 == 0) return LLVMFuzzerMutate(data, size, max_size);
  LLVMFuzzerMutate(data + random() % (size - kWindow + 1), kWindow, kWindow);
  return size;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  std::vector<uint8_t> blob(data, data + size);
  tdo::test::reseal(blob);
  tdo_oracle oracle;
  if (tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_CHECKED) != TDO_OK) return 0;

  tdo_info info{};
  info.struct_size = sizeof info;
  tdo_get_info(&oracle, &info);
  tdo::test::query_every_kind(oracle, info.checksum >> 8);  // so that each change also asks other questions
  return 0;
}
