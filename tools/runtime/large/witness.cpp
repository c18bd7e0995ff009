#include <uhs/runtime/witness.hpp>

#include <algorithm>
#include <string>

#include <uhs/runtime/progress_line.hpp>
#include <uhs/sets/champarnaud_witness.hpp>
#include <uhs/sets/mykkeltveit_witness.hpp>

#include "member_search.hpp"

namespace uhs {
namespace detail {
namespace {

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

letters large_ramp(shape s, bool show_progress) {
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

letters large_beam(shape s, bool show_progress) {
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

}  // namespace
}  // namespace detail

checked_witness checked_mykkeltveit_witness(shape s, rotation origin, bool show_progress) {
  validate(s);
  const bool is_ramp = s.w >= detail::mykkeltveit_ramp::least_w;
  letters text = is_ramp ? detail::large_ramp(s, show_progress) : mykkeltveit_witness(s);
  if (detail::is_search_quick(s)) {
    if (letters found = detail::large_beam(s, show_progress); found.size() > text.size())
      text = std::move(found);
  }
  return detail::check_mykkeltveit(std::move(text), s, origin, show_progress);
}

checked_witness searched_mykkeltveit_witness(shape s, rotation origin, bool show_progress) {
  validate(s);
  if (s.w > max_searched_w)
    throw limit_error("the search for a witness is limited to w <= " + std::to_string(max_searched_w));
  return detail::check_mykkeltveit(s.w >= 3 ? detail::large_beam(s, show_progress) : mykkeltveit_witness(s),
                                   s, origin, show_progress);
}

checked_witness checked_champarnaud_witness(shape s, bool show_progress) {
  const std::uint64_t length = champarnaud_witness_length(s);
  require_memory(length, s);
  letters text = detail::descending_lyndon_words(s, detail::building_progress(length, show_progress));
  return detail::check_champarnaud(std::move(text), s, show_progress);
}

}  // namespace uhs
