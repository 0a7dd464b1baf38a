#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "generator/pipeline.hpp"

namespace tdo::gen {

/// Calls `work` for each index below `count`, from that many threads (0: every core), and reports the progress. The
/// first exception ends the loop and is thrown again here.
void for_each_index(std::string_view stage, uint32_t count, uint32_t threads, const Progress& progress,
                    const std::function<void(uint32_t)>& work);

/// `threads` (0: every core), or fewer if they would take over half of the machine's memory at `bytes` each.
uint32_t threads_that_fit(uint32_t threads, uint64_t bytes);

}  // namespace tdo::gen
