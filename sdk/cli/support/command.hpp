// The list of subcommands. A file in commands/ joins it by defining one Command at namespace scope.
#pragma once

#include <vector>

#include "cli/support/arguments.hpp"

namespace tdo::cli {

/// The headings of `tdo --help`.
enum class Group { kMaps, kTrips };

struct Command {
  /// `function` declares its arguments, parses them and does the work. It fails by throwing.
  Command(Group heading, const char* word, const char* line, void (*function)(Arguments&))
      : group(heading), name(word), summary(line), run(function) {
    all().push_back(this);
  }

  static std::vector<const Command*>& all() {
    static std::vector<const Command*> commands;
    return commands;
  }

  Group group;
  const char* name;
  const char* summary;
  void (*run)(Arguments&);
};

}  // namespace tdo::cli
