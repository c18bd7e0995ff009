cmake_minimum_required(VERSION 3.22)
project(uhs VERSION 0.2.0 DESCRIPTION "Exact verification of universal hitting sets" LANGUAGES CXX)

option(UHS_BUILD_RUNTIME "Build uhs::runtime, even without the command" OFF)
option(UHS_BUILD_COMMAND "Build the uhs command" ${PROJECT_IS_TOP_LEVEL})
option(UHS_BUILD_TESTS "Build the proofs and the tests" ${PROJECT_IS_TOP_LEVEL})
option(UHS_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(UHS_MPI "Share counts out over MPI ranks, if Boost.MPI is found" ${PROJECT_IS_TOP_LEVEL})
option(UHS_SOLVER "Solve for exact optima, if CaDiCaL is found" ON)
option(UHS_SANITIZE "Build the library, the command and the tests with ASan and UBSan; with Clang, the fuzzer too" OFF)
option(UHS_WERROR "Treat warnings in this project's own code as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
include(GNUInstallDirs)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12)
  message(FATAL_ERROR "uhs needs GCC 12 or later, for a constexpr std::vector")
endif()

add_library(uhs_sample INTERFACE)
add_library(uhs::sample ALIAS uhs_sample)
add_library(uhs_headers INTERFACE)
add_library(uhs::uhs ALIAS uhs_headers)
foreach(target uhs_sample uhs_headers)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_compile_features(${target} INTERFACE cxx_std_20)
endforeach()

# Without Boost, CMake refuses only a target that links uhs::uhs, and the headers can still be installed.
find_package(Boost 1.74 CONFIG QUIET)
if(NOT Boost_FOUND)
  message(STATUS "Boost 1.74 or later was not found. uhs::uhs needs its headers; uhs::sample does not.")
endif()
target_link_libraries(uhs_headers INTERFACE Boost::headers)
if(NOT Boost_FOUND OR Boost_VERSION VERSION_LESS 1.81)
  # Older Boost derives from std::unary_function, which libc++ no longer has.
  target_compile_definitions(uhs_headers INTERFACE BOOST_NO_CXX98_FUNCTION_BASE=)
endif()
# The compilers' default limits on constant evaluation stop even small proofs.
# They stay finite, because a compiler also tries to fold ordinary const variables, as far as it is allowed.
# Clang's tools stop on GCC's flags, so a target can decline them.
set(wanted "$<NOT:$<BOOL:$<TARGET_PROPERTY:UHS_DEFAULT_CONSTEXPR_LIMITS>>>")
target_compile_options(uhs_headers INTERFACE
  "$<$<AND:${wanted},$<COMPILE_LANG_AND_ID:CXX,GNU>>:-fconstexpr-ops-limit=1073741824;-fconstexpr-loop-limit=1073741824>"
  "$<$<AND:${wanted},$<COMPILE_LANG_AND_ID:CXX,Clang,AppleClang>>:-fconstexpr-steps=2147483647>")

add_library(uhs_warnings INTERFACE)
target_compile_options(uhs_warnings INTERFACE -Wall -Wextra -Wconversion $<$<BOOL:${UHS_WERROR}>:-Werror>)

if(UHS_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(UHS_SANITIZED _GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(tools/cmake/uhs-add-proof.cmake)

if(UHS_BUILD_RUNTIME OR UHS_BUILD_COMMAND OR UHS_BUILD_TESTS)
  add_subdirectory(tools/runtime)
endif()

if(UHS_BUILD_COMMAND OR UHS_BUILD_TESTS)
  add_subdirectory(tools/uhs)
endif()

if(UHS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(proofs)
  add_subdirectory(tests)
  add_subdirectory(tools/bench)
endif()

if(UHS_INSTALL)
  include(tools/cmake/package.cmake)
endif()
