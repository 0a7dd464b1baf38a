// Runs the units of a stage on every core.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "generator/pipeline.hpp"
#include "generator/units/unit.hpp"

namespace tdo::gen {

class Runner {
 public:
  explicit Runner(const BuildOptions& options) : options_(options) {}

  /// Calls `work` for each index below `count`, from many threads. Gives up early, with an Error, once it is plain that
  /// the blob would pass its size limit.
  std::vector<Unit> run(std::string_view stage, uint32_t count, const std::function<Unit(uint32_t)>& work);

  /// Of all the units so far.
  [[nodiscard]] const Unit::Counts& counts() const { return counts_; }

 private:
  const BuildOptions& options_;
  Unit::Counts counts_{};
  uint64_t bytes_ = 0;
};

}  // namespace tdo::gen
