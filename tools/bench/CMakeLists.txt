find_package(benchmark CONFIG QUIET)
if(NOT benchmark_FOUND)
  return()
endif()
find_package(fmt CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(uhs-bench EXCLUDE_FROM_ALL ${sources})
target_link_libraries(uhs-bench PRIVATE uhs::runtime uhs_warnings benchmark::benchmark fmt::fmt ${CMAKE_DL_LIBS})
target_compile_definitions(uhs-bench PRIVATE UHS_COMMAND="$<TARGET_FILE:uhs>" UHS_CXX="${CMAKE_CXX_COMPILER}"
                                             UHS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The light header is timed with a user's flags.
set_source_files_properties(light_jobs.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)
add_dependencies(uhs-bench uhs)
