// Hands out the caller's memory. The code that lays out a query's memory also measures it, so the two cannot disagree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "core/blob/packed.hpp"
#include "tdoracle/tdoracle.h"

#if defined(__SANITIZE_ADDRESS__)
#define TDO_GUARD_ARENA 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define TDO_GUARD_ARENA 1
#endif
#endif
#ifdef TDO_GUARD_ARENA
#include <sanitizer/asan_interface.h>
#endif

namespace tdo {

class Arena {
 public:
  /// An arena with no memory only measures.
  Arena(void* memory, size_t size) : memory_(static_cast<uint8_t*>(memory)), size_(size) {}
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
#ifdef TDO_GUARD_ARENA
  ~Arena() { ASAN_UNPOISON_MEMORY_REGION(memory_, used_ < size_ ? used_ : size_); }
#endif

  /// From now on, an array that fits in what is left of this other memory lies there, and takes none of the arena. A
  /// short one that does not fit has no guard.
  void lend(uint64_t* words, uint32_t count) {
    lent_ = words;
    lent_words_ = count;
  }

  /// Uninitialised, and null once the arena has overflowed. No T holds a pointer, so sizes do not depend on the target.
  template <class T>
  T* take(uint32_t count) {
    static_assert(std::is_trivial_v<T> && alignof(T) <= TDO_ALIGNMENT);
    return static_cast<T*>(take_bytes(uint64_t{count} * sizeof(T)));
  }

  /// For objects that do hold pointers: each is given kBytes, whatever its size on this target.
  template <class T, uint32_t kBytes>
  T* take_objects(uint32_t count) {
    static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= TDO_ALIGNMENT && sizeof(T) <= kBytes);
    return static_cast<T*>(take_bytes(uint64_t{count} * kBytes));
  }

  [[nodiscard]] bool only_measures() const { return memory_ == nullptr; }
  [[nodiscard]] uint64_t used() const { return used_; }
  [[nodiscard]] bool overflowed() const { return used_ > size_; }
  [[nodiscard]] uint64_t left() const { return overflowed() ? 0 : size_ - used_; }

  /// What take() may add to the size of an array: a guard that the address sanitizer watches, and alignment.
  static constexpr uint32_t kOverhead = 2 * TDO_ALIGNMENT;

 private:
  static constexpr uint32_t kMostUnguardedBytes = 256;

  TDO_HOT void* take_bytes(uint64_t bytes) {
    if (const uint64_t words = (bytes + 7) / 8; lent_ != nullptr && words <= lent_words_) {
      lent_words_ -= static_cast<uint32_t>(words);
      return lent_ + lent_words_;
    }
    const uint64_t start = used_;
    const bool is_guarded = lent_ == nullptr || bytes > kMostUnguardedBytes;
    used_ += (bytes + (is_guarded ? kOverhead : TDO_ALIGNMENT) - 1) / TDO_ALIGNMENT * TDO_ALIGNMENT;
    if (overflowed()) return nullptr;
#ifdef TDO_GUARD_ARENA
    ASAN_POISON_MEMORY_REGION(memory_ + start + bytes, used_ - start - bytes);
#endif
    return memory_ + start;
  }

  uint8_t* memory_;
  uint64_t size_;
  uint64_t used_ = 0;
  uint64_t* lent_ = nullptr;
  uint32_t lent_words_ = 0;
};

/// A set of small numbers, in an arena.
class BitSet {
 public:
  BitSet(Arena& arena, uint32_t capacity) : words_(arena.take<uint32_t>(words_for(capacity))) {}

  void clear(uint32_t count) { __builtin_memset(words_, 0, words_for(count) * sizeof(uint32_t)); }
  [[nodiscard]] bool has(uint32_t number) const { return ((words_[number / 32] >> (number % 32)) & 1) != 0; }
  void add(uint32_t number) { words_[number / 32] |= 1U << (number % 32); }

  void remove(uint32_t number) { words_[number / 32] &= ~(1U << (number % 32)); }

  /// Adds the set of `count` bits that starts at a byte of an array. It may add numbers up to the next multiple of 32.
  void add_all(const Packed& bytes, uint32_t first, uint32_t count) {
    const Packed source = bytes;
    for (uint32_t i = 0; i < words_for(count); ++i) {
      words_[i] |= static_cast<uint32_t>(source.bits_at(uint64_t{first} * 8 + uint64_t{i} * 32, 32));
    }
  }

 private:
  static constexpr uint32_t words_for(uint32_t count) { return (count + 31) / 32; }

  uint32_t* words_;
};

}  // namespace tdo
