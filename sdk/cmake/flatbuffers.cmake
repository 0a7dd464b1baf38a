# Fills TDO_GENERATED with the schema's code (target tdo_schema) and the FlatBuffers headers. Both come from the build
# machine whatever the target is, and must be of one version.
find_program(TDO_FLATC flatc NO_CMAKE_FIND_ROOT_PATH)
cmake_path(GET TDO_FLATC PARENT_PATH flatc_folder)
find_path(TDO_FLATBUFFERS_INCLUDE flatbuffers/flatbuffers.h
  HINTS ${flatc_folder}/../include PATHS /usr/local/include /usr/include NO_CMAKE_FIND_ROOT_PATH)
if(NOT TDO_FLATC OR NOT TDO_FLATBUFFERS_INCLUDE)
  message(FATAL_ERROR "tdoracle needs flatc and the FlatBuffers headers. On Debian: apt-get install "
    "flatbuffers-compiler libflatbuffers-dev. Elsewhere, set TDO_FLATC and TDO_FLATBUFFERS_INCLUDE.")
endif()

# A copy, because the folder around the originals holds the build machine's C library too.
set(TDO_GENERATED ${PROJECT_BINARY_DIR}/generated)
file(REAL_PATH ${TDO_FLATBUFFERS_INCLUDE}/flatbuffers originals)
file(COPY ${originals}/ DESTINATION ${TDO_GENERATED}/flatbuffers NO_SOURCE_PERMISSIONS)

file(GLOB schemas CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/schemas/*.fbs)
list(TRANSFORM schemas REPLACE "^.*/(.*)\\.fbs$" "${TDO_GENERATED}/\\1_generated.h" OUTPUT_VARIABLE schema_headers)
add_custom_command(
  OUTPUT ${schema_headers}
  COMMAND ${TDO_FLATC} --cpp --scoped-enums -o ${TDO_GENERATED} ${schemas}
  DEPENDS ${schemas}
  VERBATIM)
add_custom_target(tdo_schema DEPENDS ${schema_headers})
