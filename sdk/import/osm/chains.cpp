#include "import/osm/chains.hpp"

namespace tdo::gen {
namespace {

/// Whether one road runs on through a node that these two segments alone leave.
bool runs_through(const Segments& segments, uint32_t back, uint32_t onward) {
  const Way& a = segments.way(back);
  const Way& b = segments.way(onward);
  const auto alike = [&](uint32_t first, uint32_t second) {
    return segments.access(first) == segments.access(second) &&
           (!segments.drivable(first) || segments.pace(first).limit_kmh == segments.pace(second).limit_kmh);
  };
  return segments.head(back) != segments.head(onward) && a.name == b.name &&
         a.profile->road_class == b.profile->road_class && a.profile->flags == b.profile->flags &&
         alike(back ^ 1, onward) && alike(onward ^ 1, back);
}

std::vector<bool> find_ends(const Segments& segments, const std::vector<Ban>& bans) {
  std::vector<bool> is_end(segments.extract().nodes.size());
  for (uint32_t node = 0; node < is_end.size(); ++node) {
    const Adjacency::Group arms = segments.leaving(node);
    is_end[node] = arms.size() != 2 || !runs_through(segments, arms.first[0], arms.first[1]) ||
                   is_place_to_turn(segments.extract().nodes[node].control);
  }
  for (const auto& barrier : segments.extract().barriers) is_end[barrier.first] = true;
  for (const Ban& ban : bans) {
    is_end[segments.head(ban.segments.front())] = true;
    is_end[segments.tail(ban.segments.back())] = true;
  }
  return is_end;
}

}  // namespace

void for_each_chain(const Segments& segments, const std::vector<Ban>& bans,
                    const std::function<void(const std::vector<uint32_t>&)>& take) {
  const std::vector<bool> is_end = find_ends(segments, bans);
  std::vector<bool> taken(segments.count() / 2);
  const auto follow = [&](uint32_t first) {
    std::vector<uint32_t> chain;
    for (uint32_t segment = first; !taken[segment / 2];) {
      taken[segment / 2] = true;
      chain.push_back(segment);
      if (is_end[segments.head(segment)]) break;
      segment = segments.only_next(segment);
    }
    if (!chain.empty()) take(chain);
  };
  for (uint32_t segment = 0; segment < segments.count(); ++segment) {
    if (is_end[segments.tail(segment)]) follow(segment);
  }
  // What is left are rings that meet no other road.
  for (uint32_t segment = 0; segment < segments.count(); segment += 2) follow(segment);
}

}  // namespace tdo::gen
