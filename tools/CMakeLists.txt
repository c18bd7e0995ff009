find_package(CLI11 CONFIG REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS uhs/*.cpp)
add_executable(uhs ${sources})
set_target_properties(uhs PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(uhs PRIVATE uhs::runtime uhs_warnings CLI11::CLI11 nlohmann_json::nlohmann_json)
