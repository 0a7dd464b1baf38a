#include "generator/summarise/budget.hpp"

#include <cmath>

namespace tdo::gen {

// An error in one leg grows by the slope of the next, and the legs' slacks add up, so each keeps a little in hand.
// Where that is not enough, the query sees it in its bounds and searches.
Budget::Budget(const SummaryOptions& wanted, const Layout& layout)
    : options(wanted),
      flat(layout.flat),
      levels(layout.level_count()),
      eta_epsilon_ppm(static_cast<uint32_t>(std::floor(options.epsilon * 1e6 + 1e-6))),
      summary_epsilon_ppm(static_cast<uint32_t>(eta_epsilon_ppm * (layout.flat   ? 1
                                                                   : levels == 1 ? 0.92
                                                                                 : 0.88))),
      leaf_slack_ms(layout.flat ? 1000 : 800),
      upper_slack_ms(levels == 1 ? leaf_slack_ms : 300) {}

CellBudget Budget::of(const Layout::Cell& cell) const {
  const Guarantee summary{summary_epsilon_ppm / 1e6, cell.is_leaf() ? leaf_slack_ms : upper_slack_ms};
  const auto share = [&](double part, int32_t slack_ms) {
    return Tolerance{static_cast<float>(part * summary.epsilon), static_cast<float>(part * slack_ms)};
  };
  // The gaps of a cell's arcs are part of its own, so each level is allowed a step more than the one below.
  const double step = levels == 1 ? 0.2 : 0.32 / levels;
  const double crossings = step * (levels + 1 - cell.depth);
  // Under a half: two intervals that meet must leave room between one's floor and the other's ceiling.
  return {summary, share(0.45, summary.slack_ms), share(crossings, upper_slack_ms), 0.15 * step * summary.epsilon,
          !options.routes_only && !(options.compact && cell.is_leaf())};
}

}  // namespace tdo::gen
