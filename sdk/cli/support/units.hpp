// Quantities as tdo prints them.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>

namespace tdo::cli {

/// "12.345"
inline std::string seconds_text(uint32_t ms) { return fmt::format("{}.{:03}", ms / 1000, ms % 1000); }

/// "812 B", "3.4 KiB" or "17.0 MiB"
inline std::string bytes_text(uint64_t bytes) {
  constexpr double kKibi = 1024;
  const auto size = static_cast<double>(bytes);
  if (size < kKibi) return fmt::format("{} B", bytes);
  return size < kKibi * kKibi ? fmt::format("{:.1f} KiB", size / kKibi)
                              : fmt::format("{:.1f} MiB", size / kKibi / kKibi);
}

}  // namespace tdo::cli
