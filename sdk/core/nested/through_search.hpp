// Dijkstra over the through roads of one cell, at any depth.
#pragma once

#include "core/nested/cell_query.hpp"

namespace tdo {

/// It takes only the branches that are flagged for a target, and opens no subcell. On free roads it is exact.
///
/// A cell may have far more junctions than one search meets, so they get their slots by hashing.
class ThroughSearch {
 public:
  /// It shares the labels with the search of a leaf. `notes` is room for a word for each target.
  ThroughSearch(Query& query, CellLabels& labels, uint32_t* notes)
      : query_(query), labels_(labels), goals_(reinterpret_cast<Goal*>(notes)) {}

  /// The query is a crossing. Returns false if the cell has no through roads, or the labels no room for the search.
  bool run(const CellQuery& crossing);

  /// After run(), for the target with this index.
  [[nodiscard]] uint32_t arrival_ms(uint32_t target) const {
    return goals_[target].slot == kNil ? kNever : labels_.elapsed_ms(goals_[target].slot);
  }
  [[nodiscard]] TracedWay trace(uint32_t target) const;

 private:
  struct __attribute__((may_alias)) Goal {
    uint16_t exit;
    uint16_t slot;  ///< kNil if no through road leads there.
  };

  /// The offset of the junction in each slot. They lie in the part of the queue's memory that so few slots leave free.
  [[nodiscard]] Word* junctions() const { return labels_.queue_words() + 2 * slot_count_; }
  /// Gives the junction a slot if it lacks one. kNil if there is no room.
  uint32_t slot_of(uint32_t junction);
  /// The slot of a gate, by its number in `gate_junctions`. kNil if no through road touches it.
  uint32_t gate_slot(const Packed& gate_junctions, uint32_t gate);
  /// Strikes a settled slot off the targets that are sought, and returns the limit for the rest.
  uint32_t strike_off(const CellQuery& crossing, uint32_t slot);
  void scan(const ThroughRoads& roads, uint32_t slot, uint32_t limit_ms);

  Query& query_;
  CellLabels& labels_;
  Goal* goals_;  ///< By target.
  uint64_t place_ = 0;
  uint32_t slot_count_ = 0;
  uint32_t free_slots_ = 0;
  uint32_t sought_ = 0;  ///< A bit for each target that has yet to be settled.
};

}  // namespace tdo
