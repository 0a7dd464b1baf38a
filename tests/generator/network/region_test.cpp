#include "generator/sample/region.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "generator/network/fifo.hpp"

namespace tdo::gen {
namespace {

size_t reached_from_first(const Network& network, uint32_t Arc::*from, uint32_t Arc::*to) {
  std::vector<std::vector<uint32_t>> neighbours(network.vertex_count);
  for (const Arc& arc : network.arcs) neighbours.at(arc.*from).push_back(arc.*to);
  std::vector<bool> seen(network.vertex_count);
  std::vector<uint32_t> reached{0};
  seen[0] = true;
  for (size_t i = 0; i < reached.size(); ++i) {
    for (const uint32_t next : neighbours[reached[i]]) {
      if (!seen.at(next)) reached.push_back(next);
      seen[next] = true;
    }
  }
  return reached.size();
}

TEST_CASE("a made-up region has the size asked for, and is strongly connected and FIFO") {
  for (const uint32_t size : {1U, 2U, 1500U, 8000U, 28001U}) {
    const Network network = make_region(size, size);
    CHECK(network.vertex_count == size);
    CHECK(network.positions.size() == size);
    CHECK(reached_from_first(network, &Arc::tail, &Arc::head) == size);
    CHECK(reached_from_first(network, &Arc::head, &Arc::tail) == size);
    CHECK(std::all_of(network.functions.begin(), network.functions.end(),
                      [](const Function& function) { return is_fifo(function, TDO_DAY_MS); }));
  }
}

TEST_CASE("the seed alone decides the region") {
  CHECK(make_region(300, 1).functions == make_region(300, 1).functions);
  CHECK(make_region(300, 1).functions != make_region(300, 2).functions);
}

}  // namespace
}  // namespace tdo::gen
