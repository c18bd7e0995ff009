# Adds the sources in these folders to a target. Each folder, or each group such as a+b, is compiled as one unit, since
# its files share most of their headers. -DCMAKE_UNITY_BUILD=OFF compiles a file at a time.
function(uhs_add_folders target)
  foreach(group IN LISTS ARGN)
    string(REPLACE + "/*.cpp;" patterns ${group})
    file(GLOB sources CONFIGURE_DEPENDS ${patterns}/*.cpp)
    target_sources(${target} PRIVATE ${sources})
    string(MAKE_C_IDENTIFIER ${group} unit)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    # Counting words and ideals is mostly counting bits. Anything newer is chosen at run time.
    target_compile_options(${target} PRIVATE -mpopcnt)
  endif()
endfunction()
