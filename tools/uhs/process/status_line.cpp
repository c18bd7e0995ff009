#include "status_line.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>

#include <unistd.h>

namespace uhs::cli {

status_line::status_line() {
  if (::isatty(STDERR_FILENO) == 0) return;
  stages_.reserve(16);  // A report must not fail for lack of memory.
  painter_ = std::thread([this] { keep_drawing(); });
  on_progress([this](const progress_report& report) { take(report); });
}

status_line::~status_line() {
  if (!painter_.joinable()) return;
  on_progress(nullptr);
  {
    const std::scoped_lock lock(mutex_);
    has_ended_ = true;
    erase();
  }
  wake_.notify_all();
  painter_.join();
}

void status_line::take(const progress_report& report) {
  const std::scoped_lock lock(mutex_);
  if (report.uses_terminal) {
    erase();
    quiet_until_ = clock_.seconds() + first_delay;
  }
  const auto known = std::ranges::find(stages_, report.stage, [](const stage& at) { return at.last.stage; });
  if (known == stages_.end()) {
    stages_.push_back({report});
  } else if (report.has_ended) {
    stages_.erase(known);
  } else {
    known->last = report;
    if (report.is_even) known->future.record(known->clock.seconds(), *report.share);
  }
}

void status_line::keep_drawing() {
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, std::chrono::milliseconds(250), [&] { return has_ended_; })) {
    if (is_in_the_way()) continue;
    try {
      std::fputs(("\r\033[K" + text()).c_str(), stderr);
      is_drawn_ = true;
    } catch (const std::bad_alloc&) {  // The work will run into this too, and report it.
      return;
    }
  }
}

bool status_line::is_in_the_way() const {
  return clock_.seconds() < quiet_until_ ||
         std::ranges::any_of(
             stages_,
             [](const stage& at) {
               return at.last.uses_terminal || (at.last.may_be_held_up && at.clock.seconds() >= 0.5);
             });
}

std::string status_line::text() const {
  std::string line = spell_duration(std::floor(clock_.seconds()));
  for (const stage& at : stages_) {
    if (!at.last.label.empty()) line += ", " + at.last.label;
    if (at.last.share) line += fmt::format(", {:.1f}% done", 100 * *at.last.share);
  }
  // An inner stage's time left would not be the job's.
  const auto outer =
      std::ranges::find_if(stages_, [](const stage& at) { return at.last.share || at.last.time_limit; });
  if (outer == stages_.end()) return line;
  const std::optional<double> limit = outer->last.time_limit;
  const double now = outer->clock.seconds();
  const std::optional<double> left = limit ? *limit - now : outer->future.seconds_left(now);
  if (!left || *left <= 0) return line;
  return fmt::format("{}, {} {} left", line, limit ? "at most" : "about", spell_duration(std::ceil(*left)));
}

void status_line::erase() {
  if (is_drawn_) std::fputs("\r\033[K", stderr);
  is_drawn_ = false;
}

}  // namespace uhs::cli
