# Compiling these is the proof check; the objects are empty and nothing links them.
function(uhs_proof_objects target)
  add_library(${target} OBJECT ${ARGN})
  target_link_libraries(${target} PRIVATE uhs::uhs uhs_warnings)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  # One process per file is what bounds the compiler's memory.
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
uhs_proof_objects(proofs ${sources})

file(GLOB deep_sources CONFIGURE_DEPENDS deep/*.cpp)
list(FILTER deep_sources EXCLUDE REGEX "_slice.cpp$")
uhs_proof_objects(proofs-deep EXCLUDE_FROM_ALL ${deep_sources})
add_dependencies(proofs-deep proofs)

set(slices 16)
math(EXPR last_slice "${slices} - 1")
foreach(slice RANGE ${last_slice})
  uhs_proof_objects(proofs-deep-${slice} EXCLUDE_FROM_ALL deep/mds_visits_slice.cpp)
  target_compile_definitions(proofs-deep-${slice} PRIVATE UHS_SLICE=${slice} UHS_SLICES=${slices})
  if(slice GREATER 0)
    set_target_properties(proofs-deep-${slice} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  endif()
  add_dependencies(proofs-deep proofs-deep-${slice})
endforeach()
