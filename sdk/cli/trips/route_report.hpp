// A route as text, JSON and GeoJSON.
#pragma once

#include "cli/trips/planner.hpp"

namespace tdo::cli {

/// These take a route that the planner found.
void print_directions(const Planner& planner, const Route& route);
void print_route_json(const Planner& planner, const Route& route);
void print_route_geojson(const Planner& planner, const Route& route);

/// "4.2 km, leaving Mon 08:00, arriving Mon 08:12", with any wait.
std::string route_summary(const Map& map, const Route& route);

}  // namespace tdo::cli
