#pragma once

#include <string>

#include "generator/landmarks/layout.hpp"

namespace tdo::gen {

/// Hexadecimal digits that change with anything that shapes a unit: the network's arcs and functions, the layout, the
/// options and the generator's own source code. Threads, ranks, file names and street names play no part.
std::string build_key(const Network& network, const Layout& layout, const BuildOptions& options);

}  // namespace tdo::gen
