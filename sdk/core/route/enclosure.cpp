#include "core/route/enclosure.hpp"

namespace tdo {

bool is_shut_in(Query& query, const Trip& trip) {
  constexpr uint32_t kFew = 128;
  const Graph& graph = query.blob.graph;
  uint32_t found[kFew];
  uint32_t count = 0;
  const auto add = [&](uint32_t vertex, Part part) {
    uint32_t known = 0;
    while (known < count && found[known] != vertex) ++known;
    if (known < count || count == kFew) return;
    if (part.arc == kNone || query.in_traffic(part, 0, 0) != kNever) found[count++] = vertex;
  };
  for (const End& finish : trip.finishes) add(finish.vertex, trip.finishes.part(query.blob, finish));
  for (uint32_t next = 0; next < count && count < kFew; ++next) {
    if (trip.starts.floor_ms(found[next]) != kNever) return false;
    const Range positions = range_of(graph.first_in, found[next]);
    for (uint32_t position = positions.begin; position < positions.end; ++position) {
      const uint64_t element = graph.in_arcs.wide(position);
      add(graph.other_end(element), {graph.arc_of_in_arc(element), 0, kNone});
    }
  }
  return count < kFew;
}

}  // namespace tdo
