#include "cli/batch/batch_file.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>

#include "generator/import/text/row_reader.hpp"
#include "tdoracle/tdoracle.h"

namespace tdo::cli {
namespace {

enum Field : size_t { kOrigin, kDestination, kTime, kOther };

/// Where each field stands in a row, and how many words a row has.
struct Layout {
  std::array<size_t, 3> column{0, 1, 2};
  size_t width = 3;
};

Field field_named(std::string_view word) {
  std::string name = std::string(word.substr(std::min(word.find_first_not_of(" \"'"), word.size()))) + '_';
  for (char& c : name) c = c == ' ' || c == '"' ? '_' : static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const auto starts = [&](std::initializer_list<const char*> prefixes) {
    return std::any_of(prefixes.begin(), prefixes.end(),
                       [&](const char* prefix) { return name.rfind(prefix, 0) == 0; });
  };
  if (starts({"dep", "arriv", "sec", "t_"}) || name.find("time") != std::string::npos) return kTime;
  if (starts({"orig", "from", "source", "src", "start", "o_"})) return kOrigin;
  return starts({"dest", "to_", "target", "dst", "end", "d_"}) ? kDestination : kOther;
}

/// Spaces separate the names only where nothing else does.
std::vector<Field> fields_named(std::string_view heading) {
  const char* separators = heading.find_first_of(",;|\t") == std::string_view::npos ? " " : ",;|\t";
  std::vector<Field> fields;
  for (size_t at = 0, end = 0; at < heading.size(); at = end + 1) {
    end = std::min(heading.find_first_of(separators, at), heading.size());
    if (end > at) fields.push_back(field_named(heading.substr(at, end - at)));
  }
  return fields;
}

/// A heading counts only if it names all three fields. One with more words than a row has spaces in its names.
Layout layout_under(std::vector<Field> heading, size_t row_width) {
  if (heading.size() != row_width) {
    heading.erase(std::remove(heading.begin(), heading.end(), kOther), heading.end());
    heading.erase(std::unique(heading.begin(), heading.end()), heading.end());
  }
  Layout layout;
  layout.width = heading.size();
  for (const Field field : {kOrigin, kDestination, kTime}) {
    if (std::count(heading.begin(), heading.end(), field) != 1) return {};
    layout.column[field] = static_cast<size_t>(std::find(heading.begin(), heading.end(), field) - heading.begin());
  }
  return layout;
}

/// Leaves `rows` on the first query. The last heading names the columns; any before it are titles.
Layout read_headings(gen::RowReader& rows) {
  std::vector<Field> heading;
  while (rows.next() && rows.is_heading()) heading = fields_named(rows.line());
  if (!heading.empty() && rows.size() == 0) rows.fail("no line reads \"origin destination seconds\"");
  return layout_under(heading, rows.size());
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
  const Layout layout = read_headings(rows);
  std::vector<Trip> trips;
  for (; rows.size() > 0; rows.next()) {
    rows.expect_size(layout.width, layout.width == 3 ? "origin destination seconds" : "a word under each heading");
    const int64_t origin = rows.integer(layout.column[kOrigin], "the origin", first_vertex, last_vertex);
    const int64_t destination = rows.integer(layout.column[kDestination], "the destination", first_vertex, last_vertex);
    trips.push_back(
        {static_cast<uint32_t>(origin), static_cast<uint32_t>(destination), read_time_ms(rows, layout.column[kTime])});
  }
  return trips;
}

}  // namespace tdo::cli
