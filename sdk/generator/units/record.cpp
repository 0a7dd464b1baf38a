#include "generator/units/record.hpp"

#include <zlib.h>

#include <cstring>
#include <type_traits>

namespace tdo::gen {
namespace {

/// A new member of Unit does not compile until it is named here.
template <class AnyUnit, class Archive>
void transfer(AnyUnit& unit, Archive& archive) {
  auto& [counts, bases, curve_references, curves, parent_bits, crossings, knots, parent_lists] = unit;
  archive.values(&counts, 1);
  archive.lists(bases, curve_references, curves, parent_bits, crossings, knots, parent_lists);
}

struct Writer {
  template <class Value>
  void values(const Value* first, size_t count) {
    static_assert(std::has_unique_object_representations_v<Value>);
    if (count != 0) bytes.append(reinterpret_cast<const char*>(first), count * sizeof(Value));
  }

  template <class Value>
  void list(const std::vector<Value>& elements) {
    const uint64_t count = elements.size();
    values(&count, 1);
    values(elements.data(), elements.size());
  }

  template <class... Lists>
  void lists(const Lists&... each) {
    (list(each), ...);
  }

  std::string bytes;
};

struct Reader {
  template <class Value>
  void values(Value* first, size_t count) {
    whole = whole && count <= bytes.size() / sizeof(Value);
    if (!whole || count == 0) return;
    std::memcpy(first, bytes.data(), count * sizeof(Value));
    bytes.remove_prefix(count * sizeof(Value));
  }

  template <class Value>
  void list(std::vector<Value>& elements) {
    uint64_t count = 0;
    values(&count, 1);
    whole = whole && count <= bytes.size() / sizeof(Value);
    elements.resize(whole ? count : 0);
    values(elements.data(), elements.size());
  }

  template <class... Lists>
  void lists(Lists&... each) {
    (list(each), ...);
  }

  std::string_view bytes;
  bool whole = true;
};

uint32_t checksum_of(std::string_view bytes) {
  return static_cast<uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

std::string heading(std::string_view label) { return "tdoracle unit " + std::string(label) + "\n"; }

}  // namespace

std::string to_record(std::string_view label, const Unit& unit) {
  Writer writer{heading(label)};
  transfer(unit, writer);
  const uint32_t checksum = checksum_of(writer.bytes);
  writer.values(&checksum, 1);
  return std::move(writer.bytes);
}

std::optional<Unit> from_record(std::string_view label, std::string_view record) {
  const std::string expected = heading(label);
  if (record.substr(0, expected.size()) != expected) return std::nullopt;
  Reader reader{record.substr(expected.size())};
  Unit unit;
  transfer(unit, reader);
  uint32_t checksum = 0;
  reader.values(&checksum, 1);
  record.remove_suffix(sizeof checksum);
  if (!reader.whole || !reader.bytes.empty() || checksum != checksum_of(record)) return std::nullopt;
  return unit;
}

}  // namespace tdo::gen
