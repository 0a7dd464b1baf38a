#pragma once

namespace tdo::gen {

/// Hands freed memory back to the system. A stage frees many small blocks, which the allocator would keep, and which
/// the large arrays of the next stage cannot use.
void release_freed_memory();

}  // namespace tdo::gen
