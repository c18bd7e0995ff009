# uhs_add_proof(name SET file... LENGTH n [ALPHABET letters] [SIGMA n] [WORD_LENGTH w] [CANONICAL | CANONICAL_LOOKUP])
#
# Adds a library target `name`, built by default, that fails the build unless the union of the files hits every
# string of n letters. Link it to get <name.hpp>, which holds the set in namespace uhs_<name>. With CANONICAL
# a k-mer hits if it or its reverse complement is listed, and the header holds both. With CANONICAL_LOOKUP it hits
# only if the lesser of the two is listed.
function(uhs_add_proof name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "CANONICAL;CANONICAL_LOOKUP" "LENGTH;ALPHABET;SIGMA;WORD_LENGTH" "SET")
  if(NOT arg_SET OR NOT arg_LENGTH OR arg_UNPARSED_ARGUMENTS OR arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "usage: uhs_add_proof(name SET file... LENGTH n [ALPHABET letters] [SIGMA n] [WORD_LENGTH w] "
                        "[CANONICAL | CANONICAL_LOOKUP])")
  endif()
  if(NOT TARGET uhs::command)
    # As a subproject, uhs builds the command, and looks for its libraries, only once it is needed.
    if(NOT EXISTS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../uhs/main.cpp")
      message(FATAL_ERROR "uhs_add_proof needs the uhs command, and this uhs was installed without it")
    endif()
    if(NOT TARGET uhs::runtime)
      add_subdirectory("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../runtime" "${CMAKE_BINARY_DIR}/uhs-runtime" EXCLUDE_FROM_ALL)
    endif()
    add_subdirectory("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../uhs" "${CMAKE_BINARY_DIR}/uhs-command" EXCLUDE_FROM_ALL)
  endif()

  set(files "")
  foreach(file IN LISTS arg_SET)
    get_filename_component(file "${file}" ABSOLUTE)
    list(APPEND files "${file}")
  endforeach()
  set(arguments ${files} --length ${arg_LENGTH})
  foreach(keyword ALPHABET SIGMA WORD_LENGTH)
    if(DEFINED arg_${keyword})
      string(TOLOWER ${keyword} option)
      string(REPLACE _ - option ${option})
      list(APPEND arguments --${option}=${arg_${keyword}})
    endif()
  endforeach()
  if(arg_CANONICAL)
    list(APPEND arguments --canonical)
  endif()
  if(arg_CANONICAL_LOOKUP)
    list(APPEND arguments --canonical-lookup)
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/uhs-proofs/${name}")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/uhs-check-set.cmake")
  file(CONFIGURE OUTPUT "${folder}/proof.cpp" CONTENT "#include \"${name}.hpp\"\n" @ONLY)
  add_custom_command(OUTPUT "${folder}/${name}.hpp"
    COMMAND "${CMAKE_COMMAND}" "-DUHS=$<TARGET_FILE:uhs::command>" "-DARGUMENTS=${arguments}"
            "-DHEADER=${folder}/${name}.hpp" "-DNAME=${name}" -P "${script}"
    DEPENDS uhs::command ${files}
    COMMENT "Checking that ${name} hits every string of ${arg_LENGTH} letters"
    VERBATIM)
  add_library(${name} STATIC "${folder}/proof.cpp" "${folder}/${name}.hpp")
  target_include_directories(${name} PUBLIC "${folder}")
  target_compile_features(${name} PUBLIC cxx_std_17)
endfunction()
