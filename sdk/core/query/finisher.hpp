// The best trip that a search of the whole graph has completed.
#pragma once

#include "core/query/path_writer.hpp"
#include "core/search/labels.hpp"

namespace tdo {

class Finisher {
 public:
  Finisher(Query& query, const Trip& trip, const Closures* closures = nullptr)
      : query_(query), trip_(trip), closures_(closures) {}

  /// Starts from the best trip along one link, if any.
  void begin() {
    best_ms_ = kNever;
    finish_ = nullptr;
    for (uint32_t i = 0; i < trip_.shortcut_count(); ++i) {
      const Part part = trip_.shortcut(i);
      if (improves(after(part, 0, true))) shortcut_ = part;
    }
  }

  /// When a start's vertex is reached.
  uint32_t start_ms(const End& start) { return after(start.part, 0, true); }

  /// Call for each settled vertex.
  void visit(uint32_t vertex, uint32_t elapsed_ms) {
    for (const End& finish : trip_.finishes(kForward)) {
      if (finish.vertex == vertex && improves(after(finish.part, elapsed_ms, false))) finish_ = &finish;
    }
  }

  [[nodiscard]] uint32_t best_ms() const { return best_ms_; }

  /// Writes the best trip. `slots` maps between vertices and the slots of `labels`.
  template <class Slots>
  void write_path(PathWriter& writer, const Labels& labels, Slots& slots) const {
    if (finish_ == nullptr) return writer.add_shortcut(shortcut_);
    writer.add_end(*finish_, kBackward);
    write_path_to(finish_->vertex, writer, labels, slots);
  }

  template <class Slots>
  void write_path_to(uint32_t vertex, PathWriter& writer, const Labels& labels, Slots& slots) const {
    uint32_t slot = slots.slot(vertex, vertex);
    for (; labels.parent(slot) != kNone; slot = labels.parent(slot)) {
      writer.add_step(slots.vertex(slot), slots.vertex(labels.parent(slot)));
    }
    writer.add_start(trip_.starts(kForward), slots.vertex(slot));
  }

 private:
  uint32_t after(Part part, uint32_t elapsed_ms, bool starts_trip) {
    return query_.after(part.after(query_, elapsed_ms),
                        closures_ != nullptr ? closures_->delay_ms(part, starts_trip) : 0);
  }

  bool improves(uint32_t total_ms) {
    if (total_ms >= best_ms_) return false;
    best_ms_ = total_ms;
    return true;
  }

  Query& query_;
  const Trip& trip_;
  const Closures* closures_;
  uint32_t best_ms_ = kNever;
  const End* finish_ = nullptr;  ///< Null for a shortcut.
  Part shortcut_ = kNoPart;
};

}  // namespace tdo
