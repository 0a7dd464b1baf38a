// The checksums of a blob: one for all of format 1, and one for each page of later formats.
#pragma once

#include "core/blob/seal.hpp"
#include "core/blob/storage.hpp"

namespace tdo {

/// CRC-32 as in zlib, carried on from `crc`, which starts at 0.
uint32_t extend_crc(uint32_t crc, const uint8_t* bytes, uint32_t size);

/// Carries a checksum over `size` bytes of a page, leaving out the seal's own checksum.
uint32_t extend_by_page(uint32_t crc, uint32_t page, const uint8_t* bytes, uint32_t size);

/// Since format 2 a blob is whole pages of data, then a table. Each page of the table holds its own sum, then the
/// checksums of up to kPerPage pages of data.
struct PageSums {
  static constexpr uint32_t kPerPage = kPageBytes / 4 - 1;

  explicit PageSums(const Seal& seal) : id(seal.checksum) {
    const auto pages = static_cast<uint32_t>((seal.size + kPageBytes - 1) / kPageBytes);
    data_pages = pages - (pages + kPerPage) / (kPerPage + 1);
  }

  /// The size that a blob with these pages has.
  [[nodiscard]] uint64_t blob_bytes() const {
    return uint64_t{data_pages} * (kPageBytes + 4) + 4 * ((data_pages + kPerPage - 1) / kPerPage);
  }
  [[nodiscard]] uint32_t table_page(uint32_t page) const { return data_pages + page / kPerPage; }
  /// How many checksums a page of the table holds.
  [[nodiscard]] uint32_t count_in(uint32_t page) const {
    return lesser(kPerPage, data_pages - (page - data_pages) * kPerPage);
  }

  /// It depends on the blob and on the page's place, so a page of another map, or from elsewhere, does not pass.
  [[nodiscard]] uint32_t own_sum(uint32_t page, const uint8_t* bytes) const {
    return extend_crc(id + page, bytes + 4, 4 * count_in(page));
  }
  static uint32_t word(const uint8_t* bytes, uint32_t index) {
    uint32_t value = 0;
    __builtin_memcpy(&value, bytes + 4 * index, sizeof value);
    return value;
  }
  /// From the bytes of the page's table_page().
  static uint32_t sum_of(uint32_t page, const uint8_t* table) { return word(table, 1 + page % kPerPage); }

  uint32_t id;  ///< The seal's checksum: the CRC-32 of the checksums of all pages of data.
  uint32_t data_pages;
};

/// Reads the whole blob once, in order.
bool checksums_hold(const Storage& storage, const Seal& seal);

}  // namespace tdo
