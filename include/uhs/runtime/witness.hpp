#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>

#include <tools/runtime/large/member_search.hpp>
#include <tools/runtime/system/memory_budget.hpp>
#include <uhs/core/lengths.hpp>
#include <uhs/sets/champarnaud_witness.hpp>
#include <uhs/sets/mykkeltveit_witness.hpp>

/// Long strings that avoid a named set, with every word checked by exact membership. Each function throws
/// limit_error at once if its string is past max_witness_letters, or does not fit in memory.
namespace uhs {

struct checked_witness {
  letters text;
  /// The words of the text. The set's remaining path is at least this.
  path_length path;
};

/// The longest words for searched_mykkeltveit_witness. Further on its beam loses its way.
inline constexpr unsigned max_searched_w = 100;

namespace detail {

inline checked_witness accept_witness(letters text, shape s, std::optional<std::size_t> member) {
  if (member) {
    throw std::logic_error("the witness for " + describe(s) + " has a member of the set at letter " +
                           std::to_string(*member));
  }
  const path_length path{text.size() < s.w ? 0 : text.size() - s.w + 1};
  return {std::move(text), path};
}

inline checked_witness check_mykkeltveit(letters text, shape s, rotation origin, bool show_progress) {
  const std::optional<std::size_t> member = large_find_mykkeltveit_word(text, s, origin, show_progress);
  return accept_witness(std::move(text), s, member);
}

inline checked_witness check_champarnaud(letters text, shape s, bool show_progress) {
  const std::optional<std::size_t> member = large_find_champarnaud_word(text, s, show_progress);
  return accept_witness(std::move(text), s, member);
}

/// Progress for a string of known length, shown once in many letters.
class building_progress {
 public:
  static constexpr std::uint64_t step = std::uint64_t{1} << 22;

  building_progress(std::uint64_t length, bool wanted)
      : length_(length), line_("building the string", wanted) {}

  void operator()(std::uint64_t done) {
    if (done < next_) return;
    next_ = done + step;
    line_.update_evenly(static_cast<double>(done) / static_cast<double>(length_));
  }

 private:
  std::uint64_t length_;
  std::uint64_t next_ = 0;
  progress_line line_;
};

inline letters large_ramp(shape s, bool show_progress) {
  mykkeltveit_ramp ramp = ramp_within_limit(s);
  require_memory(ramp.length(), s);
  building_progress note(ramp.length(), show_progress);
  letters text;
  text.reserve(ramp.length());
  while (text.size() < ramp.length()) {
    const std::size_t done = text.size();
    note(done);
    text.resize(std::min(done + building_progress::step, ramp.length()));
    ramp.fill(std::span(text).subspan(done));
  }
  return text;
}

inline letters large_beam(shape s, bool show_progress) {
  const mykkeltveit_beam beam(s, 64);
  require_memory(beam.bytes(), s);
  progress_line progress("searching", show_progress);
  return beam.longest([&](std::size_t words) {
    if (words % 4096 == 0) progress.relabel("searching, at " + std::to_string(words) + " words");
  });
}

/// Within about two seconds. The beam takes about (sigma - 1) w^3 steps, and tries each letter in each.
constexpr bool is_search_quick(shape s) {
  const std::uint64_t w = s.w;
  return w >= 3 && w <= 1000 && (s.sigma - 1) * w * w * w * (w + 12 * s.sigma) <= 450'000'000;
}

}  // namespace detail

/// The string of mykkeltveit_witness, or that of the search where this is quick and finds a longer one.
/// `origin` chooses the set that it is checked against.
inline checked_witness checked_mykkeltveit_witness(shape s, rotation origin = rotation::least,
                                                   bool show_progress = false) {
  validate(s);
  const bool is_ramp = s.w >= detail::mykkeltveit_ramp::least_w;
  letters text = is_ramp ? detail::large_ramp(s, show_progress) : mykkeltveit_witness(s);
  if (detail::is_search_quick(s)) {
    if (letters found = detail::large_beam(s, show_progress); found.size() > text.size())
      text = std::move(found);
  }
  return detail::check_mykkeltveit(std::move(text), s, origin, show_progress);
}

/// From a wider search than mykkeltveit_witness makes for short words. It promises no length, but finds
/// several times that of the ramp.
inline checked_witness searched_mykkeltveit_witness(shape s, rotation origin = rotation::least,
                                                    bool show_progress = false) {
  validate(s);
  if (s.w > max_searched_w)
    throw limit_error("the search for a witness is limited to w <= " + std::to_string(max_searched_w));
  return detail::check_mykkeltveit(s.w >= 3 ? detail::large_beam(s, show_progress) : mykkeltveit_witness(s),
                                   s, origin, show_progress);
}

/// The string of champarnaud_witness.
inline checked_witness checked_champarnaud_witness(shape s, bool show_progress = false) {
  const std::uint64_t length = champarnaud_witness_length(s);
  require_memory(length, s);
  letters text = detail::descending_lyndon_words(s, detail::building_progress(length, show_progress));
  return detail::check_champarnaud(std::move(text), s, show_progress);
}

}  // namespace uhs
