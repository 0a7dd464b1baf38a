// What the tables of a cell that has subcells say about a query, before any search.
#pragma once

#include "core/nested/overlay_labels.hpp"

namespace tdo {

/// Admits the nodes of a fastest way on free roads to each target, and notes their parents.
///
/// With no traffic and several sources, a way that passes another gate of the cell is left out: the search above
/// reaches that gate by a query of its own. `notes` is room for a word for each target.
void mark_corridor(Query& query, const CellQuery& wanted, const OverlayLabels& labels, uint32_t* notes);

/// Whether any source of a query may reach a node of this cell before limit_ms, under any traffic.
bool may_reach(Query& query, const Cell& cell, const CellQuery& from, uint32_t node, uint32_t limit_ms);

/// A time from which no trip at this vertex reaches a target in time, under any traffic.
uint32_t deadline_ms(Query& query, const CellQuery& wanted, uint32_t vertex);

}  // namespace tdo
