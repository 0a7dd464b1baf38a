// Finds the subcommand, runs it, and turns what it throws into a message and an exit status.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <new>
#include <string_view>

#include "cli/support/command.hpp"
#include "generator/network/error.hpp"
#include "import/text/line_reader.hpp"
#include "tdoracle/tdoracle.h"

namespace tdo::cli {
namespace {

constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;

std::string overview() {
  std::vector<const Command*> commands = Command::all();
  std::sort(commands.begin(), commands.end(), [](auto* a, auto* b) { return std::string_view(a->name) < b->name; });
  std::string text = "Offline travel times and routes for a given departure time.\nUsage: tdo COMMAND [OPTIONS]\n";
  for (const auto& [group, heading] : {std::pair{Group::kMaps, "Maps"}, {Group::kTrips, "Trips"}}) {
    text += fmt::format("\n{}:\n", heading);
    for (const Command* command : commands) {
      if (command->group == group) text += fmt::format("  {:<10}{}\n", command->name, command->summary);
    }
  }
  return text + "\n`tdo COMMAND --help` lists a command's options, and `tdo --version` gives the version.\n";
}

/// Narrows `help_command` to the subcommand, once that is known.
void dispatch(std::vector<std::string> words, std::string& help_command) {
  if (words[0] == "help" && words.size() > 1) words = {words[1], "--help"};
  const std::string& name = words[0];
  if (name == "help" || name == "--help" || name == "-h") throw HelpRequest(overview());
  if (name == "--version") {
    throw HelpRequest(fmt::format("tdo {}.{}.{} (blob format {})\n", TDO_VERSION_MAJOR, TDO_VERSION_MINOR,
                                  TDO_VERSION_PATCH, TDO_FORMAT_VERSION));
  }
  for (const Command* command : Command::all()) {
    if (name != command->name) continue;
    help_command = "tdo " + name + " --help";
    Arguments arguments("tdo " + name, command->summary, {words.begin() + 1, words.end()});
    command->run(arguments);
    return;
  }
  throw UsageError("there is no command " + gen::excerpt(name));
}

int complain(int status, const char* message) {
  std::fflush(stdout);
  std::fprintf(stderr, "tdo: %s\n", message);
  return status;
}

int run(const std::vector<std::string>& words) {
  if (words.empty()) {
    std::fputs(overview().c_str(), stderr);
    return kWrongUsage;
  }
  std::string help_command = "tdo --help";
  try {
    dispatch(words, help_command);
  } catch (const HelpRequest& help) {
    std::fputs(help.what(), stdout);
  } catch (const UsageError& error) {
    return complain(kWrongUsage, fmt::format("{}\nSee `{}`.", error.what(), help_command).c_str());
  }
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw gen::Error("cannot write to standard output");
  return 0;
}

}  // namespace
}  // namespace tdo::cli

int main(int argc, char** argv) {
  try {
    return tdo::cli::run({argv + std::min(argc, 1), argv + argc});
  } catch (const std::bad_alloc&) {
    return tdo::cli::complain(tdo::cli::kFailed, "out of memory");
  } catch (const std::exception& error) {
    return tdo::cli::complain(tdo::cli::kFailed, error.what());
  }
}
