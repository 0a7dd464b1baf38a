// What an OSM file holds for cars.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/blob/limits.hpp"
#include "import/osm/profile_pool.hpp"
#include "import/osm/signs.hpp"

namespace tdo::gen {

struct Way {
  int64_t id;
  uint32_t version;
  std::vector<int64_t> nodes;  ///< Two or more, and no neighbours alike.
  std::string name;            ///< Or else the ref.
  const WayProfile* profile;   ///< In Extract::profiles.
  WaySigns signs = {};
};

struct Node {
  int64_t id;
  tdo_coordinate position{};
  uint32_t version = 0;
  bool present = false;  ///< A cut extract names nodes that it does not hold.
  Control control = Control::kNone;
  Faces faces = Faces::kUnsaid;
};

/// A turn restriction relation, with the ids of its members.
struct Restriction {
  int64_t id;
  uint32_t version;
  std::vector<TurnRule> rules;
  std::vector<int64_t> from_ways;
  std::vector<int64_t> via_ways;
  std::vector<int64_t> via_nodes;
  std::vector<int64_t> to_ways;
};

/// Each list is in order of id, so nothing later depends on the order or the format of the file.
struct Extract {
  std::vector<Way> ways;
  ProfilePool profiles;
  std::vector<Node> nodes;  ///< Those that the ways name.
  std::vector<Restriction> restrictions;
  std::map<uint32_t, Access> barriers;  ///< By index of node: those that are not always open.
  std::map<int64_t, uint32_t> twins;   ///< By id of a node at 180 degrees west: the one at 180 east that stands for it.
  std::vector<int64_t> doubtful_ways;  ///< With a rule that was left out or guessed at. They need not be among `ways`.
  std::vector<int64_t> doubtful_nodes;
  std::vector<std::string> remarks;  ///< What a server wrote into the file.
  uint64_t ways_tagged_left = 0;     ///< By `driving_side`.
  uint64_t ways_tagged_right = 0;
  std::map<uint32_t, NodeSigns> node_signs;  ///< By index of node.
  uint32_t data_unix_s = 0;                  ///< The latest of the roads and their nodes: see OsmObject.

  /// An index, or kNone.
  [[nodiscard]] uint32_t find_way(int64_t id) const;
  [[nodiscard]] uint32_t find_node(int64_t id) const;

  /// Calls change(WayProfile&) for one way, and leaves alone those that shared its profile.
  template <class Change>
  void change_profile(Way& way, const Change& change) {
    WayProfile profile = *way.profile;
    change(profile);
    way.profile = profiles.add(profile);
  }
};

/// Reads the file more than once, so that it keeps only the nodes of roads. Throws Error.
Extract read_extract(const std::string& path, const ImportOptions& options, const Profile& profile);

}  // namespace tdo::gen
