#include "generator/import/text/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

namespace tdo::gen {
namespace {

std::string_view without_plus(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  return text;
}

std::optional<double> parse_with_point(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
  return value;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  for (size_t size = 0; size != text.size();) {
    size = text.size();
    while (!text.empty() && (text.front() == ' ' || text.front() == '\t')) text.remove_prefix(1);
    while (!text.empty() && (text.back() == ' ' || text.back() == '\t')) text.remove_suffix(1);
    if (text.substr(0, 2) == kNoBreakSpace) text.remove_prefix(2);
    if (text.size() >= 2 && text.substr(text.size() - 2) == kNoBreakSpace) text.remove_suffix(2);
  }
  return text;
}

std::optional<int64_t> parse_integer(std::string_view text) {
  text = without_plus(text);
  int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc()) return std::nullopt;
  text.remove_prefix(static_cast<size_t>(end - text.data()));
  if (text.empty()) return value;
  // ".000" may be a group of thousands.
  if (text[0] == '.' && text != ".000" && text.find_first_not_of('0', 1) == std::string_view::npos) return value;
  return std::nullopt;
}

std::optional<double> parse_number(std::string_view text, bool decimal_comma) {
  text = without_plus(text);
  if (!decimal_comma || text.find(',') == std::string_view::npos) return parse_with_point(text);
  std::string copy(text);
  std::replace(copy.begin(), copy.end(), ',', '.');
  return parse_with_point(copy);
}

}  // namespace tdo::gen
