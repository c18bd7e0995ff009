# Compiling these is the proof check; the objects are empty and nothing links them.
# The two parents are custom targets, because Ninja does not build an object library for another one.
add_custom_target(proofs ALL)
add_custom_target(proofs-deep)
add_dependencies(proofs-deep proofs)

# A library, so that its flag comes after that of uhs::uhs.
add_library(uhs_deep_limits INTERFACE)
target_compile_options(uhs_deep_limits INTERFACE -fconstexpr-ops-limit=68719476736)

function(uhs_proof_objects parent target)
  add_library(${target} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  add_dependencies(${parent} ${target})
  target_link_libraries(${target} PRIVATE uhs::uhs uhs_warnings)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  if(parent STREQUAL "proofs-deep" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_link_libraries(${target} PRIVATE uhs_deep_limits)
  endif()
  # One process per file is what bounds the compiler's memory.
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
endfunction()

# Compiles a source once per slice, with any further arguments as definitions.
function(uhs_proof_slices parent source slices)
  get_filename_component(stem ${source} NAME_WE)
  foreach(number RANGE 1 ${slices})
    math(EXPR slice "${number} - 1")
    set(target ${parent}-${stem}-${slice})
    uhs_proof_objects(${parent} ${target} ${source})
    target_compile_definitions(${target} PRIVATE UHS_SLICE=${slice} UHS_SLICES=${slices} ${ARGN})
    if(slice GREATER 0)  # Linters need to see the file once.
      set_target_properties(${target} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    endif()
  endforeach()
endfunction()

file(GLOB sources CONFIGURE_DEPENDS */check*.cpp claims/*.cpp values/*.cpp library/*.cpp)
uhs_proof_objects(proofs proofs-files ${sources})
# Reading these again for each file would take a third of the time.
target_precompile_headers(proofs-files PRIVATE <algorithm> <array> <optional> <span> <string> <vector>
                          <boost/hana/for_each.hpp> <boost/hana/range.hpp> <boost/multiprecision/cpp_int.hpp>)

file(GLOB deep_sources CONFIGURE_DEPENDS deep/*.cpp)
list(FILTER deep_sources EXCLUDE REGEX "_slice.cpp$")
uhs_proof_objects(proofs-deep proofs-deep-files ${deep_sources})
uhs_proof_slices(proofs-deep claims_slice.cpp 24 UHS_DEEP)
uhs_proof_slices(proofs-deep deep/mds_visits_slice.cpp 16)
