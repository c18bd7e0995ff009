#include <map>

#include "targets.hpp"

/// UHS_FUZZ names the reader.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace uhs::fuzz;
  static const char* const name = std::getenv("UHS_FUZZ");
  static const auto target = std::map<std::string_view, void (*)(std::uint8_t, std::string_view)>{
      {"set", set_reader},
      {"sequence", sequence_reader},
      {"table", table_reader},
      {"order", order_reader},
      {"checkpoint", checkpoint_reader},
      {"certificate", certificate_reader},
      {"solve-checkpoint",
       solve_checkpoint_reader}}.at(name != nullptr ? name : "set");
  if (size > 0) target(data[0], {reinterpret_cast<const char*>(data) + 1, size - 1});
  return 0;
}
