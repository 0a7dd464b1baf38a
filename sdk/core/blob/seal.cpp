#include "core/blob/seal.hpp"

#include "core/blob/limits.hpp"
#include "core/blob/packed.hpp"

namespace tdo {
namespace {

// A build for size takes half a byte at a time, with a table of 64 bytes instead of 1 KiB.
#ifdef __OPTIMIZE_SIZE__
constexpr uint32_t kStepBits = 4;
#else
constexpr uint32_t kStepBits = 8;
#endif
constexpr uint32_t kSteps = 1U << kStepBits;

struct CrcTable {
  uint32_t of_step[kSteps];
};

constexpr CrcTable make_crc_table() {
  CrcTable table{};
  for (uint32_t step = 0; step < kSteps; ++step) {
    uint32_t crc = step;
    for (uint32_t bit = 0; bit < kStepBits; ++bit) crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
    table.of_step[step] = crc;
  }
  return table;
}

constexpr CrcTable kCrcTable = make_crc_table();

TDO_INLINE uint32_t step_crc(uint32_t crc) { return (crc >> kStepBits) ^ kCrcTable.of_step[crc % kSteps]; }

uint32_t extend_crc(uint32_t crc, const uint8_t* byte, const uint8_t* end) {
  for (; byte != end; ++byte) crc = step_crc(kStepBits == 8 ? crc ^ *byte : step_crc(crc ^ *byte));
  return crc;
}

}  // namespace

tdo_status read_seal(const uint8_t* blob, size_t size, Seal& seal) {
  constexpr uint32_t kIdentifierOffset = 4;
  for (size_t i = kIdentifierOffset; i < lesser<size_t>(size, kSealOffset); ++i) {
    if (blob[i] != static_cast<uint8_t>("TDOR"[i - kIdentifierOffset])) return TDO_NOT_A_BLOB;
  }
  if (size < kSealEnd) return TDO_TRUNCATED;
  const uint64_t version_and_size = load_word(blob + kSealOffset);
  seal = {static_cast<uint32_t>(version_and_size), static_cast<uint32_t>(version_and_size >> 32),
          static_cast<uint32_t>(load_word(blob + kChecksumOffset))};
  return TDO_OK;
}

uint32_t checksum_of(const uint8_t* blob, uint32_t size) {
  const uint32_t head = extend_crc(0xFFFFFFFF, blob, blob + kChecksumOffset);
  return ~extend_crc(head, blob + kChecksumOffset + sizeof(uint32_t), blob + size);
}

}  // namespace tdo
