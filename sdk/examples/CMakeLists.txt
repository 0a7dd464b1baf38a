# navigator.c is firmware: its first lines say how to build it.
add_executable(example_query query.c)
target_include_directories(example_query PRIVATE ${PROJECT_SOURCE_DIR}/platform/posix)
target_link_libraries(example_query PRIVATE tdoracle::tdoracle tdo_posix)
