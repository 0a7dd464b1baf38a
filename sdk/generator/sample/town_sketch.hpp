// Draws streets in metres, and writes them as OSM XML and as speeds.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "tdoracle/tdoracle.h"

namespace tdo::gen {

/// From the centre of the sketch.
struct Spot {
  double east_m;
  double north_m;
};

/// Written as they are, so they hold nothing that XML would have to escape.
using SketchTags = std::vector<std::pair<std::string, std::string>>;

struct Street {
  std::string name;
  std::string highway;
  int limit_kmh;
  double rush_loss;  ///< The share of its speed that it loses at the height of the rush hour.
  SketchTags tags = {};
};

/// Ways that pass the same spot share a node there.
class Sketch {
 public:
  explicit Sketch(tdo_coordinate centre) : centre_(centre) {}

  void add_way(const SketchTags& tags, const std::vector<Spot>& spots);
  void add_street(const Street& street, const std::vector<Spot>& spots);

  /// The spots are neighbours on streets already drawn.
  void ban_turn(const std::string& restriction, Spot from, Spot via, Spot to);

  [[nodiscard]] std::string osm() const;
  [[nodiscard]] std::string speeds() const;

 private:
  size_t node_at(Spot spot);
  void add_speeds(const Street& street, Spot from, Spot to);

  tdo_coordinate centre_;
  std::map<std::pair<long, long>, size_t> node_ids_;         ///< By position in decimetres.
  std::map<std::pair<size_t, size_t>, size_t> way_between_;  ///< By a pair of nodes, the lesser first.
  size_t way_count_ = 0;
  size_t relation_count_ = 0;
  std::string nodes_;
  std::string ways_;
  std::string relations_;
  std::string speed_rows_;
};

}  // namespace tdo::gen
