// Runs the units of a stage on every core and every rank, and keeps them in the work folder.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "generator/landmarks/layout.hpp"
#include "generator/pipeline.hpp"
#include "generator/units/unit.hpp"
#include "generator/units/work_dir.hpp"

namespace tdo::gen {

class Runner {
 public:
  using Work = std::function<Unit(uint32_t)>;

  /// Throws Error if the work folder cannot be made, or if the ranks are not all doing the same build.
  Runner(const Network& network, const Layout& layout, const BuildOptions& options);

  /// Returns the unit of each index below `count`, on every rank. Calls `work`, from many threads, for those that are
  /// this rank's and not in the work folder. Gives up early, with an Error, once it is plain that the blob would pass
  /// its size limit. No two stages of a build may share a name.
  std::vector<Unit> run(std::string_view stage, uint32_t count, const Work& work);

  /// From now on, runs no more units at once than memory allows at this size.
  void expect_memory(uint64_t bytes_per_unit);

  /// Of all the units so far.
  [[nodiscard]] const Unit::Counts& counts() const { return counts_; }
  [[nodiscard]] uint64_t reused_units() const { return reused_units_; }

 private:
  [[nodiscard]] std::string label_of(const std::string& name) const { return key_ + " " + name; }
  [[nodiscard]] std::optional<Unit> load(const std::string& name) const;
  /// Hands a unit from the rank that has it to all the others.
  void share(const std::string& name, uint32_t owner, Unit& unit) const;
  [[nodiscard]] uint64_t sum_over_ranks(uint64_t number) const;

  const BuildOptions& options_;
  uint32_t threads_;
  uint32_t rank_ = 0;
  uint32_t ranks_ = 1;
  std::string key_;
  std::optional<WorkDir> work_dir_;
  Unit::Counts counts_{};
  uint64_t bytes_ = 0;
  uint64_t reused_units_ = 0;
};

}  // namespace tdo::gen
