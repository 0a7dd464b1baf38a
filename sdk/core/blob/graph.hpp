// The road graph inside a blob.
#pragma once

#include "core/blob/curve.hpp"
#include "core/blob/packed.hpp"

namespace tdo {

/// Forwards follows arcs and time. Backwards goes against both.
enum Direction : uint8_t { kForward = 0, kBackward = 1 };

constexpr Direction opposite(Direction direction) { return direction == kForward ? kBackward : kForward; }

/// An arc's function is its least travel time in these bytes, then a curve. If kSharesCurve is set beside that time,
/// as many bytes follow that say where in `functions` the curve lies.
constexpr uint32_t kFunctionBaseBytes = 4;
constexpr uint32_t kSharesCurve = 1U << 31;

/// See `sampled_tails` in the schema.
constexpr uint32_t kArcsPerSampledTail = 512;

/// See `Graph` in the schema.
struct Graph {
  uint32_t period_ms;
  uint32_t curve_period_ms;  ///< The same, or kOwnPeriod.
  uint32_t first_id;
  uint32_t vertex_bits;
  Packed id_of_vertex;
  Packed vertex_of_id;
  Packed first_out;
  Packed first_in;
  Packed out_arcs;
  Packed in_arcs;
  Packed functions;
  Packed sampled_tails;

  [[nodiscard]] uint32_t vertex_count() const { return id_of_vertex.count; }
  [[nodiscard]] uint32_t arc_count() const { return out_arcs.count; }
  [[nodiscard]] uint32_t id(uint32_t vertex) const { return id_of_vertex[vertex] + first_id; }
  /// kNone if there is no such id.
  [[nodiscard]] uint32_t vertex(uint32_t id) const {
    return id - first_id < vertex_count() ? vertex_of_id[id - first_id] : kNone;
  }

  [[nodiscard]] const Packed& first(Direction direction) const { return direction == kForward ? first_out : first_in; }
  [[nodiscard]] const Packed& arcs(Direction direction) const { return direction == kForward ? out_arcs : in_arcs; }

  /// The two parts of an element of out_arcs or in_arcs.
  [[nodiscard]] uint32_t other_end(uint64_t element) const {
    return static_cast<uint32_t>(element) & ((1U << vertex_bits) - 1);
  }
  [[nodiscard]] uint32_t payload(uint64_t element) const { return static_cast<uint32_t>(element >> vertex_bits); }

  [[nodiscard]] uint32_t head(uint32_t arc) const { return other_end(out_arcs.wide(arc)); }
  [[nodiscard]] uint32_t tail(uint32_t arc) const {
    const uint32_t sample = arc / kArcsPerSampledTail;
    const uint32_t end = sample + 1 < sampled_tails.count ? sampled_tails[sample + 1] + 1 : vertex_count();
    return tail_among({sampled_tails[sample], end}, arc);
  }
  /// The same, if it is known to be one of some vertices.
  [[nodiscard]] uint32_t tail_among(Range vertices, uint32_t arc) const {
    return lesser(last_at_most(first_out, vertices, arc), vertex_count() - 1);
  }
  [[nodiscard]] uint32_t arc_of_in_arc(uint64_t element) const {
    return first_out[other_end(element)] + payload(element);
  }

  /// A weight is a constant travel time, or names a function.
  [[nodiscard]] uint32_t weight(uint32_t arc) const { return payload(out_arcs.wide(arc)); }
  static constexpr bool is_constant(uint32_t weight) { return (weight & 1) == 0; }
  [[nodiscard]] uint32_t least_ms(uint32_t weight) const {
    return is_constant(weight) ? weight >> 1 : function_word(weight >> 1) & ~kSharesCurve;
  }
  [[nodiscard]] Curve function(uint32_t weight) const {
    const uint32_t base = function_word(weight >> 1);
    const uint32_t rest = (weight >> 1) + kFunctionBaseBytes;
    return {functions, (base & kSharesCurve) != 0 ? function_word(rest) : rest, base & ~kSharesCurve, curve_period_ms};
  }
  [[nodiscard]] uint32_t function_word(uint32_t offset) const {
    return static_cast<uint32_t>(functions.bits_at(uint64_t{offset} * 8, kFunctionBaseBytes * 8));
  }

  [[nodiscard]] uint32_t travel_ms(uint32_t weight, uint32_t departure_ms) const {
    return is_constant(weight) ? weight >> 1 : function(weight).leaving_at(departure_ms).travel_ms;
  }
};

}  // namespace tdo
