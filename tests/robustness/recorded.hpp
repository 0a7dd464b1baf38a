// The small blobs in tests/format.
#pragma once

#include <doctest/doctest.h>

#include <array>
#include <string>
#include <vector>

#include "posix/mapped_file.h"
#include "support/damage.hpp"

namespace tdo::test {

inline const std::array<std::string, 4> kRecordedNames{"cells", "flat", "routes-only", "graph"};

inline std::vector<uint8_t> recorded_blob(const std::string& name) {
  tdo_mapped_file file;
  REQUIRE(tdo_map_file((TDO_FORMAT_DIR "/blobs/" + name + ".tdo").c_str(), &file) == 0);
  const auto* bytes = static_cast<const uint8_t*>(file.data);
  std::vector<uint8_t> blob(bytes, bytes + file.size);
  tdo_unmap_file(&file);
  return blob;
}

inline tdo_oracle open_checked(const std::vector<uint8_t>& blob) {
  tdo_oracle oracle;
  REQUIRE(tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_CHECKED) == TDO_OK);
  return oracle;
}

}  // namespace tdo::test
