# A user of that user's installed library.
cmake_minimum_required(VERSION 3.22)
project(uhs_downstream CXX)

find_package(uhs REQUIRED COMPONENTS ${COMPONENTS})
include(${CMAKE_PREFIX_PATH}/lib/cmake/job/job.cmake)
add_executable(run-job main.cpp)
target_link_libraries(run-job PRIVATE user::job)
