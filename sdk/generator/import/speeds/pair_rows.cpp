// Files with one row per pair of nodes: OSRM, Mapbox, and slots of a day or a week.
#include <fmt/format.h>

#include <array>
#include <map>
#include <numeric>

#include "generator/import/speeds/speed_curve.hpp"
#include "generator/import/speeds/speeds_table.hpp"
#include "generator/import/text/numbers.hpp"

namespace tdo::gen::speeds {
namespace {

constexpr size_t kMapboxSlots = 2016;
constexpr uint32_t kSunday = 6;

struct PairColumns {
  size_t from_node = 0;
  size_t to_node = 1;
  std::vector<size_t> speeds;
  bool osrm = false;                 ///< A rate and a comment may follow the speed.
  bool daily = false;                ///< The header says so.
  bool last_may_be_padding = false;  ///< It is, if it is empty in every row.
  size_t width = 0;                  ///< Where there are columns besides these.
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
bool looks_like_osrm(const CsvReader& csv) {
  if (csv.filled_size() <= 4) return csv.size() <= 5;
  return !is_number(csv[4]) && !is_gap(csv[4]) && !is_number(csv[csv.filled_size() - 1]);
}

/// The columns whose names are times of day, from 00:00 on. None unless each time is named once.
std::vector<size_t> columns_by_time(const CsvReader& csv, const Header& header) {
  std::map<int64_t, size_t> by_minute;
  for (size_t column = 0; column < header.names.size(); ++column) {
    const std::string_view name = header.names[column];
    const size_t colon = name.find(':');
    if (colon > 2 || !is_any_of(name.substr(std::min(colon + 3, name.size())), {"", ":00"})) continue;
    const std::optional<int64_t> hour = parse_integer(name.substr(0, colon));
    const std::optional<int64_t> minute = parse_integer(name.substr(colon + 1, 2));
    if (hour && minute && !by_minute.emplace(60 * *hour + *minute, column).second) return {};
  }
  std::vector<size_t> columns;
  for (const auto [minute, column] : by_minute) {
    if (minute != static_cast<int64_t>(columns.size() * 24 * 60 / by_minute.size())) {
      csv.fail(
          fmt::format("the header's {} times do not part the day evenly from 00:00, as at {}; a slot with no "
                      "speeds needs an empty column",
                      by_minute.size(), excerpt(header.names[column])));
    }
    columns.push_back(column);
  }
  return columns;
}

/// The columns of a header that names the two nodes. What comes before those is an index, unless nothing follows them.
std::vector<size_t> columns_beside_ids(const Header& header) {
  const size_t last_id = std::max(header.from_node(), header.to_node());
  std::vector<size_t> columns;
  for (size_t column = 0; column < header.names.size(); ++column) {
    const bool is_speed = last_id + 1 < header.names.size() ? column > last_id : !header.names[column].empty();
    if (is_speed && column != header.from_node() && column != header.to_node()) columns.push_back(column);
  }
  return columns;
}

PairColumns find_pair_columns(const CsvReader& csv, const Header& header, const ImportOptions& options) {
  PairColumns columns;
  if (header.names_nodes()) {
    columns.from_node = header.from_node();
    columns.to_node = header.to_node();
  }
  const size_t after_ids = std::max(columns.from_node, columns.to_node) + 1;
  const size_t speed = header.find({"speed", "kmh", "kph", "km/h", "mph", "speed_kmh", "speed_kph", "speed_mph"});
  const bool one_speed =
      speed != kAbsent && std::count(header.names.begin(), header.names.end(), header.names[speed]) == 1;

  columns.speeds = columns_by_time(csv, header);
  if (!columns.speeds.empty()) {
    columns.daily = true;
    columns.width = header.names.size();
  } else if (one_speed || (!options.speeds_days && after_ids == 2 && looks_like_osrm(csv))) {
    columns.osrm = true;
    columns.speeds = {one_speed ? speed : 2};
  } else if (header.names_nodes() && header.names.size() >= csv.filled_size()) {
    columns.speeds = columns_beside_ids(header);
  } else if (header.names_nodes() && header.names.size() > after_ids + 1) {
    csv.fail(fmt::format("{} columns, but the header names {}", csv.filled_size(), header.names.size()));
  } else {
    columns.speeds.resize(count_slots(csv, after_ids));
    std::iota(columns.speeds.begin(), columns.speeds.end(), after_ids);
    const size_t count = columns.speeds.size();
    columns.last_may_be_padding = count > 1 && csv.filled_size() == columns.speeds.back() && is_usual_count(count - 1);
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
  const size_t width = std::max({columns.from_node + 1, columns.to_node + 1, columns.speeds.back() + 1});
  if (columns.osrm) {
    const bool more_speeds = csv.filled_size() > 5 && is_number(csv[4]) && is_number(csv[5]);
    if (csv.size() >= width && (!more_speeds || header.names.size() >= csv.filled_size())) return;
  } else if (csv.size() >= width && csv.filled_size() <= std::max(width, columns.width)) {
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

}  // namespace

std::string read_pairs(CsvReader& csv, const Header& header, const ImportOptions& options, const Take& take) {
  const PairColumns columns = find_pair_columns(csv, header, options);
  std::string form;
  const auto emit = [&](SpeedRow row) {
    const size_t count = row.slots.kmh.size();
    row.slots.weekly =
        count > 1 && (options.speeds_days ? *options.speeds_days == 7 : count % 7 == 0 && !columns.daily);
    row.slots.first_day = options.speeds_first_day.value_or(count == kMapboxSlots ? kSunday : 0);
    if (form.empty()) form = describe(row.slots, columns);
    take(row);
  };
  // Rows wait here while the last column is in doubt, which happens only with a handful of slots.
  std::vector<SpeedRow> held;
  bool in_doubt = columns.last_may_be_padding;
  do {
    SpeedRow row{read_id(csv, columns.from_node), read_id(csv, columns.to_node), std::nullopt, {}, 1};
    check_width(csv, columns, header);
    for (const size_t column : columns.speeds) row.slots.kmh.push_back(read_speed(csv, column, columns.kmh_per_unit));
    held.push_back(std::move(row));
    in_doubt = in_doubt && csv[columns.speeds.back()].empty();
    if (in_doubt) continue;
    for (SpeedRow& one : held) emit(std::move(one));
    held.clear();
  } while (csv.next());
  for (SpeedRow& one : held) {
    one.slots.kmh.pop_back();
    emit(std::move(one));
  }
  return form;
}

}  // namespace tdo::gen::speeds
