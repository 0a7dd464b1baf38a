// The phases in which a route is found, and what each one returns. Router puts them together.
//
//     gate graph -> potentials -> bounds -> deadlines -> arrivals -> route
//
// Times count from the departure, and kNever stands for none. Each array has an element for each node of the gate
// graph.
#pragma once

#include "core/nested/cell_search.hpp"
#include "core/route/gate_graph.hpp"
#include "core/route/route_writer.hpp"

namespace tdo {

/// lower_ms <= exact <= upper_ms.
struct Bounds {
  uint32_t lower_ms;
  uint32_t upper_ms;
};

/// What every phase works on.
struct Planning {
  Query& query;
  const Trip& trip;
  const GateGraph& gates;
  CellSearch& cells;
  RouteWriter& writer;
};

/// A start, the gates that a trip passes, and a finish.
struct Chain {
  uint32_t* vertices;
  uint32_t count;  ///< 0 for a trip along one link, or for none.

  static uint32_t capacity(const Cells& cells) { return 2 * cells.limits.overlay_depth() + 2; }
  [[nodiscard]] uint32_t last() const { return vertices[count - 1]; }
};

/// A trip that can be driven, with its exact time.
struct Route {
  Chain chain;
  uint32_t* arrivals_ms;  ///< At each vertex of the chain.
  uint32_t travel_ms;
  PathId path;  ///< From the first of those to the last.
};

/// From the first node that has no predecessor, to this one. `room` is filled in and returned, here and below.
Chain chain_to(const Planning& planning, const uint16_t* predecessors, uint32_t last, Chain room);

// ---- Potentials ----

/// A floor on the time from each node to the destination. They hold at every departure.
struct Potentials {
  uint32_t* rest_ms;
};

Potentials find_potentials(const Planning& planning, Potentials room);

// ---- Arrivals ----

/// The exact earliest arrivals over the legs that have been searched, with the way to each.
struct Arrivals {
  uint32_t* elapsed_ms;
  uint16_t* predecessors;  ///< kNil for a start.
  PathId* paths;
  uint32_t first_leg;  ///< The legs before this one have been searched, and so have the direct ones.
};

/// The arrivals at the starts, and at the finishes in the same leaves if before limit_ms. Where no curves tell how long
/// it takes to leave the origin's leaves, it searches those legs too.
Arrivals depart(const Planning& planning, uint32_t limit_ms, const Arrivals& room);

/// When the fastest of the trips that have reached a finish ends. Sets `finish` to that node.
uint32_t fastest_finish_ms(const Planning& planning, const uint32_t* elapsed_ms, uint32_t& finish);

/// That trip.
Route route_of(const Planning& planning, const Arrivals& arrivals, const Route& room);

// ---- Bounds ----

struct BoundedChain {
  Chain chain;
  Bounds bounds;  ///< On the trip along it. They give a first limit to the bounds on all other chains.
};

/// The chain that the potentials rank first, of those that go on from the arrivals.
BoundedChain likeliest_chain(const Planning& planning, const Potentials& potentials, const Arrivals& arrivals,
                             Chain room);

/// Bounds on the arrival at each node that a trip below the limit may pass. Upper bounds hold for free roads alone.
struct ArrivalBounds {
  uint32_t* lower_ms;
  uint32_t* upper_ms;
  uint16_t* predecessors;  ///< The node that gave the lower bound.
  Bounds trip;
  uint32_t finish;  ///< The node that gives the trip's lower bound, or kNil.
};

/// Each leg is read at the bound that the leg before gave. True arrivals never fall as departures rise, so a chain of
/// lower bounds is a lower bound and a chain of upper bounds an upper one, whatever the slopes.
ArrivalBounds find_bounds(const Planning& planning, const Potentials& potentials, const Arrivals& arrivals,
                          uint32_t limit_ms, const ArrivalBounds& room);

// ---- Deadlines ----

/// A trip that is not at a node before its deadline is not the fastest, or not below the limit. Most are 0.
struct Deadlines {
  uint32_t* before_ms;
};

Deadlines find_deadlines(const Planning& planning, const ArrivalBounds& bounds, uint32_t first_leg, uint32_t limit_ms,
                         Deadlines room);

// ---- The search ----

/// Searches the next legs, between the nodes that can meet their deadlines. It stops before a leg down that many do,
/// for which new bounds are worth their reads. The bounds tell the writer which way the route is likely to go.
void search_legs(const Planning& planning, const ArrivalBounds& bounds, const Deadlines& deadlines, Arrivals& arrivals);

/// Finds a route along its chain: on free roads the fastest. Under traffic, the leaves that hold a jam are repaired.
void search_chain(const Planning& planning, Route& route);

}  // namespace tdo
