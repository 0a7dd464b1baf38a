// Runs the tdo program as a user would. Only the tests under tests/cli are told where it is.
#pragma once

#include <doctest/doctest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <string>

#include "support/scratch.hpp"

namespace tdo::test {

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

/// A scratch folder that commands run in.
class Shell : public Scratch {
 public:
  /// `tdo` in the command line is the program under test.
  [[nodiscard]] Outcome run(const std::string& command) const {
    write(".script", "tdo() { '" TDO_PROGRAM "' \"$@\"; }\n" + command + "\n");
    const int status = std::system(("cd '" + folder() + "' && sh .script </dev/null >.out 2>.err").c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
  }

  /// Requires success, and returns the standard output.
  std::string ok(const std::string& command) const {
    const Outcome outcome = run(command);
    REQUIRE_MESSAGE(outcome.status == 0, command, "\n", outcome.out, outcome.err);
    return outcome.out;
  }

  void fails(int status, const std::string& command, const std::string& message) const {
    const Outcome outcome = run(command);
    INFO(command, "\n", outcome.err);
    CHECK(outcome.status == status);
    CHECK(contains(outcome.err, message));
  }
};

}  // namespace tdo::test
