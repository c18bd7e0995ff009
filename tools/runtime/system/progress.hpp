#pragma once

#include <cstdint>
#include <string>

#include <unistd.h>

#include "status_display.hpp"

namespace uhs {

/// While one lives, standard error shows the time taken, if it is a terminal. Those inside it add to the
/// line.
class progress_line {
 public:
  explicit progress_line(std::string label = {}, bool wanted = true)
      : stage_{std::move(label), {}, {}, {}, {}}, shown_(wanted && ::isatty(STDERR_FILENO) != 0) {
    if (shown_) detail::status_display::instance().enter(stage_);
  }
  progress_line(const progress_line&) = delete;
  progress_line& operator=(const progress_line&) = delete;
  ~progress_line() {
    if (shown_) detail::status_display::instance().leave(stage_);
  }

  /// From 0 to 1, for work whose parts are of unlike cost: no time left is shown.
  void update(double share) {
    if (shown_) detail::status_display::instance().change([&] { stage_.share = share; });
  }
  /// The same for work whose parts so far are a fair sample of the rest. The first share need not be 0.
  void update_evenly(double share) {
    if (!shown_) return;
    detail::status_display::instance().change([&] {
      stage_.share = share;
      stage_.future.record(stage_.clock.seconds(), share);
    });
  }
  /// For work that stops at a time limit.
  void ends_within(double seconds) {
    if (shown_)
      detail::status_display::instance().change([&] { stage_.deadline = stage_.clock.seconds() + seconds; });
  }
  bool is_shown() const { return shown_; }
  void relabel(std::string label) {
    if (shown_) detail::status_display::instance().change([&] { stage_.label = std::move(label); });
  }

 private:
  detail::status_display::stage stage_;
  bool shown_;
};

/// Keeps the line out of the way of the terminal's other uses, and of a pager that holds up a pipe.
class progress_pause {
 public:
  enum reason : std::uint8_t { never, if_held_up, for_terminal };

  explicit progress_pause(reason why) : why_(why) {
    if (why_ != never) detail::status_display::instance().start_pause(why_ == for_terminal);
  }
  progress_pause(const progress_pause&) = delete;
  progress_pause& operator=(const progress_pause&) = delete;
  ~progress_pause() {
    if (why_ != never) detail::status_display::instance().end_pause(why_ == for_terminal);
  }

 private:
  reason why_;
};

/// "3.5 hours", in the unit that suits.
inline std::string spell_duration(double seconds) { return detail::duration_text(seconds); }

}  // namespace uhs
