// The header and the cells of a speeds file, and the readers of its two shapes.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "generator/import/speeds/csv_reader.hpp"
#include "generator/import/speeds/speeds_reader.hpp"
#include "generator/import/text/words.hpp"

namespace tdo::gen::speeds {

using Take = std::function<void(const SpeedRow&)>;

constexpr size_t kAbsent = SIZE_MAX;

/// The names of the columns, in lower case with underscores. There are none if the file has no header.
struct Header {
  std::vector<std::string> names;

  [[nodiscard]] size_t find(std::initializer_list<std::string_view> wanted) const {
    const auto found =
        std::find_if(names.begin(), names.end(), [&](const std::string& name) { return is_any_of(name, wanted); });
    return found == names.end() ? kAbsent : static_cast<size_t>(found - names.begin());
  }
  [[nodiscard]] bool mentions(size_t column, std::string_view word) const {
    return column < names.size() && names[column].find(word) != std::string::npos;
  }
  [[nodiscard]] size_t from_node() const {
    return find(
        {"osm_start_node_id", "start_node_id", "start_node", "from_node_id", "from_node", "from_osm_id", "from"});
  }
  [[nodiscard]] size_t to_node() const {
    return find({"osm_end_node_id", "end_node_id", "end_node", "to_node_id", "to_node", "to_osm_id", "to"});
  }
  [[nodiscard]] bool names_nodes() const { return from_node() != kAbsent && to_node() != kAbsent; }
  [[nodiscard]] size_t hour() const { return find({"hour", "hour_of_day"}); }
};

/// Passes over titles and the header, and stops on the first row of data.
Header read_header(CsvReader& csv);

bool is_gap(std::string_view cell);
bool is_number(std::string_view cell);

/// These fail with the column and the cause.
int64_t read_id(const CsvReader& csv, size_t column);
float read_speed(const CsvReader& csv, size_t column, double kmh_per_unit);
int64_t read_bounded(const CsvReader& csv, size_t column, std::string_view what, int64_t least, int64_t most);

/// These read from the current row to the end, and return a phrase that says how.
std::string read_pairs(CsvReader& csv, const Header& header, const ImportOptions& options, const Take& take);
std::string read_hourly(CsvReader& csv, const Header& header, const Take& take);

}  // namespace tdo::gen::speeds
