#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include <uhs/runtime/survey/checkpoint.hpp>

namespace uhs::detail {

/// Hands out a plan's units and adds up what comes back, for threads and ranks alike.
class survey_ledger {
 public:
  /// An empty path keeps no checkpoint.
  survey_ledger(const survey_plan& plan, const std::string& checkpoint_path, bool show_progress)
      : units_(plan.units.size()) {
    std::vector<bool> finished(units_);
    if (!checkpoint_path.empty()) {
      for (const finished_unit& done : log_.emplace(checkpoint_path, plan).earlier()) {
        if (!finished[done.unit]) total_.add(done.tally);
        finished[done.unit] = true;
      }
    }
    for (unsigned unit = 0; unit < units_; ++unit) {
      if (!finished[unit]) waiting_.push_back(unit);
    }
    // In scattered order the units done so far are a fair sample, which makes the time left a fair estimate.
    std::ranges::sort(waiting_, {}, [](unsigned unit) { return scramble(unit); });
    finished_ = resumed_ = units_ - waiting_.size();
    if (show_progress) progress_.emplace();
  }

  /// See unit_exchange.
  std::optional<assignment> exchange(const std::optional<finished_unit>& done) {
    const std::scoped_lock lock(mutex_);
    if (done) {
      if (log_) log_->record(*done);
      total_.add(done->tally);
      ++finished_;
    }
    if (progress_) progress_->update_evenly(static_cast<double>(finished_) / static_cast<double>(units_));
    if (waiting_.empty()) return std::nullopt;
    const assignment next{waiting_.back(), total_.least.path, total_.greatest.path};
    waiting_.pop_back();
    return next;
  }

  std::size_t resumed() const { return resumed_; }
  const survey_tally& total() const {
    if (finished_ != units_) throw std::logic_error("the survey ended with units unfinished");
    return total_;
  }

 private:
  std::size_t units_;
  std::size_t finished_ = 0;
  std::size_t resumed_ = 0;
  std::vector<unsigned> waiting_;
  std::optional<checkpoint> log_;
  std::optional<progress_line> progress_;
  survey_tally total_;
  std::mutex mutex_;
};

}  // namespace uhs::detail
