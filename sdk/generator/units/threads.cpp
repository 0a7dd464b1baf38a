#include "generator/units/threads.hpp"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <unistd.h>

#include <algorithm>
#include <mutex>

namespace tdo::gen {

void for_each_index(std::string_view stage, uint32_t count, uint32_t threads, const Progress& progress,
                    const std::function<void(uint32_t)>& work) {
  std::mutex mutex;
  uint32_t done = 0;
  if (progress && count != 0) progress(stage, 0, count);
  tbb::task_arena arena(threads == 0 ? tbb::task_arena::automatic : static_cast<int>(threads));
  arena.execute([&] {
    tbb::parallel_for(
        0U, count,
        [&](uint32_t index) {
          work(index);
          const std::lock_guard lock(mutex);
          if (progress) progress(stage, ++done, count);
        },
        tbb::simple_partitioner());
  });
}

uint32_t threads_that_fit(uint32_t threads, uint64_t bytes) {
  const auto memory = static_cast<uint64_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<uint64_t>(sysconf(_SC_PAGESIZE));
  const auto wanted = threads == 0 ? static_cast<uint32_t>(tbb::this_task_arena::max_concurrency()) : threads;
  return static_cast<uint32_t>(std::clamp<uint64_t>(memory / 2 / (bytes + 1), 1, wanted));
}

}  // namespace tdo::gen
