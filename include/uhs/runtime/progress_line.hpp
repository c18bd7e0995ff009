#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include <uhs/runtime/resources.hpp>

namespace uhs {

/// What one stage of a job has done so far. Stages nest, and the innermost starts last.
struct progress_report {
  /// The same in every report of a stage.
  std::uint64_t stage = 0;
  std::string label = {};
  /// From 0 to 1.
  std::optional<double> share = {};
  /// Whether the parts so far are a fair sample of the rest, so that their pace tells the time left.
  bool is_even = false;
  /// From the start of the stage, for work that stops at a time limit.
  std::optional<double> time_limit = {};
  /// A stage that only reads or writes: on the terminal, or to a pipe that a pager may hold up.
  bool uses_terminal = false;
  bool may_be_held_up = false;
  bool has_ended = false;
};

/// The library prints nothing. It calls this function, from any thread but one at a time, whenever a stage
/// starts, moves or ends. Set it, or clear it with nullptr, while no job runs. It must not throw.
void on_progress(std::function<void(const progress_report&)> callback);

/// A stage, which is reported for as long as this lives.
class progress_line {
 public:
  explicit progress_line(std::string label = {}, bool wanted = true);
  progress_line(const progress_line&) = delete;
  progress_line& operator=(const progress_line&) = delete;
  ~progress_line();

  /// From 0 to 1, for work whose parts are of unlike cost.
  void update(double share);
  /// The same for work whose parts so far are a fair sample of the rest. The first share need not be 0.
  void update_evenly(double share);
  /// For work that stops at a time limit, if there is one.
  void ends_within(std::optional<double> seconds);
  void relabel(std::string label);
  /// Whether there is a callback to tell.
  bool is_shown() const { return is_shown_; }

 private:
  friend class progress_pause;
  progress_line(bool wanted, progress_report first);
  void change(const std::function<void()>& apply);

  progress_report report_;
  bool is_shown_;
  stopwatch clock_;
};

/// A stage during which a line of progress must keep out of the way.
class progress_pause {
 public:
  enum reason : std::uint8_t { never, if_held_up, for_terminal };

  explicit progress_pause(reason why)
      : stage_(why != never, {.uses_terminal = why == for_terminal, .may_be_held_up = why == if_held_up}) {}

 private:
  progress_line stage_;
};

}  // namespace uhs
