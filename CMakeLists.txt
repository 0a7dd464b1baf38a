cmake_minimum_required(VERSION 3.21)
if(CMAKE_CROSSCOMPILING)
  # As a subproject of firmware, where the test of the C++ compiler could not link a program.
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
endif()
project(tdoracle VERSION 1.2.0 LANGUAGES C CXX
  DESCRIPTION "Offline travel times and routes for a given departure time")

include(sdk/cmake/options.cmake)
include(sdk/cmake/device.cmake)

if(TDO_BUILD_TOOLS)
  add_subdirectory(platform/posix)
  add_subdirectory(sdk/generator)
  add_subdirectory(sdk/import)
  add_subdirectory(sdk/cli)
  add_subdirectory(sdk/examples)
  if(TDO_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
  include(sdk/cmake/join.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(sdk/cmake/package.cmake)
endif()
