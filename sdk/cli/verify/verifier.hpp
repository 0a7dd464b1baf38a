#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "cli/batch/batch_file.hpp"
#include "cli/batch/method.hpp"
#include "cli/support/map.hpp"
#include "tdoracle/traffic.h"

namespace tdo::cli {

/// What one method showed over the trips checked.
struct Tally {
  std::string name;
  Method method;  ///< Its query is TDO_NONE for a check under other conditions.
  uint32_t violations = 0;
  uint32_t measured = 0;  ///< The trips behind the two figures below.
  double stretch_sum = 0;
  double worst_stretch = 1;
};

/// How a question differs from a trip between two vertices on free roads. At most one of the lists is in use.
struct Conditions {
  std::vector<tdo_place> places;  ///< Both ends.
  std::vector<tdo_closure> closures;
  std::vector<tdo_event> events;
  std::string text;  ///< For a message.
};

/// Holds every method that the blob supports to its promise, with Dijkstra as the truth.
class Verifier {
 public:
  explicit Verifier(Map& map);

  /// Only trips that are not short count towards the stretch.
  void verify(const Trip& trip, bool is_short);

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

  Answer answer(Method method, const Trip& trip, const Conditions& conditions = {});

  // Each of these returns the promise that is broken, or null.
  const char* judge(Method method, const Trip& trip, const Answer& given, const Answer& truth,
                    const Conditions& conditions = {});
  [[nodiscard]] const char* judge_time(Method method, const tdo_result& result, uint32_t exact_ms,
                                       const Conditions& conditions) const;
  [[nodiscard]] const char* judge_path(const Trip& trip, const tdo_result& result, const Conditions& conditions) const;
  [[nodiscard]] const char* judge_length() const;
  const char* judge_latest_departure(const Trip& trip, const tdo_result& result);

  void verify_summary(const Trip& trip);
  void verify_conditions(const Trip& trip, bool is_short, const std::vector<tdo_hop>& usual);

  // In conditions.cpp. `usual` is the trip's way on free roads, and is not empty.
  void verify_snapped(const Trip& trip);
  void verify_events(const Trip& trip, const std::vector<tdo_hop>& usual);
  void verify_closures(const Trip& trip, const std::vector<tdo_hop>& usual);
  void verify_reach(const Trip& trip);
  /// Judges the route, the quick route and the ETA.
  void compare(Tally& tally, const Trip& trip, const Conditions& conditions, const Answer& truth);

  Tally& tally(const std::string& name);
  static std::string verdict(const char* fault, const Answer& given, const Answer& truth);
  void record(Tally& tally, const Trip& trip, const std::string& what);

  Map& map_;
  Path path_;  ///< Of the last answer.
  std::vector<Tally> tallies_;
  std::vector<std::string> examples_;
  uint32_t unreachable_ = 0;
  uint32_t long_trips_ = 0;
  std::mt19937 random_;  ///< Places the closures and events.
};

}  // namespace tdo::cli
