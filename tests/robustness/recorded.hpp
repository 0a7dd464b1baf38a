// The small blobs in tests/format: those of 1.0.0, such as "cells", and of later releases, such as "1.1.0/cells".
#pragma once

#include <doctest/doctest.h>
#include <glob.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <string>
#include <vector>

#include "posix/mapped_file.h"
#include "support/damage.hpp"

namespace tdo::test {

inline std::vector<std::string> recorded_names() {
  std::vector<std::string> names{"cells", "flat", "routes-only", "graph"};
  glob_t later{};
  glob(TDO_FORMAT_DIR "/*/blobs/*.tdo", 0, nullptr, &later);
  for (size_t i = 0; i < later.gl_pathc; ++i) {
    std::string name = later.gl_pathv[i] + sizeof TDO_FORMAT_DIR;
    name.erase(name.rfind('.'));
    names.push_back(name.erase(name.find('/'), sizeof "/blobs" - 1));
  }
  globfree(&later);
  return names;
}

inline const std::vector<std::string> kRecordedNames = recorded_names();

/// The path of a blob's file in the `folder` of its release.
inline std::string recorded_file(std::string name, const std::string& folder, const std::string& extension) {
  return TDO_FORMAT_DIR "/" + name.insert(name.rfind('/') + 1, folder + "/") + extension;
}

inline std::vector<uint8_t> recorded_blob(const std::string& name) {
  tdo_mapped_file file;
  REQUIRE(tdo_map_file(recorded_file(name, "blobs", ".tdo").c_str(), &file) == 0);
  const auto* bytes = static_cast<const uint8_t*>(file.data);
  std::vector<uint8_t> blob(bytes, bytes + file.size);
  tdo_unmap_file(&file);
  return blob;
}

/// What the workload's query `number` gave in the blob's own release.
struct RecordedAnswer {
  uint32_t number = 0;
  std::string kind;
  tdo_status status = TDO_OK;
  uint32_t value = 0;
};

inline std::vector<RecordedAnswer> recorded_answers(const std::string& name) {
  std::ifstream file(recorded_file(name, "answers", ".txt"));
  std::vector<RecordedAnswer> answers;
  for (RecordedAnswer answer; file >> answer.number >> answer.kind >> answer.status >> answer.value;) {
    answers.push_back(answer);
  }
  REQUIRE(file.eof());
  REQUIRE(answers.size() > WORKLOAD_KINDS);
  return answers;
}

/// Exact answers never change. An estimate may move, but both it and the recorded one keep the blob's guarantee.
inline void check_answer(const tdo_oracle& oracle, const workload_answer& answer, const RecordedAnswer& expected) {
  tdo_info info = TDO_INFO_INIT;
  REQUIRE(tdo_get_info(&oracle, &info) == TDO_OK);
  // On cells, FCA and RQA end with an ETA.
  const bool is_estimate = expected.kind.rfind("eta", 0) == 0 ||
                           (info.layout == TDO_LAYOUT_CELLS && (expected.kind == "fca" || expected.kind == "rqa"));
  const auto [least, most] = std::minmax(answer.value, expected.value);
  CHECK(answer.status == expected.status);
  CHECK(most - least <= (is_estimate ? uint64_t{least} * info.eta_epsilon_ppm / 1000000 + info.eta_slack_ms : 0));
}

inline tdo_oracle open_checked(const std::vector<uint8_t>& blob) {
  tdo_oracle oracle;
  REQUIRE(tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_CHECKED) == TDO_OK);
  return oracle;
}

}  // namespace tdo::test
