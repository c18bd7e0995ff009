# Gives a target whichever of the optional compression libraries this machine has. An installed uhs asks
# again on the user's machine, so none of them is exported.
function(uhs_link_codec target format header library)
  find_path(UHS_${format}_INCLUDE_DIR ${header})
  find_library(UHS_${format}_LIBRARY ${library})
  mark_as_advanced(UHS_${format}_INCLUDE_DIR UHS_${format}_LIBRARY)
  if(UHS_${format}_INCLUDE_DIR AND UHS_${format}_LIBRARY)
    target_include_directories(${target} SYSTEM PUBLIC $<BUILD_INTERFACE:${UHS_${format}_INCLUDE_DIR}>)
    target_link_libraries(${target} PUBLIC $<BUILD_INTERFACE:${UHS_${format}_LIBRARY}>)
    target_compile_definitions(${target} PUBLIC $<BUILD_INTERFACE:UHS_WITH_${format}>)
  endif()
endfunction()

function(uhs_link_codecs target)
  uhs_link_codec(${target} BZIP2 bzlib.h bz2)
  uhs_link_codec(${target} XZ lzma.h lzma)
  uhs_link_codec(${target} ZSTD zstd.h zstd)
endfunction()
