find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS unit_test_framework)
find_package(nlohmann_json CONFIG REQUIRED)

set(suites core exact graph sets mds schemes claims runtime command)
list(TRANSFORM suites APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
add_executable(uhs-tests main.cpp ${sources})
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(uhs-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(uhs-tests PRIVATE uhs::runtime uhs_warnings Boost::unit_test_framework
                                        nlohmann_json::nlohmann_json)
target_compile_definitions(uhs-tests PRIVATE UHS_COMMAND="$<TARGET_FILE:uhs>" UHS_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                             UHS_CXX="${CMAKE_CXX_COMPILER}")
set_target_properties(uhs-tests PROPERTIES UNITY_BUILD_BATCH_SIZE 12)
# The tests take longer to optimise fully than to run.
target_compile_options(uhs-tests PRIVATE $<$<CONFIG:Release>:-O1>)
add_dependencies(uhs-tests uhs)
foreach(suite IN LISTS suites)
  add_test(NAME ${suite} COMMAND uhs-tests --run_test=${suite}_tests)
  set_tests_properties(${suite} PROPERTIES LABELS run-time)
endforeach()

# Without libFuzzer the entry point is still compiled, so that it cannot rot.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
add_library(uhs-fuzz-entry OBJECT ${fuzz_sources})
target_link_libraries(uhs-fuzz-entry PUBLIC uhs::runtime PRIVATE uhs_warnings)
target_compile_options(uhs-fuzz-entry PRIVATE $<$<CONFIG:Release>:-O1>)
if(UHS_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  target_compile_options(uhs-fuzz-entry PRIVATE -fsanitize=fuzzer)
  add_executable(uhs-fuzz $<TARGET_OBJECTS:uhs-fuzz-entry>)
  target_link_libraries(uhs-fuzz PRIVATE uhs::runtime -fsanitize=fuzzer)
  foreach(reader set sequence table checkpoint)
    add_test(NAME fuzz-${reader} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/run.sh $<TARGET_FILE:uhs-fuzz> ${reader} -runs=20000)
  endforeach()
endif()

if(UHS_MPIEXEC)
  foreach(ranks 1 2 3)
    add_test(NAME mpi-${ranks} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/command/ranks.sh ${UHS_MPIEXEC} $<TARGET_FILE:uhs> ${ranks})
    set_tests_properties(mpi-${ranks} PROPERTIES LABELS mpi TIMEOUT 300 RESOURCE_LOCK mpi)
  endforeach()
endif()

function(uhs_build_test name target)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target ${target})
  set_tests_properties(${name} PROPERTIES RESOURCE_LOCK build_tree LABELS compile-time)
endfunction()

uhs_build_test(proofs proofs)

# Compiles a false statement; passes if the first error matches.
function(uhs_must_fail name first_error)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL must_fail/${name}.cpp)
  target_link_libraries(${name} PRIVATE uhs::uhs)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/proofs)
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fmax-errors=1> $<$<CXX_COMPILER_ID:Clang>:-ferror-limit=1>)
  set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  uhs_build_test(${name} ${name})
  set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "error: [^\n]*${first_error}")
endfunction()

uhs_must_fail(false_count "mds_count, [a-z:]*sigma<2>, [a-z:]*w<5>, [a-z:]*expected<29>, [a-z:]*actual<28>")
uhs_must_fail(false_claim "odd-numbers-only.*sigma<2>, [a-z:]*w<4>, [a-z:]*expected<1>, [a-z:]*actual<0>")
uhs_must_fail(unknown_claim "UHS_CLAIM names no claim")
