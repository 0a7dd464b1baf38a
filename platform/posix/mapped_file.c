#define _POSIX_C_SOURCE 200809L
#define _FILE_OFFSET_BITS 64

#include "mapped_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* Stands for an empty file, which mmap() refuses. */
static const uint64_t kNothing = 0;

static int map_descriptor(int descriptor, tdo_mapped_file* file) {
  struct stat status;
  if (fstat(descriptor, &status) != 0) return errno;
  if (S_ISDIR(status.st_mode)) return EISDIR;
  if (!S_ISREG(status.st_mode)) return ENODEV;
  const size_t size = (size_t)status.st_size;
  if ((off_t)size != status.st_size) return EFBIG;

  const void* data = size == 0 ? &kNothing : mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  if (data == MAP_FAILED) return errno;
  file->data = data;
  file->size = size;
  return 0;
}

int tdo_map_file(const char* path, tdo_mapped_file* file) {
  file->data = NULL;
  file->size = 0;
  /* Without O_NONBLOCK, opening a pipe would wait for a writer. */
  const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (descriptor < 0) return errno;
  const int error = map_descriptor(descriptor, file);
  close(descriptor);
  return error;
}

void tdo_unmap_file(tdo_mapped_file* file) {
  if (file->size != 0) munmap((void*)file->data, file->size);
  file->data = NULL;
  file->size = 0;
}
