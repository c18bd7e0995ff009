#include "races.hpp"

#include <limits>

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <uhs/runtime/resources.hpp>

namespace uhs::bench {
namespace {

constexpr int passes = 30;

struct best_pass {
  double seconds = std::numeric_limits<double>::infinity();
  std::size_t positions = 0;

  void time(const race::pass& pass) {
    const stopwatch watch;
    const std::size_t found = pass();
    if (const double taken = watch.seconds(); taken < seconds) *this = {taken, found};
  }

  std::string columns(std::size_t bases) const {
    const auto all = static_cast<double>(bases);
    return fmt::format("{:>10.3f}{:>9.4f}", seconds * 1e9 / all, static_cast<double>(positions) / all);
  }
};

}  // namespace

void race_results::enter(const race& entered, bool& all_ran) {
  const auto measure = [this, entered, &all_ran](benchmark::State& state) {
    try {
      const race::field field = entered.prepare();
      best_pass own;
      best_pass other;
      for ([[maybe_unused]] auto iteration : state) {
        for (int pass = 0; pass < passes; ++pass) {
          own.time(field.own);
          for (const race::pass& way : field.other) other.time(way);
        }
        state.SetIterationTime(own.seconds);
      }
      rows_.push_back(fmt::format("{:<44}{}", entered.name, own.columns(field.bases)));
      if (!field.other.empty())
        rows_.back() += fmt::format("{}{:>8.2f}", other.columns(field.bases), own.seconds / other.seconds);
    } catch (const std::exception& error) {
      state.SkipWithError(error.what());
      all_ran = false;
    }
  };
  benchmark::RegisterBenchmark(entered.name.c_str(), measure)
      ->Iterations(1)
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond);
}

void race_results::print() const {
  if (rows_.empty()) return;
  fmt::print("\nNanoseconds and positions a base, on one core: the best of {} passes, taken in turn.\n",
             passes);
  fmt::print("{:<44}{:>10}{:>9}{:>10}{:>9}{:>8}\n", "job", "uhs", "density", "other", "density", "ratio");
  for (const std::string& row : rows_) fmt::print("{}\n", row);
}

}  // namespace uhs::bench
