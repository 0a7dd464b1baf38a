#include "generator/encode/through_roads.hpp"

#include "core/blob/links.hpp"
#include "generator/encode/graph.hpp"

namespace tdo::gen {
namespace {

uint8_t width_of(const std::vector<uint32_t>& numbers) {
  return static_cast<uint8_t>(numbers.empty() ? 0 : bits_for(*std::max_element(numbers.begin(), numbers.end())));
}

/// Offsets that are filled in once all that they name has its place.
class Offsets {
 public:
  explicit Offsets(size_t targets) : places(targets, kNone) {}

  void append(uint32_t target, std::vector<uint8_t>& bytes) {
    uses_.emplace_back(bytes.size(), target);
    bytes.resize(bytes.size() + ThroughRoads::kOffsetBytes);
  }
  void fill_in(std::vector<uint8_t>& bytes) const {
    for (const auto& [position, target] : uses_)
      std::memcpy(&bytes[position], &places[target], ThroughRoads::kOffsetBytes);
  }

  std::vector<uint32_t> places;

 private:
  std::vector<std::pair<size_t, uint32_t>> uses_;
};

void write_junction(const ThroughGraph& graph, const RunOrder& runs, uint32_t vertex, uint32_t flag_bytes,
                    Offsets& starts, std::vector<uint8_t>& bytes) {
  const std::vector<uint32_t>& branches = runs.branches[vertex];
  bytes.push_back(static_cast<uint8_t>(branches.size()));
  if (branches.size() < 2) return;
  bytes.push_back(static_cast<uint8_t>(flag_bytes));
  for (const uint32_t run : branches) {
    const auto* flags =
        reinterpret_cast<const uint8_t*>(&graph.flags[size_t{runs.runs[run].arcs.front()} * graph.flag_words]);
    bytes.insert(bytes.end(), flags, flags + flag_bytes);
  }
  for (size_t i = 1; i < branches.size(); ++i) starts.append(branches[i], bytes);
}

std::vector<uint32_t> junctions_of_gates(const Layout::Cell& cell, const ThroughGraph& graph,
                                         const Offsets& junctions) {
  std::vector<uint32_t> stored;
  for (const std::vector<uint32_t>& gates : cell.gates) {
    for (const uint32_t gate : gates) {
      const uint32_t vertex = graph.number_of(gate);
      stored.push_back(vertex == kNone ? 0 : junctions.places[vertex] + 1);
    }
  }
  return stored;
}

}  // namespace

ThroughRoadsWriter::ThroughRoadsWriter(const Network& network, const Layout& layout, const ArcLinks& links)
    : widths{static_cast<uint8_t>(bits_for(layout.graph.arcs.size())), width_of(links.of_arc),
             width_of(layout.vertex_order), width_of(links.lengths_cm)},
      network_(network),
      layout_(layout),
      links_(links) {}

bool ThroughRoadsWriter::write_arc(uint32_t arc, uint32_t then, std::vector<uint8_t>& bytes) const {
  const Arc& road = layout_.graph.arcs[arc];
  const uint32_t least_ms = layout_.graph.least_ms(arc);
  const std::vector<uint8_t> curve = curve_above(network_.functions[road.function], least_ms, network_.period_ms);
  const uint32_t link = links_.of_arc.empty() ? arc : links_.of_arc[arc] - Links::kSpecialValues;
  BitWriter writer(bytes);
  writer.put(least_ms << ThroughRoads::kLeadBits | then | (curve.empty() ? 0 : ThroughRoads::kHasCurve),
             8 * ThroughRoads::kLeadBytes);
  writer.put(arc, widths.arc);
  writer.put(links_.of_arc.empty() ? 0 : links_.of_arc[arc], widths.link);
  writer.put(layout_.vertex_order[road.head], widths.id);
  writer.put(link < links_.lengths_cm.size() ? std::max(links_.lengths_cm[link], 1U) : 0, widths.length);
  bytes.insert(bytes.end(), curve.begin(), curve.end());
  return bits_for(least_ms) + ThroughRoads::kLeadBits <= 8 * ThroughRoads::kLeadBytes;
}

EncodedThroughRoads ThroughRoadsWriter::encode(const Layout::Cell& cell, const ThroughGraph& graph) const {
  const uint32_t flag_bytes = (cell.gate_count(kForward) + 7) / 8;
  if (graph.arcs.empty() || flag_bytes > ThroughRoads::kMaxFlagBytes || are_too_wide(cell, graph)) return {};
  const RunOrder runs = order_runs(layout_, cell, graph);
  EncodedThroughRoads encoded;
  std::vector<uint8_t>& bytes = encoded.bytes;
  Offsets junctions(graph.vertices.size());
  Offsets starts(runs.runs.size());
  const auto place_junction = [&](uint32_t vertex) {
    junctions.places[vertex] = static_cast<uint32_t>(bytes.size());
    write_junction(graph, runs, vertex, flag_bytes, starts, bytes);
    ++encoded.junction_count;
  };
  for (size_t turn = 0; turn < runs.order.size(); ++turn) {
    const uint32_t index = runs.order[turn];
    const RunOrder::Run& run = runs.runs[index];
    if (runs.branches[run.tail].size() > ThroughRoads::kMaxBranches) return {};
    if (runs.branches[run.tail].front() == index) place_junction(run.tail);
    starts.places[index] = static_cast<uint32_t>(bytes.size());

    const std::vector<uint32_t>& onward = runs.branches[run.head];
    const bool ends_road = onward.empty() && junctions.places[run.head] == kNone;
    const bool falls_through =
        ends_road || (!onward.empty() && turn + 1 < runs.order.size() && runs.order[turn + 1] == onward.front());
    for (const uint32_t& arc : run.arcs) {
      const uint32_t then = &arc != &run.arcs.back() ? ThroughRoads::kThenArc
                            : falls_through          ? ThroughRoads::kThenJunction
                                                     : 0;
      if (!write_arc(graph.arcs[arc], then, bytes) || bytes.size() > ThroughRoads::kMaxBytes - kPageBytes) return {};
    }
    if (!falls_through) junctions.append(run.head, bytes);
    if (ends_road) place_junction(run.head);
  }
  junctions.fill_in(bytes);
  starts.fill_in(bytes);
  encoded.gate_junctions = junctions_of_gates(cell, graph, junctions);
  return encoded;
}

}  // namespace tdo::gen
