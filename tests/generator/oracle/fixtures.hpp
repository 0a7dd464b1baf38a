// Networks and blobs that the tests of the oracle share.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <vector>

#include "api/arguments.hpp"
#include "cli/batch/method.hpp"
#include "generator/pipeline.hpp"
#include "support/random_network.hpp"

namespace tdo::test {

constexpr uint32_t kMinuteMs = 60000;

inline void add_arc(gen::Network& network, uint32_t tail, uint32_t head, gen::Function function) {
  network.vertex_count = std::max({network.vertex_count, tail + 1, head + 1});
  network.arcs.push_back({tail, head, static_cast<uint32_t>(network.functions.size())});
  network.functions.push_back(std::move(function));
}

/// A grid of two-way streets. `make(base_ms)` gives a function for each direction, from a base that both share.
inline gen::Network grid(uint32_t side, Dice& dice, const std::function<gen::Function(uint32_t)>& make) {
  gen::Network network;
  const auto add_street = [&](uint32_t a, uint32_t b) {
    const uint32_t base_ms = dice.between(kMinuteMs, 5 * kMinuteMs);
    add_arc(network, a, b, make(base_ms));
    add_arc(network, b, a, make(base_ms));
  };
  for (uint32_t vertex = 0; vertex < side * side; ++vertex) {
    if (vertex % side + 1 < side) add_street(vertex, vertex + 1);
    if (vertex / side + 1 < side) add_street(vertex, vertex + side);
  }
  return network;
}

/// Calls check(network, profile) on a daily, strongly connected network of each profile, and a weekly, broken one.
inline void for_each_network(uint32_t side, const std::function<void(const gen::Network&, Profile)>& check) {
  uint64_t seed = 100;
  for (const Profile profile :
       {Profile::kConstant, Profile::kTies, Profile::kRushHour, Profile::kNoisy, Profile::kSteep, Profile::kClosures}) {
    for (const bool broken : {false, true}) {
      ++seed;
      INFO("profile ", static_cast<int>(profile), ", seed ", seed);
      check(random_network({profile, side, broken ? TDO_WEEK_MS : TDO_DAY_MS, broken}, seed), profile);
    }
  }
}

inline gen::BuildOptions options_for(gen::Landmarks landmarks, uint32_t count,
                                     gen::IntervalTestKind test = gen::IntervalTestKind::kChord) {
  gen::BuildOptions options;
  options.landmarks = landmarks;
  options.count = count;
  options.interval_test = test;
  options.threads = 1;
  return options;
}

class OpenBlob {
 public:
  OpenBlob(const gen::Network& network, const gen::BuildOptions& options)
      : blob_(gen::build_blob(network, options).blob) {
    REQUIRE(tdo_open(&handle_, blob_.data(), blob_.size(), TDO_OPEN_CHECKED) == TDO_OK);
  }
  OpenBlob(const OpenBlob&) = delete;
  OpenBlob& operator=(const OpenBlob&) = delete;

  [[nodiscard]] const Oracle& oracle() const { return *oracle_of(&handle_); }

  /// The trip must be possible.
  tdo_result ask(cli::Method method, uint32_t origin, uint32_t destination, uint32_t departure_ms) {
    auto work = cli::sized<tdo_workspace>();
    REQUIRE(tdo_arena_size(&handle_, method.query, &work.arena_size) == TDO_OK);
    arena_.resize(work.arena_size / sizeof(uint64_t) + 1);
    work.arena = arena_.data();
    tdo_place from{};
    tdo_place to{};
    from.vertex = origin;
    to.vertex = destination;
    auto result = cli::sized<tdo_result>();
    REQUIRE(cli::ask(&handle_, &work, method, from, to, departure_ms, result, nullptr) == TDO_OK);
    return result;
  }

 private:
  std::vector<uint8_t> blob_;
  tdo_oracle handle_{};
  std::vector<uint64_t> arena_;
};

}  // namespace tdo::test
