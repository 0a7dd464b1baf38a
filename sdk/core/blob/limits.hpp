// The format's limits, and the time arithmetic that they make safe.
#pragma once

#include <cstdint>

#include "tdoracle/tdoracle.h"

namespace tdo {

constexpr uint32_t kMaxVertexBits = 26;
constexpr uint32_t kMaxVertices = 1U << kMaxVertexBits;
constexpr uint32_t kMaxArcs = 1U << 28;
constexpr uint32_t kMaxFunctionPoints = (1U << 16) - 1;  ///< Of one arc.
constexpr uint32_t kMaxPoints = 1U << 30;                ///< Of all arcs.
constexpr uint32_t kMaxArcMs = 8 * TDO_DAY_MS;           ///< Room to wait for a whole week.
constexpr uint32_t kMaxTripMs = TDO_MAX_TRIP_MS;
constexpr uint32_t kMaxBufferBytes = 0x7FFF0000;  ///< FlatBuffers offsets are signed 32-bit numbers.
constexpr uint64_t kMaxBlobBytes = uint64_t{1} << 40;
constexpr uint32_t kPageBytes = 4096;

/// Formats 1 and 2.
#ifdef TDO_NO_OLDER_FORMATS
constexpr bool kReadsOlderFormats = false;
#else
constexpr bool kReadsOlderFormats = true;
#endif

constexpr uint32_t kNone = TDO_NONE;

/// Later than any arrival. The sum of two values up to this one does not wrap.
constexpr uint32_t kNever = 0x7FFFFFFF;
static_assert(TDO_WEEK_MS + kMaxTripMs < kNever);

template <class T>
constexpr T lesser(T a, T b) {
  return b < a ? b : a;
}

template <class T>
constexpr T greater(T a, T b) {
  return a < b ? b : a;
}

/// a + b, or kNever if that is more. Both are at most kNever.
constexpr uint32_t add_ms(uint32_t a, uint32_t b) { return lesser(a + b, kNever); }

/// a - b, or 0 if that is less.
constexpr uint32_t subtract_ms(uint32_t a, uint32_t b) { return a > b ? a - b : 0; }

}  // namespace tdo
