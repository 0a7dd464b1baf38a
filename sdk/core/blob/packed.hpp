// Arrays of unsigned numbers with any number of bits each: the only container in a blob, and the only way to its bytes.
#pragma once

#include <cstdint>

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "tdoracle reads blobs in place, and needs a little-endian target"
#endif

/// For the few functions that must be inlined even when optimising for size.
#define TDO_INLINE inline __attribute__((always_inline))

/// For small functions with many callers: inlined for speed, and never for size.
#ifdef __OPTIMIZE_SIZE__
#define TDO_HOT inline __attribute__((noinline))
#else
#define TDO_HOT TDO_INLINE
#endif

/// For functions with large locals, which would otherwise stay on a small stack under all that their caller calls.
#ifdef __OPTIMIZE_SIZE__
#define TDO_OWN_FRAME __attribute__((noinline))
#else
#define TDO_OWN_FRAME
#endif

namespace tdo {

/// At least this many bytes of the blob follow every array, so that a word can be loaded at its last element.
constexpr uint32_t kPackedPadding = 8;

/// One 64-bit load holds this many bits whatever the bit offset in the first byte.
constexpr uint32_t kMaxPackedBits = 57;

TDO_INLINE uint64_t load_word(const uint8_t* bytes) {
  uint64_t word = 0;
  __builtin_memcpy(&word, bytes, sizeof word);
  return word;
}

constexpr uint64_t low_bits(uint32_t count) { return (uint64_t{1} << count) - 1; }

/// A run of numbers.
struct Range {
  uint32_t begin;
  uint32_t end;

  [[nodiscard]] uint32_t size() const { return end - begin; }
  [[nodiscard]] bool holds(uint32_t number) const { return number - begin < end - begin; }
};

/// The numbers of a range, with `first` moved to the front.
constexpr uint32_t in_turn(Range range, uint32_t first, uint32_t turn) {
  return turn == range.begin ? first : turn == first ? range.begin : turn;
}

/// A view of `count` numbers of `bits` bits, least significant bit first. An absent array is all zero.
///
/// Any index may be read. One out of range gives 0 or bits of the blob nearby, and a page that cannot be read gives 0.
/// So a damaged blob can make a query wrong, but cannot make it read outside the blob.
struct Packed {
  const void* origin;                ///< The first byte if the blob is mapped, and otherwise its Pager.
  alignas(8) uint32_t mapped_bytes;  ///< A word can be loaded at each byte below this. 0 if the blob is paged.
  uint32_t count;
  uint32_t offset_low;  ///< Of the first byte in the blob.
  uint16_t offset_high;
  uint8_t bits;
  uint8_t skew;  ///< The bits of the first byte that lie before the array.

  /// The array that lies at `bytes` in memory, with its padding.
  static Packed at(const uint8_t* bytes, uint32_t count, uint32_t bits) {
    Packed array{bytes, 0, count, 0, 0, static_cast<uint8_t>(bits), 0};
    array.mapped_bytes = array.size_bytes() + 1;
    return array;
  }

  /// The `width` bits, at most kMaxPackedBits, that start this many bits into the array.
  [[nodiscard]] TDO_HOT uint64_t bits_at(uint64_t first, uint32_t width) const {
    first += skew;
    if (__builtin_expect(first >> 3 >= mapped_bytes, false)) return paged_bits_at(*this, first, width);
    return (load_word(static_cast<const uint8_t*>(origin) + (first >> 3)) >> (first & 7)) & low_bits(width);
  }
  [[nodiscard]] TDO_HOT uint64_t wide(uint32_t index) const { return bits_at(uint64_t{index} * bits, bits); }
  [[nodiscard]] TDO_INLINE uint32_t operator[](uint32_t index) const { return static_cast<uint32_t>(wide(index)); }

  [[nodiscard]] uint32_t size_bytes() const { return static_cast<uint32_t>((uint64_t{count} * bits + skew + 7) >> 3); }
  [[nodiscard]] uint64_t offset() const { return uint64_t{offset_high} << 32 | offset_low; }
  /// Null if the blob is paged.
  [[nodiscard]] const uint8_t* mapped() const {
    return mapped_bytes != 0 ? static_cast<const uint8_t*>(origin) : nullptr;
  }

  /// Asks a host's processor to fetch the cache lines from a byte on. A device has none to fill.
  TDO_INLINE void prefetch([[maybe_unused]] uint32_t byte) const {
#ifndef __OPTIMIZE_SIZE__
    constexpr uint32_t kLineBytes = 64;
    if (uint64_t{byte} + 2 * kLineBytes >= mapped_bytes) return;
    for (uint32_t line = 0; line < 3; ++line) __builtin_prefetch(mapped() + byte + line * kLineBytes);
#endif
  }

  /// Narrows it to some of the elements, or to none if they do not all exist.
  void keep(Range part);

  /// It takes a copy, so that a loop may keep its own in registers.
  [[nodiscard]] __attribute__((cold)) static uint64_t paged_bits_at(Packed array, uint64_t first, uint32_t width);
};

TDO_HOT Range range_of(const Packed& first, uint32_t index) { return {first[index], first[index + 1]}; }

/// The last of some elements that is at most `value`, or else the first of them. They rise.
inline uint32_t last_at_most(const Packed& array, Range among, uint32_t value) {
  uint32_t low = among.begin;
  for (uint32_t size = among.size(); size > 1; size -= size / 2) low += array[low + size / 2] <= value ? size / 2 : 0;
  return low;
}

/// The i with first[i] <= value < first[i + 1], in a rising array of two or more that spans the value.
inline uint32_t range_holding(const Packed& first, uint32_t value) {
  return last_at_most(first, {0, first.count - 1}, value);
}

/// Where a rising array holds the value, or UINT32_MAX.
inline uint32_t index_in(const Packed& array, uint32_t value) {
  const uint32_t index = last_at_most(array, {0, array.count}, value);
  return array.count != 0 && array[index] == value ? index : UINT32_MAX;
}

/// Whether the array rises, not strictly, from `first` to `last`. It has at least one element.
bool rises(const Packed& array, uint32_t first, uint32_t last);

/// Whether every element is below `limit`.
bool all_below(const Packed& array, uint32_t limit);

}  // namespace tdo
