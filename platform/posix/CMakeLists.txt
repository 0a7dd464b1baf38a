# Link tdo_posix, and include "posix/mapped_file.h".
add_library(tdo_posix STATIC mapped_file.c)
target_include_directories(tdo_posix PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
