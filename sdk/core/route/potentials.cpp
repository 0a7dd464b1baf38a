#include "core/route/leg_table.hpp"
#include "core/route/phases.hpp"

namespace tdo {

TDO_OWN_FRAME Potentials find_potentials(const Planning& planning, Potentials room) {
  const GateGraph& gates = planning.gates;
  uint32_t* const rest_ms = room.rest_ms;
  for (uint32_t node = 0; node < gates.node_count(); ++node) rest_ms[node] = kNever;
  for (const End& finish : planning.trip.finishes) {
    const uint32_t node = gates.node_of(kBackward, finish.vertex);
    if (node != kNone) rest_ms[node] = lesser<uint32_t>(rest_ms[node], add_floors(finish.least_ms, 0));
  }
  for (uint32_t index = gates.leg_count(); index-- > 0;) {
    const Leg leg = gates.leg(index);
    if (!leg.has_table()) continue;
    planning.query.poll();
    const LegTable table(planning.query, leg);
    table.for_each_pair(
        0, [&](Direction side, uint32_t node) { return side == kForward || rest_ms[node] != kNever; },
        [&](uint32_t from, uint32_t to) { return subtract_ms(rest_ms[from], rest_ms[to]); },
        [&](uint32_t source, uint32_t target) {
          uint32_t& from_ms = rest_ms[leg.sources.node(source)];
          from_ms = lesser(
              from_ms, add_floors(table.floor_ms(table.summary(source, target)), rest_ms[leg.targets.node(target)]));
        });
  }
  return room;
}

}  // namespace tdo
