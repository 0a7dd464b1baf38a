#include "core/journey/alternatives.hpp"

#include "core/follow/plane.hpp"
#include "core/roads/shape.hpp"
#include "core/roads/snap.hpp"

namespace tdo {
namespace {

/// Any part of an alternative that takes up to the fastest route's time over this is itself a fastest way. It may lose
/// no more than the same share, so it has no loop.
constexpr uint32_t kSoundPart = 4;
constexpr uint32_t kLeastOwnPercent = 30;
constexpr uint32_t kMostRounds = 4;

/// Where to look for another road: so far along the fastest route, and so far to either side, in 32nds of its length.
struct Probe {
  uint8_t along;
  uint8_t aside;
};
constexpr Probe kProbes[] = {{16, 3}, {16, 6}, {10, 4}, {22, 4}, {16, 10}, {8, 7}, {24, 7}, {16, 1}, {6, 2}, {26, 2}};

class Finder {
 public:
  Finder(Query& query, Planner& planner, const Roads& roads, const tdo_place& from, const tdo_place& to,
         tdo_result* results, tdo_path* paths)
      : query_(query),
        planner_(planner),
        roads_(roads),
        from_(Place::of(from)),
        to_(Place::of(to)),
        results_(results),
        paths_(paths) {}

  uint32_t find(uint32_t capacity) {
    for (uint32_t probe = 0; probe < 2 * sizeof kProbes / sizeof(Probe) && count_ < capacity; ++probe) {
      if (!straighten(link_near(kProbes[probe / 2], probe % 2 != 0)) || !is_different(paths_[count_])) continue;
      tdo_result& result = results_[count_++];
      result = {result.struct_size, TDO_RESULT_EXACT, results_->departure_ms, travel_ms_, travel_ms_, 0, 0};
    }
    return count_;
  }

 private:
  /// The first hop that ends no sooner than this, or else the last. The path has hops.
  static uint32_t hop_at(const tdo_path& path, uint32_t elapsed_ms) {
    uint32_t hop = 0;
    while (hop + 1 < path.count && path.hops[hop].elapsed_ms < elapsed_ms) ++hop;
    return hop;
  }

  /// The start of the link that the fastest route drives at that time, or of the next that it does.
  [[nodiscard]] Coordinate point_at(uint32_t elapsed_ms) const {
    uint32_t hop = hop_at(*paths_, elapsed_ms);
    while (hop + 1 < paths_->count && paths_->hops[hop].link >= TDO_LINK_U_TURN) ++hop;
    const uint32_t link = paths_->hops[hop].link;
    return link < roads_.links.count() ? Segments::of_link(roads_, query_.blob.graph, link).to() : Coordinate{};
  }

  /// One that runs roughly the way that the fastest route does, or kNone.
  TDO_OWN_FRAME uint32_t link_near(Probe probe, bool is_left) {
    const uint32_t part_ms = results_->travel_ms / 32;
    const Coordinate centre = point_at(part_ms * probe.along);
    const follow::Offset way =
        follow::Plane(centre).offset(point_at(part_ms * (probe.along - 6U)), point_at(part_ms * (probe.along + 6U)));
    const uint32_t aside_cm = lesser(paths_->length_cm / 32 * probe.aside, 4 * 100 * kMaxSnapRadiusM);
    // In 1024ths of an e7 for each centimetre of `way`. A centimetre is 921 of those.
    const int64_t factor = (is_left ? -1 : 1) * (int64_t{aside_cm} * 921 / (int64_t{way.length_cm()} + 1));
    const int64_t east_e7 = way.north_cm * factor / (greater(cosine_q30(centre.latitude_e7) >> 20, int32_t{32}));
    const Coordinate point = moved(centre, -way.east_cm * factor / 1024, east_e7);
    tdo_place place;
    const SnapQuery near{point, lesser(aside_cm / 100 + 1, kMaxSnapRadiusM), way.bearing_deg(), 60, false};
    return query_.ok() && on_earth(point) && snap(roads_, query_.blob.graph, near, place) ? place.anchors[0].link
                                                                                          : kNone;
  }

  /// Leaves the time that it takes in travel_ms_. With a path, says whether that holds a whole route with hops.
  bool route(const Place& from, const Place& to, uint32_t elapsed_ms, tdo_path* path) {
    travel_ms_ = kNever;
    if (!query_.ok() || !is_valid(query_.blob, from) || !is_valid(query_.blob, to)) return false;
    PathWriter writer(query_, path);
    planner_.set_trip(from, to);
    travel_ms_ = planner_.route(results_->departure_ms + elapsed_ms, path != nullptr ? &writer : nullptr);
    if (travel_ms_ == kNever || path == nullptr) return false;
    planner_.write_path(writer);
    return writer.status() == TDO_OK && path->count != 0;
  }

