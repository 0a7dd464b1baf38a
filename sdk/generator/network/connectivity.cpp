#include "generator/network/connectivity.hpp"

#include <numeric>
#include <utility>

namespace tdo::gen {

Connectivity::Neighbours::Neighbours(uint32_t vertex_count, const std::vector<Arc>& arcs, uint32_t Arc::*from,
                                     uint32_t Arc::*to)
    : first(size_t{vertex_count} + 1), vertices(arcs.size()) {
  for (const Arc& arc : arcs) ++first[arc.*from];
  std::partial_sum(first.begin(), first.end(), first.begin());
  for (const Arc& arc : arcs) vertices[--first[arc.*from]] = arc.*to;
}

void Connectivity::Neighbours::explore(uint32_t start, std::vector<bool>& marked,
                                       std::vector<uint32_t>& finished) const {
  if (marked[start]) return;
  marked[start] = true;
  std::vector<std::pair<uint32_t, uint32_t>> stack{{start, first[start]}};
  while (!stack.empty()) {
    auto& [vertex, position] = stack.back();
    if (position == first[vertex + 1]) {
      finished.push_back(vertex);
      stack.pop_back();
    } else if (const uint32_t next = vertices[position++]; !marked[next]) {
      marked[next] = true;
      stack.emplace_back(next, first[next]);
    }
  }
}

std::vector<bool> Connectivity::Neighbours::reached_from(const std::vector<uint32_t>& starts) const {
  std::vector<bool> marked(first.size() - 1);
  std::vector<uint32_t> finished;
  for (const uint32_t start : starts) explore(start, marked, finished);
  return marked;
}

// Kosaraju's algorithm.
std::vector<uint32_t> Connectivity::strong_parts() const {
  const size_t vertex_count = forward_.first.size() - 1;
  std::vector<bool> marked(vertex_count);
  std::vector<uint32_t> order;
  for (uint32_t vertex = 0; vertex < vertex_count; ++vertex) forward_.explore(vertex, marked, order);

  marked.assign(vertex_count, false);
  std::vector<uint32_t> parts(vertex_count);
  std::vector<uint32_t> members;
  for (auto root = order.rbegin(); root != order.rend(); ++root) {
    members.clear();
    backward_.explore(*root, marked, members);
    for (const uint32_t member : members) parts[member] = *root;
  }
  return parts;
}

}  // namespace tdo::gen
