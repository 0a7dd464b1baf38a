#include "generator/bisect/bands.hpp"

#include <algorithm>
#include <cstdlib>

#include "generator/network/error.hpp"

namespace tdo::gen {

void Bands::clear(uint32_t vertices) {
  vertices_ = vertices;
  leaves_.clear();
  value_count_ = 0;
  sorted_leaves_ = 0;
  chunks_.clear();
  chunk_bytes_ = 0;
  new_rows_.resize(size_t{vertices} * kLanes * kValues);
}

uint32_t Bands::find_row(uint32_t first_value, uint32_t width) {
  const int32_t* row = &new_rows_[first_value];
  uint32_t hash = 0;
  for (uint32_t i = 0; i < width; ++i) hash += static_cast<uint32_t>(row[i]) * (2 * i + 1);
  // A clash only forgets the earlier row.
  constexpr uint32_t kGoldenRatio = 2654435761U;
  uint32_t& known = row_by_hash_[(uint64_t{hash * kGoldenRatio} * row_by_hash_.size()) >> 32];
  if (known == kNone || !std::equal(row, row + width, &new_rows_[known])) known = first_value;
  return known;
}

void Bands::keep(const Batch& batch, LaneMask lanes, LaneMask missed, const std::vector<Lines>& lines) {
  constexpr uint64_t kMostBytes = uint64_t{6} << 30;
  std::array<uint32_t, kLanes> kept{};
  uint32_t count = 0;
  for (uint32_t lane = 0; lane < batch.count; ++lane) {
    if ((lanes >> lane & 1) == 0) continue;
    kept[count++] = lane;
    leaves_.push_back({batch.start_ms[lane], batch.finish_ms[lane], value_count_, (missed >> lane & 1) != 0});
    value_count_ += kValues;
  }
  if (count == 0) return;

  Chunk chunk{count * kValues, {}, {}};
  chunk.shares.reserve(vertices_);
  row_by_hash_.assign(vertices_, kNone);
  uint32_t used = 0;
  for (const Lines& vertex : lines) {
    const int32_t raise_ms = vertex.lower_start[kept[0]];
    int32_t* value = &new_rows_[used];
    for (uint32_t i = 0; i < count; ++i, value += kValues) {
      value[0] = vertex.lower_start[kept[i]] - raise_ms;
      value[1] = vertex.lower_finish[kept[i]] - raise_ms;
      value[2] = vertex.upper_start[kept[i]] - raise_ms;
      value[3] = vertex.upper_finish[kept[i]] - raise_ms;
    }
    chunk.shares.push_back({find_row(used, chunk.width), raise_ms});
    if (chunk.shares.back().first_value == used) used += chunk.width;
  }
  chunk.rows.assign(new_rows_.begin(), new_rows_.begin() + used);
  chunks_.push_back(std::move(chunk));
  chunk_bytes_ += vertices_ * sizeof(Chunk::Share) + used * sizeof(int32_t);
  if (chunk_bytes_ > kMostBytes) {
    throw Error("one landmark needs over 6 GiB of memory: use a larger --epsilon, or more and smaller cells (--count)");
  }
}

void Bands::sort_leaves() {
  const auto is_earlier = [](const Leaf& a, const Leaf& b) { return a.start_ms < b.start_ms; };
  const auto rest = leaves_.begin() + static_cast<std::ptrdiff_t>(sorted_leaves_);
  std::sort(rest, leaves_.end(), is_earlier);
  if (rest != leaves_.begin() && rest != leaves_.end() && is_earlier(*rest, rest[-1]))
    std::inplace_merge(leaves_.begin(), rest, leaves_.end(), is_earlier);
  sorted_leaves_ = leaves_.size();
}

void Bands::repeat(int32_t start_ms, int32_t finish_ms, int32_t later_ms) {
  sort_leaves();
  auto index = static_cast<size_t>(
      std::partition_point(leaves_.begin(), leaves_.end(), [&](const Leaf& leaf) { return leaf.start_ms < start_ms; }) -
      leaves_.begin());
  for (; index < sorted_leaves_ && leaves_[index].start_ms < finish_ms; ++index) {
    const Leaf leaf = leaves_[index];
    leaves_.push_back({leaf.start_ms + later_ms, leaf.finish_ms + later_ms, leaf.first_value, leaf.missed});
  }
}

void Bands::finish() {
  sort_leaves();
  const auto is_walled = [](const Leaf& leaf) { return leaf.missed && leaf.finish_ms - leaf.start_ms >= 3; };
  cuts_.clear();
  sources_.clear();
  inner_cuts_.clear();
  const Leaf* previous = &leaves_.back();
  for (const Leaf& leaf : leaves_) {
    Sources sources{previous->first_value + 1, leaf.first_value};
    if (is_walled(leaf) && !is_walled(*previous)) sources.after = sources.before;
    if (is_walled(*previous) && !is_walled(leaf)) sources.before = sources.after;
    cuts_.push_back(leaf.start_ms);
    sources_.push_back(sources);
    previous = &leaf;
    if (!is_walled(leaf)) continue;
    for (const uint32_t end : {0U, 1U}) {
      inner_cuts_.push_back({static_cast<uint32_t>(cuts_.size()), leaf});
      cuts_.push_back(end == 0 ? leaf.start_ms + 1 : leaf.finish_ms - 1);
      sources_.push_back({leaf.first_value + end, leaf.first_value + end});
    }
  }
  cuts_.push_back(leaves_.back().finish_ms);
  sources_.push_back(sources_.front());
  row_.resize(value_count_);
}

void Bands::read(uint32_t vertex, Band& band) {
  int32_t* row = row_.data();
  int32_t* next = row;
  for (const Chunk& chunk : chunks_) {
    const Chunk::Share share = chunk.shares[vertex];
    const int32_t* first = &chunk.rows[share.first_value];
    next = std::transform(first, first + chunk.width, next, [&](int32_t ms) { return ms + share.raise_ms; });
  }
  band.lower_ms.resize(cuts_.size());
  band.upper_ms.resize(cuts_.size());
  for (size_t cut = 0; cut < cuts_.size(); ++cut) {
    const Sources sources = sources_[cut];
    band.lower_ms[cut] = std::min(row[sources.before], row[sources.after]);
    band.upper_ms[cut] = std::max(row[sources.before + 2], row[sources.after + 2]);
  }
  for (const InnerCut& inner : inner_cuts_) {
    // The lines were read a millisecond off, so they move out by their slope.
    const int32_t* line = row + inner.leaf.first_value;
    const int32_t width_ms = inner.leaf.finish_ms - inner.leaf.start_ms;
    band.lower_ms[inner.cut] = std::max(0, band.lower_ms[inner.cut] - std::abs(line[1] - line[0]) / width_ms - 1);
    band.upper_ms[inner.cut] += std::abs(line[3] - line[2]) / width_ms + 1;
  }
}

}  // namespace tdo::gen
