#include "cli/support/arguments.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>

#include "import/text/line_reader.hpp"
#include "import/text/numbers.hpp"

namespace tdo::cli {

Option Option::required() { return Option(option_->required()); }
Option Option::repeatable() { return Option(option_->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)); }
Option Option::needs(Option other) { return Option(option_->needs(other.option_)); }
Option Option::excludes(Option other) { return Option(option_->excludes(other.option_)); }
bool Option::given() const { return option_->count() > 0; }

Arguments::Arguments(const std::string& command, const std::string& summary, std::vector<std::string> words)
    : app_(std::make_unique<CLI::App>(summary, command)), words_(std::move(words)) {
  app_->get_formatter()->label("REQUIRED", "(required)");
}

Arguments::~Arguments() = default;

Option Arguments::custom(const std::string& names, const std::string& form, const std::string& help,
                         const std::function<void(const std::string&)>& take) {
  const auto take_each = [take, name = names.substr(names.rfind(',') + 1)](const CLI::results_t& words) {
    try {
      for (const std::string& word : words) {
        // Or `--html --json` would write a file called --json.
        if (name[0] == '-' && word.rfind("--", 0) == 0)
          throw UsageError("the value is missing before " + gen::excerpt(word));
        take(word);
      }
    } catch (const UsageError& error) {
      throw UsageError(name + ": " + error.what());
    }
    return true;
  };
  return Option(app_->add_option(names, CLI::callback_t(take_each), help)->type_name(form));
}

Option Arguments::flag(const std::string& names, bool& value, const std::string& help) {
  return Option(app_->add_flag_callback(
      names, [&value] { value = true; }, help));
}

Option Arguments::text(const std::string& names, const std::string& form, std::string& value, const std::string& help) {
  return custom(names, form, help, [&value](const std::string& word) {
    if (word.empty()) throw UsageError("the value is empty");
    value = word;
  });
}

Option Arguments::texts(const std::string& names, const std::string& form, std::vector<std::string>& values,
                        const std::string& help) {
  return custom(names, form, help, [&values](const std::string& word) { values.push_back(word); }).repeatable();
}

Option Arguments::number(const std::string& names, const std::string& form, double& value, const std::string& help,
                         double least, double most) {
  return custom(names, form, help, [&value, least, most](const std::string& word) {
    const std::optional<double> parsed = gen::parse_number(word);
    if (!parsed || *parsed < least || *parsed > most) {
      throw UsageError(fmt::format("expected a number from {} to {}, not {}", least, most, gen::excerpt(word)));
    }
    value = *parsed;
  });
}

uint64_t Arguments::to_integer(const std::string& word, uint64_t least, uint64_t most) {
  uint64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size() || value < least || value > most) {
    throw UsageError(fmt::format("expected a whole number from {} to {}, not {}", least, most, gen::excerpt(word)));
  }
  return value;
}

Option Arguments::one_of(const std::string& names, const std::vector<std::string>& words, const std::string& help,
                         const std::function<void(size_t)>& take) {
  std::string form;
  for (const std::string& word : words) form += (form.empty() ? "" : "|") + word;
  return custom(names, form, help, [words, form, take](const std::string& word) {
    const auto found = std::find(words.begin(), words.end(), CLI::detail::to_lower(word));
    if (found == words.end()) throw UsageError(fmt::format("expected {}, not {}", form, gen::excerpt(word)));
    take(static_cast<size_t>(found - words.begin()));
  });
}

void Arguments::footer(const std::string& text) { app_->footer(text); }

void Arguments::parse() {
  try {
    app_->parse(std::vector<std::string>(words_.rbegin(), words_.rend()));
  } catch (const CLI::CallForHelp&) {
    throw HelpRequest(app_->help());
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
}

}  // namespace tdo::cli
