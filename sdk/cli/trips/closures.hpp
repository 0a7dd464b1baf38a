// The roads that a user closes or delays.
#pragma once

#include <vector>

#include "cli/trips/places.hpp"

namespace tdo::cli {

class ClosureOptions {
 public:
  /// Declares --close and --delay, neither of which goes with `excluded`.
  ClosureOptions(Arguments& arguments, Option excluded);
  ClosureOptions(const ClosureOptions&) = delete;
  ClosureOptions& operator=(const ClosureOptions&) = delete;

  /// Throws Error if a road is not on the map.
  [[nodiscard]] std::vector<tdo_closure> closures(const Map& map, const Locator& locator) const;

 private:
  struct Entry {
    Location location;  ///< Has no coordinate if the entry names an arc.
    uint32_t arc;
    uint32_t delay_ms;
  };

  void add(const std::string& option, const std::string& road, uint32_t delay_ms);

  std::vector<Entry> entries_;
};

}  // namespace tdo::cli
