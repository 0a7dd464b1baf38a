# The device library: the core and the C API.
include(${CMAKE_CURRENT_LIST_DIR}/flatbuffers.cmake)

# The core's own headers, which the generator and the tests share and users never see.
add_library(tdo_core_headers INTERFACE)
target_include_directories(tdo_core_headers INTERFACE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/sdk)
target_include_directories(tdo_core_headers SYSTEM INTERFACE ${TDO_GENERATED})
add_dependencies(tdo_core_headers tdo_schema)

file(GLOB_RECURSE TDO_DEVICE_SOURCES CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/sdk/core/*.cpp ${PROJECT_SOURCE_DIR}/sdk/api/*.cpp)
add_library(tdoracle STATIC ${TDO_DEVICE_SOURCES})
target_include_directories(tdoracle PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(tdoracle PRIVATE $<BUILD_INTERFACE:tdo_core_headers>)
# With a section per function, --gc-sections drops what is not called.
target_compile_options(tdoracle PRIVATE -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections)
set_target_properties(tdoracle PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
if(TDO_NO_OLDER_FORMATS)
  target_compile_definitions(tdoracle PRIVATE TDO_NO_OLDER_FORMATS)
endif()
if(NOT TDO_BUILD_TOOLS)
  include(${CMAKE_CURRENT_LIST_DIR}/firmware.cmake)
endif()
if(NOT TDO_SANITIZE)
  # FlatBuffers' assertions would pull in stdio, even in a firmware's debug build.
  target_compile_definitions(tdoracle PRIVATE NDEBUG)
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_library(tdoracle::tdoracle ALIAS tdoracle)
else()
  # Linked by its file's name, or CMake would link a C program as C++, and ask for a runtime that may not be there.
  add_library(tdoracle_as_c INTERFACE)
  target_include_directories(tdoracle_as_c INTERFACE ${PROJECT_SOURCE_DIR}/include)
  target_link_libraries(tdoracle_as_c INTERFACE $<TARGET_FILE:tdoracle>)
  add_dependencies(tdoracle_as_c tdoracle)
  add_library(tdoracle::tdoracle ALIAS tdoracle_as_c)
endif()

if(PROJECT_IS_TOP_LEVEL AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT TDO_SANITIZE)
  set_target_properties(tdoracle PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_definitions(tdoracle PRIVATE TDO_BUILDING_SHARED)

  add_library(tdoracle_shared SHARED $<TARGET_OBJECTS:tdoracle>)
  add_dependencies(tdoracle_shared tdoracle)
  # Linked as C and with nothing left undefined, so that a use of the C++ runtime fails here.
  target_link_options(tdoracle_shared PRIVATE
    LINKER:--no-undefined LINKER:--version-script=${CMAKE_CURRENT_LIST_DIR}/exports.map)
  set_target_properties(tdoracle_shared PROPERTIES OUTPUT_NAME tdoracle EXPORT_NAME shared LINKER_LANGUAGE C
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
endif()
