// Opening recorded, newer and damaged blobs. Accesses out of bounds show in the `sanitize` preset.
#include <random>

#include "robustness/recorded.hpp"

namespace tdo::test {
namespace {

tdo_status open_status(const std::vector<uint8_t>& blob, uint32_t mode = TDO_OPEN_CHECKED) {
  tdo_oracle oracle;
  return tdo_open(&oracle, blob.data(), blob.size(), mode);
}

/// Changes one byte from `first` on: by a bit, by one, to an extreme or to anything.
void change_byte(std::vector<uint8_t>& blob, size_t first, std::mt19937& random) {
  uint8_t& byte = blob[first + random() % (blob.size() - first)];
  const uint8_t old = byte;
  while (byte == old) {
    const std::array<uint64_t, 6> choices{old ^ (1U << random() % 8), old + 1U, old - 1U, 0, 255, random()};
    byte = static_cast<uint8_t>(choices[random() % choices.size()]);
  }
}

/// Returns whether the blob passed the check, after running every kind of query on it if so.
bool survives_resealing(std::vector<uint8_t> blob, uint32_t round) {
  reseal(blob);
  tdo_oracle oracle;
  const tdo_status status = tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_CHECKED);
  if (status == TDO_OK) {
    query_every_kind(oracle, round);
  } else {
    REQUIRE(status == TDO_CORRUPT);
  }
  return status == TDO_OK;
}

TEST_CASE("the recorded blobs give the recorded answers, however they are opened") {
  for (const std::string& name : kRecordedNames) {
    std::vector<uint8_t> partition = recorded_blob(name);
    partition.resize(partition.size() + 4096, 0xFF);
    for (const uint32_t mode : {TDO_OPEN_CHECKED, TDO_OPEN_TRUSTED}) {
      tdo_oracle oracle;
      REQUIRE(tdo_open(&oracle, partition.data(), partition.size(), mode) == TDO_OK);
      for (const RecordedAnswer& expected : recorded_answers(name)) {
        const uint32_t number = expected.number;
        INFO(name, " ", number, " ", expected.kind);
        const workload_answer answer = query_in_arena(oracle, number, workload_arena_size(&oracle, number));
        check_answer(oracle, answer, expected);
      }
    }
  }
}

TEST_CASE("a newer format is refused by name, whatever follows its seal") {
  std::vector<uint8_t> blob = recorded_blob("cells");
  store_word(blob, kVersionOffset, TDO_FORMAT_VERSION + 1);
  std::fill(blob.begin() + kSealEnd, blob.end(), 0xEE);
  CHECK(open_status(blob) == TDO_NEWER_FORMAT);
  CHECK(open_status(blob, TDO_OPEN_TRUSTED) == TDO_NEWER_FORMAT);
  uint32_t version = 0;
  CHECK(tdo_blob_format_version(blob.data(), kSealEnd, &version) == TDO_OK);
  CHECK(version == TDO_FORMAT_VERSION + 1);
}

TEST_CASE("erased flash and misplaced blobs have their own statuses") {
  CHECK(open_status(std::vector<uint8_t>(4096, 0xFF)) == TDO_NOT_A_BLOB);
  CHECK(open_status(std::vector<uint8_t>(4096, 0)) == TDO_NOT_A_BLOB);
  std::vector<uint8_t> shifted = recorded_blob("cells");
  for (size_t shift = 1; shift < TDO_ALIGNMENT; ++shift) {
    shifted.insert(shifted.begin(), 0);
    tdo_oracle oracle;
    CHECK(tdo_open(&oracle, shifted.data() + shift, shifted.size() - shift, TDO_OPEN_TRUSTED) == TDO_MISALIGNED);
  }
}

TEST_CASE("every truncation is refused") {
  for (const std::string& name : kRecordedNames) {
    const std::vector<uint8_t> blob = recorded_blob(name);
    for (uint32_t size = 1; size < blob.size(); ++size) {
      INFO(name, " cut to ", size);
      const std::vector<uint8_t> cut(blob.begin(), blob.begin() + size);
      const tdo_status status = open_status(cut);
      REQUIRE((status == TDO_TRUNCATED || (status == TDO_NOT_A_BLOB && size < kSealEnd)));
      REQUIRE(open_status(cut, TDO_OPEN_TRUSTED) == status);
      if (size >= kSealEnd && (size < 2048 || size % 7 == 0)) survives_resealing(cut, size);
    }
  }
}

TEST_CASE("a changed byte is noticed") {
  std::mt19937 random(1);
  for (const std::string& name : kRecordedNames) {
    const std::vector<uint8_t> blob = recorded_blob(name);
    for (size_t offset = 0; offset < kSealEnd; ++offset) {
      for (int bit = 0; bit < 8; ++bit) {
        std::vector<uint8_t> damaged = blob;
        damaged[offset] ^= static_cast<uint8_t>(1 << bit);
        const tdo_status status = open_status(damaged);
        REQUIRE(status != TDO_OK);
        if (offset / 4 == kIdentifierOffset / 4) REQUIRE(status == TDO_NOT_A_BLOB);
        if (offset / 4 == kChecksumOffset / 4) REQUIRE(status == TDO_BAD_CHECKSUM);
        // The seal's last word is part of the size from format 2 on, and the size says where the checksums lie.
        if (offset / 4 == kSealEnd / 4 - 1) {
          REQUIRE((blob[kVersionOffset] == 1 ? status == TDO_BAD_CHECKSUM
                                             : status == TDO_CORRUPT || status == TDO_TRUNCATED));
        }
      }
    }
    for (int round = 0; round < 1000; ++round) {
      std::vector<uint8_t> damaged = blob;
      change_byte(damaged, kSealEnd, random);
      REQUIRE(open_status(damaged) == TDO_BAD_CHECKSUM);
    }
  }
}

TEST_CASE("under a repaired checksum, changed bytes are refused or do no harm") {
  constexpr uint32_t kRounds = 2000;
  std::mt19937 random(2);
  for (const std::string& name : kRecordedNames) {
    const std::vector<uint8_t> blob = recorded_blob(name);
    uint32_t opened = 0;
    for (uint32_t round = 0; round < kRounds; ++round) {
      INFO(name, " round ", round);
      std::vector<uint8_t> damaged = blob;
      for (uint32_t change = 0; change <= round % 4; ++change) change_byte(damaged, kSealEnd, random);
      opened += survives_resealing(damaged, round) ? 1U : 0U;
    }
    // Both the check and the queries behind it were exercised.
    CHECK(opened > kRounds / 50);
    CHECK(opened < kRounds);
  }
}

}  // namespace
}  // namespace tdo::test
