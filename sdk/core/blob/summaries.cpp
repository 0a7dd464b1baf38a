#include "core/blob/summaries.hpp"

namespace tdo {
namespace {

uint32_t mirrored(uint32_t time_ms, uint32_t period_ms) { return period_ms - time_ms % period_ms; }

}  // namespace

uint32_t SummaryReader::upper_ms(Summary summary, uint32_t departure_ms) const {
  if (summary.curve == nullptr) return summary.base_ms;
  return lesser(Curve(summary.curve, summary.base_ms, period_ms).leaving_at(departure_ms).travel_ms, kNever);
}

uint32_t SummaryReader::lower_ms(Summary summary, uint32_t departure_ms) const {
  if (summary.curve == nullptr) return floor_ms(summary.base_ms);
  const Curve curve(summary.curve, summary.base_ms, period_ms);
  const Curve::Reading reading = curve.leaving_at(departure_ms);
  if (!curve.flagged(reading.piece)) return floor_ms(lesser(reading.travel_ms, kNever));
  // The tolerance holds where the flagged interval starts, and by FIFO no later departure arrives sooner.
  uint32_t since_ms = reading.into_ms;
  for (uint32_t piece = reading.piece, left = curve.count(); left > 0; --left) {
    if (!curve.flagged(curve.previous(piece))) {
      return subtract_ms(floor_ms(lesser(curve.travel_ms(piece), kNever)), since_ms);
    }
    piece = curve.previous(piece);
    since_ms += curve.width_ms(piece);
  }
  return 0;
}

bool SummaryReader::flagged(Summary summary, uint32_t departure_ms) const {
  if (summary.curve == nullptr) return false;
  const Curve curve(summary.curve, summary.base_ms, period_ms);
  return curve.flagged(curve.leaving_at(departure_ms).piece);
}

uint32_t SummaryReader::inverse_upper_ms(Summary summary, uint32_t departure_ms) const {
  if (summary.curve == nullptr) return summary.base_ms;
  const Curve curve(summary.curve, summary.base_ms, period_ms);
  return lesser(curve.arriving_by(mirrored(departure_ms, period_ms)).travel_ms, kNever);
}

uint32_t SummaryReader::inverse_lower_ms(Summary summary, uint32_t departure_ms) const {
  if (summary.curve == nullptr) return floor_ms(summary.base_ms);
  const Curve curve(summary.curve, summary.base_ms, period_ms);
  const Curve::Reading reading = curve.arriving_by(mirrored(departure_ms, period_ms) + slack_ms, scale);
  const uint32_t crossing_ms = subtract_ms(lesser(reading.travel_ms, kNever), slack_ms);
  if (!curve.flagged(reading.piece)) return crossing_ms;
  // The first arrival that is known to be out of reach lies where the flagged interval ends.
  uint32_t until_ms = curve.width_ms(reading.piece) - reading.into_ms;
  for (uint32_t piece = curve.next(reading.piece), left = curve.count(); left > 0; --left) {
    if (!curve.flagged(piece)) return subtract_ms(crossing_ms, until_ms);
    until_ms += curve.width_ms(piece);
    piece = curve.next(piece);
  }
  return 0;
}

}  // namespace tdo
