#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include <uhs/core/de_bruijn.hpp>
#include <uhs/core/random.hpp>
#include <uhs/runtime/density.hpp>
#include <uhs/schemes/scheme.hpp>
#include "../system/machine.hpp"
#include "../system/statistics.hpp"

/// The texts that stand for a random string when a sampler is measured: every context, or a seeded sample.
namespace uhs::detail {

/// Only the positions in [first, last) count. Every window that holds one of them, or one of the next w, is
/// in the text.
struct trial_text {
  letters text;
  std::size_t first;
  std::size_t last;

  trial_text(window_shape s, std::size_t positions)
      : text(positions + 2 * std::size_t{s.window().w} + s.w), first(s.window().w), last(first + positions) {}
  std::size_t positions() const { return last - first; }
};

/// Visits, on all threads, texts whose positions have each word of this shape around them once.
inline void for_each_context(window_shape s, shape context,
                             const std::function<void(const trial_text&)>& visit) {
  require_memory(word_count(context), context);
  const letters circle = cyclic_de_bruijn_sequence(context);
  constexpr std::size_t run = 1 << 20;
  run_tasks((circle.size() + run - 1) / run, [&](std::size_t part) {
    std::size_t at = part * run;
    trial_text trial(s, std::min(run, circle.size() - at));
    std::ranges::generate(trial.text, [&] {
      at = at == circle.size() ? 0 : at;
      return circle[at++];
    });
    visit(trial);
  });
}

inline constexpr std::size_t random_strings = 64;

/// Each string holds several windows, however few positions were asked for.
constexpr std::size_t random_string_length(window_shape s, std::size_t asked) {
  return std::max(asked, 16 * std::size_t{s.w});
}

/// Calls visit(text, its number), on all threads, for each of those independent strings.
inline void for_each_random_string(window_shape s, std::uint64_t seed, std::size_t positions_in_each,
                                   const std::function<void(const trial_text&, std::size_t)>& visit) {
  run_tasks(random_strings, [&](std::size_t number) {
    random_stream random(scramble(~seed) + number);
    trial_text trial(s, random_string_length(s, positions_in_each));
    std::ranges::generate(trial.text, [&] { return static_cast<letter>(random.below(s.sigma)); });
    visit(trial, number);
  });
}

/// The share of their positions that count(text, its number) finds. The interval comes from their spread.
inline density_estimate share_in_random_strings(
    window_shape s, std::uint64_t seed, std::size_t positions_in_each,
    const std::function<std::uint64_t(const trial_text&, std::size_t)>& count) {
  constexpr std::size_t batches = random_strings;
  const std::size_t positions = random_string_length(s, positions_in_each);
  std::array<double, batches> shares{};
  for_each_random_string(s, seed, positions, [&](const trial_text& trial, std::size_t number) {
    shares[number] = static_cast<double>(count(trial, number)) / static_cast<double>(positions);
  });
  double mean = 0;
  double variance = 0;
  for (const double share : shares) mean += share / batches;
  for (const double share : shares) variance += (share - mean) * (share - mean) / (batches - 1);
  const double margin = students_t(batches - 1) * std::sqrt(variance / batches);
  return {mean, mean - margin, mean + margin, batches * positions};
}

}  // namespace uhs::detail
