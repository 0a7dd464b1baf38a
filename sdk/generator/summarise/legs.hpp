// The graphs that each leg is summarised on.
#pragma once

#include <vector>

#include "generator/landmarks/layout.hpp"
#include "generator/summarise/summarise.hpp"
#include "generator/units/runner.hpp"

namespace tdo::gen {

/// A unit per gate of one side. Entries are summarised inside their cell, exits inside its reverse. On the flat layout
/// the entries are the landmarks and the cell is the whole network.
std::vector<Unit> summarise_gates(const Network& network, const Layout& layout, Direction side,
                                  const BuildOptions& options, Runner& runner);

/// A unit per landmark, on the overlay that the entries' crossings make. None on the flat layout.
std::vector<Unit> summarise_overlay(const Network& network, const Layout& layout, const std::vector<Unit>& entries,
                                    const BuildOptions& options, Runner& runner);

}  // namespace tdo::gen
