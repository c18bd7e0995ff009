#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <uhs/exact/fraction.hpp>
#include <uhs/exact/matrix.hpp>
#include <uhs/sets/forbidden.hpp>

namespace uhs {

/// The automaton that looks for 0^d; state i < d means that the last i letters were zeros.
/// The paper's probabilities are scaled by sigma, so all is in integers. Int must hold the results:
/// big_integer always does, and in a constant expression an overflow of int128 or wide_integer is an error.
template <class Int>
struct zero_run_automaton {
  unsigned sigma;
  unsigned d;

  /// State d accepts.
  constexpr unsigned next(unsigned state, bool reads_zero) const {
    if (state == d) return d;
    return reads_zero ? state + 1 : 0;
  }

  /// sigma * A_d.
  constexpr square_matrix<Int> matrix() const {
    square_matrix<Int> m(d);
    for (unsigned state = 0; state < d; ++state) {
      m(next(state, false), state) = sigma - 1;
      if (next(state, true) < d) m(next(state, true), state) = 1;
    }
    return m;
  }

  /// The number of words of w letters without 0^d: sigma^w times the norm of A_d^w p_0.
  constexpr Int words_without_run(unsigned w) const {
    // State i after n letters holds what state 0 held after n - i, so a ring of d counts is the whole vector.
    std::vector<Int> entered(d, Int(0));
    Int total = entered[0] = 1;
    for (unsigned n = 1; n <= w; ++n) {
      const Int reset = total * (sigma - 1);
      total += reset - entered[n % d];
      entered[n % d] = reset;
    }
    return total;
  }

  /// f_d(p/q) = x^(d+1) - x^d - mu^(d+1) + mu^d, times (sigma q)^(d+1).
  constexpr Int scaled_polynomial(const Int& p, const Int& q) const {
    return detail::power<Int>(p * sigma, d) * sigma * (p - q) + detail::power<Int>(q, d + 1) * (sigma - 1);
  }

  /// The greatest eigenvalue of A_d lies in [first, second], which is 2^-bits wide.
  constexpr std::pair<basic_fraction<Int>, basic_fraction<Int>> dominant_root(unsigned bits) const {
    // f_d falls until d/(d+1) and then rises through that root.
    Int low = 0;
    Int unit = 1;
    for (unsigned i = 0; i < bits; ++i) {
      unit *= 2;
      const Int middle = 2 * low + 1;
      const bool below_root = middle * (d + 1) < unit * d || scaled_polynomial(middle, unit) <= 0;
      low = below_root ? middle : middle - 1;
    }
    return {{low, unit}, {low + 1, unit}};
  }
};

/// The size of the forbidden word set, without listing it.
template <class Int>
constexpr Int forbidden_size(shape s, std::optional<unsigned> zeros = std::nullopt) {
  const unsigned d = forbidden_zeros(s, zeros);
  return detail::power<Int>(s.sigma, s.w - d) + zero_run_automaton<Int>{s.sigma, d}.words_without_run(s.w);
}

}  // namespace uhs
