#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <uhs/sets/embedding.hpp>

namespace uhs {

/// A binary string whose words are meant to stay above the real axis, and so to avoid the Mykkeltveit set.
struct long_path {
  unsigned w = 0;
  letters text;
  /// For each round, the index of the word that it ends on.
  detail::constexpr_vector<std::size_t> round_ends;

  constexpr std::size_t words() const { return text.size() - w + 1; }
  constexpr letter_view word(std::size_t i) const { return letter_view(text).subspan(i, w); }
};

namespace detail {

/// The paper's ring of w tags. The path starts one rotation after the ring is read from tag 0.
class paper_ring {
 public:
  constexpr explicit paper_ring(const letters& start)
      : ring_(start),
        path_{static_cast<unsigned>(start.size()), letters(start.begin() + 1, start.end()), {}} {
    path_.text.push_back(ring_[0]);
  }

  /// Rotates to each tag in turn and writes 0 there.
  constexpr void clear(const std::array<unsigned, 4>& tags) {
    for (const unsigned tag : tags) {
      while (pointer_ != tag % path_.w) advance();
      ring_[pointer_] = 0;
      advance();
    }
    path_.round_ends.push_back(path_.words() - 1);
  }

  constexpr const letters& content() const { return ring_; }
  constexpr const long_path& path() const { return path_; }

 private:
  constexpr void advance() {
    path_.text.push_back(ring_[pointer_]);
    pointer_ = (pointer_ + 1) % path_.w;
  }

  letters ring_;
  long_path path_;
  unsigned pointer_ = 1;
};

/// All ones but the last letter, which embeds at -1.
constexpr letters long_path_start(unsigned w) {
  validate({2, w});
  letters start(w, 1);
  start.back() = 0;
  return start;
}

/// The imperfect quadruples for j from w/20 to w/10, each chosen to pull the ring's embedding towards -1.
constexpr long_path imperfect_walk(const letters& start) {
  const auto w = static_cast<unsigned>(start.size());
  const unit_circle circle(w);
  paper_ring ring(start);
  const unsigned a0 = w / 2 - 1;
  const unsigned a1 = w / 2;
  const unsigned b = w - 1;
  for (unsigned j = (w + 19) / 20; j <= w / 10; j += 2) {
    const unsigned reach = circle.sign_of_real(embed(ring.content()).add(1)) < 0 ? j - 1 : j;
    ring.clear({a0 - reach, a1 + reach, b - j, b + j});
  }
  return ring.path();
}

}  // namespace detail

/// The walk of the first `rounds` quadruples. It stays above the axis while rounds < w/6.
constexpr long_path even_long_path(unsigned w, unsigned rounds) {
  if (w % 2 != 0 || rounds >= w / 2)
    throw input_error("the even long path needs an even w, and under w/2 rounds");
  detail::paper_ring ring(detail::long_path_start(w));
  const unsigned a = w / 2 - 1;
  const unsigned b = w - 1;
  for (unsigned j = 1; j <= rounds; ++j) ring.clear({a - j, a + j, b - j, b + j});
  return ring.path();
}

/// The walk for odd w, from the repaired start word (see docs/errata.md).
constexpr long_path odd_long_path(unsigned w) {
  if (w % 2 == 0 || w < 11) throw input_error("the odd long path needs an odd w of at least 11");
  return detail::imperfect_walk(detail::long_path_start(w));
}

/// The construction for the parity of w, with every round that stays above the axis.
constexpr long_path quadratic_path(unsigned w) {
  if (w % 2 == 0) return even_long_path(w, (w - 1) / 6);
  return odd_long_path(w);
}

}  // namespace uhs
