// Where a blob lies: in memory, or behind a cache of pages.
#pragma once

#include "core/blob/packed.hpp"
#include "core/blob/pager.hpp"

namespace tdo {

struct Storage {
  const uint8_t* bytes;  ///< One of these two is null.
  Pager* pager;
  uint64_t size;

  /// The array that starts at a byte of the blob. It is absent if it, or its padding, would not lie inside.
  [[nodiscard]] TDO_HOT Packed array(uint64_t offset, uint32_t count, uint32_t bits) const {
    const uint64_t length = (uint64_t{count} * bits + 7) >> 3;
    if (bits > kMaxPackedBits || length > kMaxBufferBytes || offset > size || length + kPackedPadding > size - offset) {
      return {};
    }
    return {pager != nullptr ? static_cast<const void*>(pager) : bytes + offset,
            pager != nullptr ? 0 : static_cast<uint32_t>(length) + 1,
            count,
            static_cast<uint32_t>(offset),
            static_cast<uint16_t>(offset >> 32),
            static_cast<uint8_t>(bits),
            0};
  }

  /// The four bytes at an offset, or 0 if they would not lie inside.
  [[nodiscard]] TDO_HOT uint32_t word(uint64_t offset) const {
    if (pager != nullptr) return array(offset, 1, 32)[0];
    return offset <= size - kPackedPadding ? static_cast<uint32_t>(load_word(bytes + offset)) : 0;
  }

  /// The bytes of a page, up to the blob's end. Null after a fault.
  [[nodiscard]] const uint8_t* page(uint32_t index) const {
    return pager != nullptr ? pager->load(*pager, index) : bytes + size_t{index} * kPageBytes;
  }

  /// The workspace whose should_cancel is called before each read, or null.
  [[nodiscard]] const tdo_workspace* watcher() const { return pager != nullptr ? pager->work : nullptr; }
  void watch(const tdo_workspace* work) const {
    if (pager != nullptr) pager->work = work;
  }

  /// Ends a call of the API: a fault in reading takes the place of its status, and is then forgotten.
  [[nodiscard]] tdo_status conclude(tdo_status status) const {
    if (pager == nullptr || pager->fault == TDO_OK) return status;
    status = pager->fault;
    pager->fault = TDO_OK;
    return status;
  }
  /// The same for a call that may have set a watcher. `outer` is the one that it found, as when a callback made it.
  [[nodiscard]] TDO_HOT tdo_status conclude(tdo_status status, const tdo_workspace* outer) const {
    watch(outer);
    return conclude(status);
  }
};

}  // namespace tdo
