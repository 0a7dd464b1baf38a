#include "generator/bisect/chord_bounds.hpp"

#include <algorithm>

#include "generator/bisect/chord.hpp"

namespace tdo::gen {
namespace {

#define TDO_LANE_HELPER inline __attribute__((always_inline))

constexpr Lanes lane_bits() {
  Lanes bits{};
  for (uint32_t lane = 0; lane < kLanes; ++lane) bits[lane] = 1 << lane;
  return bits;
}
constexpr Lanes kLaneBits = lane_bits();

constexpr int32_t all_if(bool condition) { return condition ? -1 : 0; }

/// The lanes in which the tail's lower line, raised by a constant, is not wholly above the head's upper line.
TDO_LANE_HELPER LaneMask may_be_tight(const Lines& tail, int32_t least_ms, const Lines& head) {
  int32_t mask = 0;
#pragma GCC unroll 1
  for (uint32_t i = 0; i < kLanes; ++i) {
    mask |= (all_if(tail.lower_start[i] + least_ms <= head.upper_start[i]) |
             all_if(tail.lower_finish[i] + least_ms <= head.upper_finish[i])) &
            kLaneBits[i];
  }
  return static_cast<LaneMask>(mask);
}

/// Merges `offer` raised by a constant into `head`, in the given lanes, and returns those that changed.
TDO_LANE_HELPER LaneMask merge(const Lines& __restrict offer, int32_t raise_ms, int32_t lanes, Lines& __restrict head) {
  int32_t changed = 0;
#pragma GCC unroll 1
  for (uint32_t i = 0; i < kLanes; ++i) {
    const int32_t on = all_if((lanes & kLaneBits[i]) != 0);
    const int32_t lower_start = offer.lower_start[i] + raise_ms;
    const int32_t lower_finish = offer.lower_finish[i] + raise_ms;
    const int32_t upper_start = offer.upper_start[i] + raise_ms;
    const int32_t upper_finish = offer.upper_finish[i] + raise_ms;
    const int32_t start_falls = on & all_if(lower_start < head.lower_start[i]);
    const int32_t finish_falls = on & all_if(lower_finish < head.lower_finish[i]);
    const int32_t upper_falls = on & all_if(std::max(upper_start, upper_finish) < kUnboundedMs) &
                                all_if(upper_start - head.upper_start[i] < head.upper_finish[i] - upper_finish);
    head.lower_start[i] += start_falls & (lower_start - head.lower_start[i]);
    head.lower_finish[i] += finish_falls & (lower_finish - head.lower_finish[i]);
    head.upper_start[i] += upper_falls & (upper_start - head.upper_start[i]);
    head.upper_finish[i] += upper_falls & (upper_finish - head.upper_finish[i]);
    changed |= (start_falls | finish_falls | upper_falls) & kLaneBits[i];
  }
  return static_cast<LaneMask>(changed);
}

/// The lines through a time-dependent arc. Returns the lanes in which it may be tight, which are the ones filled in.
TDO_LANE_HELPER LaneMask drive(const ArcBounds& arc, const Batch& batch, const Lines& tail, const Lines& head,
                               LaneMask lanes, Lines& offer) {
  Cursor lower(arc.lower);
  Cursor upper(arc.upper);
  LaneMask tight = 0;
  for (uint32_t left = lanes; left != 0; left &= left - 1) {
    const auto i = static_cast<uint32_t>(__builtin_ctz(left));
    const double start = batch.start_ms[i] - arc.delay_ms;
    const double finish = batch.finish_ms[i] - arc.delay_ms;
    const Line low =
        bounding_line<-1>(lower, start + tail.lower_start[i], finish + tail.lower_finish[i], arc.margin_ms);
    offer.lower_start[i] = tail.lower_start[i] + low.start_ms;
    offer.lower_finish[i] = tail.lower_finish[i] + low.finish_ms;
    if (offer.lower_start[i] > head.upper_start[i] && offer.lower_finish[i] > head.upper_finish[i]) continue;
    tight = static_cast<LaneMask>(tight | 1U << i);
    const Line high =
        bounding_line<1>(upper, start + tail.upper_start[i], finish + tail.upper_finish[i], arc.margin_ms);
    offer.upper_start[i] = tail.upper_start[i] + high.start_ms;
    offer.upper_finish[i] = tail.upper_finish[i] + high.finish_ms;
  }
  return tight;
}

struct Sweep {
  const BoundGraph& graph;
  const Batch& batch;
  const std::vector<Candidate>& candidates;
  std::vector<Lines>& lines;
  std::vector<LaneMask>& changed;
  std::vector<LaneMask>& tight;
};

/// Gives each head a turn, relaxing its arcs in the lanes where their tail has changed since its last one.
TDO_VECTORISED bool sweep(const Sweep& state) {
  const std::vector<Candidate>& candidates = state.candidates;
  Lines offer{};
  LaneMask any = 0;
  for (size_t i = 0; i < candidates.size();) {
    const uint32_t vertex = candidates[i].head;
    Lines& head = state.lines[vertex];
    LaneMask changed = 0;
    for (; i < candidates.size() && candidates[i].head == vertex; ++i) {
      const Candidate& arc = candidates[i];
      const LaneMask stale = state.changed[arc.tail] & arc.lanes;
      if (stale == 0) continue;
      const Lines& tail = state.lines[arc.tail];
      LaneMask tight = stale & may_be_tight(tail, arc.least_ms, head);
      if (tight != 0 && !arc.is_constant) {
        tight = drive(*state.graph.arcs[arc.arc].bounds, state.batch, tail, head, tight, offer);
      }
      if (tight != 0)
        changed |= arc.is_constant ? merge(tail, arc.least_ms, tight, head) : merge(offer, 0, tight, head);
      state.tight[i] = static_cast<LaneMask>((state.tight[i] & ~stale) | tight);
    }
    state.changed[vertex] = changed;
    any |= changed;
  }
  return any != 0;
}

/// An arc that was looked at before its head was final may have been beaten since.
TDO_VECTORISED void keep_tight(std::vector<Candidate>& candidates, const std::vector<LaneMask>& tight,
                               const std::vector<Lines>& lines) {
  for (size_t i = 0; i < candidates.size(); ++i) {
    Candidate& arc = candidates[i];
    arc.lanes = tight[i] == 0 ? 0 : tight[i] & may_be_tight(lines[arc.tail], arc.least_ms, lines[arc.head]);
  }
}

}  // namespace

std::vector<int32_t> ChordBounds::first_cuts() const {
  constexpr int32_t kHalfHourMs = TDO_HOUR_MS / 2;
  std::vector<int32_t> cuts;
  for (int32_t cut = 0; cut <= graph_.period_ms; cut += kHalfHourMs) cuts.push_back(cut);
  return cuts;
}

int32_t ChordBounds::middle(int32_t start_ms, int32_t finish_ms) const {
  const int32_t half_ms = (finish_ms - start_ms) / 2;
  const int32_t step_ms =
      *std::find_if(kRoundCutsMs.begin(), kRoundCutsMs.end(), [&](int32_t ms) { return ms <= half_ms; });
  return start_ms + half_ms / step_ms * step_ms;
}

void ChordBounds::bound(const Batch& batch, std::vector<Candidate>& candidates, std::vector<Lines>& lines) {
  Lanes unbounded{};
  unbounded.fill(kUnboundedMs);
  std::fill(lines.begin(), lines.end(), Lines{unbounded, unbounded, unbounded, unbounded});
  lines[source_] = {};
  changed_.assign(lines.size(), 0);
  tight_.assign(candidates.size(), 0);
  changed_[source_] = batch.lanes();
  while (sweep({graph_, batch, candidates, lines, changed_, tight_})) changed_[source_] = 0;
  keep_tight(candidates, tight_, lines);
}

}  // namespace tdo::gen
