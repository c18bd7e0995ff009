find_package(Boost 1.74 CONFIG REQUIRED)
find_package(TBB CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(CLI11 CONFIG REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS runtime/*.cpp)
add_library(uhs_runtime STATIC ${sources})
target_include_directories(uhs_runtime PUBLIC $<BUILD_INTERFACE:${uhs_SOURCE_DIR}>)
add_library(uhs::runtime ALIAS uhs_runtime)
target_link_libraries(uhs_runtime PUBLIC uhs::uhs TBB::tbb fmt::fmt ZLIB::ZLIB)
include(cmake/uhs-codecs.cmake)
uhs_link_codecs(uhs_runtime)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # Counting ideals is mostly counting bits. Anything newer is chosen at run time.
  target_compile_options(uhs_runtime INTERFACE -mpopcnt)
endif()

include(cmake/command.cmake)

find_package(benchmark CONFIG QUIET)
if(benchmark_FOUND AND uhs_IS_TOP_LEVEL)
  add_executable(uhs-bench EXCLUDE_FROM_ALL bench/harness.cpp bench/jobs.cpp bench/limit_jobs.cpp
                                            bench/races.cpp bench/sampling_jobs.cpp)
  # Apart, so that the light header is timed with a user's flags, and not those of uhs::runtime.
  add_library(uhs-bench-light OBJECT EXCLUDE_FROM_ALL bench/light_jobs.cpp)
  target_link_libraries(uhs-bench-light PRIVATE uhs::sample uhs_warnings fmt::fmt ${CMAKE_DL_LIBS})
  target_compile_options(uhs-bench-light PRIVATE -O2)
  target_link_libraries(uhs-bench PRIVATE uhs-bench-light uhs::runtime uhs_warnings benchmark::benchmark)
  target_compile_definitions(uhs-bench PRIVATE UHS_COMMAND="$<TARGET_FILE:uhs>" UHS_CXX="${CMAKE_CXX_COMPILER}"
                                               UHS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  add_dependencies(uhs-bench uhs)
endif()
