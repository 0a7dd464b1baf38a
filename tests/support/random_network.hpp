// Seeded networks that are awkward in chosen ways.
#pragma once

#include <cstdint>
#include <random>

#include "generator/network/network.hpp"

namespace tdo::test {

/// The same numbers on every platform.
class Dice {
 public:
  explicit Dice(uint64_t seed) : engine_(seed) {}

  uint32_t below(uint32_t limit) { return static_cast<uint32_t>(engine_() % limit); }
  uint32_t between(uint32_t low, uint32_t high) { return low + below(high - low + 1); }
  bool percent(uint32_t chance) { return below(100) < chance; }

 private:
  std::mt19937_64 engine_;
};

enum class Profile {
  kConstant,
  kTies,      ///< Whole minutes, zero among them, and a few shared curves: many paths tie.
  kRushHour,  ///< Gentle slopes.
  kNoisy,     ///< Peaks of ten times the low, in quick succession.
  kSteep,     ///< Long falls at a slope of -1 or just above.
  kClosures,  ///< Jumps to a wait for a road to open.
};

struct NetworkShape {
  Profile profile = Profile::kRushHour;
  uint32_t side =
      6;  ///< Of a grid, to which a few fast long arcs are added so that the best paths leave and re-enter cells.
  uint32_t period_ms = TDO_DAY_MS;
  bool broken = false;  ///< With one-way and missing streets, so islands and traps; and loops and parallel arcs.
  bool positions = false;
};

/// Strongly connected unless it is broken.
gen::Network random_network(const NetworkShape& shape, uint64_t seed);

}  // namespace tdo::test
