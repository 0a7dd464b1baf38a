add_library(tdo_workload STATIC workload.c)
target_include_directories(tdo_workload PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(tdo_workload PUBLIC tdoracle)

add_executable(print_answers print_answers.c)
target_link_libraries(print_answers PRIVATE tdo_workload tdo_posix)

add_executable(print_arena_sizes print_arena_sizes.c)
target_link_libraries(print_arena_sizes PRIVATE tdoracle tdo_posix)

# The library once more, as the option TDO_NO_OLDER_FORMATS builds it: in one unit and unoptimised, which is quick.
if(NOT TDO_SANITIZE)
  add_executable(print_answers_lean print_answers.c workload.c ${TDO_DEVICE_SOURCES})
  target_include_directories(print_answers_lean PRIVATE ..)
  target_link_libraries(print_answers_lean PRIVATE tdo_core_headers tdo_posix)
  target_compile_definitions(print_answers_lean PRIVATE TDO_NO_OLDER_FORMATS)
  target_compile_options(print_answers_lean PRIVATE -O0)
  set_source_files_properties(print_answers.c workload.c PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  set_target_properties(print_answers_lean PROPERTIES EXPORT_COMPILE_COMMANDS OFF UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  file(GLOB older_blobs CONFIGURE_DEPENDS ../format/blobs/*.tdo ../format/1.1.0/blobs/*.tdo)
  add_test(NAME no_older_formats COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/no_older_formats.sh $<TARGET_FILE:tdo>
    $<TARGET_FILE:print_answers> $<TARGET_FILE:print_answers_lean> ${CMAKE_CURRENT_SOURCE_DIR}/../format/village.osm
    ${older_blobs})
endif()

# TSan cannot be mixed with ASan, and needs the library compiled for it.
include(CheckCSourceCompiles)
set(CMAKE_REQUIRED_FLAGS -fsanitize=thread)
check_c_source_compiles("int main(void) { return 0; }" TDO_HAVE_TSAN)
if(TDO_HAVE_TSAN AND NOT TDO_SANITIZE)
  find_package(Threads REQUIRED)
  add_library(threads_main OBJECT threads.c)
  target_include_directories(threads_main PRIVATE ..)
  target_link_libraries(threads_main PRIVATE tdo_core_headers tdo_posix)
  target_compile_options(threads_main PRIVATE -fsanitize=thread -O1)
  add_executable(test_threads $<TARGET_OBJECTS:threads_main> workload.c ${TDO_DEVICE_SOURCES})
  target_include_directories(test_threads PRIVATE ..)
  target_link_libraries(test_threads PRIVATE tdo_core_headers tdo_posix Threads::Threads)
  target_compile_options(test_threads PRIVATE -fsanitize=thread -O1)
  target_link_options(test_threads PRIVATE -fsanitize=thread)
  set_source_files_properties(threads.c workload.c PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  # Each source is linted once, with the flags of the library itself.
  set_target_properties(test_threads PROPERTIES EXPORT_COMPILE_COMMANDS OFF UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  file(GLOB blobs CONFIGURE_DEPENDS ../format/blobs/*.tdo ../format/*/blobs/*.tdo)
  add_test(NAME threads COMMAND test_threads ${blobs})
endif()
