#include "cli/batch/batch_file.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>

#include "generator/import/text/row_reader.hpp"
#include "tdoracle/tdoracle.h"

namespace tdo::cli {
namespace {

enum Field : size_t { kOrigin, kDestination, kTime, kUnknown };

/// Where each field stands in a row.
using Columns = std::array<size_t, 3>;

Field field_named(std::string_view word) {
  std::string name(word);
  for (char& c : name) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  for (const auto& [prefix, field] : {std::pair{"orig", kOrigin},
                                      {"from", kOrigin},
                                      {"source", kOrigin},
                                      {"src", kOrigin},
                                      {"dest", kDestination},
                                      {"to", kDestination},
                                      {"target", kDestination},
                                      {"dst", kDestination},
                                      {"dep", kTime},
                                      {"arr", kTime},
                                      {"time", kTime},
                                      {"sec", kTime}}) {
    if (name.rfind(prefix, 0) == 0) return field;
  }
  return kUnknown;
}

void take_column_order(const gen::RowReader& heading, Columns& columns) {
  if (heading.size() != columns.size()) return;
  const std::array fields{field_named(heading[0]), field_named(heading[1]), field_named(heading[2])};
  constexpr std::array kAll{kOrigin, kDestination, kTime};
  if (!std::is_permutation(fields.begin(), fields.end(), kAll.begin())) return;
  for (size_t column = 0; column < fields.size(); ++column) columns[fields[column]] = column;
}

uint32_t read_time_ms(gen::RowReader& rows, size_t column) {
  constexpr double kUnixTimeS = 1e9;  // counted from a Thursday in UTC, so it would name the wrong hour
  const double seconds = rows.number(column, "the time in seconds");
  if (std::abs(seconds) >= kUnixTimeS) rows.fail("the time must be seconds since Monday 00:00, not a timestamp");
  const int64_t week_ms = TDO_WEEK_MS;
  return static_cast<uint32_t>((std::llround(seconds * 1000) % week_ms + week_ms) % week_ms);
}

}  // namespace

std::vector<Trip> read_batch(const std::string& path, uint32_t first_vertex, uint32_t last_vertex) {
  gen::RowReader rows(path);
  Columns columns{0, 1, 2};
  bool has_heading = false;
  for (; rows.next() && rows.is_heading(); has_heading = true) take_column_order(rows, columns);
  if (has_heading && rows.size() == 0) rows.fail("no line reads \"origin destination seconds\"");

  std::vector<Trip> trips;
  for (; rows.size() > 0; rows.next()) {
    rows.expect_size(columns.size(), "origin destination seconds");
    const int64_t origin = rows.integer(columns[kOrigin], "the origin", first_vertex, last_vertex);
    const int64_t destination = rows.integer(columns[kDestination], "the destination", first_vertex, last_vertex);
    trips.push_back(
        {static_cast<uint32_t>(origin), static_cast<uint32_t>(destination), read_time_ms(rows, columns[kTime])});
  }
  return trips;
}

}  // namespace tdo::cli
