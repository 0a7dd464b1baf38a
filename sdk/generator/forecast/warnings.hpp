// Says when a blob will not suit a small device, and which option helps.
#pragma once

#include "generator/forecast/options.hpp"
#include "generator/summarise/budget.hpp"

namespace tdo::gen {

void warn_of_limits(uint64_t blob_bytes, size_t route_arena_bytes, const Budget& budget,
                    const ForecastOptions& options);

}  // namespace tdo::gen
