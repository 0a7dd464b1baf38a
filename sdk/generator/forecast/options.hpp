#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "generator/summarise/options.hpp"

namespace tdo::gen {

/// None of these changes the blob. Without either callback no forecast is made.
struct ForecastOptions {
  /// Called once, before the cells are summarised, with the size of the whole blob.
  std::function<void(Forecast)> forecast;
  /// Called straight after it, for each of the limits below that the blob is likely to pass.
  std::function<void(const std::string&)> warn;
  uint64_t most_file_bytes = 0xFFFFFFFF;  ///< On FAT32.
  uint64_t most_arena_bytes = 96 << 10;   ///< For a route: what leaves room for the rest in 256 KiB of RAM.
};

}  // namespace tdo::gen
