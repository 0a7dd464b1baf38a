// What the later stages assume of an imported graph.
#pragma once

#include <cstdlib>

#include "generator/network/fifo.hpp"

namespace tdo::test {

inline void require(bool holds) {
  if (!holds) std::abort();
}

inline void require_sound(const gen::Network& network) {
  require(network.positions.empty() || network.positions.size() == network.vertex_count);
  for (const gen::Arc& arc : network.arcs) {
    require(arc.tail < network.vertex_count && arc.head < network.vertex_count);
    require(arc.function < network.functions.size());
  }
  for (const gen::Function& function : network.functions) {
    require(!function.empty() && gen::is_fifo(function, network.period_ms));
    for (size_t i = 0; i < function.size(); ++i) {
      require(function[i].departure_ms < network.period_ms && function[i].travel_ms <= kMaxArcMs);
      require(i == 0 || function[i - 1].departure_ms < function[i].departure_ms);
    }
  }
}

}  // namespace tdo::test
