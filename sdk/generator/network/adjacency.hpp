// Arcs grouped by one of their ends, and Dijkstra's algorithm over them.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <queue>
#include <utility>
#include <vector>

#include "core/blob/limits.hpp"

namespace tdo::gen {

/// The numbers 0 .. count - 1 grouped by a key, in rising order within each group.
class Adjacency {
 public:
  Adjacency() = default;

  template <class KeyOf>
  Adjacency(size_t keys, size_t count, const KeyOf& key_of) : first_(keys + 1), items_(count) {
    for (uint32_t item = 0; item < count; ++item) ++first_[key_of(item) + 1];
    for (size_t key = 0; key < keys; ++key) first_[key + 1] += first_[key];
    std::vector<uint32_t> next(first_);
    for (uint32_t item = 0; item < count; ++item) items_[next[key_of(item)]++] = item;
  }

  struct Group {
    const uint32_t* first;
    const uint32_t* last;

    [[nodiscard]] const uint32_t* begin() const { return first; }
    [[nodiscard]] const uint32_t* end() const { return last; }
    [[nodiscard]] size_t size() const { return static_cast<size_t>(last - first); }
  };

  [[nodiscard]] Group operator[](uint32_t key) const {
    return {items_.data() + first_[key], items_.data() + first_[key + 1]};
  }
  [[nodiscard]] const std::vector<uint32_t>& first() const { return first_; }
  [[nodiscard]] const std::vector<uint32_t>& items() const { return items_; }

 private:
  std::vector<uint32_t> first_;
  std::vector<uint32_t> items_;
};

/// The generator's one Dijkstra loop. It can be grown again from another source at the cost of the last search only.
template <class Time>
class ShortestPathTree {
 public:
  static constexpr Time kUnreached = std::numeric_limits<Time>::max();

  explicit ShortestPathTree(size_t vertices) : time(vertices, kUnreached), parent(vertices, kNone) {}

  /// `scan(vertex, time)` calls offer() for each arc, and returns false to end the search.
  template <class Scan>
  void grow(uint32_t source, Time start, const Scan& scan) {
    for (const uint32_t vertex : touched_) time[vertex] = kUnreached;
    touched_.clear();
    order.clear();
    queue_ = {};
    offer(source, start, kNone);
    while (!queue_.empty()) {
      const auto [at, vertex] = queue_.top();
      queue_.pop();
      if (at > time[vertex]) continue;
      order.push_back(vertex);
      if (!scan(vertex, at)) return;
    }
  }

  void offer(uint32_t vertex, Time at, uint32_t via) {
    if (at >= time[vertex]) return;
    if (time[vertex] == kUnreached) touched_.push_back(vertex);
    time[vertex] = at;
    parent[vertex] = via;
    queue_.emplace(at, vertex);
  }

  std::vector<Time> time;
  std::vector<uint32_t> parent;  ///< Whatever offer() was given.
  std::vector<uint32_t> order;   ///< The settled vertices.

 private:
  using Entry = std::pair<Time, uint32_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  std::vector<uint32_t> touched_;
};

}  // namespace tdo::gen
