// The speed on every segment of a map at every time.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "import/import.hpp"
#include "import/osm/segments.hpp"
#include "import/speeds/slot_store.hpp"
#include "import/speeds/speed_curve.hpp"

namespace tdo::gen {

/// Later rows and files override earlier ones. A gap falls back to those, and in the end to the speed without traffic,
/// or to the synthetic rush hours if the options ask for them.
class Traffic {
 public:
  /// Reads the options' speeds files, and reports on each. Throws Error.
  Traffic(const Segments& segments, const Profile& profile, const ImportOptions& options, ImportReport& report);

  /// Whether some row's days differ, so that only a weekly period will do.
  [[nodiscard]] bool weekly() const { return weekly_; }

  /// Whether a file gives it speeds, which then hold its delays and its rush hours.
  [[nodiscard]] bool is_measured(uint32_t segment) const { return top_layer(segment) != kNone; }

  /// Whether its days differ.
  [[nodiscard]] bool is_weekly(uint32_t segment) const;

  /// Neighbouring steps differ. Speed 0 closes the segment. `delay_s` and the synthetic rush hours slow the gaps in
  /// measured speeds. For a segment that is not measured they are left to extra_time(), which needs no steps.
  [[nodiscard]] SpeedCurve speeds(uint32_t segment, uint32_t period_ms, double delay_s) const;

  /// The share of its time that the synthetic rush hours add at their worst.
  [[nodiscard]] double rush_share(uint32_t segment) const {
    return rush_.empty() ? 0 : segments_.way(segment).profile->rush_share;
  }

  /// `delay_s` at all times, and on top of it rush hours that glide up to `rush_s`.
  [[nodiscard]] Function extra_time(double delay_s, double rush_s, uint32_t period_ms) const;

 private:
  /// A row of the store, laid over another layer or over kNone.
  struct Layer {
    uint32_t row;
    uint32_t under;
    bool weekly;
  };

  [[nodiscard]] uint32_t top_layer(uint32_t segment) const { return top_layer_.empty() ? kNone : top_layer_[segment]; }
  void read_file(const std::string& path, const ImportOptions& options, ImportReport& report);
  [[nodiscard]] std::vector<uint32_t> match(const SpeedRow& row) const;
  void lay(Slots slots, const std::vector<uint32_t>& segments);

  const Segments& segments_;
  std::vector<double> rush_;  ///< At each full hour of the day, or empty.
  bool weekly_ = false;
  SlotStore store_;
  std::vector<Layer> layers_;
  std::vector<uint32_t> top_layer_;  ///< Per segment, or empty if there are no speeds files.
};

}  // namespace tdo::gen
