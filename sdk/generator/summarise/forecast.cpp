#include "generator/summarise/forecast.hpp"

#include <fmt/format.h>

#include <utility>

#include "generator/network/error.hpp"

namespace tdo::gen {
namespace {

constexpr double kGiB = 1 << 30;

size_t kind_of(const Layout::Cell& cell) { return cell.is_leaf() ? 0 : 1; }

}  // namespace

Forecaster::Forecaster(const Layout& layout, const Budget& budget, uint64_t room_bytes)
    : layout_(layout), room_bytes_(std::min(room_bytes, kMaxBlobBytes)) {
  for (const Layout::Cell& cell : layout.cells) {
    Kind& kind = kinds_.at(kind_of(cell));
    const uint64_t pairs = pair_count(cell);
    kind.pairs += pairs;
    kind.most_pairs = std::max(kind.most_pairs, pairs);
    kind.least_bytes = budget.of(cell).has_curves ? 1.25 : 0.5;
    total_effort_ += source_count(cell) * effort(cell);
  }
  refuse_if_over(kinds_[0].least_bytes, kinds_[1].least_bytes);
}

uint64_t Forecaster::effort(const Layout::Cell& cell) const {
  // Above the leaves each column gets a curve of its own, and most crossings are soon ruled out.
  constexpr uint64_t kPerColumn = 8;
  uint64_t effort = layout_.arcs(cell, kForward).size() + (cell.is_leaf() ? 1 : kPerColumn * cell.column_count());
  for (const uint32_t child : cell.children) {
    effort += uint64_t{layout_.cells[child].gate_count(kForward)} * layout_.cells[child].gate_count(kBackward) / 4;
  }
  return effort;
}

void Forecaster::refuse_if_over(double leaf_rate, double upper_rate) const {
  const auto bytes = [&](uint64_t Kind::*pairs) {
    return std::pair(leaf_rate * static_cast<double>(kinds_[0].*pairs),
                     upper_rate * static_cast<double>(kinds_[1].*pairs));
  };
  const char* cure = layout_.flat ? "lower --count or --probability, or use --landmarks cells"
                                  : "use --compact, --routes-only or a larger --epsilon, and leave out --count";
  const auto [leaf, upper] = bytes(&Kind::most_pairs);
  if (std::max(leaf, upper) > kMaxBufferBytes) {
    throw Error(fmt::format("one cell of the blob would take {:.1f} GiB or more, and the format's limit is 2 GiB: {}",
                            std::max(leaf, upper) / kGiB, cure));
  }
  const auto [leaves, uppers] = bytes(&Kind::pairs);
  if (leaves + uppers > static_cast<double>(room_bytes_)) {
    throw Error(fmt::format("the blob would take {:.2f} GiB or more, and there is room for {:.2f}: make room, or {}",
                            (leaves + uppers) / kGiB, static_cast<double>(room_bytes_) / kGiB, cure));
  }
}

void Forecaster::add(const Layout::Cell& cell, const Findings& findings) {
  constexpr uint64_t kFewestSamples = 4;
  constexpr uint64_t kFairShare = 32;
  const std::lock_guard lock(mutex_);
  Kind& kind = kinds_.at(kind_of(cell));
  const uint64_t pairs = target_count(cell);
  const size_t lists = findings.parent_lists.size();
  kind.sampled_pairs += pairs;
  kind.sampled_bytes += static_cast<double>(pairs) * (findings.to_members.bases.empty() ? 0.7 : 3) +
                        static_cast<double>(findings.to_members.curves.size() + findings.to_exits.curves.size() +
                                            findings.parent_bits.size() + (lists == 0 ? 0 : 2 * (lists - pairs)));
  sampled_effort_ += effort(cell);
  if (++samples_ < kFewestSamples || (!layout_.flat && sampled_effort_ < total_effort_ / kFairShare)) return;
  // Cells differ, so only half the rate so far is held against the build.
  refuse_if_over(kinds_[0].bytes_per_pair() / 2, kinds_[1].bytes_per_pair() / 2);
}

}  // namespace tdo::gen
