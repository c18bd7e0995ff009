#include <new>

#include <uhs/core/error.hpp>
#include <uhs/runtime/resources.hpp>

#include "options/own_words.hpp"
#include "options/parser.hpp"
#include "process/messages.hpp"
#include "process/process.hpp"
#include "process/status_line.hpp"

namespace uhs::cli {

#define UHS_COMMAND(name) void add_##name(parser& commands);
#include "commands/list.inc"
#undef UHS_COMMAND

namespace {

exit_status run(const std::vector<std::string>& arguments) {
  parser commands;
#define UHS_COMMAND(name) add_##name(commands);
#include "commands/list.inc"
#undef UHS_COMMAND
  const command* const chosen = commands.parse(arguments);
  if (chosen == nullptr) return exit_status::holds;
  limit_threads(chosen->threads());
  const status_line progress;
  try {
    return chosen->run();
  } catch (const input_error& error) {
    throw input_error(own_words(arguments).reworded(error.what()));
  } catch (const limit_error& error) {
    throw limit_error(own_words(arguments).reworded(error.what()));
  }
}

}  // namespace
}  // namespace uhs::cli

int main(int argc, char** argv) {
  using namespace uhs::cli;
  try {
    prepare_process();
    return static_cast<int>(run({argv + 1, argv + argc}));
  } catch (...) {
    return static_cast<int>(report_failure());
  }
}
