#pragma once

#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>
#include <new>
#include <stdexcept>
#include <string>
#include <thread>

#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

#include "channel.hpp"

namespace uhs::detail {

/// A helper in a process of its own. CaDiCaL can take seconds to notice a request to
/// stop, and more to free its clauses, and it corrupts the heap if an allocation fails. A process can be
/// ended at any moment, and takes its heap with it.
class child_process final : public helper {
 public:
  /// The work has one thread, and no files but its channel.
  child_process(const job& work, const search_clock& clock) : helper(clock) {
    channel other_end;
    link_.connect(other_end);
    const pid_t parent = ::getpid();
    // Signals are for the parent to act on, so they stay blocked in the child.
    sigset_t all{};
    sigset_t before{};
    sigfillset(&all);
    ::pthread_sigmask(SIG_SETMASK, &all, &before);
    id_ = ::fork();
    if (id_ == 0) ::_exit(run_child(work, other_end.descriptor(), parent));
    const int cause = errno;
    ::pthread_sigmask(SIG_SETMASK, &before, nullptr);
    if (id_ < 0) fail_to_start(cause);
  }

  /// Waits until the child's memory is free again, but not for long once time is up.
  ~child_process() override {
    if (id_ < 0) return;
    ::kill(id_, SIGKILL);
    const stopwatch waited;
    while (::waitpid(id_, nullptr, WNOHANG) == 0) {
      if (clock_.expired() && waited.seconds() > 0.03 && reap_later(id_)) return;
      std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
  }

 private:
  static constexpr int out_of_memory = 3;

  [[noreturn]] static void fail_to_start(int cause) {
    if (cause == ENOMEM) throw std::bad_alloc();
    throw limit_error(std::string("cannot start a process for the solver: ") + std::strerror(cause));
  }

  static int run_child(const job& work, int socket, pid_t parent) noexcept {
#ifdef __linux__
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (::getppid() != parent) return 0;
    std::set_new_handler([] { ::_exit(out_of_memory); });
    channel link;
    link.open(::dup2(socket, STDIN_FILENO));
    close_files_from(STDIN_FILENO + 1);
    try {
      try {
        work(link);
      } catch (const std::bad_alloc&) {
        return out_of_memory;
      } catch (const std::exception& error) {
        link.send_failure(error.what());
      }
      link.receive<std::string>(search_clock({}));  // Keeps its id until the parent ends it.
      return 0;
    } catch (...) {
      return 0;
    }
  }

  /// Otherwise whoever reads the parent's output would wait for the child too.
  static void close_files_from(int first) {
#ifdef SYS_close_range
    if (::syscall(SYS_close_range, first, ~0U, 0) == 0) return;
#endif
    for (int file = first; file < 1024; ++file) ::close(file);
  }

  static bool reap_later(pid_t id) noexcept {
    try {
      std::thread([id] { ::waitpid(id, nullptr, 0); }).detach();
      return true;
    } catch (const std::exception&) {
      return false;
    }
  }

  std::exception_ptr cause_of_end() override {
    int status = 0;
    while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    id_ = -1;
    if (WIFEXITED(status) && WEXITSTATUS(status) == out_of_memory)
      return std::make_exception_ptr(std::bad_alloc());
    if (!WIFSIGNALED(status)) return ended_in_silence();
    return std::make_exception_ptr(
        std::runtime_error("the solver was ended by signal " + std::to_string(WTERMSIG(status)) +
                           (WTERMSIG(status) == SIGKILL ? ", perhaps for lack of memory" : "")));
  }

  pid_t id_ = -1;
};

}  // namespace uhs::detail
