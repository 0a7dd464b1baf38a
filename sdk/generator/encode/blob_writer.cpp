#include "generator/encode/blob_writer.hpp"

#include <cstring>

#include "generator/network/error.hpp"

namespace tdo::gen {

PackedOffset add_packed(Builder& builder, const std::vector<uint8_t>& bytes, uint64_t count, uint32_t bits) {
  if (count >= kNone || bits > kMaxPackedBits || bytes.size() > kMostDataBytes) {
    throw Error(
        "one array of the blob would pass the format's limits of 2 GiB, 2^32 numbers and 57 bits for each: build a "
        "smaller map");
  }
  flatbuffers::FlatBufferBuilder chunk(bytes.size() + kPageBytes);
  uint8_t* data = nullptr;
  const auto vector = chunk.CreateUninitializedVector(bytes.size() + kPackedPadding, &data);
  std::memset(std::copy(bytes.begin(), bytes.end(), data), 0, kPackedPadding);
  chunk.FinishSizePrefixed(fb::CreateChunk(chunk, vector));
  const uint64_t place =
      builder.file.append(chunk, flatbuffers::GetSizePrefixedRoot<fb::Chunk>(chunk.GetBufferPointer())->data()->data());
  return fb::CreatePacked(builder, static_cast<uint32_t>(count), static_cast<uint8_t>(bits), 0, place);
}

PackedOffset add_inline(Builder& builder, PackedArray array) {
  array.bytes.resize(array.bytes.size() + kPackedPadding);
  return fb::CreatePacked(builder, static_cast<uint32_t>(array.count), static_cast<uint8_t>(array.bits),
                          builder.CreateVector(array.bytes));
}

}  // namespace tdo::gen
