// The jobs of a navigator whose reads benchmark_reads counts.
#pragma once

#include <random>
#include <string_view>
#include <vector>

#include "cli/support/map.hpp"

namespace tdo::benchmark {

/// A trip that has a route, with that route.
struct CardTrip {
  tdo_coordinate start;  ///< Before it was snapped.
  tdo_place from;
  tdo_place to;
  uint32_t time_ms;
  std::vector<tdo_hop> hops;
  tdo_path path;  ///< Points into `hops`.
};

/// What a job works with. Only its calls on `card` are counted, so it prepares its arguments on `map`.
struct JobInput {
  const tdo_oracle* card;
  cli::Map& map;
  const CardTrip& trip;
  std::mt19937& random;
};

struct ReadJob {
  std::string_view name;
  tdo_status (*run)(const JobInput&);  ///< Any status but TDO_OK is a failure.
};

const std::vector<ReadJob>& read_jobs();

}  // namespace tdo::benchmark
