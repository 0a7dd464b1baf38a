// What a build says before its long part.
#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "generator/pipeline.hpp"
#include "support/ascii_map.hpp"
#include "support/random_network.hpp"
#include "support/scratch.hpp"

namespace tdo::test {
namespace {

struct Warned {
  std::vector<uint8_t> blob;
  std::vector<std::string> warnings;
};

Warned build_warned(const gen::Network& network, gen::BuildOptions options) {
  Warned result;
  options.warn = [&](const std::string& warning) { result.warnings.push_back(warning); };
  result.blob = gen::build_blob(network, options).blob;
  return result;
}

size_t route_arena_of(const std::vector<uint8_t>& blob) {
  tdo_oracle oracle;
  size_t bytes = 0;
  REQUIRE(tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_CHECKED) == TDO_OK);
  REQUIRE(tdo_arena_size(&oracle, TDO_QUERY_ROUTE, &bytes) == TDO_OK);
  return bytes;
}

TEST_CASE("a build foretells its size once, before any summary, and its blob is the same") {
  const gen::Network network = random_network({Profile::kRushHour, 24}, 3);
  gen::BuildOptions options;
  SUBCASE("one level") { options.count = 6; }
  SUBCASE("nested") { options.cell_size = 24; }
  SUBCASE("flat") { options.landmarks = gen::Landmarks::kSpread; }
  const std::vector<uint8_t> blob = gen::build_blob(network, options).blob;

  std::vector<uint64_t> foretold;
  options.forecast = [&](gen::Forecast forecast) { foretold.push_back(forecast.bytes); };
  size_t foretold_at_start = 0;
  options.progress = [&](std::string_view stage, uint64_t done, uint64_t /*total*/) {
    if (stage == "cells" && done == 0) foretold_at_start = foretold.size();
  };
  CHECK(gen::build_blob(network, options).blob == blob);
  CHECK(foretold_at_start == 1);
  REQUIRE(foretold.size() == 1);
  CHECK(foretold[0] > blob.size() * 2 / 3);
  CHECK(foretold[0] < blob.size() * 3 / 2);
}

TEST_CASE("a build that cannot fit is refused before any summary") {
  struct SmallSink : gen::MemorySink {
    [[nodiscard]] uint64_t room() const override { return 2000; }
  };
  const gen::Network network = random_network({Profile::kRushHour, 24}, 3);
  gen::BuildOptions options;
  options.cell_size = 64;
  options.progress = [](std::string_view /*stage*/, uint64_t done, uint64_t /*total*/) { CHECK(done == 0); };
  SmallSink sink;
  CHECK(contains(Scratch().error_of([&] { gen::write_blob(network, options, sink); }), "there is room for"));
}

TEST_CASE("the warning of a large blob names only the options that are left") {
  const gen::Network network = random_network({Profile::kRushHour, 12}, 3);
  gen::BuildOptions options;
  CHECK(build_warned(network, options).warnings.empty());

  options.most_file_bytes = 1000;
  const auto only_warning = [&] {
    const std::vector<std::string> warnings = build_warned(network, options).warnings;
    REQUIRE(warnings.size() == 1);
    return warnings[0];
  };
  CHECK(contains(only_warning(), "will pass"));
  CHECK(contains(only_warning(), "FAT32. Use --compact or --routes-only, or split the file"));
  options.compact = true;
  CHECK(contains(only_warning(), "FAT32. Use --routes-only, or split the file"));
  options.routes_only = true;
  CHECK(contains(only_warning(), "FAT32. Split the file"));

  options.forecast = [&](gen::Forecast forecast) { options.most_file_bytes = forecast.bytes + 1; };
  gen::build_blob(network, options);
  CHECK(contains(only_warning(), "may pass"));
}

TEST_CASE("the warning of a large arena comes at the very byte that the blob will ask for") {
  gen::Network network;
  gen::BuildOptions options;
  SUBCASE("a graph") { network = random_network({Profile::kConstant, 24}, 3); }
  SUBCASE("a graph with positions, in nested cells") {
    network = random_network({Profile::kConstant, 40, TDO_DAY_MS, false, true}, 3);
    options.cell_size = 200;
    options.compact = true;
  }
  SUBCASE("a map") {
    gen::ImportReport report;
    network = ascii_network({"A--B--C\n   |\n   D"}, report);
  }
  options.most_arena_bytes = route_arena_of(gen::build_blob(network, options).blob);
  CHECK(build_warned(network, options).warnings.empty());
  --options.most_arena_bytes;
  const std::vector<std::string> warnings = build_warned(network, options).warnings;
  REQUIRE(warnings.size() == 1);
  CHECK(contains(warnings[0], "--cell-size"));
}

}  // namespace
}  // namespace tdo::test
