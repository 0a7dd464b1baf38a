// Keeps private and destination-only roads for the ends of a trip.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "generator/network/connectivity.hpp"
#include "import/osm/turns.hpp"

namespace tdo::gen {

/// How far a trip has come. It passes the layers in this order, and may skip any.
///
/// A zone is a connected set of restricted roads and barriers. A pocket is public roads that cars can reach, or leave,
/// only through a zone. A zone that joins a pocket to other roads is a connector.
enum class Layer : uint8_t {
  kFirstZone,  ///< In the zone where the trip began.
  kLeaving,    ///< In the pockets and connectors between there and the public network.
  kPublic,
  kArriving,  ///< In the connectors and pockets before the destination.
  kLastZone,  ///< In the zone where the trip must end.
};
constexpr uint32_t kLayerCount = 5;

class Layers {
 public:
  Layers(const States& states, const RoadMap& map, size_t junction_count);

  /// Of a trip that starts on the link.
  [[nodiscard]] Layer first(uint32_t link) const;

  /// After a move made with the rights of a resident or a visitor; nothing if the trip may not make it so.
  [[nodiscard]] std::optional<Layer> after_visiting(Layer layer, const State& from, const Move& move) const;

  /// After turning into a link as anybody may.
  [[nodiscard]] std::optional<Layer> after_passing(Layer layer, uint32_t link) const;

  [[nodiscard]] bool is_restricted(const Move& move) const {
    return move.restricted_barrier || map_.links[states_[move.to].link].restricted;
  }

 private:
  [[nodiscard]] std::vector<uint32_t> main_parts(const std::vector<uint32_t>& parts, size_t junction_count) const;
  void find_pockets(const Connectivity& public_graph, const std::vector<uint32_t>& mains);
  void find_connectors(const std::vector<uint32_t>& parts, size_t junction_count);

  const States& states_;
  const RoadMap& map_;
  std::vector<bool> reached_by_zone_;  ///< Per link: in a pocket, on the way in.
  std::vector<bool> left_by_zone_;     ///< Per link: in a pocket, on the way out.
  std::vector<bool> in_connector_;     ///< Per junction.
};

}  // namespace tdo::gen
