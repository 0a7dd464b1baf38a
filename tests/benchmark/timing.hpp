// Times each call of a series, so that a benchmark can give percentiles as well as a mean.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <functional>
#include <numeric>
#include <vector>

namespace tdo::benchmark {

using Samples = std::vector<double>;

/// Microseconds for call(0), call(1), ...: each the median of three passes over the whole series, so that no call finds
/// its own data in a near cache and no interruption counts.
inline Samples time_each(size_t count, const std::function<void(size_t)>& call) {
  std::vector<std::array<double, 3>> passes(count);
  for (size_t pass = 0; pass < 3; ++pass) {
    for (size_t i = 0; i < count; ++i) {
      const auto start = std::chrono::steady_clock::now();
      call(i);
      passes[i][pass] = std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count();
    }
  }
  Samples samples;
  for (auto& times : passes) {
    std::sort(times.begin(), times.end());
    samples.push_back(times[1]);
  }
  return samples;
}

inline double mean(const Samples& samples) {
  return samples.empty() ? 0
                         : std::accumulate(samples.begin(), samples.end(), 0.0) / static_cast<double>(samples.size());
}

inline double percentile(Samples samples, size_t percent) {
  std::sort(samples.begin(), samples.end());
  return samples.empty() ? 0 : samples[(samples.size() - 1) * percent / 100];
}

}  // namespace tdo::benchmark
