#include "generator/import/speeds/csv_reader.hpp"

#include <algorithm>

#include "generator/import/text/numbers.hpp"

namespace tdo::gen {
namespace {

constexpr size_t kEnd = std::string_view::npos;

/// The first separator outside quotes. Spaces separate only in a line with no other, or between two numbers.
char separator_of(std::string_view line) {
  bool quoted = false;
  for (size_t i = 0; i < line.size(); ++i) {
    const char letter = line[i];
    if (letter == '"') quoted = !quoted;
    if (quoted) continue;
    if (letter == ',' || letter == ';' || letter == '\t' || letter == '|') return letter;
    if (letter != ' ' || !parse_integer(trimmed(line.substr(0, i)))) continue;
    const size_t next = line.find_first_not_of(' ', i);
    if (next != kEnd && line[next] >= '0' && line[next] <= '9' && line.find_first_of(";\t") == kEnd) return ' ';
    i = std::min(next, line.size()) - 1;
  }
  return ' ';
}

std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  if (cell.substr(0, 2) == "=\"") cell.remove_prefix(1);  // How a spreadsheet is told to keep every digit.
  if (cell.size() >= 2 && (cell[0] == '"' || cell[0] == '\'') && cell.back() == cell[0]) {
    return trimmed(cell.substr(1, cell.size() - 2));
  }
  return cell;
}

void split(std::string_view line, char separator, std::vector<std::string_view>& cells) {
  cells.clear();
  bool quoted = false;
  size_t begin = 0;
  for (size_t i = 0; i <= line.size(); ++i) {
    if (i < line.size() && line[i] == '"') quoted = !quoted;
    if (i < line.size() && (quoted || line[i] != separator)) continue;
    if (separator != ' ' || i > begin) cells.push_back(unquoted(line.substr(begin, i - begin)));
    begin = i + 1;
  }
}

}  // namespace

bool CsvReader::next() {
  std::string_view line;
  while (lines_.next(line)) {
    split(line, separator_of(line), cells_);
    // MS-DOS ended a file with control-Z.
    if (filled_size() != 0 && cells_[0].substr(0, 1) != "#" && cells_[0] != "\x1A") return true;
  }
  cells_.clear();
  return false;
}

size_t CsvReader::filled_size() const {
  size_t size = cells_.size();
  while (size > 0 && cells_[size - 1].empty()) --size;
  return size;
}

}  // namespace tdo::gen
