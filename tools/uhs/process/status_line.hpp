#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include <uhs/runtime/progress_line.hpp>

#include "forecast.hpp"

namespace uhs::cli {

/// While this lives, standard error shows the library's progress on one line, if it is a terminal. A thread
/// of its own draws it, so it shows even while the work reports nothing.
class status_line {
 public:
  status_line();
  status_line(const status_line&) = delete;
  status_line& operator=(const status_line&) = delete;
  ~status_line();

 private:
  struct stage {
    progress_report last;
    stopwatch clock = {};
    forecast future = {};
  };

  static constexpr double first_delay = 0.75;

  void take(const progress_report& report);
  void keep_drawing();
  bool is_in_the_way() const;
  std::string text() const;
  void erase();

  std::mutex mutex_;
  std::condition_variable wake_;
  std::vector<stage> stages_;
  stopwatch clock_;
  double quiet_until_ = first_delay;
  bool is_drawn_ = false;
  bool has_ended_ = false;
  std::thread painter_;
};

}  // namespace uhs::cli
