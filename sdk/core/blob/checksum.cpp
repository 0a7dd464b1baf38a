#include "core/blob/checksum.hpp"

namespace tdo {
namespace {

// A build for size looks up a byte at a time, in a table of 1 KiB. Others look up eight, in 8 KiB.
#ifdef __OPTIMIZE_SIZE__
constexpr uint32_t kSlices = 1;
#else
constexpr uint32_t kSlices = 8;
#endif

struct CrcTable {
  uint32_t of_byte[kSlices][256];  ///< Followed by as many zero bytes as the slice's number.
};

constexpr CrcTable make_crc_table() {
  CrcTable table{};
  for (uint32_t byte = 0; byte < 256; ++byte) {
    uint32_t crc = byte;
    for (auto& slice : table.of_byte) {
      for (uint32_t bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
      slice[byte] = crc;
    }
  }
  return table;
}

constexpr CrcTable kCrcTable = make_crc_table();

TDO_INLINE uint32_t shift_byte(uint32_t crc) { return (crc >> 8) ^ kCrcTable.of_byte[0][crc & 255]; }

bool whole_sum_holds(const Storage& storage, const Seal& seal) {
  const auto size = static_cast<uint32_t>(seal.size);
  uint32_t crc = 0;
  for (uint32_t page = 0; page * kPageBytes < size; ++page) {
    const uint8_t* bytes = storage.page(page);
    if (bytes == nullptr) return false;
    crc = extend_by_page(crc, page, bytes, lesser(kPageBytes, size - page * kPageBytes));
  }
  return crc == seal.checksum;
}

}  // namespace

uint32_t extend_crc(uint32_t crc, const uint8_t* bytes, uint32_t size) {
  crc = ~crc;
  for (; kSlices == 8 && size >= 8; size -= 8, bytes += 8) {
    const uint64_t word = load_word(bytes) ^ crc;
    crc = 0;
    for (uint32_t i = 0; i < kSlices; ++i) crc ^= kCrcTable.of_byte[kSlices - 1 - i][(word >> (8 * i)) & 255];
  }
  // On a microcontroller this is most of the work of a paged query, and a word at a time takes two fifths off.
  for (; kSlices == 1 && size >= 4; bytes += 4, size -= 4) {
    crc ^= bytes[0] | uint32_t{bytes[1]} << 8 | uint32_t{bytes[2]} << 16 | uint32_t{bytes[3]} << 24;
    crc = shift_byte(shift_byte(shift_byte(shift_byte(crc))));
  }
  for (; size > 0; --size) crc = shift_byte(crc ^ *bytes++);
  return ~crc;
}

uint32_t extend_by_page(uint32_t crc, uint32_t page, const uint8_t* bytes, uint32_t size) {
  const uint32_t resume = page == 0 ? kChecksumOffset + 4 : 0;
  if (page == 0) crc = extend_crc(crc, bytes, kChecksumOffset);
  return extend_crc(crc, bytes + resume, size - resume);
}

bool checksums_hold(const Storage& storage, const Seal& seal) {
  if (kReadsOlderFormats && seal.format_version == 1) return whole_sum_holds(storage, seal);
  const PageSums sums(seal);
  uint32_t id = 0;
  for (uint32_t page = 0; page < sums.data_pages; ++page) {
    const uint32_t table_page = sums.table_page(page);
    const uint8_t* table = storage.page(table_page);
    if (table == nullptr) return false;
    if (page % PageSums::kPerPage == 0) {
      if (PageSums::word(table, 0) != sums.own_sum(table_page, table)) return false;
      id = extend_crc(id, table + 4, 4 * sums.count_in(table_page));
    }
    const uint32_t sum = PageSums::sum_of(page, table);
    const uint8_t* bytes = storage.page(page);
    // A cache has checked the page as it loaded it.
    if (bytes == nullptr || (storage.pager == nullptr && extend_by_page(0, page, bytes, kPageBytes) != sum))
      return false;
  }
  return id == sums.id;
}

}  // namespace tdo
