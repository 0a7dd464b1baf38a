add_executable(benchmark_queries queries.cpp)
target_link_libraries(benchmark_queries PRIVATE tdo_cli)

add_executable(benchmark_tradeoff tradeoff.cpp svg_plot.cpp)
target_link_libraries(benchmark_tradeoff PRIVATE tdo_cli)

add_executable(benchmark_following following.cpp)
target_link_libraries(benchmark_following PRIVATE tdo_cli)

add_executable(benchmark_lines_and_alternatives lines_and_alternatives.cpp)
target_link_libraries(benchmark_lines_and_alternatives PRIVATE tdo_cli)

add_executable(benchmark_import import.cpp)
target_link_libraries(benchmark_import PRIVATE tdo_import)

add_executable(benchmark_reads reads.cpp read_jobs.cpp)
target_link_libraries(benchmark_reads PRIVATE tdo_cli)
add_test(NAME read_caps
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/read_caps.sh $<TARGET_FILE:tdo> $<TARGET_FILE:benchmark_reads>)
