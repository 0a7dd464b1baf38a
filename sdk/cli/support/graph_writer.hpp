// A network as the files that other tools read.
#pragma once

#include "cli/support/output_file.hpp"
#include "generator/network/network.hpp"

namespace tdo::cli {

/// In tenths of a second, with decimals where a time needs them, so that no millisecond is lost.
void write_tpgr(const gen::Network& network, OutputFile& file);

/// The positions, as a DIMACS .co file.
void write_coordinates(const gen::Network& network, OutputFile& file);

}  // namespace tdo::cli
