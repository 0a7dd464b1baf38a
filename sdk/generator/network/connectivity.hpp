// What leads where in a directed graph.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/network/network.hpp"

namespace tdo::gen {

class Connectivity {
 public:
  Connectivity(uint32_t vertex_count, const std::vector<Arc>& arcs)
      : forward_(vertex_count, arcs, &Arc::tail, &Arc::head), backward_(vertex_count, arcs, &Arc::head, &Arc::tail) {}

  /// Per vertex.
  [[nodiscard]] std::vector<bool> reached_from(const std::vector<uint32_t>& starts) const {
    return forward_.reached_from(starts);
  }
  [[nodiscard]] std::vector<bool> leading_to(const std::vector<uint32_t>& ends) const {
    return backward_.reached_from(ends);
  }

  /// Per vertex: the one that stands for its strongly connected part.
  [[nodiscard]] std::vector<uint32_t> strong_parts() const;

 private:
  /// Each vertex's neighbours, along the arcs or against them.
  struct Neighbours {
    std::vector<uint32_t> first;
    std::vector<uint32_t> vertices;

    Neighbours(uint32_t vertex_count, const std::vector<Arc>& arcs, uint32_t Arc::*from, uint32_t Arc::*to);

    /// Marks what `start` leads to through unmarked vertices, and appends it to `finished` in depth-first postorder.
    void explore(uint32_t start, std::vector<bool>& marked, std::vector<uint32_t>& finished) const;
    [[nodiscard]] std::vector<bool> reached_from(const std::vector<uint32_t>& starts) const;
  };

  Neighbours forward_;
  Neighbours backward_;
};

}  // namespace tdo::gen
