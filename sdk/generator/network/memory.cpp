#include "generator/network/memory.hpp"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace tdo::gen {

void release_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace tdo::gen
