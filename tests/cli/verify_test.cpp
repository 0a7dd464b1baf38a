// tdo verify must notice blobs that are well formed but break a promise.
#include <flatbuffers/flatbuffers.h>

#include <cstring>

#include "support/damage.hpp"
#include "support/run_tdo.hpp"
#include "tdoracle_generated.h"

namespace tdo::test {
namespace {

struct Tampering : Shell {
  /// `change` gets the root table, and writes through its pointers.
  template <class Change>
  void tamper(const std::string& options, Change change) {
    ok("tdo sample -o s.tpgr --vertices 300 && tdo build s.tpgr -o s.tdo " + options +
       " && tdo verify s.tdo --samples 60");
    const std::string bytes = read("s.tdo");
    std::vector<uint8_t> blob(bytes.begin(), bytes.end());
    change(*fb::GetBlob(blob.data()));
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
  tamper("--count 4", [](const fb::Blob& blob) {
    const auto* parents = blob.levels()->Get(0)->entries()->parents()->data();
    zero(parents->data(), parents->size());
  });
  check_noticed("route on \"");
}

TEST_CASE_FIXTURE(Tampering, "verify notices summaries that are rougher than the blob says") {
  tamper("--landmarks spread --count 6 --epsilon 0.2", [](const fb::Blob& blob) {
    const auto* guarantees = reinterpret_cast<const flatbuffers::Table*>(blob.guarantees());
    zero(guarantees->GetAddressOf(fb::Guarantees::VT_SUMMARY_EPSILON_PPM), sizeof(uint32_t));
    zero(guarantees->GetAddressOf(fb::Guarantees::VT_SUMMARY_SLACK_MS), sizeof(uint32_t));
  });
  check_noticed("a summary is outside its proven bound");
}

}  // namespace
}  // namespace tdo::test
