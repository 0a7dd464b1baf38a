#include "import/osm/profile_pool.hpp"

namespace tdo::gen {
namespace {

template <class... Numbers>
void append(std::string& bytes, Numbers... numbers) {
  (bytes.append(reinterpret_cast<const char*>(&numbers), sizeof numbers), ...);
}

void append_hours(std::string& bytes, const Hours& hours) {
  append(bytes, hours.pieces().size());
  for (const Span span : hours.pieces()) append(bytes, span.begin_ms, span.end_ms);
}

/// A new field does not compile until it is named here, and so cannot be forgotten.
std::string bytes_of(const WayProfile& profile) {
  const auto& [accesses, paces, duration_s, rush_share, road_class, flags] = profile;
  std::string bytes;
  append(bytes, duration_s, rush_share, road_class, flags);
  for (const auto& [closed, restricted, for_customers] : accesses) {
    append_hours(bytes, closed);
    append_hours(bytes, restricted);
    append(bytes, for_customers);
  }
  for (const auto& [country_kmh, town_kmh, limit_kmh, timed] : paces) {
    append(bytes, country_kmh, town_kmh, limit_kmh, timed.size());
    for (const auto& [hours, kmh] : timed) {
      append_hours(bytes, hours);
      append(bytes, kmh);
    }
  }
  return bytes;
}

}  // namespace

const WayProfile* ProfilePool::add(const WayProfile& profile) {
  return &by_bytes_.try_emplace(bytes_of(profile), profile).first->second;
}

}  // namespace tdo::gen
