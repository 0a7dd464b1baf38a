// Adds packed arrays to a FlatBuffers builder, within the format's size limit.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "generator/encode/bit_writer.hpp"
#include "tdoracle_generated.h"

namespace tdo::gen {

using Builder = flatbuffers::FlatBufferBuilder;
using PackedOffset = flatbuffers::Offset<fb::Packed>;

/// Adds `count` numbers of `bits` bits that are already packed. Throws Error if the blob would pass its size limit.
PackedOffset add_packed(Builder& builder, const std::vector<uint8_t>& bytes, uint64_t count, uint32_t bits);

inline PackedOffset add_bytes(Builder& builder, const std::vector<uint8_t>& bytes) {
  return add_packed(builder, bytes, bytes.size(), 8);
}

/// Adds unsigned numbers, in as few bits as the largest needs.
template <class Number>
PackedOffset add_numbers(Builder& builder, const std::vector<Number>& numbers) {
  const uint32_t bits = numbers.empty() ? 0 : bits_for(*std::max_element(numbers.begin(), numbers.end()));
  std::vector<uint8_t> bytes;
  BitWriter writer(bytes);
  for (const Number number : numbers) writer.put(number, bits);
  return add_packed(builder, bytes, numbers.size(), bits);
}

}  // namespace tdo::gen
