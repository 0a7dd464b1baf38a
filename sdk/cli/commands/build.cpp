// tdo build: from a map to a blob.
#include <fmt/core.h>

#include <chrono>
#include <cmath>
#include <mutex>

#include "cli/support/command.hpp"
#include "cli/support/output_file.hpp"
#include "cli/support/progress_bar.hpp"
#include "cli/support/road_options.hpp"
#include "cli/support/speeds_options.hpp"
#include "cli/support/units.hpp"
#include "generator/pipeline.hpp"
#include "generator/work/cluster.hpp"
#include "import/graph/dimacs.hpp"
#include "import/graph/graph_file.hpp"
#include "import/import.hpp"
#include "import/time_zone.hpp"

namespace tdo::cli::build_command {
namespace {

struct Request {
  std::string input;
  std::string output;
  gen::ImportOptions import;
  gen::BuildOptions build;
  std::string time_zone;
};

void declare_import_options(Arguments& arguments, gen::ImportOptions& options) {
  const Option speeds =
      arguments.texts("--speeds", "FILE", options.speeds, "OSM: a CSV file of speeds; may be repeated");
  arguments
      .choice("--speeds-period", options.speeds_days, {{"day", 1}, {"week", 7}},
              "What a row of slots covers (default: a week if their number is a multiple of 7)")
      .needs(speeds);
  arguments
      .choice("--speeds-first-day", options.speeds_first_day,
              {{"mon", 0}, {"tue", 1}, {"wed", 2}, {"thu", 3}, {"fri", 4}, {"sat", 5}, {"sun", 6}},
              "The day that a weekly row starts on")
      .needs(speeds);
  speeds_file_options(arguments, speeds, options);
  arguments.choice("--traffic", options.typical_traffic, {{"none", false}, {"typical", true}},
                   "OSM: typical adds synthetic rush hours by road class");
  arguments.number("--speeds-tolerance", "SHARE", options.speeds_tolerance,
                   "OSM: how far a road's travel time may be simplified (default 0.01)", 0, 0.5);
  arguments.integer("--speeds-smoothing", "MINUTES", options.speeds_smoothing_min,
                    "OSM: let travel times glide between windows this long, for a smaller blob (default 0: steps)", 0,
                    1440);
  declare_road_options(arguments, options);
  arguments.text("--coordinates", "FILE", options.coordinates,
                 "Graphs: a DIMACS .co file (default: the one beside INPUT)");
  arguments.text("--weight-unit", "UNIT", options.weight_unit,
                 "DIMACS: one unit of weight: ms (default), cs, ds, s, min, h, or a multiple such as 7.2ms");
  arguments.flag("--strict", options.strict, "Graphs: refuse a non-FIFO arc instead of repairing it");
}

void declare_oracle_options(Arguments& arguments, gen::BuildOptions& options) {
  using gen::IntervalTestKind;
  using gen::Landmarks;
  arguments.number("--epsilon", "E", options.epsilon,
                   fmt::format("How far above the exact time an ETA may be (default {})", options.epsilon),
                   gen::kMinEpsilon, gen::kMaxEpsilon);
  const Option compact =
      arguments.flag("--compact", options.compact,
                     "Leave out the curves of the smallest cells: a smaller blob, and ETAs that search them");
  arguments
      .flag("--routes-only", options.routes_only, "Leave out all curves: the smallest blob, and ETAs as slow as routes")
      .excludes(compact);
  arguments.choice("--landmarks", options.landmarks,
                   {{"cells", Landmarks::kCells}, {"random", Landmarks::kRandom}, {"spread", Landmarks::kSpread}},
                   "On the cuts between cells (default), or the paper's flat layout");
  const Option count =
      arguments.integer("--count", "N", options.count,
                        "Cells on one level, or landmarks of a flat layout (default: chosen)", 1, kMaxVertices);
  arguments
      .integer("--cell-size", "N", options.cell_size,
               "The most vertices in a smallest cell; the levels follow from it (default: chosen)", gen::kLeastCellSize,
               kMaxVertices)
      .excludes(count);
  arguments
      .number("--probability", "P", options.probability, "Random landmarks: the chance that a vertex is one", 1e-9, 1)
      .excludes(count);
  arguments.choice("--interval-test", options.interval_test,
                   {{"chord", IntervalTestKind::kChord}, {"paper", IntervalTestKind::kPaper}},
                   "How BISECT bounds an interval (default chord); paper needs a flat layout");
  arguments.integer("--seed", "S", options.seed, fmt::format("For random choices (default {})", options.seed));
  arguments.integer("--threads", "N", options.threads, "The blob is the same for any number (default: every core)", 0,
                    4096);
  arguments.text("--work-dir", "DIR", options.work_dir, "Keep finished work here, so that the same command can resume");
}

Request parse(Arguments& arguments) {
  Request request;
  bool no_geometry = false;
  bool no_names = false;
  bool exact_weekdays = false;
  bool no_street_index = false;
  arguments
      .text("INPUT", "FILE", request.input, "An OSM map, a .tpgr or DIMACS graph, or a folder of RoutingKit vectors")
      .required();
  arguments.text("-o,--output", "FILE", request.output, "The blob to write, usually MAP.tdo").required();
  declare_import_options(arguments, request.import);
  declare_oracle_options(arguments, request.build);
  arguments.flag("--no-geometry", no_geometry, "Leave out shapes, and with them snapping and directions");
  arguments.flag("--no-names", no_names, "Leave out street names and signs");
  arguments.flag("--no-street-index", no_street_index, "Leave out the index that finds streets by name");
  arguments.text("--time-zone", "ZONE", request.time_zone, "Store the map's time zone, such as Europe/Rome");
  arguments.flag("--exact-weekdays", exact_weekdays, "Does nothing: rules always keep to their weekdays");
  arguments.footer("Example: tdo build town.osm --speeds town.csv -o town.tdo");
  arguments.parse();

  const std::string& unit = request.import.weight_unit;
  if (!unit.empty() && !gen::parse_weight_unit_ms(unit)) {
    throw UsageError("--weight-unit: expected ms, cs, ds, s, min or h, or a multiple such as 7.2ms, not " +
                     gen::excerpt(unit));
  }
  gen::BuildOptions& build = request.build;
  build.geometry = !no_geometry;
  build.names = !no_names;
  build.street_index = !no_street_index;
  if (build.probability > 0 && build.landmarks != gen::Landmarks::kRandom) {
    throw UsageError("--probability needs --landmarks random");
  }
  if (build.interval_test == gen::IntervalTestKind::kPaper && build.landmarks == gen::Landmarks::kCells) {
    throw UsageError("--interval-test paper needs --landmarks random or spread");
  }
  if ((build.compact || build.cell_size != 0) && build.landmarks != gen::Landmarks::kCells) {
    throw UsageError("--compact and --cell-size need --landmarks cells");
  }
  return request;
}

gen::Network read_network(const Request& request) {
  const gen::TimeZone zone = request.time_zone.empty() ? gen::TimeZone() : gen::read_time_zone(request.time_zone);
  gen::ImportReport report;
  gen::Network network = [&] {
    ProgressBar bar;
    bar.show("reading " + request.input, 0, 0);
    return gen::import_network(request.input, request.import, report);
  }();
  network.time_zone = zone;
  fmt::print(stderr, "Read {}: {} vertices and {} arcs, with a period of a {}.\n", request.input, network.vertex_count,
             network.arcs.size(), network.period_ms == TDO_DAY_MS ? "day" : "week");
  for (const std::string& note : report.notes) fmt::print(stderr, "{}\n", note);
  for (const std::string& warning : report.warnings) fmt::print(stderr, "warning: {}\n", warning);
  return network;
}

class FileSink : public gen::Sink {
 public:
  explicit FileSink(OutputFile& file) : file_(file) { file.allow_write_at(); }

