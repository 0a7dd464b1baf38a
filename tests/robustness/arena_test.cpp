// A program may have sized its arena by any release. So no recorded blob may need more than any release said it did.
#include <filesystem>
#include <fstream>
#include <map>

#include "robustness/recorded.hpp"

namespace tdo::test {
namespace {

using BytesByQuery = std::map<uint32_t, size_t>;

/// The least arena that any release reported, for each query that the blob supports.
BytesByQuery least_recorded_arenas(const std::string& blob_name) {
  BytesByQuery least;
  for (const auto& entry : std::filesystem::directory_iterator(TDO_FORMAT_DIR "/arenas")) {
    if (entry.path().extension() != ".txt") continue;
    std::ifstream record(entry.path());
    std::string name;
    uint32_t query = 0;
    for (size_t bytes = 0; record >> name >> query >> bytes;) {
      if (name == blob_name && (least.count(query) == 0 || bytes < least[query])) least[query] = bytes;
    }
    REQUIRE(record.eof());
  }
  REQUIRE(least.count(TDO_QUERY_ROUTE) == 1);
  return least;
}

TEST_CASE("no recorded blob needs more arena than any release reported for it") {
  for (const std::string& name : kRecordedNames) {
    const std::vector<uint8_t> blob = recorded_blob(name);
    const tdo_oracle oracle = open_checked(blob);
    for (const auto& recorded : least_recorded_arenas(name)) {
      INFO(name, ", query ", recorded.first);
      size_t bytes = 0;
      CHECK(tdo_arena_size(&oracle, recorded.first, &bytes) == TDO_OK);
      CHECK(bytes <= recorded.second);
    }
  }
}

TEST_CASE("the recorded blobs give the recorded answers in the least arena that any release reported") {
  for (const std::string& name : kRecordedNames) {
    const std::vector<uint8_t> blob = recorded_blob(name);
    const tdo_oracle oracle = open_checked(blob);
    BytesByQuery least = least_recorded_arenas(name);
    for (const RecordedAnswer& expected : recorded_answers(name)) {
      INFO(name, " ", expected.number, " ", expected.kind);
      // A query that the blob does not support has no record, and gets no arena.
      const size_t bytes = least[workload_arena_query(expected.number)];
      const workload_answer answer = query_in_arena(oracle, expected.number, bytes);
      check_answer(oracle, answer, expected);
    }
  }
}

}  // namespace
}  // namespace tdo::test
