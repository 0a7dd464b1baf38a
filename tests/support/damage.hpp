// For the tests and the fuzz target that feed the library damaged blobs.
#pragma once

#include <zlib.h>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include "workload/workload.h"

namespace tdo::test {

// Where the schema's Seal lies. They are spelt out because no format version may move them.
constexpr size_t kIdentifierOffset = 4;
constexpr size_t kVersionOffset = 8;
constexpr size_t kSizeOffset = 12;
constexpr size_t kChecksumOffset = 16;
constexpr size_t kSealEnd = 24;

inline void store_word(std::vector<uint8_t>& blob, size_t offset, uint32_t word) {
  std::memcpy(blob.data() + offset, &word, sizeof word);
}

/// Makes the recorded size and checksum fit the bytes.
inline void reseal(std::vector<uint8_t>& blob) {
  if (blob.size() < kSealEnd) return;
  store_word(blob, kSizeOffset, static_cast<uint32_t>(blob.size()));
  constexpr size_t kRest = kChecksumOffset + sizeof(uint32_t);
  const uLong checksum = crc32_z(crc32_z(0, blob.data(), kChecksumOffset), blob.data() + kRest, blob.size() - kRest);
  store_word(blob, kChecksumOffset, static_cast<uint32_t>(checksum));
}

/// Runs a query of the workload in an arena of exactly this size, so that ASan sees any access outside it.
inline workload_answer query_in_arena(const tdo_oracle& oracle, uint32_t number, size_t arena_size,
                                      uint8_t fill = 0xA5) {
  std::vector<uint8_t> arena(arena_size != 0 ? arena_size : 1, fill);
  return workload_query(&oracle, number, arena.data(), arena_size);
}

/// Runs a query of each kind. No sound device would offer the arena that some damaged blobs ask for, so there is a cap.
inline void query_every_kind(const tdo_oracle& oracle, uint32_t round) {
  constexpr size_t kMaxArena = size_t{4} << 20;
  for (uint32_t kind = 0; kind < WORKLOAD_KINDS; ++kind) {
    const size_t needed = workload_arena_size(&oracle, kind);
    query_in_arena(oracle, round * WORKLOAD_KINDS + kind, needed < kMaxArena ? needed : kMaxArena);
  }
}

}  // namespace tdo::test
