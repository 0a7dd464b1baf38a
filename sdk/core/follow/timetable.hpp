// The time that the rest of a course takes, kept up to date a few hops at a time.
#pragma once

#include "core/follow/course.hpp"
#include "core/traffic/events.hpp"

namespace tdo::follow {

/// The current hop is timed at each call. The hops after it are timed by a pass that each call carries a little
/// further, and the last whole pass stands in meanwhile, while the car keeps within kMostDriftMs of it.
class Timetable {
 public:
  static constexpr uint32_t kWorkPerCall = 8;  ///< A hop counts 1, or kCurveWork if its time varies.
  static constexpr uint32_t kCurveWork = 3;
  static constexpr uint32_t kMostDriftMs = 60000;
  static constexpr uint32_t kDriftPerWorkMs = 2000;  ///< The worse the stand-in fits, the more is done.

  void set_events(Events events) {
    if (!events_.empty() || !events.empty()) forget();
    events_ = events;
  }
  /// The next call makes a whole pass.
  void forget() { settled_.clock_ms = kNever; }

  /// From a spot at this time to the end of the hops that fitted, with the stays before legs later than `leg`; or
  /// kNever. The spot is no earlier than in the last call.
  uint32_t remaining_ms(const Course& course, const Spot& spot, uint32_t leg, uint32_t now_ms);

 private:
  /// The time at which a hop starts. It counts on past the end of the week.
  struct HopStart {
    uint32_t hop;
    uint32_t clock_ms;
  };

  /// Returns the work done.
  uint32_t drive(const Course& course, HopStart& at, uint32_t from_cm) const;
  void drive_to(const Course& course, uint32_t leg, HopStart& at, uint32_t end_hop, uint32_t most_work = kNone) const;

  Events events_;
  /// Follows the car along the last whole pass, so that no time need be stored for a hop.
  HopStart settled_{0, kNever};
  uint32_t arrival_ms_ = 0;  ///< Of that pass.
  HopStart begun_{};         ///< Of the pass under way.
  HopStart reached_{};
};

}  // namespace tdo::follow
