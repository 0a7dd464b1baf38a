// Counts the pages that each job of a navigator reads from a card, starting with an empty cache. The counts do not
// depend on the machine. `benchmark_reads --help` gives the options.
#include <fmt/format.h>

#include <fstream>
#include <numeric>
#include <optional>
#include <sstream>

#include "../support/card.hpp"
#include "../support/simulated_drive.hpp"
#include "cli/trips/lines.hpp"
#include "read_jobs.hpp"

namespace tdo::benchmark {
namespace {

/// Ten minutes on a card. A job that needs more is stopped there, and has failed.
constexpr uint64_t kMostReads = 300000;

struct Options {
  std::string map;
  std::vector<ReadJob> jobs;
  std::string places;
  uint32_t trips = 50;
  uint32_t seed = 1;
  uint32_t cache_kib = 128;
};

ReadJob job_named(const std::string& name) {
  for (const ReadJob& job : read_jobs()) {
    if (job.name == name) return job;
  }
  throw cli::UsageError("there is no job " + name);
}

Options parse_options(std::vector<std::string> words) {
  Options options;
  std::string footer = "Jobs:";
  for (const ReadJob& job : read_jobs()) footer += fmt::format(" {}", job.name);

  cli::Arguments arguments("benchmark_reads", "Count each job's cold reads of 4 KiB", std::move(words));
  cli::map_argument(arguments, options.map);
  arguments.custom("--jobs", "LIST", "Which to count, like eta,route (default: all)", [&](const std::string& list) {
    std::istringstream names(list);
    for (std::string name; std::getline(names, name, ',');) options.jobs.push_back(job_named(name));
  });
  arguments.text("--places", "FILE", options.places,
                 "Lines of \"lat lon\", two for each trip (default: points beside random links)");
  arguments.integer("--trips", "N", options.trips, "How many; those with no route are passed over (default 50)", 1);
  arguments.integer("--seed", "S", options.seed, "For places, departures and events (default 1)");
  arguments.integer("--cache-kib", "N", options.cache_kib, "The cache's size (default 128)",
                    TDO_MIN_CACHE_BYTES / 1024);
  arguments.footer(footer);
  arguments.parse();

  if (options.jobs.empty()) options.jobs = read_jobs();
  return options;
}

test::Points read_places(const std::string& path) {
  std::ifstream file(path);
  test::Points places;
  for (double latitude = 0, longitude = 0; file >> latitude >> longitude;) {
    if (std::abs(latitude) > 90 || std::abs(longitude) > 180)
      throw std::runtime_error(path + ": a place is off the Earth");
    places.push_back(
        {static_cast<int32_t>(std::lround(latitude * 1e7)), static_cast<int32_t>(std::lround(longitude * 1e7))});
  }
  if (!file.eof()) throw std::runtime_error(path + ": cannot read it as lines of \"lat lon\"");
  return places;
}

/// Each lies a few metres from a random point of a random link, as an address does.
test::Points random_places(const cli::Map& map, size_t count, uint32_t seed) {
  if (map.info().link_count == 0) throw std::runtime_error("the map has no links");
  std::mt19937 random(seed);
  test::Points places;
  while (places.size() < count) {
    const test::Points line = cli::link_line(map, static_cast<uint32_t>(random() % map.info().link_count));
    const size_t segment = random() % (line.size() - 1);
    const test::Metres along = test::metres_between(line[segment], line[segment + 1]);
    const double share = static_cast<double>(random() % 100) / 100;
    places.push_back(test::shifted(line[segment], {share * along.north + 3, share * along.east + 3}));
  }
  return places;
}

std::optional<CardTrip> routed_trip(cli::Map& map, tdo_coordinate start, tdo_coordinate end, uint32_t time_ms) {
  CardTrip trip{start, {}, {}, time_ms, {}, {}};
  const auto snap = [&](tdo_coordinate point, tdo_place& place) {
    const tdo_status status = tdo_snap(map.oracle(), point, nullptr, &place);
    if (status != TDO_OFF_MAP) cli::check(status, "snap");
    return status == TDO_OK;
  };
  if (!snap(start, trip.from) || !snap(end, trip.to)) return std::nullopt;

  cli::Path route;
  const tdo_status status = route.fill([&](tdo_path* path) {
    tdo_result result = TDO_RESULT_INIT;
    return tdo_route(map.oracle(), map.workspace(TDO_QUERY_ROUTE), &trip.from, &trip.to, time_ms, &result, path);
  });
  if (cli::is_no_trip(status)) return std::nullopt;
  cli::check(status, "route");
  if (route.get().length_cm == 0) return std::nullopt;
  trip.hops.assign(route.begin(), route.end());
  trip.path = route.get();
  trip.path.hops = trip.hops.data();
  trip.path.capacity = trip.path.count;
  return trip;
}

std::vector<CardTrip> choose_trips(cli::Map& map, const Options& options) {
  constexpr size_t kPlacesPerTrip = 8;  // Enough to spare for the pairs that have no route.
  const test::Points places = options.places.empty() ? random_places(map, kPlacesPerTrip * options.trips, options.seed)
                                                     : read_places(options.places);
  std::mt19937 random(~options.seed);
  std::vector<CardTrip> trips;
  for (size_t i = 0; i + 1 < places.size() && trips.size() < options.trips; i += 2) {
    const auto time_ms = static_cast<uint32_t>(random() % TDO_DAY_MS);
    if (auto trip = routed_trip(map, places[i], places[i + 1], time_ms)) trips.push_back(std::move(*trip));
  }
  if (trips.empty()) throw std::runtime_error("no trip has a route");
  return trips;
}

/// Returns whether the job worked on every trip.
bool print_row(const ReadJob& job, cli::Map& map, test::Card& card, const std::vector<CardTrip>& trips, uint32_t seed) {
  std::mt19937 random(seed);  // Its own, so that a job's counts do not depend on which others run.
  std::vector<uint64_t> reads;
  size_t failed = 0;
  for (const CardTrip& trip : trips) {
    cli::check(tdo_empty_cache(&card.oracle), "cache");
    card.reads = 0;
    if (job.run({&card.oracle, map, trip, random}) != TDO_OK) ++failed;
    reads.push_back(card.reads);
  }
  std::sort(reads.begin(), reads.end());
  const double mean = std::accumulate(reads.begin(), reads.end(), 0.0) / static_cast<double>(reads.size());
  fmt::print("{:<16} {:>6} {:>9.1f} {:>7} {:>7} {:>6}\n", job.name, reads.size(), mean, reads[reads.size() / 2],
             reads.back(), failed);
  return failed == 0;
}

bool count_reads(const Options& options) {
  cli::Map map(options.map, cli::Map::kWhole);
  test::Card card(map.file().data, map.file().size, size_t{options.cache_kib} * 1024);
  cli::check(card.open(TDO_OPEN_TRUSTED), options.map);
  card.meddle = [&](uint64_t, uint8_t*, size_t count) { return card.reads < kMostReads ? count : 0; };
  const std::vector<CardTrip> trips = choose_trips(map, options);

  fmt::print("{:<16} {:>6} {:>9} {:>7} {:>7} {:>6}\n", "job", "trips", "mean", "median", "worst", "failed");
  bool all_worked = true;
  for (const ReadJob& job : options.jobs) all_worked &= print_row(job, map, card, trips, options.seed);
  return all_worked;
}

}  // namespace
}  // namespace tdo::benchmark

int main(int argc, char** argv) {
  try {
    return tdo::benchmark::count_reads(tdo::benchmark::parse_options({argv + 1, argv + argc})) ? 0 : 1;
  } catch (const tdo::cli::HelpRequest& help) {
    fmt::print("{}", help.what());
    return 0;
  } catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 1;
  }
}
