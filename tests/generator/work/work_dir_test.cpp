// The same bytes however a build is run, stopped or resumed.
#include <doctest/doctest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <tbb/global_control.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <utility>

#include "generator/pipeline.hpp"
#include "support/random_network.hpp"
#include "support/scratch.hpp"

namespace tdo::test {
namespace {

namespace fs = std::filesystem;

struct Fixture {
  Fixture() {
    options.cell_size = 8;
    options.threads = 1;
    blob = gen::build_blob(network, options).blob;
    options.work_dir = scratch.path("work");
  }

  [[nodiscard]] std::vector<fs::path> units() const {
    std::vector<fs::path> paths;
    for (const auto& entry : fs::recursive_directory_iterator(options.work_dir)) {
      if (entry.is_regular_file()) paths.push_back(entry.path());
    }
    std::sort(paths.begin(), paths.end());
    return paths;
  }

  /// Checks the bytes, and returns how many units were reused.
  [[nodiscard]] uint64_t resume() const {
    const gen::Build build = gen::build_blob(network, options);
    CHECK((build.blob == blob));
    return build.report.reused_units;
  }

  Scratch scratch;
  gen::Network network = random_network({Profile::kRushHour, 8}, 1);
  gen::BuildOptions options;
  std::vector<uint8_t> blob;
};

/// Returns the wait status of a process that exits with what `action` returns.
int in_child_process(const std::function<int()>& action) {
  // A fork is safe only once the worker threads have ended.
  tbb::task_scheduler_handle scheduler{tbb::attach{}};
  tbb::finalize(scheduler);
  const pid_t child = fork();
  REQUIRE(child >= 0);
  if (child == 0) _exit(action());
  int status = 0;
  REQUIRE(waitpid(child, &status, 0) == child);
  return status;
}

TEST_CASE("the bytes do not depend on the number of threads") {
  const gen::Network network = random_network({Profile::kClosures, 8}, 2);
  for (const gen::Landmarks landmarks : {gen::Landmarks::kCells, gen::Landmarks::kRandom, gen::Landmarks::kSpread}) {
    gen::BuildOptions options;
    options.landmarks = landmarks;
    (landmarks == gen::Landmarks::kCells ? options.cell_size : options.count) = 6;
    if (landmarks == gen::Landmarks::kSpread) options.interval_test = gen::IntervalTestKind::kPaper;
    options.threads = 1;
    const std::vector<uint8_t> alone = gen::build_blob(network, options).blob;
    options.threads = 2;
    CHECK((gen::build_blob(network, options).blob == alone));
  }
}

TEST_CASE_FIXTURE(Fixture, "a second build reuses every unit") {
  CHECK(resume() == 0);
  options.threads = 2;
  CHECK(resume() == units().size());
}

TEST_CASE_FIXTURE(Fixture, "the units of a full build serve the smaller sizes, but not the other way round") {
  const std::string work_dir = std::exchange(options.work_dir, {});
  const auto reused_in = [&](bool compact, bool routes_only) {
    options.compact = compact;
    options.routes_only = routes_only;
    options.work_dir.clear();
    blob = gen::build_blob(network, options).blob;
    options.work_dir = work_dir;
    return resume();
  };
  CHECK(reused_in(false, true) == 0);
  const size_t all = units().size();
  CHECK(reused_in(false, false) == 0);
  CHECK(reused_in(true, false) == all);
}

TEST_CASE_FIXTURE(Fixture, "a build resumes after kill -9 at any level") {
  size_t kept = 0;
  for (const uint64_t fatal_percent : {5U, 40U, 70U}) {
    const int status = in_child_process([&] {
      options.progress = [&](std::string_view /*stage*/, uint64_t done, uint64_t total) {
        if (done * 100 > total * fatal_percent) std::raise(SIGKILL);
      };
      gen::build_blob(network, options);
      return 0;
    });
    REQUIRE((WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL));
    CHECK(units().size() > kept);
    kept = units().size();
  }
  CHECK(resume() == kept);
  CHECK(units().size() > kept);
}

TEST_CASE_FIXTURE(Fixture, "a build resumes after the disk was full") {
  CHECK(resume() == 0);
  rlim_t largest = 0;
  for (const fs::path& unit : units()) largest = std::max<rlim_t>(largest, fs::file_size(unit));
  const size_t all = units().size();
  fs::remove_all(options.work_dir);

  const int status = in_child_process([&] {
    std::signal(SIGXFSZ, SIG_IGN);
    const rlimit limit{largest - 1, largest - 1};
    setrlimit(RLIMIT_FSIZE, &limit);
    const std::string message = scratch.error_of([&] { gen::build_blob(network, options); });
    return contains(message, ".unit: cannot write it") && contains(message, "the same command resumes") ? 0 : 1;
  });
  CHECK(status == 0);
  const size_t kept = units().size();
  CHECK(kept > 0);
  CHECK(kept < all);
  CHECK(resume() == kept);
}

TEST_CASE_FIXTURE(Fixture, "torn, damaged and misplaced units are made again") {
  CHECK(resume() == 0);
  const std::vector<fs::path> paths = units();
  fs::resize_file(paths[0], 0);
  fs::resize_file(paths[1], fs::file_size(paths[1]) - 1);
  std::fstream(paths[2], std::ios::in | std::ios::out | std::ios::binary).seekp(100) << "damage";
  fs::copy_file(paths[4], paths[3], fs::copy_options::overwrite_existing);
  CHECK(resume() == paths.size() - 4);
  CHECK(resume() == paths.size());
}

TEST_CASE_FIXTURE(Fixture, "units of another input or other options are never reused") {
  CHECK(resume() == 0);
  const fs::path old_folder = units()[0].parent_path();
  SUBCASE("a millisecond on one arc") { ++network.functions[5][0].travel_ms; }
  SUBCASE("an arc's head") { network.arcs[0].head = 9; }
  SUBCASE("the period") { network.period_ms = TDO_WEEK_MS; }
  SUBCASE("epsilon") { options.epsilon = 0.021; }
  SUBCASE("the size of cells") { options.cell_size = 5; }
  const gen::Build build = gen::build_blob(network, options);
  CHECK(build.report.reused_units == 0);

  // Not even when they are put in the right folder under the right names.
  for (const auto& folder : fs::directory_iterator(options.work_dir)) {
    if (folder.path() == old_folder) continue;
    for (const auto& unit : fs::directory_iterator(folder)) fs::remove(unit);
    fs::copy(old_folder, folder);
  }
  blob = build.blob;
  CHECK(resume() == 0);
}

TEST_CASE_FIXTURE(Fixture, "a work folder that cannot be made is refused by name") {
  options.work_dir = scratch.write("file", "");
  CHECK(contains(scratch.error_of([&] { gen::build_blob(network, options); }), "file: cannot keep work there"));
}

}  // namespace
}  // namespace tdo::test
