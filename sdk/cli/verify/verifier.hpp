#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/batch/batch_file.hpp"
#include "cli/batch/method.hpp"
#include "cli/support/map.hpp"

namespace tdo::cli {

/// What one method showed over the trips checked.
struct Tally {
  std::string name;
  Method method;
  uint32_t violations = 0;
  uint32_t measured = 0;  ///< The trips behind the two figures below.
  double stretch_sum = 0;
  double worst_stretch = 1;
};

/// Holds every method that the blob supports to its promise, with Dijkstra as the truth.
class Verifier {
 public:
  explicit Verifier(Map& map);

  /// Only trips with `measure` count towards the stretch.
  void verify(const Trip& trip, bool measure);

  [[nodiscard]] const std::vector<Tally>& tallies() const { return tallies_; }
  [[nodiscard]] uint32_t unreachable() const { return unreachable_; }
  [[nodiscard]] uint32_t violations() const;

  /// The first few violations, described.
  [[nodiscard]] const std::vector<std::string>& examples() const { return examples_; }

 private:
  struct Answer {
    tdo_status status;
    tdo_result result;
  };

  Answer answer(Method method, const Trip& trip);

  // Each of these returns the promise that is broken, or null.
  const char* judge(Method method, const Trip& trip, const Answer& given, const Answer& truth);
  [[nodiscard]] const char* judge_time(Method method, const tdo_result& result, uint32_t exact_ms) const;
  [[nodiscard]] const char* judge_path(const Trip& trip, const tdo_result& result) const;
  const char* judge_latest_departure(const Trip& trip, const tdo_result& result);

  void verify_summary(const Trip& trip);
  void record(Tally& tally, const Trip& trip, const Answer& given, const Answer& truth, const char* fault);

  Map& map_;
  Path path_;  ///< Of the last answer.
  std::vector<Tally> tallies_;
  std::vector<std::string> examples_;
  uint32_t unreachable_ = 0;
};

}  // namespace tdo::cli
