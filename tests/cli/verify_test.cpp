// tdo verify must notice blobs that are well formed but break a promise.
#include <flatbuffers/flatbuffers.h>

#include <cstring>
#include <nlohmann/json.hpp>

#include "core/oracle/oracle.hpp"
#include "support/damage.hpp"
#include "support/run_tdo.hpp"
#include "support/stored_cells.hpp"
#include "tdoracle_generated.h"

namespace tdo::test {
namespace {

struct Tampering : Shell {
  std::string sample_and_build = "tdo sample -o s.tpgr --vertices 300 && tdo build s.tpgr";

  /// `change` gets the root table and the open blob, and writes through their pointers.
  template <class Change>
  void tamper(const std::string& options, Change change) {
    ok(sample_and_build + " -o s.tdo " + options + " && tdo verify s.tdo --samples 60");
    const std::string bytes = read("s.tdo");
    std::vector<uint8_t> blob(bytes.begin(), bytes.end());
    tdo_oracle oracle;
    REQUIRE(tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_CHECKED) == TDO_OK);
    change(*fb::GetBlob(blob.data()), *reinterpret_cast<const Oracle*>(&oracle));
    reseal(blob);
    write("s.tdo", {reinterpret_cast<const char*>(blob.data()), blob.size()});
  }

  void check_noticed(const std::string& fault) const {
    const Outcome outcome = run("tdo verify s.tdo --samples 60");
    INFO(outcome.out, outcome.err);
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.out, fault));
    CHECK(contains(run("tdo verify s.tdo --samples 60 --json").out, "\"ok\": false"));
  }
};

void zero(const uint8_t* bytes, size_t count) { std::memset(const_cast<uint8_t*>(bytes), 0, count); }

TEST_CASE_FIXTURE(Tampering, "verify notices routes that lost their parent sets") {
  tamper("--count 4", [](const fb::Blob&, const Oracle& oracle) {
    Cell top{};
    Cell leaf{};
    REQUIRE(oracle.cells.open_top(top));
    for (uint32_t child = 0; child + 1 < top.child_vertices.count; ++child) {
      REQUIRE(oracle.cells.open_child(top, child, leaf));
      const Packed parents = oracle.cells.parent_bits(leaf, kForward);
      zero(parents.mapped(), parents.size_bytes());
    }
  });
  check_noticed("route on \"");
  const auto methods = nlohmann::json::parse(run("tdo verify s.tdo --samples 60 --json").out)["methods"];
  for (const char* name : {"snapped", "events", "closures"}) CHECK(methods.at(name).at("violations") > 0);
  CHECK(methods.at("reach").at("violations") == 0);
}

/// Flips one bit, counted from the arc's start, in the first arc of each run of through roads.
void flip_in_through_roads(const Cells& cells, uint32_t bit) {
  for (const Cell& cell : all_cells(cells)) {
    auto* bytes = const_cast<uint8_t*>(cells.array(cell, kThroughRoads).mapped());
    for (const std::vector<uint32_t>& run : through_runs(cells, cell)) {
      bytes[run.front() + bit / 8] ^= static_cast<uint8_t>(1U << bit % 8);
    }
  }
}

TEST_CASE_FIXTURE(Tampering, "verify notices each kind of damaged copy in through roads") {
  sample_and_build = "tdo sample -o s.osm && tdo build s.osm";
  const auto check_flip = [&](const std::string& fault, uint32_t (*bit_of)(HopWidths)) {
    INFO(fault);
    tamper("--count 12", [&](const fb::Blob&, const Oracle& oracle) {
      flip_in_through_roads(oracle.cells, bit_of(oracle.cells.hop_widths));
    });
    check_noticed(fault);
    const auto methods = nlohmann::json::parse(run("tdo verify s.tdo --samples 60 --json").out)["methods"];
    for (const char* name : {"route", "route_quick"}) CHECK(methods.at(name).at("violations") > 0);
    CHECK(methods.at("dijkstra").at("violations") == 0);
  };
  constexpr uint32_t kCopies = 8 * ThroughRoads::kLeadBytes;
  check_flip("a time on its path is wrong", [](HopWidths) { return ThroughRoads::kLeadBits; });
  check_flip("a link on its path is wrong", [](HopWidths widths) { return kCopies + widths.arc; });
  check_flip("its path has a gap", [](HopWidths widths) { return kCopies + widths.arc + widths.link; });
  check_flip("its path's length is wrong",
             [](HopWidths widths) { return kCopies + widths.arc + widths.link + widths.id; });
}

TEST_CASE_FIXTURE(Tampering, "verify notices summaries that are rougher than the blob says") {
  tamper("--landmarks spread --count 6 --epsilon 0.2", [](const fb::Blob& blob, const Oracle&) {
    const auto* guarantees = reinterpret_cast<const flatbuffers::Table*>(blob.guarantees());
    zero(guarantees->GetAddressOf(fb::Guarantees::VT_SUMMARY_EPSILON_PPM), sizeof(uint32_t));
    zero(guarantees->GetAddressOf(fb::Guarantees::VT_SUMMARY_SLACK_MS), sizeof(uint32_t));
    zero(guarantees->GetAddressOf(fb::Guarantees::VT_UPPER_SLACK_MS), sizeof(uint32_t));
  });
  check_noticed("a summary is outside its proven bound");
}

}  // namespace
}  // namespace tdo::test
