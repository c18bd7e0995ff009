#include "process.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <ctime>
#include <exception>

#include <fcntl.h>
#include <sys/resource.h>
#include <tbb/global_control.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <uhs/runtime/progress_line.hpp>
#include <uhs/runtime/resources.hpp>

#include "messages.hpp"

namespace uhs::cli {
namespace {

constexpr std::uint64_t least_memory = 3 << 20;

/// Under ulimit; empty if there is none.
std::optional<std::uint64_t> room_at_start;
std::atomic<bool> interrupted = false;
std::atomic<std::int64_t> first_signal_milliseconds = 0;

/// Allocates nothing.
void say_out_of_memory() {
  if (room_at_start) {
    std::fprintf(stderr, "uhs: out of memory: the job needs more than the %.0f MB that ulimit leaves it\n",
                 static_cast<double>(*room_at_start) / 1e6);
    return;
  }
  rusage usage{};
  ::getrusage(RUSAGE_SELF, &usage);
  std::fprintf(stderr, "uhs: out of memory, with %.0f MB in use\n",
               static_cast<double>(usage.ru_maxrss) / 1e3);
}

/// A thread that cannot start, or an exception that cannot be allocated, ends in std::terminate. So does a
/// static object that finds no memory, which is why this runs before they are made.
[[gnu::constructor(101)]] void report_termination() {
  std::set_terminate([] {
    if (std::current_exception()) ::_exit(static_cast<int>(report_failure()));
    if (!detail::is_under_ulimit()) std::abort();
    say_out_of_memory();
    ::_exit(static_cast<int>(exit_status::past_limit));
  });
}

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

void on_signal(int signal) {
  timespec now{};
  ::clock_gettime(CLOCK_MONOTONIC, &now);
  const std::int64_t milliseconds = now.tv_sec * 1000 + now.tv_nsec / 1000000 + 1;
  std::int64_t first = 0;
  interrupted = true;
  // timeout(1) signals a process and then its group, which is one request.
  if (first_signal_milliseconds.compare_exchange_strong(first, milliseconds) || milliseconds < first + 10)
    return;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void prepare_process() {
  fill_closed_streams();
  std::signal(SIGPIPE, SIG_DFL);  // A closed pipe ends the run quietly, whatever the parent had set.
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is reported like a full disk.
  if (!detail::is_under_ulimit()) return;
#ifdef __GLIBC__
  ::mallopt(M_ARENA_MAX, 1);  // Each further arena reserves 64 MB of addresses.
#endif
  room_at_start = 0;
  room_at_start = available_memory();
  if (*room_at_start < least_memory) throw std::bad_alloc();
}

exit_status run_with_threads(std::optional<unsigned> wanted, const std::function<exit_status()>& run) {
  using detail::memory_per_thread;
  std::uint64_t threads = detail::usable_cores();
  if (wanted) threads = std::min<std::uint64_t>(threads, *wanted);
  if (room_at_start) threads = std::clamp<std::uint64_t>(*room_at_start / memory_per_thread, 1, threads);
  // Never destroyed: lifting the limit starts the threads that it held back, for which there may be no room.
  [[maybe_unused]] static const auto* const limit =
      new tbb::global_control(tbb::global_control::max_allowed_parallelism, threads);
  const progress_line progress({}, room_at_start.value_or(memory_per_thread) >= memory_per_thread);
  return run();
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
      if (room_at_start && std::string_view(error.what()).starts_with("pthread_create")) throw;
      say(error.what());
    }
  } catch (...) {
    say_out_of_memory();
  }
  return exit_status::past_limit;
}

const std::atomic<bool>& catch_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) {
    if (!is_ignored(signal)) std::signal(signal, on_signal);
  }
  return interrupted;
}

}  // namespace uhs::cli
