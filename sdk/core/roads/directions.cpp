#include "core/roads/directions.hpp"

#include "core/roads/junction.hpp"

namespace tdo {
namespace {

/// A trip that starts or ends this close to a junction is told as if it did so at the junction.
constexpr uint32_t kNegligibleCm = 300;
constexpr uint32_t kSlipLaneCm = 6000;
constexpr uint32_t kLookAheadHops = 4;

/// Keeps one step open, adds the hops that follow to it, and writes it out at the next manoeuvre.
class Director {
 public:
  Director(const Roads& roads, const Graph& graph, const tdo_path& path, Output<tdo_step>& steps)
      : roads_(roads), graph_(graph), path_(path), steps_(steps) {}

  void direct(uint32_t elapsed_ms) {
    const uint32_t first = find_road(0, 1);
    if (first == kNone) return;
    const uint32_t last = find_road(path_.count - 1, kNone);
    // Only the junctions between these two hops are announced.
    const uint32_t first_told = first != last && is_negligible(first) ? find_road(first + 1, 1) : first;
    const uint32_t last_told = last != first_told && is_negligible(last) ? find_road(last - 1, kNone) : last;

    open({TDO_MANOEUVRE_DEPART, TDO_SIDE_STRAIGHT}, 0, point_at(first, stretch(first).begin_cm));
    lead_onto(path_.hops[first_told].link, heading_at(first_told, stretch(first_told).begin_cm));
    Junction junction(roads_, graph_, path_.hops[first_told].arc);
    for (uint32_t hop = 0; hop < path_.count; ++hop) {
      if (path_.count - hop > kLookAheadHops) fetch(path_.hops[hop + kLookAheadHops]);
      if (drives(hop)) {
        if (hop > first_told && hop <= last_told) cross(junction, hop);
        step_.length_cm += lesser(stretch(hop).length_cm(), kNone - step_.length_cm);
      }
      const uint32_t hop_ms = subtract_ms(path_.hops[hop].elapsed_ms, elapsed_ms);
      elapsed_ms += hop_ms;
      step_.travel_ms += hop_ms;
      if (path_.hops[hop].link == TDO_LINK_WAIT) step_.wait_ms += hop_ms;
    }
    steps_.add(step_);

    open({TDO_MANOEUVRE_ARRIVE, TDO_SIDE_STRAIGHT}, path_.count, point_at(last, stretch(last).end_cm));
    lead_onto(path_.hops[last_told].link, heading_at(last_told, stretch(last_told).end_cm));
    steps_.add(step_);
  }

 private:
  [[nodiscard]] bool drives(uint32_t hop) const { return path_.hops[hop].link < roads_.links.count(); }
  [[nodiscard]] Stretch stretch(uint32_t hop) const { return stretch_of(roads_.links, path_, hop); }

  [[nodiscard]] bool is_negligible(uint32_t hop) const {
    const uint32_t driven_cm = stretch(hop).length_cm();
    return driven_cm <= kNegligibleCm && driven_cm < roads_.links.length_cm(path_.hops[hop].link);
  }

  /// The nearest hop that drives a link, going by `stride`, which is 1 or wraps to -1; or kNone.
  [[nodiscard]] uint32_t find_road(uint32_t hop, uint32_t stride) const {
    while (hop < path_.count && !drives(hop)) hop += stride;
    return hop < path_.count ? hop : kNone;
  }

  [[nodiscard]] Coordinate point_at(uint32_t hop, uint32_t offset_cm) const {
    return point_on_link(roads_, graph_, path_.hops[hop].link, offset_cm);
  }

  [[nodiscard]] uint32_t heading_at(uint32_t hop, uint32_t offset_cm) const {
    return bearing_on_link(roads_, graph_, path_.hops[hop].link, offset_cm);
  }

  void open(Manoeuvre manoeuvre, uint32_t first_hop, Coordinate position) {
    step_ = {};
    step_.manoeuvre = manoeuvre.kind;
    step_.side = manoeuvre.side;
    step_.first_hop = first_hop;
    step_.position = position;
  }

  void lead_onto(uint32_t link, uint32_t heading_deg) {
    name_id_ = roads_.name_id(link);
    step_.name = roads_.name(name_id_);
    step_.heading_deg = static_cast<uint16_t>(heading_deg);
  }

  /// Little of what a junction needs is in the cache after a search.
  void fetch(const tdo_hop& hop) const {
    if (hop.link >= roads_.links.count()) return;
    const uint32_t vertex = graph_.head(hop.arc);
    prefetch(graph_.first_out.address(vertex));
    if (!roads_.is_map()) return prefetch(roads_.geometry.points.address(2 * vertex));
    prefetch(roads_.geometry.bearings_deg.address(hop.link));
    prefetch(roads_.geometry.points.address(hop.link & ~1U));
    prefetch(roads_.geometry.first_bit.address(hop.link / 2));
    prefetch(roads_.kinds.address(hop.link / 2));
    prefetch(roads_.links.lengths_cm.address(hop.link));
    if (roads_.name_starts.count != 0) prefetch(roads_.name_starts.address(hop.link / 2));
  }

  /// Any waits and U-turns just before this hop count towards the step that is open.
  void cross(Junction& junction, uint32_t hop_out) {
    junction.advance(path_.hops[hop_out].arc);
    if (step_.manoeuvre == TDO_MANOEUVRE_ROUNDABOUT && junction.in().is_roundabout()) {
      go_round(junction);
      return;
    }
    const Manoeuvre manoeuvre = junction.manoeuvre(name_id_);
    if (manoeuvre.kind == kNoManoeuvre) return;
    if (manoeuvre.kind == TDO_MANOEUVRE_CONTINUE && is_short_slip_lane()) {
      lead_onto(junction.out().link, step_.heading_deg);
      return;
    }
    steps_.add(step_);
    open(manoeuvre, hop_out, junction.position());
    lead_onto(junction.out().link, junction.out().bearing_deg);
    approach_deg_ = junction.in().bearing_deg;
    exits_passed_ = 0;
  }

  /// A turn onto a few nameless metres is told as a turn onto the road that they lead to.
  [[nodiscard]] bool is_short_slip_lane() const {
    const bool turned = step_.manoeuvre == TDO_MANOEUVRE_TURN || step_.manoeuvre == TDO_MANOEUVRE_FORK;
    return turned && name_id_ == 0 && step_.length_cm <= kSlipLaneCm;
  }

  /// A roundabout is one step, which names the road that leaves it.
  void go_round(const Junction& junction) {
    if (junction.out().is_roundabout()) {
      exits_passed_ += junction.passes_exit() ? 1U : 0U;
      return;
    }
    lead_onto(junction.out().link, junction.out().bearing_deg);
    step_.exit_number = exits_passed_ + 1;
    step_.side = side_of(turn_deg(approach_deg_, junction.out().bearing_deg));
  }

  const Roads& roads_;
  const Graph& graph_;
  const tdo_path& path_;
  Output<tdo_step>& steps_;
  tdo_step step_{};
  uint32_t name_id_ = 0;       ///< Of the open step.
  uint32_t approach_deg_ = 0;  ///< The heading before its manoeuvre.
  uint32_t exits_passed_ = 0;
};

}  // namespace

void direct_path(const Roads& roads, const Graph& graph, const tdo_path& path, uint32_t start_elapsed_ms,
                 Output<tdo_step>& steps) {
  Director(roads, graph, path, steps).direct(start_elapsed_ms);
}

}  // namespace tdo
