// The moves that a car may make at the end of each link.
#pragma once

#include <cstdint>
#include <vector>

#include "import/osm/road_map.hpp"

namespace tdo::gen {

constexpr uint32_t kNoGate = kNone;
constexpr uint32_t kShut = kNone - 1;

/// Turns into the link of state `to`, and drives it.
struct Move {
  uint32_t to;
  uint32_t gate;          ///< The function of the wait before it, or kNoGate.
  uint32_t through_gate;  ///< The same for a car that is only passing through, or kShut.
  uint32_t delay_ms;      ///< Of the turn, beyond what the link before it holds.
  bool u_turn;
  bool last_resort;         ///< It stays only where a car has no other way on.
  bool restricted_barrier;  ///< It passes one that is private or destination only at some time.
};

struct Moves {
  const Move* first;
  const Move* last;

  [[nodiscard]] const Move* begin() const { return first; }
  [[nodiscard]] const Move* end() const { return last; }
};

/// A car at the end of a link, with as much of its past as a via-way ban cares about.
struct State {
  uint32_t link;
  uint32_t junction;  ///< The node that it is at.
  Moves moves;
};

/// State number `link` is that link with no past.
class States {
 public:
  void reserve(size_t states, size_t moves);
  void add(uint32_t link, uint32_t junction);
  /// To the last state.
  void add_move(const Move& move);
  /// Removes the moves of last resort from each state that does not need them.
  void keep_last_resorts(const std::vector<bool>& needed);

  [[nodiscard]] size_t size() const { return records_.size(); }
  [[nodiscard]] size_t move_count() const { return moves_.size(); }
  [[nodiscard]] State operator[](size_t index) const {
    const Record& record = records_[index];
    const uint32_t first_move = index == 0 ? 0 : records_[index - 1].end_move;
    return {record.link, record.junction, {moves_.data() + first_move, moves_.data() + record.end_move}};
  }

 private:
  struct Record {
    uint32_t link;
    uint32_t junction;
    uint32_t end_move;
  };

  std::vector<Record> records_;
  std::vector<Move> moves_;
};

/// Every legal move, with every U-turn.
States find_turns(const Segments& segments, const std::vector<Ban>& bans, const TimeModel& model, RoadMap& map);

/// Leaves U-turns only where a car would otherwise be stuck or have to wait, at turning circles, and where carriageways
/// join.
void remove_needless_u_turns(const RoadMap& map, States& states);

}  // namespace tdo::gen
