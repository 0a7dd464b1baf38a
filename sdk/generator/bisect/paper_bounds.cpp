#include "generator/bisect/paper_bounds.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tdo::gen {
namespace {

int32_t rounded_down(double time_ms) { return static_cast<int32_t>(std::min<double>(time_ms, kUnboundedMs)); }
int32_t rounded_up(double time_ms) { return rounded_down(std::ceil(time_ms)); }

}  // namespace

double maximum_absolute_error(double width, double chord_slope, double start_slope, double finish_slope) {
  // The lemma's form with the tangents' crossing eliminated, since equal slopes have none.
  if (start_slope <= chord_slope || chord_slope <= finish_slope) return 0;
  return width / (1 / (start_slope - chord_slope) + 1 / (chord_slope - finish_slope));
}

PaperBounds::PaperBounds(const BoundGraph& graph, uint32_t source, std::vector<Window> windows)
    : graph_(graph),
      source_(source),
      windows_(std::move(windows)),
      start_(graph),
      finish_(graph),
      upper_(graph.vertex_count) {}

std::vector<int32_t> PaperBounds::first_cuts() const {
  std::vector<int32_t> cuts{0};
  for (const Window window : windows_) cuts.insert(cuts.end(), {window.start_ms, window.finish_ms});
  cuts.push_back(graph_.period_ms);
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  return cuts;
}

void PaperBounds::probe(End& end, int32_t departure_ms) const {
  if (end.raised.departure_ms() == departure_ms) return;
  end.lowered.run(source_, departure_ms);
  end.raised.run(source_, departure_ms);
  end.raised.find_slopes();
}

void PaperBounds::move_to(int32_t start_ms, int32_t finish_ms) {
  if (finish_.raised.departure_ms() == start_ms) std::swap(start_, finish_);
  probe(start_, start_ms);
  probe(finish_, finish_ms);
  width_ms_ = finish_ms - start_ms;
  const auto next = std::partition_point(windows_.begin(), windows_.end(),
                                         [&](Window window) { return window.finish_ms <= start_ms; });
  concave_ = next == windows_.end() || next->start_ms >= finish_ms;
}

PaperBounds::Chord PaperBounds::lower_line(Chord lowered) const {
  if (concave_) return lowered;
  return lowered.start_ms < width_ms_ ? Chord{0, 0} : Chord{lowered.start_ms, lowered.start_ms - width_ms_};
}

PaperBounds::Chord PaperBounds::upper_line(uint32_t vertex) const {
  const Chord raised{start_.raised.travel_ms(vertex), finish_.raised.travel_ms(vertex)};
  const Chord by_fifo{raised.finish_ms + width_ms_, raised.finish_ms};
  if (!concave_) return by_fifo;
  const double error_ms = maximum_absolute_error(width_ms_, (raised.finish_ms - raised.start_ms) / width_ms_,
                                                 start_.raised.right_slope(vertex), finish_.raised.left_slope(vertex));
  // At a jump this line ends nearly twice as high as the function, and must not pass for a trip that is too long.
  const bool fits = std::max(raised.start_ms, raised.finish_ms) + error_ms <= kMaxTripMs;
  return fits ? Chord{raised.start_ms + error_ms, raised.finish_ms + error_ms} : by_fifo;
}

void PaperBounds::bound(const Batch& batch, std::vector<Candidate>& candidates, std::vector<Lines>& lines) {
  for (uint32_t lane = 0; lane < batch.count; ++lane) {
    move_to(batch.start_ms[lane], batch.finish_ms[lane]);
    for (const uint32_t vertex : start_.raised.reached()) {
      const Chord lower = lower_line({start_.lowered.travel_ms(vertex), finish_.lowered.travel_ms(vertex)});
      upper_[vertex] = upper_line(vertex);
      lines[vertex].lower_start[lane] = rounded_down(lower.start_ms);
      lines[vertex].lower_finish[lane] = rounded_down(lower.finish_ms);
      lines[vertex].upper_start[lane] = rounded_up(upper_[vertex].start_ms);
      lines[vertex].upper_finish[lane] = rounded_up(upper_[vertex].finish_ms);
    }
    // The travel time by way of one arc is concave wherever the shortest ones are, so it has a lower line too.
    for (Candidate& candidate : candidates) {
      const Chord lower =
          lower_line({start_.lowered.travel_by_arc_ms(candidate.arc), finish_.lowered.travel_by_arc_ms(candidate.arc)});
      const Chord upper = upper_[candidate.head];
      if (lower.start_ms > upper.start_ms && lower.finish_ms > upper.finish_ms) {
        candidate.lanes = static_cast<LaneMask>(candidate.lanes & ~(1U << lane));
      }
    }
  }
}

}  // namespace tdo::gen
