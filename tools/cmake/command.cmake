# The command, in a few units, each optimised no more than it needs. docs/design.md explains why.
add_library(uhs_command_settings INTERFACE)
target_link_libraries(uhs_command_settings INTERFACE uhs::runtime uhs_warnings CLI11::CLI11 nlohmann_json::nlohmann_json)
target_include_directories(uhs_command_settings INTERFACE ${uhs_SOURCE_DIR})
get_directory_property(version DIRECTORY ${uhs_SOURCE_DIR} DEFINITION PROJECT_VERSION)
target_compile_definitions(uhs_command_settings INTERFACE UHS_VERSION="${version}")
# GCC collects its garbage from 128 MB on, however much memory there is.
cmake_host_system_information(RESULT megabytes QUERY TOTAL_PHYSICAL_MEMORY)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND megabytes GREATER 7000)
  target_compile_options(uhs_command_settings INTERFACE --param=ggc-min-heapsize=1500000)
endif()

if(UHS_SOLVER)
  include(cmake/uhs-solver.cmake)
endif()
if(TARGET uhs::solver)
  target_link_libraries(uhs_command_settings INTERFACE uhs::solver)
endif()

if(UHS_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI QUIET COMPONENTS CXX)
  find_package(Boost 1.74 CONFIG QUIET COMPONENTS mpi serialization)
  if(MPI_CXX_FOUND AND TARGET Boost::mpi)
    target_link_libraries(uhs_command_settings INTERFACE Boost::mpi Boost::serialization MPI::MPI_CXX)
    target_compile_definitions(uhs_command_settings INTERFACE UHS_WITH_MPI)
    set(UHS_MPIEXEC ${MPIEXEC_EXECUTABLE} PARENT_SCOPE)
  endif()
endif()

add_executable(uhs)
add_executable(uhs::command ALIAS uhs)
set_target_properties(uhs PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${uhs_BINARY_DIR} LINKER_LANGUAGE CXX)
target_link_libraries(uhs PRIVATE uhs_command_settings)

# Compiles the sources as one unit, with the flags that follow.
function(uhs_command_unit name sources)
  add_library(uhs-${name} OBJECT ${sources})
  target_link_libraries(uhs-${name} PRIVATE uhs_command_settings)
  set_target_properties(uhs-${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(uhs-${name} PROPERTIES UNITY_BUILD ON)
  endif()
  # A parent project without a build type still wants its sets checked at speed.
  foreach(flag IN LISTS ARGN)
    target_compile_options(uhs-${name} PRIVATE $<$<CONFIG:,Release,RelWithDebInfo>:${flag}>)
  endforeach()
  target_sources(uhs PRIVATE $<TARGET_OBJECTS:uhs-${name}>)
endfunction()

if(UHS_SANITIZE)
  set(kernel_flags -O1)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # The hot functions ask for -O3 themselves, but what they inline needs strict aliasing from the start. The last flag
  # turns loops that fill or copy into library calls.
  set(kernel_flags -O1 -fstrict-aliasing -ftree-loop-distribute-patterns)
else()
  set(kernel_flags -O2)
endif()

# The pictures compute with the same headers as the kernels.
file(GLOB kernels CONFIGURE_DEPENDS uhs/kernels/*.cpp uhs/plots/pictures.cpp)
file(GLOB commands CONFIGURE_DEPENDS uhs/commands/*.cpp)
file(GLOB_RECURSE frame CONFIGURE_DEPENDS uhs/*.cpp)
list(REMOVE_ITEM frame ${kernels} ${commands})
# The linker keeps the first copy of an inline function, so the kernels go first.
uhs_command_unit(kernels "${kernels}" ${kernel_flags})
uhs_command_unit(frame "${frame}" -Og)
uhs_command_unit(commands "${commands}" -Og)
