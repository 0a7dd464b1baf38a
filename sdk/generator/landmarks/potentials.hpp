#pragma once

#include <cstdint>
#include <vector>

#include "generator/landmarks/layout.hpp"

namespace tdo::gen {

/// What core/search/guide.hpp reads. Empty on the flat layout.
struct Potentials {
  uint32_t shift = 0;
  std::vector<uint64_t> of_vertex;  ///< From the first vertex that is not a landmark.
};

Potentials find_potentials(const Layout& layout);

}  // namespace tdo::gen
