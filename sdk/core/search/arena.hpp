// Hands out the caller's memory. The code that lays out a query's memory also measures it, so the two cannot disagree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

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

  /// Uninitialised, and null once the arena has overflowed. No T holds a pointer, so sizes do not depend on the target.
  template <class T>
  T* take(uint32_t count) {
    static_assert(std::is_trivial_v<T> && alignof(T) <= TDO_ALIGNMENT);
    return static_cast<T*>(take_bytes(uint64_t{count} * sizeof(T)));
  }

  [[nodiscard]] bool only_measures() const { return memory_ == nullptr; }
  [[nodiscard]] uint64_t used() const { return used_; }
  [[nodiscard]] bool overflowed() const { return used_ > size_; }
  [[nodiscard]] uint64_t left() const { return overflowed() ? 0 : size_ - used_; }

  /// What take() may add to the size of an array: a guard that the address sanitizer watches, and alignment.
  static constexpr uint32_t kOverhead = 2 * TDO_ALIGNMENT;

 private:
  void* take_bytes(uint64_t bytes) {
    const uint64_t start = used_;
    used_ += (bytes + kOverhead - 1) / TDO_ALIGNMENT * TDO_ALIGNMENT;
    if (overflowed()) return nullptr;
#ifdef TDO_GUARD_ARENA
    ASAN_POISON_MEMORY_REGION(memory_ + start + bytes, used_ - start - bytes);
#endif
    return memory_ + start;
  }

  uint8_t* memory_;
  uint64_t size_;
  uint64_t used_ = 0;
};

/// A set of small numbers, in an arena.
class BitSet {
 public:
  BitSet(Arena& arena, uint32_t capacity) : words_(arena.take<uint32_t>(words_for(capacity))) {}

  void clear(uint32_t count) { __builtin_memset(words_, 0, words_for(count) * sizeof(uint32_t)); }
  [[nodiscard]] bool has(uint32_t number) const { return ((words_[number / 32] >> (number % 32)) & 1) != 0; }
  void add(uint32_t number) { words_[number / 32] |= 1U << (number % 32); }

  void remove(uint32_t number) { words_[number / 32] &= ~(1U << (number % 32)); }

  /// Adds a set of `count` bits from a blob, whose padding covers the last word.
  void add_all(const uint8_t* bits, uint32_t count) {
    for (uint32_t i = 0; i < words_for(count); ++i) {
      uint32_t word = 0;
      __builtin_memcpy(&word, bits + i * sizeof word, sizeof word);
      words_[i] |= word;
    }
  }

 private:
  static constexpr uint32_t words_for(uint32_t count) { return (count + 31) / 32; }

  uint32_t* words_;
};

}  // namespace tdo