  /// Returns the hop that drives the via, or kNone if the trip would take longer than `most_ms`.
  uint32_t route_through(uint32_t via, tdo_path& path, uint32_t most_ms) {
    const tdo_anchor end{via, roads_.links.length_cm(via)};
    if (!route(from_, Place::on(end), 0, &path) || travel_ms_ > most_ms) return kNone;
    const uint32_t via_ms = travel_ms_;
    const uint32_t via_hop = path.count - 1;
    tdo_path rest = TDO_PATH_INIT(path.hops + path.count, path.capacity - path.count);
    if (!route(Place::at(path.hops[via_hop].vertex), to_, via_ms, &rest) || travel_ms_ > most_ms - via_ms) return kNone;
    for (uint32_t hop = 0; hop < rest.count; ++hop) rest.hops[hop].elapsed_ms += via_ms;
    path.count += rest.count;
    path.end_offset_cm = rest.end_offset_cm;
    path.length_cm += rest.length_cm;
    path.wait_ms += rest.wait_ms;
    travel_ms_ += via_ms;
    return via_hop;
  }

  static bool has_link(const tdo_path& path, uint32_t link) {
    for (uint32_t hop = 0; hop < path.count; ++hop) {
      if (path.hops[hop].link == link) return true;
    }
    return false;
  }

  [[nodiscard]] bool is_different(const tdo_path& path) const {
    for (uint32_t other = 0; other < count_; ++other) {
      uint32_t own_cm = 0;
      for (uint32_t hop = 1; hop + 1 < path.count; ++hop) {
        const uint32_t link = path.hops[hop].link;
        if (link < TDO_LINK_U_TURN && !has_link(paths_[other], link)) own_cm += roads_.links.length_cm(link);
      }
      if (own_cm <= path.length_cm / 100 * kLeastOwnPercent) return false;
    }
    return true;
  }

  static uint32_t start_ms(const tdo_path& path, uint32_t hop) { return hop != 0 ? path.hops[hop - 1].elapsed_ms : 0; }

  /// Routes through a via, into the next path. While there is a faster way past it, takes the middle of that way as the
  /// via instead. A probe may fall in a side street, so at first the trip may take longer than is allowed in the end.
  bool straighten(uint32_t via) {
    tdo_path& path = paths_[count_];
    const uint32_t fastest_ms = results_->travel_ms;
    const uint32_t spare_ms = fastest_ms / kSoundPart;
    for (uint32_t round = 0; round < kMostRounds && via < TDO_LINK_U_TURN && !has_link(*paths_, via); ++round) {
      const uint32_t via_hop = route_through(via, path, fastest_ms + spare_ms * (kMostRounds - round));
      if (via_hop == kNone) return false;
      const uint32_t whole_ms = travel_ms_;
      // These hops hold every part that has the via in it and takes up to spare_ms.
      uint32_t first = via_hop;
      uint32_t last = via_hop;
      while (first != 0 && path.hops[via_hop].elapsed_ms - start_ms(path, first - 1) <= spare_ms) --first;
      while (last + 1 < path.count && path.hops[last + 1].elapsed_ms - start_ms(path, via_hop) <= spare_ms) ++last;
      const uint32_t first_ms = start_ms(path, first);
      const uint32_t part_ms = path.hops[last].elapsed_ms - first_ms;
      const Place start = first != 0 ? Place::at(path.hops[first - 1].vertex) : from_;
      const Place end = last + 1 != path.count ? Place::at(path.hops[last].vertex) : to_;

      route(start, end, first_ms, nullptr);
      if (travel_ms_ == part_ms || (first == last && part_ms > spare_ms)) {
        travel_ms_ = whole_ms;
        return query_.ok() && whole_ms - fastest_ms <= spare_ms;
      }
      if (!route(start, end, first_ms, &path)) return false;
      uint32_t middle = hop_at(path, travel_ms_ / 2);
      while (middle + 1 < path.count && path.hops[middle].link >= TDO_LINK_U_TURN) ++middle;
      via = path.hops[middle].link;
    }
    return false;
  }

  Query& query_;
  Planner& planner_;
  const Roads& roads_;
  Place from_;
  Place to_;
  tdo_result* results_;
  tdo_path* paths_;
  uint32_t count_ = 1;
  uint32_t travel_ms_ = 0;
};

}  // namespace

uint32_t find_alternatives(Query& query, Planner& planner, const Roads& roads, const tdo_place& from,
                           const tdo_place& to, tdo_result* results, tdo_path* paths, uint32_t capacity) {
  return Finder(query, planner, roads, from, to, results, paths).find(capacity);
}

}  // namespace tdo
