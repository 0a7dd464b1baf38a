// The labels of one search, with their priority queue.
#pragma once

#include "core/blob/limits.hpp"
#include "core/search/arena.hpp"

namespace tdo {

/// For memory that serves more than one purpose.
using Word __attribute__((may_alias)) = uint32_t;

/// Labels live in numbered slots; each search maps its vertices to slots in its own way. Starting afresh costs one bit
/// per slot. Ties go to the lower slot, so every target settles in the same order.
///
/// A search of the whole graph keeps each slot's position in the queue. In one cell the queue is so short that looking
/// for the slot is quicker, and saves a fifth of the memory.
template <bool kKeepsPositions>
class BasicLabels {
 public:
  BasicLabels(Arena& arena, uint32_t capacity)
      : labels_(arena.take<Label>(capacity)), heap_(arena.take<uint64_t>(capacity)), seen_(arena, capacity) {}

  void clear(uint32_t slots) {
    seen_.clear(slots);
    queued_ = 0;
  }

  [[nodiscard]] bool seen(uint32_t slot) const { return seen_.has(slot); }
  [[nodiscard]] TDO_HOT uint32_t elapsed_ms(uint32_t slot) const {
    return seen(slot) ? labels_[slot].state & kNever : kNever;
  }
  /// These need a slot that has been seen.
  [[nodiscard]] uint32_t parent(uint32_t slot) const { return labels_[slot].parent; }
  [[nodiscard]] bool queued(uint32_t slot) const { return (labels_[slot].state & kQueued) != 0; }
  [[nodiscard]] bool settled(uint32_t slot) const { return labels_[slot].state < kNever; }

  /// Makes a slot seen, but not reached.
  void mark(uint32_t slot) {
    seen_.add(slot);
    labels_[slot].state = kNever;
    labels_[slot].parent = kNone;
  }

  /// Lowers a label and queues it, again if need be. A queued slot's key must not rise.
  void improve(uint32_t slot, uint32_t elapsed_ms, uint32_t key, uint32_t parent) {
    const uint32_t position = seen(slot) && queued(slot) ? position_of(slot) : queued_++;
    seen_.add(slot);
    labels_[slot].state = elapsed_ms | kQueued;
    labels_[slot].parent = parent;
    sift_up(position, (uint64_t{key} << 32) | slot);
  }

  /// Improves a label whose key is its time, if that time is better.
  bool offer(uint32_t slot, uint32_t elapsed_ms, uint32_t parent) {
    if (elapsed_ms >= this->elapsed_ms(slot)) return false;
    improve(slot, elapsed_ms, elapsed_ms, parent);
    return true;
  }

  [[nodiscard]] bool empty() const { return queued_ == 0; }
  [[nodiscard]] uint32_t least_key() const { return static_cast<uint32_t>(heap_[0] >> 32); }

  uint32_t pop() {
    const auto slot = static_cast<uint32_t>(heap_[0]);
    labels_[slot].state &= ~kQueued;
    if (--queued_ == 0) return slot;
    const uint64_t last = heap_[queued_];
    // The hole sinks to a leaf with no branch on the keys; the last entry then seldom rises far.
    uint32_t hole = 0;
    for (uint32_t child = 1; child < queued_; child = 2 * hole + 1) {
      child += heap_[child + 1] < heap_[child] ? 1U : 0U;
      if (child == queued_) break;
      place(hole, heap_[child]);
      hole = child;
    }
    sift_up(hole, last);
    return slot;
  }

  /// Turns the parents round along the path to a slot, so that they lead from its seed to it. Returns the seed.
  uint32_t turn_path(uint32_t slot) {
    for (uint32_t next = kNone;;) {
      const uint32_t parent = labels_[slot].parent;
      labels_[slot].parent = next;
      if (parent == kNone) return slot;
      next = slot;
      slot = parent;
    }
  }

  /// The queue's memory: two words for each slot. The queue needs only those of the slots in use, and none when the
  /// search is over or has yet to begin.
  [[nodiscard]] Word* queue_words() const { return reinterpret_cast<Word*>(heap_); }

 private:
  static constexpr uint32_t kQueued = 1U << 31;

  struct PlainLabel {
    uint32_t state;  ///< The elapsed time, and kQueued.
    uint32_t parent;
  };
  struct PlacedLabel : PlainLabel {
    uint32_t position;
  };
  using Label = std::conditional_t<kKeepsPositions, PlacedLabel, PlainLabel>;

  [[nodiscard]] uint32_t position_of(uint32_t slot) const {
    if constexpr (kKeepsPositions) return labels_[slot].position;
    uint32_t position = queued_ - 1;
    while (static_cast<uint32_t>(heap_[position]) != slot) --position;
    return position;
  }

  void place(uint32_t position, uint64_t entry) {
    heap_[position] = entry;
    if constexpr (kKeepsPositions) labels_[static_cast<uint32_t>(entry)].position = position;
  }

  void sift_up(uint32_t position, uint64_t entry) {
    for (; position > 0 && entry < heap_[(position - 1) / 2]; position = (position - 1) / 2) {
      place(position, heap_[(position - 1) / 2]);
    }
    place(position, entry);
  }

  Label* labels_;
  uint64_t* heap_;
  BitSet seen_;
  uint32_t queued_ = 0;
};

using Labels = BasicLabels<true>;
using CellLabels = BasicLabels<false>;

}  // namespace tdo
