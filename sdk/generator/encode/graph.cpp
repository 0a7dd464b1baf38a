#include "generator/encode/graph.hpp"

#include <string>
#include <unordered_map>
#include <utility>

#include "core/blob/graph.hpp"
#include "generator/network/period.hpp"
#include "generator/packing/curve_writer.hpp"

namespace tdo::gen {
namespace {

/// Writes functions in the order of their first use. A link's arcs differ by their turn delays, and share one curve.
class FunctionWriter {
 public:
  FunctionWriter(const Network& network, const Topology& graph)
      : network_(network), graph_(graph), weights_(network.functions.size(), kNone) {}

  /// Short curves are written again in each cell, so that a search there finds them on its own pages.
  void start_cell() {
    for (const uint32_t function : std::exchange(nearby_functions_, {})) weights_[function] = kNone;
    nearby_curves_.clear();
  }

  uint32_t weight_of(uint32_t function) {
    constexpr size_t kShortCurveBytes = 256;
    if (weights_[function] != kNone) return weights_[function];
    const uint32_t least_ms = graph_.function_least_ms[function];
    const std::vector<uint8_t> curve = curve_above(network_.functions[function], least_ms, network_.period_ms);
    if (curve.empty()) return weights_[function] = 2 * least_ms;

    const bool is_short = curve.size() <= kShortCurveBytes;
    if (is_short) nearby_functions_.push_back(function);
    const auto offset = static_cast<uint32_t>(bytes.size());
    const auto [known, is_new] = (is_short ? nearby_curves_ : long_curves_)
                                     .try_emplace({curve.begin(), curve.end()}, offset + kFunctionBaseBytes);
    BitWriter(bytes).put(is_new ? least_ms : least_ms | kSharesCurve, 8 * kFunctionBaseBytes);
    if (is_new) bytes.insert(bytes.end(), curve.begin(), curve.end());
    if (!is_new) BitWriter(bytes).put(known->second, 8 * kFunctionBaseBytes);
    return weights_[function] = 2 * offset + 1;
  }

  std::vector<uint8_t> bytes;

 private:
  const Network& network_;
  const Topology& graph_;
  std::vector<uint32_t> weights_;
  std::vector<uint32_t> nearby_functions_;
  std::unordered_map<std::string, uint32_t> nearby_curves_;
  std::unordered_map<std::string, uint32_t> long_curves_;
};

}  // namespace

std::vector<uint8_t> curve_above(const Function& function, uint32_t least_ms, uint32_t period_ms) {
  std::vector<uint8_t> bytes;
  if (std::all_of(function.begin(), function.end(), [&](Point point) { return point.travel_ms == least_ms; }))
    return bytes;
  const PeriodicFunction own = in_own_period(function, period_ms);
  std::vector<CurvePoint> points;
  for (const Point point : own.points) points.push_back({point.departure_ms, point.travel_ms - least_ms, false});
  write_curve(points, own.period_ms, bytes);
  return bytes;
}

flatbuffers::Offset<fb::Graph> add_graph(Builder& builder, const Network& network, const Layout& layout) {
  const Topology& graph = layout.graph;
  const uint32_t vertex_bits = bits_for(graph.vertex_count - 1);
  std::vector<bool> starts_cell(graph.arcs.size() + 1);
  for (const Layout::Cell& cell : layout.cells) starts_cell[layout.arcs(cell, kForward).begin] = true;
  FunctionWriter functions(network, graph);
  std::vector<uint64_t> out_arcs;
  out_arcs.reserve(graph.arcs.size());
  std::vector<uint32_t> sampled_tails;
  for (const Arc& arc : graph.arcs) {
    if (starts_cell[out_arcs.size()]) functions.start_cell();
    if (out_arcs.size() % kArcsPerSampledTail == 0) sampled_tails.push_back(arc.tail);
    out_arcs.push_back(uint64_t{functions.weight_of(arc.function)} << vertex_bits | arc.head);
  }
  std::vector<uint64_t> in_arcs;
  in_arcs.reserve(graph.arcs.size());
  for (const uint32_t arc : graph.in.items()) {
    const uint32_t tail = graph.arcs[arc].tail;
    in_arcs.push_back(uint64_t{arc - graph.out.first()[tail]} << vertex_bits | tail);
  }
  std::vector<uint32_t> vertex_of_id(graph.vertex_count);
  for (uint32_t vertex = 0; vertex < graph.vertex_count; ++vertex) vertex_of_id[layout.vertex_order[vertex]] = vertex;

  // A braced list fixes the order in which the arrays are added, which a list of arguments would not.
  const std::array arrays{add_numbers(builder, layout.vertex_order),
                          add_numbers(builder, vertex_of_id),
                          add_numbers(builder, graph.out.first()),
                          add_numbers(builder, graph.in.first()),
                          add_numbers(builder, out_arcs),
                          add_numbers(builder, in_arcs),
                          add_bytes(builder, functions.bytes),
                          add_numbers(builder, sampled_tails)};
  return fb::CreateGraph(builder, network.period_ms, network.first_vertex_id, arrays[0], arrays[1],
                         static_cast<uint8_t>(vertex_bits), arrays[2], arrays[3], arrays[4], arrays[5], arrays[6],
                         arrays[7]);
}

}  // namespace tdo::gen
