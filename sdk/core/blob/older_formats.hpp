// What the view of the cells needs for formats 1 and 2. Format 1 is the case of one level.
#pragma once

#include "core/blob/cells.hpp"
#include "core/blob/table.hpp"

namespace tdo {

/// Fills in the counts, the limits and `level` from a `Level` table. False if they are out of range.
bool open_first_format(const Table& table, Cells& cells);

/// Fills in the limits that these formats do not store, and an allowance that keeps each query's arena within the
/// size that any earlier release reported for the blob.
void size_older_format(Cells& cells);

/// On a few dozen vertices, or where most of them are gates, even the least allowance passes the sizes of
/// release 1.0.0. Such a blob of format 1 is shown as one leaf, which takes less, and is searched in no time.
void merge_if_tiny(Cells& cells);

/// One cell's part of an array that format 1 stores for all of them.
Range first_format_part(const Cells& cells, const CellHead& cell, uint32_t kind);

/// The bytes that an array of this kind takes, for all cells together.
uint32_t first_format_bytes(const Cells& cells, uint32_t kind);

}  // namespace tdo
