#include "generator/summarise/unit.hpp"

#include <cstring>
#include <type_traits>

#include "generator/network/error.hpp"

namespace tdo::gen {
namespace {

/// A new member does not compile until it is named here.
template <class AnyFindings, class Archive>
void transfer(AnyFindings& findings, Archive archive) {
  auto& [counts, to_members, to_exits, parent_bits, parent_lists, crossings, to_gates] = findings;
  const auto lists = [&](auto&... each) { (archive.list(each), ...); };
  archive.values(&counts, 1);
  for (auto* row : {&to_members, &to_exits}) {
    auto& [floors, bases, curve_references, curves] = *row;
    lists(floors, bases, curve_references, curves);
  }
  auto& [list, knots] = crossings;
  auto& [edges, flags] = to_gates;
  lists(parent_bits, parent_lists, list, knots, edges, flags);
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

  std::string& bytes;
};

struct Reader {
  void require(uint64_t count, size_t size) const {
    if (count > bytes.size() / size) throw Error("a unit of work is malformed: empty the work folder (--work-dir)");
  }

  template <class Value>
  void values(Value* first, size_t count) {
    require(count, sizeof(Value));
    if (count != 0) std::memcpy(first, bytes.data(), count * sizeof(Value));
    bytes.remove_prefix(count * sizeof(Value));
  }

  template <class Value>
  void list(std::vector<Value>& elements) {
    uint64_t count = 0;
    values(&count, 1);
    require(count, sizeof(Value));
    elements.resize(count);
    values(elements.data(), elements.size());
  }

  std::string_view& bytes;
};

}  // namespace

void append_bytes(const Findings& findings, std::string& bytes) { transfer(findings, Writer{bytes}); }

void read_findings(std::string_view bytes, std::vector<Findings>& list) {
  while (!bytes.empty()) transfer(list.emplace_back(), Reader{bytes});
}

}  // namespace tdo::gen
