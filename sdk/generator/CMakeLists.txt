find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Threads REQUIRED)
find_library(TDO_METIS metis REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(tdo_generator STATIC ${sources})
target_link_libraries(tdo_generator
  PUBLIC tdoracle tdo_core_headers fmt::fmt TBB::tbb ZLIB::ZLIB
  PRIVATE BZip2::BZip2 EXPAT::EXPAT Threads::Threads ${TDO_METIS})
# A fused multiply-add would make the blob depend on the host's processor.
target_compile_options(tdo_generator PRIVATE -ffp-contract=off)
