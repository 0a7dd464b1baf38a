// The map at its finest: the straight pieces between neighbouring nodes of ways.
#pragma once

#include <cstdint>
#include <vector>

#include "generator/network/adjacency.hpp"
#include "import/osm/extract.hpp"

namespace tdo::gen {

/// The great-circle distance.
double distance_m(tdo_coordinate a, tdo_coordinate b);

/// Clockwise from north, from -180 to 180.
double bearing_deg(tdo_coordinate from, tdo_coordinate to);

/// Segments are directed: an even one runs along its way, and `segment ^ 1` is its reverse. None touches a node that
/// is missing. Nodes and ways are indices into the extract.
class Segments {
 public:
  explicit Segments(const Extract& extract);

  [[nodiscard]] const Extract& extract() const { return extract_; }
  [[nodiscard]] uint32_t count() const { return static_cast<uint32_t>(tails_.size()); }
  [[nodiscard]] uint32_t tail(uint32_t segment) const { return tails_[segment]; }
  [[nodiscard]] uint32_t head(uint32_t segment) const { return tails_[segment ^ 1]; }
  [[nodiscard]] uint32_t way_index(uint32_t segment) const { return ways_[segment / 2]; }
  [[nodiscard]] const Way& way(uint32_t segment) const { return extract_.ways[way_index(segment)]; }
  [[nodiscard]] const Access& access(uint32_t segment) const { return way(segment).profile->access[segment & 1]; }
  [[nodiscard]] bool drivable(uint32_t segment) const { return !access(segment).closed.always(); }
  [[nodiscard]] double length_m(uint32_t segment) const { return lengths_m_[segment / 2]; }
  [[nodiscard]] tdo_coordinate position(uint32_t node) const { return extract_.nodes[node].position; }

  [[nodiscard]] const Pace& pace(uint32_t segment) const { return way(segment).profile->pace[segment & 1]; }
  [[nodiscard]] uint8_t road_class(uint32_t segment) const { return way(segment).profile->road_class; }
  [[nodiscard]] bool has_flag(uint32_t segment, uint32_t flag) const {
    return (way(segment).profile->flags & flag) != 0;
  }
  [[nodiscard]] bool one_way(uint32_t segment) const { return !drivable(segment ^ 1); }

  /// The speed without traffic, bends, junctions or timed limits.
  [[nodiscard]] double free_kmh(uint32_t segment) const;

  /// Those that leave a node, drivable or not.
  [[nodiscard]] Adjacency::Group leaving(uint32_t node) const { return leaving_[node]; }

  /// The segment that follows where the road has no choice, or kNone.
  [[nodiscard]] uint32_t only_next(uint32_t segment) const;

  /// The fewest segments that lead along a way from one of its nodes to another, drivable if any are; else none.
  [[nodiscard]] std::vector<uint32_t> along_way(uint32_t way, uint32_t from_node, uint32_t to_node) const;

 private:
  void add_way(uint32_t way);
  void find_towns();
  [[nodiscard]] uint32_t next_on_way(uint32_t segment) const;

  const Extract& extract_;
  std::vector<uint32_t> tails_;
  std::vector<uint32_t> ways_;     ///< Per pair of segments.
  std::vector<double> lengths_m_;  ///< Likewise.
  std::vector<double> timed_kmh_;  ///< Per way: what its stated duration implies, or 0.
  std::vector<bool> in_town_;      ///< Per way.
  Adjacency leaving_;
};

}  // namespace tdo::gen
