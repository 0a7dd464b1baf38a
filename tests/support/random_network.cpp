#include "support/random_network.hpp"

#include <map>

#include "generator/network/fifo.hpp"

namespace tdo::test {
namespace {

constexpr uint32_t kMinuteMs = 60000;

class Maker {
 public:
  Maker(const NetworkShape& shape, uint64_t seed) : shape_(shape), dice_(seed) {}

  gen::Network make() {
    const uint32_t side = shape_.side;
    network_.period_ms = shape_.period_ms;
    network_.vertex_count = side * side;
    for (uint32_t vertex = 0; vertex < network_.vertex_count; ++vertex) {
      if (vertex % side + 1 < side) add_street(vertex, vertex + 1);
      if (vertex / side + 1 < side) add_street(vertex, vertex + side);
      if (!shape_.positions) continue;
      network_.positions.push_back(
          {static_cast<int32_t>(vertex / side * 20000), static_cast<int32_t>(vertex % side * 20000)});
    }
    for (uint32_t i = 0; i < side / 2; ++i) add_arc(any_vertex(), any_vertex());
    for (uint32_t i = 0; shape_.broken && i < side && !network_.arcs.empty(); ++i) {
      const gen::Arc twin = network_.arcs[dice_.below(static_cast<uint32_t>(network_.arcs.size()))];
      add_arc(twin.tail, i % 3 == 0 ? twin.tail : twin.head);
    }
    return network_;
  }

 private:
  uint32_t any_vertex() { return dice_.below(network_.vertex_count); }

  void add_street(uint32_t a, uint32_t b) {
    if (!shape_.broken || dice_.percent(62)) add_arc(a, b);
    if (!shape_.broken || dice_.percent(62)) add_arc(b, a);
  }

  void add_arc(uint32_t tail, uint32_t head) {
    gen::Function function;
    for (const auto [departure_ms, travel_ms] : points()) function.push_back({departure_ms, travel_ms});
    network_.arcs.push_back({tail, head, static_cast<uint32_t>(network_.functions.size())});
    network_.functions.push_back(gen::wait_at_tail(function, shape_.period_ms));
  }

  std::map<uint32_t, uint32_t> points() {
    const uint32_t period_ms = shape_.period_ms;
    const uint32_t low_ms =
        shape_.profile == Profile::kTies ? dice_.below(3) * kMinuteMs : dice_.between(500, 4 * kMinuteMs);
    const uint32_t start_ms = dice_.below(period_ms);
    std::map<uint32_t, uint32_t> result;
    const auto put = [&](uint32_t after_ms, uint32_t travel_ms) {
      result[(start_ms + after_ms) % period_ms] = travel_ms;
    };
    const bool varies =
        dice_.percent(shape_.profile == Profile::kClosures || shape_.profile == Profile::kTies ? 25 : 55);
    switch (varies ? shape_.profile : Profile::kConstant) {
      case Profile::kConstant:
        return {{0, low_ms}};
      case Profile::kTies:
        return {{8 * TDO_HOUR_MS, low_ms},
                {9 * TDO_HOUR_MS, low_ms + 10 * kMinuteMs},
                {9 * TDO_HOUR_MS + 10 * kMinuteMs, low_ms}};
      case Profile::kRushHour:
        for (uint32_t i = 0; i < 8; ++i)
          put(i * (period_ms / 8) + dice_.below(period_ms / 16), dice_.between(low_ms, 2 * low_ms));
        break;
      case Profile::kNoisy:
        for (uint32_t i = 0; i < 24; ++i)
          put(i * 20 * kMinuteMs + dice_.below(15 * kMinuteMs), dice_.between(low_ms, 10 * low_ms));
        break;
      case Profile::kSteep:
        put(0, low_ms);
        put(TDO_HOUR_MS, low_ms + TDO_HOUR_MS / 2);
        put(3 * TDO_HOUR_MS / 2 + dice_.below(2) * dice_.below(5000), low_ms);
        break;
      case Profile::kClosures:
        put(0, low_ms);
        put(1, low_ms + 3 * TDO_HOUR_MS);
        put(1 + 3 * TDO_HOUR_MS, low_ms);
        break;
    }
    return result;
  }

  NetworkShape shape_;
  Dice dice_;
  gen::Network network_;
};

}  // namespace

gen::Network random_network(const NetworkShape& shape, uint64_t seed) { return Maker(shape, seed).make(); }

}  // namespace tdo::test