  void append(const uint8_t* bytes, size_t size) override { file_.write({reinterpret_cast<const char*>(bytes), size}); }
  void rewrite_start(const uint8_t* bytes, size_t size) override {
    file_.write_at(0, {reinterpret_cast<const char*>(bytes), size});
  }
  [[nodiscard]] uint64_t room() const override { return file_.room(); }

 private:
  OutputFile& file_;
};

gen::BuildReport build_with_progress(const gen::Network& network, gen::BuildOptions options, OutputFile& output) {
  constexpr double kWorthTellingS = 20;
  ProgressBar bar;
  std::mutex mutex;
  options.progress = [&](std::string_view stage, uint64_t done, uint64_t total) {
    const std::lock_guard lock(mutex);
    bar.show(stage, done, total);
  };
  options.forecast = [&](gen::Forecast forecast) {
    if (forecast.seconds < kWorthTellingS) return;
    bar.say(fmt::format("Forecast: about {}, in about {:.0f} more min.", bytes_text(forecast.bytes),
                        std::ceil(forecast.seconds / 60)));
  };
  options.warn = [&](const std::string& warning) { bar.say("warning: " + warning); };
  FileSink sink(output);
  return gen::write_blob(network, options, sink);
}

void print_report(const gen::BuildReport& report) {
  fmt::print(stderr, "Cells: {}. Landmarks: {}. Summaries: {}, sharing {} curves of {} points in all.\n", report.cells,
             report.landmarks, report.summaries, report.curves, report.points);
  if (report.levels > 1) fmt::print(stderr, "The cells nest in {} levels.\n", report.levels);
  fmt::print(stderr, "Intervals tested: {}. Flagged at near-vertical jumps: {}.\n", report.intervals,
             report.flagged_intervals);
  if (report.reused_units > 0) fmt::print(stderr, "Units of work reused: {}.\n", report.reused_units);
}

/// Under mpirun the other ranks do their share, and write nothing but units and errors.
void help_first_rank(const Request& request) {
  gen::ImportReport report;
  gen::build_blob(gen::import_network(request.input, request.import, report), request.build);
}

void run(Arguments& arguments) {
  Request request = parse(arguments);
  const std::unique_ptr<gen::Cluster> cluster = gen::join_cluster();
  request.build.cluster = cluster.get();
  if (cluster && cluster->rank() != 0) return help_first_rank(request);

  const auto start = std::chrono::steady_clock::now();
  std::vector<std::string> inputs = gen::files_read_with(request.input);
  inputs.insert(inputs.end(), request.import.speeds.begin(), request.import.speeds.end());
  inputs.insert(inputs.end(), {request.input, request.import.coordinates, request.import.profile});
  OutputFile output(request.output, inputs);

  const gen::Network network = read_network(request);
  const gen::BuildReport report = build_with_progress(network, request.build, output);
  output.commit();

  print_report(report);
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
  fmt::print(stderr, "Wrote {}: {}, {} bytes per vertex, in {:.1f} s.\n", request.output, bytes_text(report.bytes),
             report.bytes / std::max(network.vertex_count, 1U), spent.count());
}

const Command kBuild(Group::kMaps, "build", "Turn a map into a blob", run);

}  // namespace
}  // namespace tdo::cli::build_command
