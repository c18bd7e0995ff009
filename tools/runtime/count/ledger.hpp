#pragma once

#include <condition_variable>
#include <map>
#include <mutex>
#include <optional>
#include <set>

#include "checkpoint.hpp"
#include "coverage.hpp"

namespace uhs::detail {

/// Hands out units and adds up what comes back, for threads and ranks alike. It starts from the whole tree as
/// one unit; whatever a worker cannot finish in its slice of time comes back as more.
class survey_ledger {
 public:
  /// The log, if any, must outlive this.
  survey_ledger(const survey_job& job, const cut_graph& graph, checkpoint* log, unsigned cores)
      : log_(log), cores_(cores) {
    coverage finished;
    if (log != nullptr) {
      log->resume(job, {}, [&](const std::string& line) {
        if (const std::optional<finished_unit> done = from_record(line, graph); done && finished.add(*done))
          total_.add(done->tally);
      });
    }
    total_.resumed_units = total_.units;
    for (unit_address& unit : finished.left()) waiting_.emplace(unit.size(), std::move(unit));
  }

  /// Gives the components so far.
  std::uint64_t book(const finished_unit& done) {
    const std::string line = log_ != nullptr ? to_record(done) : std::string();
    const std::scoped_lock lock(mutex_);
    if (!under_way_.contains(done.unit))
      throw input_error("a follower sent a unit that it had not been given");
    if (log_ != nullptr) log_->record(line);
    under_way_.erase(done.unit);
    total_.add(done.tally);
    done.for_each_part([&](const unit_address& part, bool is_done) {
      if (!is_done) waiting_.emplace(part.size(), part);
    });
    changed_.notify_all();
    return total_.tally.census.components;
  }

  /// Empty if no unit is at hand; with `waits`, only once none will come.
  std::optional<assignment> next(bool waits) {
    std::unique_lock lock(mutex_);
    if (waits) changed_.wait(lock, [&] { return is_abandoned_ || !waiting_.empty() || under_way_.empty(); });
    if (waiting_.empty() || is_abandoned_) return std::nullopt;
    unit_address unit = std::move(waiting_.extract(waiting_.begin()).mapped());
    under_way_.insert(unit);
    cores_ = std::max(cores_, under_way_.size());
    // A slice is a small share of each core's work so far. So the start fans out quickly, and no core is left
    // with much at the end.
    const std::uint64_t slice =
        std::clamp<std::uint64_t>(total_.tally.microseconds / cores_ / 32, 250, 1000000);
    return assignment{std::move(unit), slice, total_.tally.known()};
  }

  /// After an error, so that nobody waits for its unit.
  void abandon() {
    const std::scoped_lock lock(mutex_);
    is_abandoned_ = true;
    changed_.notify_all();
  }

  bool is_over() const {
    const std::scoped_lock lock(mutex_);
    return is_abandoned_ || (waiting_.empty() && under_way_.empty());
  }

  const survey_totals& total() const {
    if (!waiting_.empty() || !under_way_.empty())
      throw std::logic_error("the survey ended with units unfinished");
    return total_;
  }

 private:
  checkpoint* log_;
  std::size_t cores_;
  /// By depth, since the shallowest are the largest.
  std::multimap<std::size_t, unit_address> waiting_;
  std::set<unit_address> under_way_;
  survey_totals total_;
  bool is_abandoned_ = false;
  mutable std::mutex mutex_;
  std::condition_variable changed_;
};

}  // namespace uhs::detail
