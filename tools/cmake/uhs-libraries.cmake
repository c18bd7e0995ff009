# The libraries that uhs::runtime and uhs::solver link privately. A static library passes them on to the linker, so an
# installed uhs looks for them too. These are functions, so that they set none of the caller's variables.

# For a library that ships no CMake package on every system.
function(uhs_import name header)
  find_path(UHS_${name}_INCLUDE_DIR ${header})
  find_library(UHS_${name}_LIBRARY ${name})
  mark_as_advanced(UHS_${name}_INCLUDE_DIR UHS_${name}_LIBRARY)
  if(UHS_${name}_INCLUDE_DIR AND UHS_${name}_LIBRARY AND NOT TARGET uhs::${name})
    add_library(uhs::${name} UNKNOWN IMPORTED)
    set_target_properties(uhs::${name} PROPERTIES IMPORTED_LOCATION "${UHS_${name}_LIBRARY}"
                                                  INTERFACE_INCLUDE_DIRECTORIES "${UHS_${name}_INCLUDE_DIR}")
  endif()
endfunction()

# Sets the variable `missing` to the targets that were not found.
function(uhs_find_runtime_libraries missing)
  find_package(Boost 1.74 CONFIG QUIET)
  find_package(TBB CONFIG QUIET)
  find_package(fmt CONFIG QUIET)
  foreach(package ZLIB BZip2 LibLZMA)
    find_package(${package} QUIET)
  endforeach()
  uhs_import(zstd zstd.h)
  uhs_import(cadical cadical.hpp)
  set(absent "")
  foreach(target Boost::headers TBB::tbb fmt::fmt ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA uhs::zstd)
    if(NOT TARGET ${target})
      list(APPEND absent ${target})
    endif()
  endforeach()
  set(${missing} "${absent}" PARENT_SCOPE)
endfunction()
