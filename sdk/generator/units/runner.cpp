#include "generator/units/runner.hpp"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <mutex>

#include "generator/encode/size_limit.hpp"

namespace tdo::gen {

std::vector<Unit> Runner::run(std::string_view stage, uint32_t count, const std::function<Unit(uint32_t)>& work) {
  std::vector<Unit> units(count);
  SizeForecast forecast(options_, bytes_, count);
  std::mutex mutex;
  uint32_t done = 0;
  if (options_.progress && count != 0) options_.progress(stage, 0, count);
  tbb::task_arena arena(options_.threads == 0 ? tbb::task_arena::automatic : static_cast<int>(options_.threads));
  arena.execute([&] {
    tbb::parallel_for(
        0U, count,
        [&](uint32_t index) {
          units[index] = work(index);
          const std::lock_guard lock(mutex);
          forecast.add(units[index]);
          if (options_.progress) options_.progress(stage, ++done, count);
        },
        tbb::simple_partitioner());
  });
  bytes_ = forecast.bytes();
  for (const Unit& unit : units) {
    counts_.summaries += unit.counts.summaries;
    counts_.curves += unit.counts.curves;
    counts_.points += unit.counts.points;
    counts_.intervals += unit.counts.intervals;
    counts_.flagged_intervals += unit.counts.flagged_intervals;
  }
  return units;
}

}  // namespace tdo::gen
