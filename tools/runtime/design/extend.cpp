#include <uhs/runtime/extend.hpp>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/progress_line.hpp>
#include <uhs/sets/symmetric.hpp>

#include "set_extender.hpp"
#include "stages.hpp"
#include "strand_extender.hpp"

namespace uhs {
namespace detail {
namespace {

measured_set verified(word_set extended, string_length length) {
  const std::optional<path_length> left = large_analyse(extended).path;
  if (!left || letters_on(*left, extended.shape()) >= length)
    throw std::logic_error("the extended set failed its verification");
  return {*left, std::move(extended)};
}

/// The set that an extension starts from, once verified.
struct measured_start {
  measured_start(const word_set& start, std::string_view called, string_length asked)
      : words(start), name(called), length(asked) {
    const stopwatch clock;
    const std::optional<path_length> found = large_analyse(start).path;
    if (!found) throw input_error("the starting set is not decycling");
    path = *found;
    pass_seconds = clock.seconds();
  }

  bool is_enough() const { return letters_on(path, words.shape()) < length; }
  bool is_optimal() const { return is_enough() && words.size() == necklace_count(words.shape()); }
  /// The start itself needs no second pass.
  started_set verified_result(word_set result, std::string_view start) const {
    if (is_enough() && result == words) return {{path, std::move(result)}, name};
    return {verified(std::move(result), length), start};
  }

  const word_set& words;
  std::string_view name;
  string_length length;
  path_length path{};
  double pass_seconds = 0;
};

/// The most that the search can take, beside its start.
std::uint64_t search_bytes(shape s, string_length length) {
  cut_graph::checked_edges(s);
  // The graph's tables and a few sets take the rest. The labels come once the greedy cover has been freed.
  return greedy_cover::bytes(s, words_to_hit(s, length)) + 10 * word_count(s);
}

started_set extend_better_start(const word_set& start, std::string_view name,
                                const std::optional<start_recipe>& rival, string_length length,
                                search_clock& clock) {
  const shape s = start.shape();
  const unsigned levels = words_to_hit(s, length);
  const measured_start given(start, name, length);
  if (given.is_optimal()) return {{given.path, start}, name};
  require_memory(search_bytes(s, length), s);
  smallest_set best;
  if (given.is_enough()) {
    best.offer(start, name);
  } else if (clock.has_deadline()) {  // At the deadline it would be too late to make one.
    best.offer(phase_labels(s, levels).cut_words(), phase_start);
  }
  clock.set_aside_for_set(best.size(), given.pass_seconds);
  set_extender::extend(start, name, rival, levels, best, clock);
  return given.verified_result(best.take(), best.start());
}

started_set extend_both_strands_within(const word_set& start, std::string_view name, string_length length,
                                       search_clock& clock) {
  const shape s = start.shape();
  const unsigned levels = words_to_hit(s, length);
  cut_graph::checked_edges(s);
  const measured_start given(start, name, length);
  smallest_set best;
  if (given.is_enough()) best.offer(with_other_strand(start), name);
  if (given.is_optimal() && best.size() == start.size()) return {{given.path, start}, name};
  require_memory(search_bytes(s, length), s);
  clock.set_aside_for_set(best.size(), given.pass_seconds);
  if (!best.is_known() || !clock.expired())
    strand_extender::extend(start, name, levels, best, clock, given.pass_seconds);
  word_set closed = best.take();
  if (!is_same_on_both_strands(closed))
    throw std::logic_error("the extended set differs between the strands");
  return given.verified_result(std::move(closed), best.start());
}

}  // namespace

unsigned words_to_hit(shape s, string_length length) {
  validate(s);
  if (length < s.w) throw input_error("L is less than w: no word fits in a string that short");
  return static_cast<unsigned>(
      std::min<std::uint64_t>(length.value - s.w + 1, greedy_cover::longest_countable(s.sigma)));
}

measured_set extend_within(const word_set& start, string_length length, search_clock& clock) {
  return extend_better_start(start, given_start, std::nullopt, length, clock).set;
}

}  // namespace detail

// The search asks again once the start has been made and measured, so the tables of those are counted here.
std::uint64_t extension_bytes(shape s, string_length length) {
  if (length < s.w) return 0;
  const std::uint64_t to_extend = detail::search_bytes(s, length) + 2 * table_bytes(s);
  if (length < s.w + s.w * s.w / 4) return to_extend;
  // Above w^2/4 words the starting set may be enough as it is. A refusal names both amounts.
  const std::uint64_t to_measure = analysis_bytes(s) + 2 * table_bytes(s);
  try {
    require_memory(to_measure, s);
  } catch (const limit_error& least) {
    try {
      require_memory(to_extend, s);
    } catch (const limit_error& most) {
      throw limit_error(
          fmt::format("{}. If the start is minimum and meets L, {}", most.what(), least.what()));
    }
  }
  return to_measure;
}

started_set extend_and_name_start(const word_set& start, string_length length, strands read,
                                  const search_budget& budget) {
  progress_line progress;
  progress.ends_within(budget.seconds);
  detail::search_clock clock(budget);
  return read == strands::both ? detail::extend_both_strands_within(start, given_start, length, clock)
                               : detail::extend_better_start(start, given_start, std::nullopt, length, clock);
}

started_set small_hitting_set(shape s, string_length length, const search_budget& budget) {
  progress_line progress;
  progress.ends_within(budget.seconds);
  detail::search_clock clock(budget);
  detail::words_to_hit(s, length);
  require_memory(extension_bytes(s, length), s);
  detail::start_recipe first = detail::mykkeltveit_start;
  std::optional<detail::start_recipe> rival;
  if (detail::is_lift_worth_trying(s)) {
    rival = detail::lifted_start(s.w);
    // A minimum set that meets the length is the answer, so the first is the minimum set with the shorter
    // path.
    if (detail::is_lift_minimum(s)) std::swap(first, *rival);
  }
  return detail::extend_better_start(first.make(s), first.name, rival, length, clock);
}

started_set small_hitting_set_on_both_strands(shape s, string_length length, const search_budget& budget) {
  progress_line progress;
  progress.ends_within(budget.seconds);
  detail::search_clock clock(budget);
  detail::words_to_hit(s, length);
  require_memory(extension_bytes(s, length), s);
  const detail::start_recipe first =
      has_symmetric_set(s) ? detail::symmetric_start : detail::mykkeltveit_start;
  return detail::extend_both_strands_within(first.make(s), first.name, length, clock);
}

}  // namespace uhs
