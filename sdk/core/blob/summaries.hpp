// Summaries: stored upper bounds on travel times, and the lower bounds that follow from their tolerance.
#pragma once

#include "core/blob/curve.hpp"
#include "core/blob/packed.hpp"

namespace tdo {

/// A constant plus a curve that is never negative.
struct Summary {
  uint32_t base_ms;      ///< kNever where there is no summary.
  const uint8_t* curve;  ///< May be null.
};

/// See `Summaries` in the schema.
struct Summaries {
  Packed entries;
  Packed first_curve;
  Packed curves;
  uint32_t curve_bits;
  uint32_t base_shift;

  [[nodiscard]] uint32_t base_ms_of(uint64_t entry) const {
    const uint64_t base = entry >> curve_bits;
    return base == low_bits(entries.bits - curve_bits) ? kNever : static_cast<uint32_t>(base << base_shift);
  }
  [[nodiscard]] uint32_t curve_of(uint64_t entry) const { return static_cast<uint32_t>(entry & low_bits(curve_bits)); }

  [[nodiscard]] uint32_t base_ms(uint32_t index) const { return base_ms_of(entries.wide(index)); }
  [[nodiscard]] Summary get(uint32_t index, uint32_t source) const {
    const uint64_t entry = entries.wide(index);
    const uint32_t curve = curve_of(entry);
    return {base_ms_of(entry), curve == 0 ? nullptr : curves.bytes + first_curve[source] + (curve - 1)};
  }
};

/// Reads bounds off summaries. Outside flagged intervals D <= summary <= (1 + epsilon) D + slack, so
/// D >= summary / (1 + epsilon) - slack. A routes-only blob stores lower bounds themselves, and has no upper ones.
struct SummaryReader {
  uint32_t period_ms;
  uint32_t scale;  ///< At most 1 / (1 + epsilon).
  uint32_t slack_ms;

  /// A lower bound for every departure. kNever stays kNever.
  [[nodiscard]] uint32_t floor_ms(uint32_t base_ms) const {
    return base_ms == kNever ? kNever : subtract_ms(scaled(base_ms, scale), slack_ms);
  }

  [[nodiscard]] uint32_t upper_ms(Summary summary, uint32_t departure_ms) const;
  [[nodiscard]] uint32_t lower_ms(Summary summary, uint32_t departure_ms) const;
  [[nodiscard]] bool flagged(Summary summary, uint32_t departure_ms) const;

  /// The same for a summary of the reverse network, whose departures are arrivals with the sign turned.
  [[nodiscard]] uint32_t inverse_upper_ms(Summary summary, uint32_t departure_ms) const;
  [[nodiscard]] uint32_t inverse_lower_ms(Summary summary, uint32_t departure_ms) const;
};

}  // namespace tdo
