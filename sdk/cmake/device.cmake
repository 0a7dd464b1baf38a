# The device library: the core and the C API.
find_program(TDO_FLATC flatc REQUIRED)
file(GLOB TDO_SCHEMAS CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/schemas/*.fbs)
set(TDO_GENERATED ${PROJECT_BINARY_DIR}/generated)
add_custom_command(
  OUTPUT ${TDO_GENERATED}/tdoracle_generated.h
  COMMAND ${TDO_FLATC} --cpp --scoped-enums -o ${TDO_GENERATED} ${TDO_SCHEMAS}
  DEPENDS ${TDO_SCHEMAS})

file(GLOB_RECURSE TDO_DEVICE_SOURCES CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/sdk/core/*.cpp ${PROJECT_SOURCE_DIR}/sdk/api/*.cpp)
add_library(tdoracle STATIC ${TDO_DEVICE_SOURCES} ${TDO_GENERATED}/tdoracle_generated.h)
target_include_directories(tdoracle PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/sdk)
target_include_directories(tdoracle SYSTEM PUBLIC ${TDO_GENERATED})
target_compile_options(tdoracle PRIVATE -fno-exceptions -fno-rtti)
