// Exact routes under closures and delays: A*, guided by the summaries' lower bounds, which those can only raise.
#pragma once

#include "core/query/access.hpp"
#include "core/query/finisher.hpp"
#include "core/search/dijkstra.hpp"
#include "core/search/guide.hpp"

namespace tdo {

/// Uses a slot per vertex if the arena has room, and otherwise hashes vertices into as many slots as fit.
class Detour : public PlainPolicy {
 public:
  /// The bounds are not consistent from one vertex to the next.
  static constexpr bool kReopens = true;

  Detour(Query& query, Arena& arena, const Closures* closures = nullptr);

  uint32_t route(const tdo_place& from, const tdo_place& to);
  void write_path(PathWriter& writer) { finisher_.write_path(writer, labels_, *this); }

  [[nodiscard]] uint32_t vertex(uint32_t slot) const { return hashed_ ? known_[slot].vertex : slot; }
  uint32_t slot(uint32_t from, uint32_t to);
  uint32_t adjust(uint32_t arc, uint32_t elapsed_ms) { return query_.after(elapsed_ms, closures_->delay_ms(arc)); }
  uint32_t potential_ms(uint32_t vertex, uint32_t slot);
  Visit visit(uint32_t vertex, uint32_t elapsed_ms);

 private:
  struct Known {
    uint32_t vertex;
    uint32_t potential_ms;  ///< kNone until it is needed.
  };

  static uint32_t slots_that_fit(const Oracle& oracle, const Arena& arena);
  void clear();
  /// Whether the closures shut the destination in with a few vertices, none of them a start. A search would take the
  /// whole map to find that out.
  bool is_cut_off();
  void search();
  void enter_cell(uint32_t cell);
  uint32_t rest_from_landmark_ms(uint32_t landmark);
  uint32_t rest_from_ms(uint32_t vertex);

  Query& query_;
  const Level& level_;
  const Closures* closures_;
  Trip trip_;
  Finisher finisher_;
  AccessList entries_;
  Guide guide_;
  uint32_t* landmark_rest_ms_;  ///< kNone until it is needed.
  /// The same by gate, so that a cell's lie side by side, and raised by no more than floor_ms() will take off.
  uint32_t* exit_rest_ms_;
  uint32_t slots_;
  bool hashed_;
  Known* known_;
  Labels labels_;
  uint32_t used_slots_ = 0;
  Range cell_vertices_{};  ///< Of the cell that the last potential was found in.
  Range cell_exits_{};
  uint32_t cell_row_ = 0;
  bool cell_has_finish_ = false;
  uint32_t settles_left_ = 0;  ///< Under the potential.
  bool guided_ = true;
};

}  // namespace tdo
