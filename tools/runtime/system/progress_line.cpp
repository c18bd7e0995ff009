#include <uhs/runtime/progress_line.hpp>

#include <mutex>
#include <utility>

namespace uhs {
namespace {

struct progress_listener {
  std::mutex turn;
  std::function<void(const progress_report&)> callback;
  std::uint64_t stages = 0;
};

/// It is never destroyed, so that a job may run while the program ends.
progress_listener& listener() {
  static auto* const only = new progress_listener;
  return *only;
}

}  // namespace

void on_progress(std::function<void(const progress_report&)> callback) {
  const std::scoped_lock lock(listener().turn);
  listener().callback = std::move(callback);
}

progress_line::progress_line(std::string label, bool wanted)
    : progress_line(wanted, {.label = std::move(label)}) {}

progress_line::progress_line(bool wanted, progress_report first)
    : report_(std::move(first)), is_shown_(wanted && listener().callback) {
  change([this] { report_.stage = ++listener().stages; });
}

progress_line::~progress_line() {
  change([this] { report_.has_ended = true; });
}

void progress_line::update(double share) {
  change([&] { report_.share = share, report_.is_even = false; });
}

void progress_line::update_evenly(double share) {
  change([&] { report_.share = share, report_.is_even = true; });
}

void progress_line::ends_within(std::optional<double> seconds) {
  if (seconds) change([&] { report_.time_limit = clock_.seconds() + *seconds; });
}

void progress_line::relabel(std::string label) {
  change([&] { report_.label = std::move(label); });
}

void progress_line::change(const std::function<void()>& apply) {
  if (!is_shown_) return;
  const std::scoped_lock lock(listener().turn);
  apply();
  if (listener().callback) listener().callback(report_);
}

}  // namespace uhs
