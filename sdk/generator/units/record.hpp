// A unit as bytes, for a file or for another rank.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "generator/units/unit.hpp"

namespace tdo::gen {

/// The label says which unit of which build this is. A CRC-32 covers it and all the rest.
std::string to_record(std::string_view label, const Unit& unit);

/// Nothing unless the record is whole and bears that label.
std::optional<Unit> from_record(std::string_view label, std::string_view record);

}  // namespace tdo::gen
