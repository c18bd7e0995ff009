# A user's project that samples DNA. light.sh copies it out of the checkout, with docs/examples/index.cpp.
cmake_minimum_required(VERSION 3.22)
project(uhs_light_user CXX)

if(FROM_FOLDER)
  include(FetchContent)
  FetchContent_Declare(uhs SOURCE_DIR ${FROM_FOLDER})
  FetchContent_MakeAvailable(uhs)
else()
  find_package(uhs 0.1 REQUIRED COMPONENTS ${COMPONENTS} OPTIONAL_COMPONENTS ${OPTIONAL})
endif()

foreach(property LINK_LIBRARIES COMPILE_OPTIONS COMPILE_DEFINITIONS)
  get_target_property(carried uhs::sample INTERFACE_${property})
  if(carried)
    message(FATAL_ERROR "uhs::sample must carry no ${property}, but has ${carried}")
  endif()
endforeach()

add_executable(index index.cpp)
target_link_libraries(index PRIVATE uhs::sample ${ALSO})
target_compile_options(index PRIVATE -Wall -Wextra -Wconversion -Werror)
