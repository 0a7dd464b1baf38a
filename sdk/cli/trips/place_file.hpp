// A user's list of places.
#pragma once

#include <string>
#include <vector>

#include "cli/trips/places.hpp"

namespace tdo::cli {

/// A place to a row: a vertex id, or a latitude and then a longitude beside any columns of text. A header that names
/// the two columns allows any order and other numbers. Throws Error, also if the file holds no place.
std::vector<Location> read_place_file(const std::string& path);

}  // namespace tdo::cli
