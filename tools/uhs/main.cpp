#include <algorithm>
#include <csignal>
#include <cstdio>
#include <new>

#include <tbb/global_control.h>
#include <tbb/info.h>

#include "request.hpp"

namespace {

int fail(uhs::cli::exit_status status, std::string cause) {
  // A cause may quote the user's text, which must not break the line or drive the terminal.
  std::ranges::replace_if(cause, [](char c) { return (c >= 0 && c < ' ') || c == 0x7f; }, '?');
  std::fprintf(stderr, "uhs: %s\n", cause.c_str());
  return static_cast<int>(status);
}

}  // namespace

int main(int argc, char** argv) {
  using uhs::cli::exit_status;
  std::signal(SIGPIPE, SIG_DFL);  // A closed pipe ends the run quietly, whatever the parent had set.
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is reported like a full disk.
  try {
    const std::optional<uhs::cli::request> asked = uhs::cli::parse_command_line(argc, argv);
    if (!asked) return 0;
    const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
    const tbb::global_control threads(tbb::global_control::max_allowed_parallelism,
                                      std::min(asked->threads.value_or(cores), cores));
    return static_cast<int>(asked->command(*asked));
  } catch (const uhs::input_error& error) {
    return fail(exit_status::bad_input, error.what());
  } catch (const std::bad_alloc&) {
    return fail(exit_status::past_limit, "out of memory");
  } catch (const std::exception& error) {
    return fail(exit_status::past_limit, error.what());
  }
}
