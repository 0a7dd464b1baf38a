// Which arcs drive which piece of road.
#pragma once

#include "core/blob/limits.hpp"
#include "core/blob/packed.hpp"

namespace tdo {

/// See `Links` in the schema. Where `of_arc` is absent, each arc is the link of the same number.
struct Links {
  static constexpr uint32_t kSpecialValues = 3;  ///< TDO_NONE, TDO_LINK_WAIT and TDO_LINK_U_TURN.

  Packed lengths_cm;
  Packed of_arc;
  Packed first_arc;
  Packed arcs;
  uint32_t max_arcs;

  [[nodiscard]] uint32_t count() const { return lengths_cm.count; }
  [[nodiscard]] bool explicit_arcs() const { return of_arc.count != 0; }
  [[nodiscard]] uint32_t length_cm(uint32_t link) const {
    return greater(link < count() ? lengths_cm[link] : 0, uint32_t{1});
  }

  /// A link, or one of the special values, which are all at least count().
  [[nodiscard]] uint32_t link_of(uint32_t arc) const {
    if (explicit_arcs()) return of_arc[arc] - kSpecialValues;
    return count() != 0 ? arc : kNone;
  }
  [[nodiscard]] uint32_t arc_count(uint32_t link) const {
    return explicit_arcs() ? first_arc[link + 1] - first_arc[link] : 1;
  }
  /// A trip that starts on the link takes arc 0.
  [[nodiscard]] uint32_t arc(uint32_t link, uint32_t index) const {
    return explicit_arcs() ? arcs[first_arc[link] + index] : link;
  }
};

}  // namespace tdo
