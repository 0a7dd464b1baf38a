/* Maps a blob into memory, read-only, on Linux and other POSIX systems. Copy it with mapped_file.c into your own
 * program. */
#ifndef TDORACLE_PLATFORM_MAPPED_FILE_H
#define TDORACLE_PLATFORM_MAPPED_FILE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tdo_mapped_file {
  const void* data; /* aligned for tdo_open(), and not null even for an empty file */
  size_t size;
} tdo_mapped_file;

/* Returns 0, or an errno value: EISDIR for a folder, ENODEV for a pipe or a device. While a file is mapped, replace it
 * by renaming another over it, never by writing into it. */
int tdo_map_file(const char* path, tdo_mapped_file* file);

/* Also safe after a failed tdo_map_file(), and twice. */
void tdo_unmap_file(tdo_mapped_file* file);

#ifdef __cplusplus
}
#endif

#endif
