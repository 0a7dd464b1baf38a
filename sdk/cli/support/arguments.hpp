// A subcommand's command line. CLI11 does the parsing, behind this header so that only one file compiles it.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace tdo::cli {

/// Wrong usage: exit status 2. Any other exception gives 1.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Thrown by Arguments::parse() in place of running the subcommand.
class HelpRequest : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Option {
 public:
  explicit Option(CLI::Option* option) : option_(option) {}

  Option required();
  Option repeatable();
  Option needs(Option other);
  Option excludes(Option other);

  /// After Arguments::parse().
  [[nodiscard]] bool given() const;

 private:
  CLI::Option* option_;
};

/// Bind local variables, which hold the defaults, then call parse(). `names` is like "-o,--output", or "MAP" for a
/// positional argument. `form` is what the help calls the value, like "FILE".
class Arguments {
 public:
  /// `command` is what the user types before the options, like "tdo build".
  Arguments(const std::string& command, const std::string& summary, std::vector<std::string> words);
  Arguments(const Arguments&) = delete;
  Arguments& operator=(const Arguments&) = delete;
  ~Arguments();

  /// Any kind of value. `take` is called for each one given, and throws UsageError with the cause alone.
  Option custom(const std::string& names, const std::string& form, const std::string& help,
                const std::function<void(const std::string&)>& take);

  Option flag(const std::string& names, bool& value, const std::string& help);
  Option text(const std::string& names, const std::string& form, std::string& value, const std::string& help);
  Option texts(const std::string& names, const std::string& form, std::vector<std::string>& values,
               const std::string& help);
  Option number(const std::string& names, const std::string& form, double& value, const std::string& help, double least,
                double most);

  template <class Unsigned>
  Option integer(const std::string& names, const std::string& form, Unsigned& value, const std::string& help,
                 uint64_t least = 0, uint64_t most = std::numeric_limits<Unsigned>::max()) {
    return custom(names, form, help, [&value, least, most](const std::string& word) {
      value = static_cast<Unsigned>(to_integer(word, least, most));
    });
  }

  template <class T>
  Option choice(const std::string& names, T& value, const std::vector<std::pair<std::string, T>>& choices,
                const std::string& help) {
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& choice : choices) words.push_back(choice.first);
    return one_of(names, words, help, [&value, choices](size_t index) { value = choices[index].second; });
  }

  /// Text below the options in the help, such as an example.
  void footer(const std::string& text);

  /// Throws UsageError or HelpRequest.
  void parse();

 private:
  static uint64_t to_integer(const std::string& word, uint64_t least, uint64_t most);
  Option one_of(const std::string& names, const std::vector<std::string>& words, const std::string& help,
                const std::function<void(size_t)>& take);

  std::unique_ptr<CLI::App> app_;
  std::vector<std::string> words_;
};

}  // namespace tdo::cli
