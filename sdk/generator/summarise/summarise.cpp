#include "generator/summarise/summarise.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

#include "generator/bisect/chord_test.hpp"
#include "generator/bisect/paper_test.hpp"
#include "generator/fit/outline.hpp"

namespace tdo::gen {
namespace {

/// The vertices that parent arcs lead to from the source without passing another landmark.
std::vector<bool> find_live(const Job& job, const std::vector<bool>& may_be_parent) {
  std::vector<bool> live(job.graph.vertex_count);
  live[job.source] = true;
  for (std::vector<uint32_t> stack{job.source}; !stack.empty();) {
    const uint32_t vertex = stack.back();
    stack.pop_back();
    for (const uint32_t arc : job.graph.out[vertex]) {
      const uint32_t head = job.graph.arcs[arc].head;
      if (!may_be_parent[arc] || live[head]) continue;
      live[head] = true;
      if (head < job.summarised_count) stack.push_back(head);
    }
  }
  return live;
}

void add_floors(const Job& job, Bisection& bisection, const std::vector<bool>& live, Unit& unit) {
  Band band;
  for (uint32_t vertex = 0; vertex < job.summarised_count; ++vertex) {
    if (!live[vertex]) continue;
    bisection.bands.read(vertex, band);
    unit.bases[vertex] =
        static_cast<uint32_t>(*std::min_element(band.lower_ms.begin(), band.lower_ms.end())) >> kBaseShift;
  }
}

void add_summaries(const Job& job, Guarantee guarantee, Bisection& bisection, const std::vector<bool>& live,
                   Unit& unit) {
  const BoundGraph& graph = job.graph;
  // Neighbours on a road share curves; landmarks lie too far apart for that to pay.
  const double headroom = job.is_overlay ? 0 : 0.3;
  SummaryFitter fitter(bisection.bands.cuts(), guarantee, unit.curves, headroom);
  std::vector<std::optional<Fit>> fits(graph.vertex_count);
  fits[job.source] = Fit{0, 0, guarantee.slack_ms - 1};
  unit.curve_references.resize(job.summarised_count);
  Band band;
  std::vector<uint32_t> hints;
  for (const uint32_t vertex : bisection.order) {
    if (!live[vertex] || vertex >= job.summarised_count) continue;
    hints.clear();
    uint32_t parents = 0;
    const BoundArc* parent = nullptr;
    for (const uint32_t arc : graph.in[vertex]) {
      if (!bisection.may_be_parent[arc]) continue;
      ++parents;
      parent = &graph.arcs[arc];
      if (fits[parent->tail]) hints.push_back(fits[parent->tail]->curve);
    }
    std::optional<Fit>& fit = fits[vertex];
    if (parents == 1 && parent->bounds->is_constant && fits[parent->tail]) {
      fit = fitter.follow(*fits[parent->tail], parent->bounds->least_ms);
    }
    if (!fit) {
      bisection.bands.read(vertex, band);
      fit = fitter.fit(band, hints);
    }
    unit.bases[vertex] = static_cast<uint32_t>(fit->base_ms()) >> kBaseShift;
    unit.curve_references[vertex] = fitter.reference(fit->curve);
    ++unit.counts.summaries;
  }
  unit.curves.shrink_to_fit();
  unit.counts.curves = fitter.curve_count;
  unit.counts.points = fitter.point_count;
  unit.counts.flagged_intervals = fitter.flagged_intervals;
}

void add_crossings(const Job& job, double relative, Bisection& bisection, const std::vector<bool>& live, Unit& unit) {
  TubeFitter fitter(bisection.bands.cuts());
  Band band;
  for (uint32_t vertex = job.summarised_count; vertex < job.graph.vertex_count; ++vertex) {
    if (!live[vertex] || vertex == job.source) continue;
    bisection.bands.read(vertex, band);
    const Outline outline = outline_of(bisection.bands.cuts(), band, relative, fitter);
    unit.crossings.push_back(
        {vertex, static_cast<uint32_t>(outline.lower.size()), static_cast<uint32_t>(outline.upper.size())});
    unit.knots.insert(unit.knots.end(), outline.lower.begin(), outline.lower.end());
    unit.knots.insert(unit.knots.end(), outline.upper.begin(), outline.upper.end());
  }
  unit.knots.shrink_to_fit();
}

Tolerance share_of(Guarantee guarantee, double share) {
  return {static_cast<float>(share * guarantee.epsilon), static_cast<float>(share * guarantee.slack_ms)};
}

std::unique_ptr<IntervalTest> interval_test_for(const Job& job) {
  if (job.images == nullptr) return std::make_unique<ChordTest>(job.graph, job.source);
  return std::make_unique<PaperTest>(job.graph, job.source, job.images->windows(job.source));
}

}  // namespace

Budget::Budget(const BuildOptions& options)
    : eta_epsilon_ppm(static_cast<uint32_t>(std::floor(options.epsilon * 1e6 + 1e-6))),
      eta_slack_ms(3000),
      // An error in one leg grows by the slope of the next, so on cells each leg keeps a little in hand. Where that is
      // not enough, the query sees it in its bounds and searches.
      summary_epsilon_ppm(options.landmarks == Landmarks::kCells ? static_cast<uint32_t>(eta_epsilon_ppm * 0.92)
                                                                 : eta_epsilon_ppm),
      summary{summary_epsilon_ppm / 1e6, options.landmarks == Landmarks::kCells ? 800 : 1000},
      // Under a half: two leaves that meet at a cut must leave room between one's floor and the other's ceiling.
      for_summaries(share_of(summary, 0.45)),
      for_crossings(share_of(summary, 0.2)),
      outline(summary.epsilon * 0.03),
      routes_only(options.routes_only) {}

std::vector<bool> summarise(const Job& job, const Budget& budget, Unit& unit) {
  std::vector<Tolerance> tolerances(job.summarised_count, budget.for_summaries);
  tolerances.resize(job.graph.vertex_count, job.with_crossings ? budget.for_crossings : budget.for_summaries);
  // Its buffers serve one unit after another.
  thread_local Bisection bisection;
  bisect(job.graph, job.source, *interval_test_for(job), tolerances, bisection);
  unit.counts.intervals = bisection.intervals;

  const std::vector<bool> live = find_live(job, bisection.may_be_parent);
  unit.bases.assign(job.summarised_count, kNone);
  if (budget.routes_only) {
    add_floors(job, bisection, live, unit);
  } else {
    add_summaries(job, budget.summary, bisection, live, unit);
  }
  if (job.with_crossings) add_crossings(job, budget.outline, bisection, live, unit);
  return bisection.may_be_parent;
}

}  // namespace tdo::gen
