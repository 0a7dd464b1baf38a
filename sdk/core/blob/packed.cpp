#include "core/blob/packed.hpp"

#include "core/blob/pager.hpp"

namespace tdo {

uint64_t Packed::paged_bits_at(Packed array, uint64_t first, uint32_t width) {
  if (array.mapped_bytes != 0 || width == 0 || first >> 3 >= array.size_bytes()) return 0;
  Pager& pager = *static_cast<Pager*>(const_cast<void*>(array.origin));
  const uint64_t position = array.offset() + (first >> 3);
  const auto page = static_cast<uint32_t>(position / kPageBytes);
  const auto start = static_cast<uint32_t>(position % kPageBytes);
  const uint8_t* bytes = pager.load(pager, page);
  if (bytes == nullptr) return 0;
  // Near its end, the page's last word is shifted down, and the next page is read only if bits of it are wanted.
  const uint32_t last_word = lesser(start, kPageBytes - 8);
  const uint32_t shift = 8 * (start - last_word) + static_cast<uint32_t>(first & 7);
  uint64_t word = load_word(bytes + last_word) >> shift;
  if (shift + width > 64) {
    bytes = pager.load(pager, page + 1);
    if (bytes == nullptr) return 0;
    word |= load_word(bytes) << (64 - shift);
  }
  return word & low_bits(width);
}

void Packed::keep(Range part) {
  if (part.begin > part.end || part.end > count) part = {};
  const uint64_t first_bit = uint64_t{part.begin} * bits + skew;
  const auto skipped = static_cast<uint32_t>(first_bit >> 3);
  const uint64_t start = offset() + skipped;
  count = part.size();
  offset_low = static_cast<uint32_t>(start);
  offset_high = static_cast<uint16_t>(start >> 32);
  skew = first_bit & 7;
  if (mapped_bytes == 0) return;
  origin = mapped() + skipped;
  mapped_bytes = size_bytes() + 1;
}

bool rises(const Packed& array, uint32_t first, uint32_t last) {
  if (array.count == 0 || array[0] != first) return false;
  for (uint32_t i = 1; i < array.count; ++i) {
    const uint32_t next = array[i];
    if (next < first) return false;
    first = next;
  }
  return first == last;
}

bool all_below(const Packed& array, uint32_t limit) {
  for (uint32_t i = 0; i < array.count; ++i) {
    if (array[i] >= limit) return false;
  }
  return true;
}

}  // namespace tdo
