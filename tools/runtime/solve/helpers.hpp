#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <thread>
#include <utility>

#include "child_process.hpp"

namespace uhs::detail {

/// A helper in a thread of its own. To end it takes as long as its work does to notice, and to free its
/// memory.
class helper_thread final : public helper {
 public:
  helper_thread(job work, const search_clock& clock) : helper(clock) {
    link_.connect(other_end_);
    thread_ = std::thread([this, owned = std::move(work)] {
      try {
        owned(other_end_);
      } catch (...) {
        failure_ = std::current_exception();
      }
      other_end_.hang_up();
    });
  }
  ~helper_thread() override { stop(); }

 private:
  void stop() {
    other_end_.hang_up();
    if (thread_.joinable()) thread_.join();
  }

  std::exception_ptr cause_of_end() override {
    stop();
    return failure_ ? failure_ : ended_in_silence();
  }

  channel other_end_;
  std::exception_ptr failure_;
  std::thread thread_;
};

/// After a fork, a lock that another thread held stays locked in the child. So only the program can know
/// whether its allocator makes a process safe.
enum class helper_kind : std::uint8_t { thread, process };

inline std::unique_ptr<helper> start_helper(helper_kind kind, helper::job work, const search_clock& clock) {
  if (kind == helper_kind::process) return std::make_unique<child_process>(work, clock);
  return std::make_unique<helper_thread>(std::move(work), clock);
}

}  // namespace uhs::detail
