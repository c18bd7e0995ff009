#pragma once

#include <condition_variable>
#include <future>
#include <memory>
#include <string>

#include <cadical.hpp>

#include <uhs/runtime/design/budget.hpp>
#include <uhs/runtime/design/phase.hpp>
#include <uhs/runtime/solver/clauses.hpp>
#include <uhs/runtime/solver/memory_log.hpp>

namespace uhs::detail {

/// A binary semaphore. That of libstdc++ 12 can miss its wake-up.
class turn {
 public:
  void release() {
    const std::scoped_lock lock(mutex_);
    is_given_ = true;
    wake_.notify_one();
  }
  void acquire() {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return std::exchange(is_given_, false); });
  }

 private:
  std::mutex mutex_;
  std::condition_variable wake_;
  bool is_given_ = false;
};

/// One question to CaDiCaL: is there a solution of at most this value? It is worked on a slice at a time.
/// Stopping and restarting the solver would upset its schedules, so it runs on a thread of its own, and waits
/// there between slices.
class attempt : CaDiCaL::Terminator, CaDiCaL::Learner {
 public:
  enum class outcome : std::uint8_t { open, found, refuted };
  struct style {
    bool expects_solution = false;
    bool logs_proof = false;
    int seed = 0;
  };

  attempt(const problem& asked, std::int64_t at_most, style how, const search_clock& clock)
      : asked_(asked), at_most_(at_most), clauses_(asked, at_most), clock_(clock) {
    // Long chains of levels gain nothing from preprocessing.
    if (asked.kind == problem_kind::path) {
      solver_.configure("plain");
    } else if (how.expects_solution) {
      solver_.configure("sat");
    }
    solver_.set("quiet", 1);
    solver_.set("seed", how.seed);
    if (how.logs_proof) solver_.trace_proof(log_.file(), "memory");
    solver_.connect_terminator(this);
    solver_.connect_learner(this);
  }
  attempt(const attempt&) = delete;
  attempt& operator=(const attempt&) = delete;
  ~attempt() override {
    is_abandoned_ = true;
    resume_.release();
    if (status_.valid()) status_.wait();
  }

  std::int64_t at_most() const { return at_most_; }
  std::uint64_t conflicts() const { return conflicts_; }

  /// Not to be called again once it has an answer, or the clock has run out.
  outcome work(std::uint64_t conflicts) {
    allowed_ = conflicts_ + conflicts;
    if (status_.valid()) {
      resume_.release();
    } else {
      status_ = std::async(std::launch::async, [this] {
        const std::unique_ptr<attempt, void (*)(attempt*)> at_end(this, [](attempt* self) {
          self->has_ended_ = true;
          self->paused_.release();
        });
        return load() ? solver_.solve() : 0;
      });
    }
    paused_.acquire();
    const int status = has_ended_ ? status_.get() : 0;
    return status == 10 ? outcome::found : status == 20 ? outcome::refuted : outcome::open;
  }

  /// After `found`.
  std::vector<std::int32_t> witness() {
    std::vector<std::int32_t> numbers;
    const auto words = static_cast<std::int32_t>(word_count(asked_.counted()));
    for (std::int32_t x = 0; !asked_.is_scheme() && x < words; ++x) {
      if (solver_.val(clauses_.marked(x)) > 0) numbers.push_back(x);
    }
    for (std::int64_t window = 0; asked_.is_scheme() && window < clauses_.nodes(); ++window) {
      const auto last = static_cast<std::int32_t>(asked_.w - 1);
      std::int32_t position = 0;
      while (position < last && solver_.val(asked_.kind == problem_kind::local_scheme
                                                ? clauses_.selects(window, position)
                                                : clauses_.at_least(window, last - position)) < 0)
        ++position;
      numbers.push_back(position);
    }
    return numbers;
  }

  /// After `refuted`, in binary DRAT.
  std::string proof() { return log_.text(); }

 private:
  bool learning(int) override {
    ++conflicts_;
    return false;
  }
  void learn(int) override {}
  bool terminate() override {
    if (conflicts_ >= allowed_ && !is_abandoned_) {
      paused_.release();
      resume_.acquire();
    }
    return is_abandoned_ || clock_.expired();
  }

  bool load() {
    const watchdog watch = clock_.watch();
    std::size_t added = 0;
    try {
      for_each_clause(clauses_, [&](std::int64_t, std::span<const literal> literals) {
        watch.at_step(++added);
        for (const literal l : literals) solver_.add(l);
        solver_.add(0);
      });
    } catch (const out_of_time&) {
      return false;
    }
    if (asked_.kind == problem_kind::path) follow_phase();
    return true;
  }

  /// The levels of the shortest sets lie near the tapered phase, so the solver always tries that side first.
  void follow_phase() {
    std::vector<double> turns(static_cast<std::size_t>(clauses_.nodes()));
    for_each_phase(asked_.counted(), phase_weights(asked_.w, 0.67, 0.5),
                   [&](std::size_t node, double at) { turns[node] = at; });
    for (std::int64_t node = 0; node < clauses_.nodes(); ++node) {
      const double level = std::fmod(turns[static_cast<std::size_t>(node)] - turns[0] + 1, 1) *
                           static_cast<double>(clauses_.levels());
      for (std::int64_t t = 1; t < clauses_.levels(); ++t)
        solver_.phase(static_cast<double>(t) <= level ? clauses_.at_least(node, t)
                                                      : -clauses_.at_least(node, t));
    }
  }

  problem asked_;
  std::int64_t at_most_;
  formula clauses_;
  const search_clock& clock_;
  memory_log log_;
  CaDiCaL::Solver solver_;
  std::uint64_t conflicts_ = 0;
  std::uint64_t allowed_ = 0;
  bool is_abandoned_ = false;
  bool has_ended_ = false;
  turn paused_;
  turn resume_;
  std::future<int> status_;
};

}  // namespace uhs::detail
