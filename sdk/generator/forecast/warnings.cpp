#include "generator/forecast/warnings.hpp"

#include <fmt/core.h>

namespace tdo::gen {
namespace {

constexpr double kKiB = 1 << 10;
constexpr double kGiB = 1 << 30;

/// The size comes from a sample, so one this close to the limit may pass it.
constexpr double kSizeMargin = 1.2;

const char* smaller_blob(const Budget& budget) {
  if (budget.options.routes_only) return "Split";
  if (budget.options.compact || budget.flat) return "Use --routes-only, or split";
  return "Use --compact or --routes-only, or split";
}

}  // namespace

void warn_of_limits(uint64_t blob_bytes, size_t route_arena_bytes, const Budget& budget,
                    const ForecastOptions& options) {
  const auto bytes = static_cast<double>(blob_bytes);
  const auto most_bytes = static_cast<double>(options.most_file_bytes);
  if (bytes * kSizeMargin > most_bytes) {
    options.warn(fmt::format(
        "The blob, at about {:.1f} GiB, {} the {:.0f} GiB of a file on FAT32. {} the file as "
        "docs/integration.md describes.",
        bytes / kGiB, bytes > most_bytes ? "will pass" : "may pass", most_bytes / kGiB, smaller_blob(budget)));
  }
  // The flat layout is not meant for small devices, and has no cells to shrink.
  if (route_arena_bytes > options.most_arena_bytes && !budget.flat) {
    options.warn(fmt::format(
        "A route will need an arena of {:.1f} KiB, which is over the {:.0f} KiB that a small device "
        "can spare. A smaller --cell-size lowers the part that the smallest cells take.",
        static_cast<double>(route_arena_bytes) / kKiB, static_cast<double>(options.most_arena_bytes) / kKiB));
  }
}

}  // namespace tdo::gen
