#include "process.hpp"

#include <csignal>
#include <cstdio>
#include <ctime>
#include <exception>
#include <new>

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <uhs/runtime/safe_output.hpp>

#include "messages.hpp"

namespace uhs::cli {
namespace {

std::atomic<bool> catches_interrupts = false;
std::atomic<bool> interrupted = false;
std::atomic<std::int64_t> first_signal_milliseconds = 0;

/// Otherwise the next file opened would take the number, and receive what was meant for the stream.
/// Standard output stays unwritable, so that losing it is still an error.
void fill_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", stream == STDERR_FILENO ? O_WRONLY : O_RDONLY);
  }
}

bool is_ignored(int signal) {
  struct sigaction action{};
  return ::sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

/// Whether a search is to wind up, and the run to go on.
bool is_first_interrupt() {
  timespec now{};
  ::clock_gettime(CLOCK_MONOTONIC, &now);
  const std::int64_t milliseconds = now.tv_sec * 1000 + now.tv_nsec / 1000000 + 1;
  std::int64_t first = 0;
  interrupted = true;
  // timeout(1) signals a process and then its group, which is one request.
  return first_signal_milliseconds.compare_exchange_strong(first, milliseconds) || milliseconds < first + 10;
}

void on_signal(int signal) {
  if (catches_interrupts && (signal == SIGINT || signal == SIGTERM) && is_first_interrupt()) return;
  remove_drafts();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void prepare_process() {
  fill_closed_streams();
  std::signal(SIGXFSZ, SIG_IGN);    // A file size limit is reported like a full disk.
  std::signal(SIGPIPE, on_signal);  // A closed pipe ends the run quietly, whatever the parent had set.
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU}) {
    if (!is_ignored(signal)) std::signal(signal, on_signal);
  }
}

exit_status report_failure() noexcept {
  try {
    try {
      throw;
    } catch (const input_error& error) {
      say(error.what());
      return exit_status::bad_input;
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      say(error.what());
    }
  } catch (...) {
    rusage usage{};
    ::getrusage(RUSAGE_SELF, &usage);
    std::fprintf(stderr, "uhs: out of memory, with %.0f MB in use\n",
                 static_cast<double>(usage.ru_maxrss) / 1e3);
  }
  return exit_status::past_limit;
}

const std::atomic<bool>& catch_interrupts() {
  catches_interrupts = true;
  return interrupted;
}

}  // namespace uhs::cli
