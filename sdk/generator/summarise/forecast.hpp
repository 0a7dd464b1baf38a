// Weighs a build's units for its progress, and refuses a build that cannot fit.
#pragma once

#include <array>
#include <atomic>
#include <mutex>

#include "generator/summarise/budget.hpp"
#include "generator/summarise/unit.hpp"

namespace tdo::gen {

class Forecaster {
 public:
  /// `room_bytes` is what the output can take. Throws Error if the tables that the layout fixes are too large already.
  Forecaster(const Layout& layout, const Budget& budget, uint64_t room_bytes);

  /// The share of the build's time that one source of a cell is expected to take, in arbitrary units.
  [[nodiscard]] uint64_t effort(const Layout::Cell& cell) const;
  [[nodiscard]] uint64_t total_effort() const { return total_effort_; }

  /// Any thread may call it with what it has just found. Throws Error once the blob is all but sure to be too large.
  void add(const Layout::Cell& cell, const Findings& findings);
  /// Counts work that was kept from an earlier build, or done on another rank, or that add() has seen.
  uint64_t advance(uint64_t effort) { return done_effort_ += effort; }

 private:
  /// Leaves, or the other cells.
  struct Kind {
    uint64_t pairs = 0;
    uint64_t most_pairs = 0;  ///< In one cell.
    uint64_t sampled_pairs = 0;
    double sampled_bytes = 0;
    double least_bytes = 0;  ///< Of a pair: fewer than any real table takes.

    [[nodiscard]] double bytes_per_pair() const { return sampled_bytes / static_cast<double>(sampled_pairs + 1); }
  };

  void refuse_if_over(double leaf_rate, double upper_rate) const;

  const Layout& layout_;
  uint64_t room_bytes_;
  std::array<Kind, 2> kinds_;
  uint64_t total_effort_ = 0;
  uint64_t sampled_effort_ = 0;
  uint64_t samples_ = 0;
  std::atomic<uint64_t> done_effort_ = 0;
  std::mutex mutex_;
};

/// A leaf's sources are its exits and then its entries; those of any other cell, its members and then its entries.
inline uint32_t source_count(const Layout::Cell& cell) {
  return (cell.is_leaf() ? cell.gate_count(kForward) : cell.members.size()) + cell.gate_count(kBackward);
}
inline uint64_t target_count(const Layout::Cell& cell) {
  return cell.is_leaf() ? cell.members.size() : cell.column_count();
}
inline uint64_t pair_count(const Layout::Cell& cell) { return source_count(cell) * target_count(cell); }

}  // namespace tdo::gen
