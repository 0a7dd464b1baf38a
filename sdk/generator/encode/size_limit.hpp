// Refusing a build that cannot fit the format, long before it ends.
#pragma once

#include <cstdint>

#include "generator/landmarks/layout.hpp"
#include "generator/pipeline.hpp"
#include "generator/units/unit.hpp"

namespace tdo::gen {

/// Throws Error if the tables that the layout fixes are too large already.
void check_size(const Layout& layout, const BuildOptions& options);

/// Extrapolates the size of a stage from the units that are done.
class SizeForecast {
 public:
  SizeForecast(const BuildOptions& options, uint64_t earlier_bytes, uint32_t units)
      : options_(options), earlier_bytes_(earlier_bytes), units_(units) {}

  /// Throws Error once the blob is sure, or all but sure, to be too large.
  void add(const Unit& unit);
  [[nodiscard]] uint64_t bytes() const { return earlier_bytes_ + stage_bytes_; }

 private:
  const BuildOptions& options_;
  uint64_t earlier_bytes_;
  uint64_t stage_bytes_ = 0;
  uint32_t units_;
  uint32_t done_ = 0;
};

}  // namespace tdo::gen
