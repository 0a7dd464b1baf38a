#include "generator/import/speeds/speeds_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

#include "generator/import/speeds/csv_reader.hpp"
#include "generator/import/speeds/speed_curve.hpp"
#include "generator/import/text/numbers.hpp"
#include "generator/import/text/words.hpp"

namespace tdo::gen {
namespace {

using Take = std::function<void(const SpeedRow&)>;

constexpr size_t kAbsent = SIZE_MAX;
constexpr size_t kMapboxSlots = 2016;
constexpr uint32_t kSunday = 6;
constexpr size_t kMaxHeadingRows = 20;

// ---- Cells ----

bool is_gap(std::string_view cell) {
  return cell.empty() || is_any_of(lower_case(cell), {"na", "n/a", "#n/a", "nan", "null", "none", "-", "\\n"});
}

bool is_number(std::string_view cell) { return parse_number(cell, true).has_value(); }

int64_t read_id(const CsvReader& csv, size_t column) {
  if (const std::optional<int64_t> id = parse_integer(csv[column])) return *id;
  const char* hint = is_number(csv[column]) ? "; a spreadsheet may have rounded it, so save ids as text" : "";
  csv.fail(fmt::format("column {}: {} is not an OSM id{}", column + 1, excerpt(csv[column]), hint));
}

float read_speed(const CsvReader& csv, size_t column, double kmh_per_unit) {
  const std::optional<double> speed = parse_number(csv[column], true);
  if (!speed && is_gap(csv[column])) return kNoSpeed;
  if (!speed || *speed < 0 || *speed * kmh_per_unit > kMaxKmh) {
    csv.fail(fmt::format("column {}: {} is not a speed from 0 to {} km/h; leave the cell empty where none is known",
                         column + 1, excerpt(csv[column]), kMaxKmh));
  }
  return static_cast<float>(*speed * kmh_per_unit);
}

int64_t read_bounded(const CsvReader& csv, size_t column, std::string_view what, int64_t least, int64_t most) {
  const std::optional<int64_t> value = parse_integer(csv[column]);
  if (value && *value >= least && *value <= most) return *value;
  csv.fail(fmt::format("column {}: {} is not {} from {} to {}", column + 1, excerpt(csv[column]), what, least, most));
}

// ---- The header ----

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
  [[nodiscard]] size_t hour() const { return find({"hour", "hour_of_day"}); }
};

/// Passes over titles and the header, and stops on the first row of data.
Header read_header(CsvReader& csv) {
  Header header;
  for (size_t rows = 0; csv.next(); ++rows) {
    const bool named = header.from_node() != kAbsent && header.to_node() != kAbsent;
    if (is_number(csv[0]) && is_number(csv[1])) return header;
    if (named && (is_number(csv[header.from_node()]) || is_number(csv[header.to_node()]))) return header;
    // One id and a speed make a row of data with a slip in it, which must not pass for a heading.
    if ((is_number(csv[0]) || is_number(csv[1])) && is_number(csv[2])) return header;
    if (rows == kMaxHeadingRows) csv.fail("not a speeds file: rows should begin with two OSM node ids");
    if (named) continue;  // A row of units, perhaps.
    header.names.clear();
    for (size_t column = 0; column < csv.filled_size(); ++column) {
      std::string name = lower_case(csv[column]);
      std::replace_if(
          name.begin(), name.end(), [](char letter) { return letter == ' ' || letter == '-'; }, '_');
      header.names.push_back(name);
    }
  }
  csv.fail("no speeds found: rows should hold two OSM node ids and then speeds in km/h");
}

// ---- One row per pair of nodes ----

struct PairColumns {
  size_t from_node = 0;
  size_t to_node = 1;
  std::vector<size_t> speeds;
  bool osrm = false;  ///< A rate and a comment may follow the speed.
  double kmh_per_unit = 1;
};

/// Whether the slots are whole hours, or even parts of an hour, of a day or of a week.
bool is_usual_count(size_t slots) {
  const size_t per_day = slots % 7 == 0 ? slots / 7 : slots;
  return 24 % per_day == 0 || (per_day % 24 == 0 && 60 % (per_day / 24) == 0);
}

/// Empty cells at the end of the first row are gaps if they fill up a usual number of slots, and otherwise padding.
size_t count_slots(const CsvReader& csv, size_t first_column) {
  const size_t filled = std::max(csv.filled_size(), first_column + 1) - first_column;
  for (size_t slots = std::max(csv.size(), first_column) - first_column; slots > filled; --slots) {
    if (is_usual_count(slots)) return slots;
  }
  return filled;
}

/// OSRM's `speed,rate` looks like two slots, and is by far the likelier.
bool looks_like_osrm(const CsvReader& csv, const Header& header) {
  if (header.mentions(2, ":") && header.mentions(3, ":")) return false;  // Columns named by the time of day.
  if (csv.filled_size() <= 4) return csv.size() <= 5;
  return !is_number(csv[4]) && !is_gap(csv[4]) && !is_number(csv[csv.filled_size() - 1]);
}

PairColumns find_pair_columns(const CsvReader& csv, const Header& header, const ImportOptions& options) {
  PairColumns columns;
  const bool named = header.from_node() != kAbsent && header.to_node() != kAbsent;
  if (named) std::tie(columns.from_node, columns.to_node) = std::pair(header.from_node(), header.to_node());
  const size_t last_id = std::max(columns.from_node, columns.to_node);

  const size_t speed = header.find({"speed", "kmh", "kph", "km/h", "mph", "speed_kmh", "speed_kph", "speed_mph"});
  const bool one_speed = speed != kAbsent && speed != columns.from_node && speed != columns.to_node &&
                         std::count(header.names.begin(), header.names.end(), header.names[speed]) == 1;
  columns.osrm = one_speed || (!options.speeds_days && last_id == 1 && looks_like_osrm(csv, header));
  if (columns.osrm) {
    columns.speeds = {one_speed ? speed : 2};
  } else if (named && header.names.size() >= csv.filled_size()) {
    for (size_t column = 0; column < header.names.size(); ++column) {
      // What comes before the ids is an index, unless nothing comes after them.
      const bool is_speed = last_id + 1 < header.names.size() ? column > last_id : !header.names[column].empty();
      if (is_speed && column != columns.from_node && column != columns.to_node) columns.speeds.push_back(column);
    }
  } else {
    if (named && header.names.size() > last_id + 2) {
      csv.fail(fmt::format("{} columns, but the header names {}", csv.filled_size(), header.names.size()));
    }
    const size_t slots = count_slots(csv, last_id + 1);
    for (size_t slot = 0; slot < slots; ++slot) columns.speeds.push_back(last_id + 1 + slot);
  }
  if (columns.speeds.empty() || columns.speeds.size() > kMaxSlots) {
    csv.fail(fmt::format("{} speeds in a row; there must be from 1 to {}", columns.speeds.size(), kMaxSlots));
  }
  if (header.mentions(columns.speeds[0], "mph") && !header.mentions(columns.speeds[0], "kmph")) {
    columns.kmh_per_unit = kKmhPerMph;
  }
  return columns;
}

void check_width(const CsvReader& csv, const PairColumns& columns, const Header& header) {
  const size_t width = std::max({columns.from_node, columns.to_node, columns.speeds.back()}) + 1;
  if (columns.osrm) {
    const bool more_speeds = csv.filled_size() > 5 && is_number(csv[4]) && is_number(csv[5]);
    if (csv.size() >= width && (!more_speeds || header.names.size() >= csv.filled_size())) return;
  } else if (csv.size() >= width && csv.filled_size() <= width) {
    return;
  }
  csv.fail(fmt::format("{} columns where {} were expected: every row needs two node ids and {} speed{}",
                       std::max(csv.filled_size(), std::min(csv.size(), width)), width, columns.speeds.size(),
                       columns.speeds.size() == 1 ? "" : "s"));
}

std::string describe(const Slots& slots, const PairColumns& columns) {
  constexpr std::array<const char*, 7> kDays{"Monday", "Tuesday",  "Wednesday", "Thursday",
                                             "Friday", "Saturday", "Sunday"};
  const char* unit = columns.kmh_per_unit == 1 ? "" : ", in mph";
  if (columns.osrm) return fmt::format("one speed per row, as for OSRM{}", unit);
  if (!slots.weekly) return fmt::format("{} slots a day{}", slots.kmh.size(), unit);
  return fmt::format("{} slots a week from {} 00:00{}", slots.kmh.size(), kDays.at(slots.first_day), unit);
}

std::string read_pairs(CsvReader& csv, const Header& header, const ImportOptions& options, const Take& take) {
  const PairColumns columns = find_pair_columns(csv, header, options);
  const size_t count = columns.speeds.size();
  SpeedRow row{0, 0, std::nullopt, {std::vector<float>(count)}, 1};
  row.slots.weekly = count > 1 && (options.speeds_days ? *options.speeds_days == 7 : count % 7 == 0);
  row.slots.first_day = options.speeds_first_day.value_or(count == kMapboxSlots ? kSunday : 0);
  do {
    row.from_node = read_id(csv, columns.from_node);
    row.to_node = read_id(csv, columns.to_node);
    check_width(csv, columns, header);
    for (size_t slot = 0; slot < count; ++slot) {
      row.slots.kmh[slot] = read_speed(csv, columns.speeds[slot], columns.kmh_per_unit);
    }
    take(row);
  } while (csv.next());
  return describe(row.slots, columns);
}

// ---- Uber Movement: one row per stretch of a way and hour ----

/// 0 is Monday. Zeller's congruence, in which the year begins in March.
size_t read_weekday(const CsvReader& csv, const std::array<size_t, 3>& columns) {
  int64_t year = read_bounded(csv, columns[0], "a year", 1900, 9999);
  int64_t month = read_bounded(csv, columns[1], "a month", 1, 12);
  const int64_t day = read_bounded(csv, columns[2], "a day", 1, 31);
  if (month < 3) {
    month += 12;
    --year;
  }
  return static_cast<size_t>((day + 13 * (month + 1) / 5 + year + year / 4 - year / 100 + year / 400 + 5) % 7);
}

struct HourlySums {
  std::vector<float> kmh;
  std::vector<uint32_t> counts;
  uint64_t lines = 0;
};

std::string read_hourly(CsvReader& csv, const Header& header, const Take& take) {
  const size_t kph = header.find({"speed_kph_mean", "speed_kmh_mean", "speed_kph", "speed_kmh", "kmh", "speed"});
  const size_t speed = kph != kAbsent ? kph : header.find({"speed_mph_mean", "speed_mph", "mph"});
  const size_t way = header.find({"osm_way_id", "way_id"});
  const size_t from_node = header.from_node();
  const size_t to_node = header.to_node();
  const size_t hour = header.hour();
  if (speed == kAbsent || from_node == kAbsent || to_node == kAbsent || hour == kAbsent) {
    csv.fail(
        "the header of an Uber Movement file must name osm_start_node_id, osm_end_node_id, hour or hour_of_day, and "
        "speed_kph_mean or speed_mph_mean");
  }
  const std::array<size_t, 3> date{header.find({"year"}), header.find({"month"}), header.find({"day"})};
  const bool weekly = std::find(date.begin(), date.end(), kAbsent) == date.end();
  const size_t slots = weekly ? 7 * 24 : 24;

  std::map<std::array<int64_t, 3>, HourlySums> stretches;
  do {
    if (csv.size() < header.names.size() || csv.filled_size() > header.names.size()) {
      csv.fail(fmt::format("{} columns, but the header names {}", csv.size(), header.names.size()));
    }
    HourlySums& sums =
        stretches[{is_gap(csv[way]) ? 0 : read_id(csv, way), read_id(csv, from_node), read_id(csv, to_node)}];
    sums.kmh.resize(slots);
    sums.counts.resize(slots);
    ++sums.lines;
    const size_t slot =
        static_cast<size_t>(read_bounded(csv, hour, "an hour", 0, 23)) + (weekly ? 24 * read_weekday(csv, date) : 0);
    const float kmh = read_speed(csv, speed, kph != kAbsent ? 1 : kKmhPerMph);
    if (kmh == kNoSpeed) continue;
    sums.kmh[slot] += kmh;
    ++sums.counts[slot];
  } while (csv.next());

  for (auto& [ids, sums] : stretches) {
    for (size_t slot = 0; slot < slots; ++slot) {
      sums.kmh[slot] = sums.counts[slot] == 0 ? kNoSpeed : sums.kmh[slot] / static_cast<float>(sums.counts[slot]);
    }
    take({ids[1], ids[2], ids[0], {std::move(sums.kmh), weekly}, sums.lines});
  }
  return fmt::format("Uber Movement, by hour of the {}{}", weekly ? "week" : "day", kph != kAbsent ? "" : ", in mph");
}

}  // namespace

std::string read_speeds(const std::string& path, const ImportOptions& options, const Take& take) {
  CsvReader csv(path);
  const Header header = read_header(csv);
  const bool hourly = header.hour() != kAbsent || header.find({"speed_kph_mean", "speed_mph_mean"}) != kAbsent;
  return hourly ? read_hourly(csv, header, take) : read_pairs(csv, header, options, take);
}

}  // namespace tdo::gen
