#include "core/route/leg_table.hpp"
#include "core/route/phases.hpp"

namespace tdo {
namespace {

/// Raises the deadlines of a leg's sources so far that they meet those of its targets.
void pass_back(Query& query, const Leg& leg, const ArrivalBounds& bounds, uint32_t* before_ms) {
  bool is_wanted = false;
  for (uint32_t target = 0; target < leg.targets.count; ++target) {
    // Near its start a long trip is known far more closely than as a whole: none is later than an upper bound there.
    const uint32_t node = leg.targets.node(target);
    before_ms[node] = lesser(before_ms[node], add_ms(bounds.upper_ms[node], 1));
    if (before_ms[node] <= bounds.lower_ms[node]) before_ms[node] = 0;
    is_wanted = is_wanted || before_ms[node] != 0;
  }
  if (!is_wanted) return;
  const LegTable table(query, leg);
  const auto known_ms = [&](uint32_t node) { return greater(bounds.lower_ms[node], before_ms[node]); };
  table.for_each_pair(
      0,
      [&](Direction side, uint32_t node) {
        return side == kForward ? bounds.lower_ms[node] != kNever : before_ms[node] != 0;
      },
      [&](uint32_t from, uint32_t to) { return subtract_ms(before_ms[to], known_ms(from)); },
      [&](uint32_t source, uint32_t target) {
        const uint32_t from = leg.sources.node(source);
        const uint32_t due_ms = before_ms[leg.targets.node(target)];
        const Summary summary = table.summary(source, target);
        if (subtract_ms(due_ms, table.floor_ms(summary)) <= known_ms(from)) return;
        ++query.summaries_read;
        const uint32_t lead_ms =
            summary.base_ms == kNever ? 0 : table.summaries.lower_back_ms(summary, query.clock_ms(due_ms - 1));
        before_ms[from] = greater(before_ms[from], subtract_ms(due_ms, lead_ms));
      });
}

}  // namespace

TDO_OWN_FRAME Deadlines find_deadlines(const Planning& planning, const ArrivalBounds& bounds, uint32_t first_leg,
                                       uint32_t limit_ms, Deadlines room) {
  const GateGraph& gates = planning.gates;
  __builtin_memset(room.before_ms, 0, gates.node_count() * sizeof(uint32_t));
  for (const End& finish : planning.trip.finishes) {
    const uint32_t node = gates.node_of(kBackward, finish.vertex);
    if (node != kNone) room.before_ms[node] = greater(room.before_ms[node], subtract_ms(limit_ms, finish.least_ms));
  }
  for (uint32_t index = gates.leg_count(); index-- > first_leg && planning.query.ok();) {
    if (const Leg leg = gates.leg(index); leg.has_table()) pass_back(planning.query, leg, bounds, room.before_ms);
  }
  return room;
}

}  // namespace tdo
