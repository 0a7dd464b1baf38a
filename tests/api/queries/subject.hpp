// A blob under test, beside a brute-force judge.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "generator/pipeline.hpp"
#include "support/random_network.hpp"
#include "tdoracle/tdoracle.h"

namespace tdo::test {

constexpr uint64_t kNoTrip = UINT64_MAX;

/// The judge shares no code with the library. It reads the graph back through the C API.
class Subject {
 public:
  Subject(const gen::Network& network, const gen::BuildOptions& options);
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;

  /// An arena of exactly the size that the blob reports for this query.
  const tdo_workspace* work(uint32_t query);
  /// An empty path with room for any.
  tdo_path path();

  [[nodiscard]] tdo_place at(uint32_t vertex) const;
  /// A vertex, or on a blob with links more often a point on one or two of them.
  tdo_place any_place(Dice& dice) const;

  using Closures = std::vector<tdo_closure>;

  /// The travel time to each vertex, counted from 0.
  [[nodiscard]] std::vector<uint64_t> times_from(const tdo_place& from, uint64_t departure_ms,
                                                 const Closures& closures = {}) const;
  [[nodiscard]] uint64_t exact_ms(const tdo_place& from, const tdo_place& to, uint64_t departure_ms,
                                  const Closures& closures = {}) const;

  /// Checks that the path joins the two places and that its own times are right, and returns how long it takes.
  uint64_t drive(const tdo_path& path, const tdo_place& from, const tdo_place& to, uint64_t departure_ms,
                 const Closures& closures = {}, uint32_t start_elapsed_ms = 0) const;

  /// Whether `eta_ms` keeps the promise that the blob records.
  [[nodiscard]] bool is_eta_for(uint64_t exact_ms, uint32_t eta_ms) const;

  /// Holds tdo_route_quick() to its promises on free roads.
  void check_quick_route(const tdo_place& from, const tdo_place& to, uint32_t departure_ms, uint64_t exact_ms);

  struct Arc {
    uint32_t tail;  ///< Both counted from 0.
    uint32_t head;
    uint32_t link;
    uint32_t length_cm;
    gen::Function function;
  };

  /// Along an arc's link, or a part of it.
  struct Drive {
    uint32_t arc;
    uint32_t from_cm;
    uint32_t to_cm;
    uint64_t start_ms;
    uint64_t end_ms;  ///< On free roads.
  };
  /// If it is set, the judge asks it when each drive ends. kNoTrip bars the way.
  std::function<uint64_t(Drive)> end_in_traffic;

  std::vector<uint8_t> blob;
  tdo_oracle oracle{};
  tdo_info info{};
  std::vector<Arc> arcs;

 private:
  void read_arcs();
  [[nodiscard]] std::vector<uint32_t> link_arcs(uint32_t link) const;
  /// The time after covering a stretch of an arc's link, or the whole arc if to_cm is TDO_NONE.
  [[nodiscard]] uint64_t after(uint32_t arc, uint32_t from_cm, uint32_t to_cm, uint64_t time_ms,
                               const Closures& closures) const;

  std::vector<std::vector<uint32_t>> out_;
  std::vector<uint64_t> arena_;
  tdo_workspace work_{};
  std::vector<tdo_hop> hops_;
};

inline tdo_result new_result() {
  tdo_result result{};
  result.struct_size = sizeof result;
  return result;
}

gen::BuildOptions cells(uint32_t count, bool routes_only = false);
/// Leaves so small that a few dozen vertices get several levels. `size_class` is one of TDO_SIZE_.
gen::BuildOptions nested(uint32_t cell_size, uint32_t size_class = TDO_SIZE_DEFAULT);
gen::BuildOptions flat(uint32_t count, gen::Landmarks kind = gen::Landmarks::kRandom);

/// Calls `check` on small networks of every profile and layout, then on two real maps if the shared data is there. All
/// have links. The blobs are built once.
void for_each_subject(const std::function<void(Subject&, Dice&)>& check);

}  // namespace tdo::test
