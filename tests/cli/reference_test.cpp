// Real graphs, judged by the independent Dijkstra in ../shared. TDO_TEST_CITIES chooses which.
#include <filesystem>
#include <sstream>

#include "support/run_tdo.hpp"

namespace tdo::test {
namespace {

/// With `tolerance` empty, the answers must be exact.
void check_answers(const Shell& shell, const std::string& city, const std::string& options,
                   const std::string& tolerance) {
  for (const char* kind : {"random", "near"}) {
    const std::string queries = "shared/data/queries/" + city + "." + kind;
    std::ostringstream command;
    command << "tdo query " << options << " --batch " << queries << ".txt >answers && ./reference check graph.tpgr "
            << queries << ".txt " << queries << ".exact answers " << tolerance;
    const std::string verdict = shell.ok(command.str());
    CHECK_MESSAGE(verdict.rfind("0 of 2000 wrong", 0) == 0, verdict);
    CHECK(contains(verdict, "2000 paths driven") == contains(options, "--path"));
  }
}

TEST_CASE_FIXTURE(Shell, "the reference checker finds no wrong answer") {
  if (!std::filesystem::exists(TDO_SHARED_DIR "/tools/reference.cpp")) {
    MESSAGE("skipped: ../shared is absent");
    return;
  }
  std::filesystem::create_directory_symlink(TDO_SHARED_DIR, path("shared"));
  ok("'" TDO_CXX "' -O1 -std=c++17 shared/tools/reference.cpp -o reference");
  const char* chosen = std::getenv("TDO_TEST_CITIES");
  std::istringstream cities(chosen != nullptr ? chosen : TDO_DEFAULT_CITIES);
  for (std::string city; cities >> city;) {
    INFO(city);
    ok("cp shared/data/graphs/" + city + ".tpgr.gz graph.tpgr.gz && gzip -df graph.tpgr.gz");
    ok("tdo build graph.tpgr -o cells.tdo && tdo build graph.tpgr -o flat.tdo --landmarks spread --count 8");
    check_answers(*this, city, "cells.tdo --method eta", "0.02 3");
    check_answers(*this, city, "cells.tdo --method route --path", "");
    check_answers(*this, city, "flat.tdo --method dijkstra --path", "");
    check_answers(*this, city, "flat.tdo --method fca --path", "20 3");
    check_answers(*this, city, "cells.tdo --method rqa --depth 2 --path", "20 3");
  }
}

}  // namespace
}  // namespace tdo::test
