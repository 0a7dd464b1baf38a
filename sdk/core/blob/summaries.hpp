// Summaries: stored upper bounds on travel times, and the lower bounds that follow from their tolerance.
#pragma once

#include "core/blob/curve.hpp"
#include "core/blob/packed.hpp"

namespace tdo {

/// Outside flagged intervals D <= summary <= (1 + epsilon) D + slack, so D >= summary / (1 + epsilon) - slack.
/// A table without curves stores lower bounds themselves, and has no upper ones.
struct Accuracy {
  uint32_t scale;  ///< At most 1 / (1 + epsilon).
  uint32_t slack_ms;
  bool has_curves;
};

/// A constant plus a curve that is never negative.
struct Summary {
  uint32_t base_ms;  ///< kNever where there is no summary.
  uint32_t curve;    ///< 0 for none, or one more than an offset among its owner's curves.
  uint32_t owner;
};

/// Goes along a row of a table, and tells with one multiplication which of its floors may be below a limit.
class FloorTest {
 public:
  FloorTest(const Packed& entries, Accuracy accuracy, uint32_t curve_bits, uint32_t base_shift)
      : entries_(entries),
        factor_(uint64_t{accuracy.scale} << base_shift),
        slack_ms_(accuracy.slack_ms),
        curve_bits_(curve_bits),
        base_bits_(entries.bits - curve_bits) {}

  /// False only if the entry's floor is at least limit_ms. The entry may have no summary either way.
  [[nodiscard]] TDO_INLINE bool may_be_below(uint32_t entry, uint32_t limit_ms) const {
    const uint64_t base = entries_.bits_at(uint64_t{entry} * entries_.bits + curve_bits_, base_bits_);
    return static_cast<uint32_t>(base * factor_ >> 31) < limit_ms + slack_ms_;
  }

 private:
  Packed entries_;
  uint64_t factor_;
  uint32_t slack_ms_;
  uint32_t curve_bits_;
  uint32_t base_bits_;
};

/// A large table from members to members is stored in strips of this many columns, since a leg reads few of them.
constexpr uint32_t kStripColumns = 32;
constexpr bool is_in_strips(uint32_t members) { return members > 4 * kStripColumns; }

/// A table of summaries, from some sources to some targets. See `Summaries` in the schema.
struct Summaries {
  Packed entries;
  Packed first_curve;
  Packed curves;
  Accuracy accuracy;
  uint32_t source_stride;
  uint32_t target_stride;
  uint32_t strip_gap;  ///< The entries that lie between the end of a row of one strip and its start in the next.
  uint32_t curve_period_ms;
  /// The `curve` of a pair whose fastest paths all pass a gate, and of which only a floor is stored. May be kNone.
  uint32_t covered_mark;
  uint8_t curve_bits;
  uint8_t base_shift;
  /// The curves belong to the targets, and are those of the reverse network: their departures are arrivals with the
  /// sign turned.
  bool reversed;
  bool reaches_gates;  ///< The cell has gates, so that some pairs may be covered.

  /// Their sum is the index of a pair's entry.
  [[nodiscard]] uint32_t row_start(uint32_t source) const { return source * source_stride; }
  [[nodiscard]] uint32_t column_offset(uint32_t target) const {
    return target * target_stride + target / kStripColumns * strip_gap;
  }

  [[nodiscard]] TDO_HOT Summary get(uint32_t source, uint32_t target) const {
    const uint64_t entry = entries.wide(row_start(source) + column_offset(target));
    const auto base = static_cast<uint32_t>(entry >> curve_bits);
    return {base == (1U << (entries.bits - curve_bits)) - 1 ? kNever : base << base_shift,
            static_cast<uint32_t>(entry) & ((1U << curve_bits) - 1), reversed ? target : source};
  }

  /// With `as_zero`, it takes every floor to be 0.
  [[nodiscard]] FloorTest floor_test(bool as_zero) const {
    return {entries, {as_zero ? 0 : accuracy.scale, accuracy.slack_ms, false}, curve_bits, base_shift};
  }

  /// Whether no trip needs the pair while no events hold: there is no path, or the summaries of a gate cover it.
  [[nodiscard]] bool is_idle(Summary summary) const {
    return summary.base_ms == kNever || summary.curve == covered_mark;
  }

  /// Whether a pair with no summary may yet have a path, because the table leaves out the covered pairs.
  [[nodiscard]] bool omits_covered() const { return reaches_gates && covered_mark == kNone; }

  /// A lower bound for every departure. kNever stays kNever.
  [[nodiscard]] TDO_HOT uint32_t floor_ms(uint32_t base_ms) const {
    return base_ms == kNever ? kNever : subtract_ms(scaled(base_ms, accuracy.scale), accuracy.slack_ms);
  }

  [[nodiscard]] uint32_t lower_ms(Summary summary, uint32_t departure_ms) const;
  /// kNever if none is stored.
  [[nodiscard]] uint32_t upper_ms(Summary summary, uint32_t departure_ms) const;
  /// A lower bound on how long before arrival_ms a trip must leave.
  [[nodiscard]] uint32_t lower_back_ms(Summary summary, uint32_t arrival_ms) const;
  /// Whether the tolerance may not hold. The table is not reversed.
  [[nodiscard]] bool flagged(Summary summary, uint32_t departure_ms) const;

 private:
  [[nodiscard]] bool varies(Summary summary) const { return summary.curve != 0 && !is_idle(summary); }
  [[nodiscard]] uint32_t offset_of(Summary summary) const { return first_curve[summary.owner] + summary.curve - 1; }
  [[nodiscard]] Curve curve_of(Summary summary) const {
    return {curves, offset_of(summary), summary.base_ms, curve_period_ms};
  }
  /// Lower bounds in the curve's own time: from a departure, or up to an arrival.
  [[nodiscard]] uint32_t lower_from_ms(Summary summary, uint32_t time_ms) const;
  [[nodiscard]] uint32_t lower_until_ms(Summary summary, uint32_t time_ms) const;
};

}  // namespace tdo
