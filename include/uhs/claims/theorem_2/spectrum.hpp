#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/exact/big_integer.hpp>
#include <uhs/sets/automaton.hpp>

/// Claims about the matrix A_d. Here w stands for d, and lambda is t / sigma for an integer t.
/// Two polynomials of degree n that agree at n + 1 values of t are equal.
namespace uhs {
namespace detail {

/// Runs f(checker&, automaton), on int128 in the compiler, which evaluates it far faster than wide_integer.
template <class F>
constexpr verdict check_automaton(shape s, unsigned most_zeros, std::string_view limit, F&& f) {
  if (s.w > most_zeros) return claims::past_limit(limit);
  claims::checker check;
  if (std::is_constant_evaluated()) {
    f(check, zero_run_automaton<int128>{s.sigma, s.w});
  } else {
    f(check, zero_run_automaton<big_integer>{s.sigma, s.w});
  }
  return check.result();
}

constexpr int minus_one_to(unsigned exponent) { return exponent % 2 == 0 ? 1 : -1; }

}  // namespace detail

namespace claims {

/// The matrix is held to the ring of counts, and to the words themselves while there are few.
constexpr verdict automaton_matrix(shape s) {
  return detail::check_automaton(
      s, 200, "d above 200", []<class Int>(checker& check, zero_run_automaton<Int> a) {
        const square_matrix<Int> matrix = a.matrix();
        std::vector<Int> states(a.d, Int(0));
        states[0] = 1;
        for (unsigned n = 1; n <= 3 * a.d; ++n) {
          check.next_case("letters", n);
          states = matrix * states;
          Int norm = 0;
          for (const Int& words : states) norm += words;
          check.that(norm == a.words_without_run(n), "the norm of A^n p_0 counts the words without 0^d");
          if (!has_at_most({a.sigma, n}, std::is_constant_evaluated() ? 81 : 1024)) continue;
          std::vector<Int> listed(a.d, Int(0));
          for (word_code x = 0; x < word_count({a.sigma, n}); ++x) {
            if (find_zeros(decode(x, {a.sigma, n}), a.d)) continue;
            unsigned last_zeros = 0;
            for (word_code rest = x; last_zeros < n && rest % a.sigma == 0; rest /= a.sigma) ++last_zeros;
            listed[last_zeros] += 1;
          }
          check.that(listed == states, "A^n p_0 counts them by the zeros that they end in");
        }
      });
}

/// With h_i = sigma^d - sigma^i, each letter takes (1 - mu) |p| off h.p, which is at least the share
/// mu^(d+1).
constexpr verdict survival_bound(shape s) {
  return detail::check_automaton(
      s, 200, "d above 200", []<class Int>(checker& check, zero_run_automaton<Int> a) {
        square_matrix<Int> matrix = a.matrix();
        std::vector<Int> h(a.d, detail::power<Int>(a.sigma, a.d));
        Int power = 1;
        for (unsigned i = 0; i < a.d; ++i, power *= a.sigma) h[i] -= power;
        for (unsigned i = 0; i < a.d; ++i) {
          check.next_case("state", i);
          Int after = 0;
          for (unsigned j = 0; j < a.d; ++j) after += matrix(j, i) * h[j];
          check.that(after == h[i] * a.sigma - (a.sigma - 1), "A^T h = h - (1 - mu)");
          check.that(h[i] <= h[0] && h[0] <= h[i] * 2, "h lies within a factor of 2 of h_0");
        }
        check.that(h[0] <= power * (a.sigma - 1), "(1 - mu) / h_0 is at least mu^(d+1)");
        // A column of the identity is multilinear in sigma, sigma^d and sigma^i, so 8 corners settle it for
        // all.
        for (unsigned corner = 0; corner < 8; ++corner) {
          check.next_case("corner", corner);
          const unsigned sigma = 2 + corner % 2;
          const Int top = corner / 2 % 2;
          const Int here = corner / 4;
          square_matrix<Int> column = zero_run_automaton<Int>{sigma, 2}.matrix();
          check.that(column(0, 0) * (top - 1) + column(1, 0) * (top - here * sigma) ==
                         (top - here) * sigma - (sigma - 1),
                     "the identity in free variables");
        }
      });
}

/// Only the first row depends on sigma, and linearly. So does the determinant, and so does the closed form.
constexpr verdict determinant_is_linear(shape s) {
  return detail::check_automaton(
      s, 200, "d above 200", []<class Int>(checker& check, zero_run_automaton<Int> a) {
        square_matrix<Int> least = zero_run_automaton<Int>{2, a.d}.matrix();
        square_matrix<Int> matrix = zero_run_automaton<Int>{a.sigma + 1, a.d}.matrix();
        for (unsigned row = 0; row < a.d; ++row) {
          check.next_case("row", row);
          for (unsigned column = 0; column < a.d; ++column)
            check.that(matrix(row, column) - least(row, column) == (row == 0 ? a.sigma - 1 : 0),
                       "the change with sigma");
        }
      });
}

/// f_d(1 - x) = (1 - mu) mu^d - x (1 - x)^d. At x = mu^(d+1) that is positive, as (1 - x)^d < 1 <= sigma - 1.
/// At x = mu^d it is negative, as (1 - x)^d > 1 - d x >= 1 - mu.
constexpr verdict dominant_root_by_bernoulli(shape s) {
  if (s.w < 2) return needs("d >= 2");
  return detail::check_automaton(
      s, 200, "d above 200", []<class Int>(checker& check, zero_run_automaton<Int> a) {
        for (unsigned halves = 0; halves <= 4; ++halves) {
          check.next_case("2x", halves);
          const Int rest = 2 - Int(halves);
          check.that(
              a.scaled_polynomial(rest, 2) == detail::power<Int>(2, a.d + 1) * (a.sigma - 1) -
                                                  detail::power<Int>(rest * a.sigma, a.d) * a.sigma * halves,
              "that form of f_d(1 - x)");
        }
        check.that(detail::power<Int>(a.sigma, a.d - 1) >= a.d, "d mu^d is at most mu");
      });
}

constexpr verdict characteristic_polynomial(shape s) {
  return detail::check_automaton(
      s, 64, "d above 64", []<class Int>(checker& check, zero_run_automaton<Int> a) {
        const int sign = detail::minus_one_to(a.d);
        // Times t - 1 both sides have degree d + 1, so it takes d + 2 values besides t = 1.
        for (unsigned value = 0; value <= a.d + 2; ++value) {
          check.next_case("t", value);
          const Int t = value;
          const Int found = a.matrix().shifted(t).determinant();
          if (t == 1) {
            check.that(found == (Int(a.sigma - 1) * a.d - 1) * -sign, "the closed form at lambda = mu");
          } else {
            check.that(found * (t - 1) * detail::power<Int>(a.sigma, a.d + 1) ==
                           a.scaled_polynomial(t, a.sigma) * sign,
                       "the closed form");
          }
          const Int smaller = zero_run_automaton<Int>{a.sigma, a.d - 1}.matrix().shifted(t).determinant();
          check.that(found == (Int(a.sigma) - t) * detail::power<Int>(-t, a.d - 1) - smaller,
                     "the recurrence");
        }
      });
}

constexpr verdict characteristic_polynomial_erratum(shape s) {
  return detail::check_automaton(s, 64, "d above 64",
                                 []<class Int>(checker& check, zero_run_automaton<Int> a) {
                                   check.next_case("d", a.d);
                                   const Int printed = Int(a.sigma - 1) * a.d + detail::minus_one_to(a.d);
                                   check.equal(a.matrix().shifted(1).determinant() == printed, a.d % 2 == 1,
                                               "the proof's last line is right");
                                 });
}

constexpr verdict dominant_root(shape s) {
  if (s.w < 2) return needs("d >= 2");
  return detail::check_automaton(
      s, 200, "d above 200", []<class Int>(checker& check, zero_run_automaton<Int> a) {
        check.next_case("d", a.d);
        const Int lower = detail::power<Int>(a.sigma, a.d);
        const Int upper = lower * a.sigma;
        check.that(a.scaled_polynomial(lower - 1, lower) < 0, "f_d is negative at 1 - mu^d");
        check.that(a.scaled_polynomial(upper - 1, upper) > 0, "f_d is positive at 1 - mu^(d+1)");
      });
}

constexpr verdict dominant_root_erratum(shape s) {
  if (s.w != 1) return needs("d = 1");
  return detail::check_automaton(s, 1, "", []<class Int>(checker& check, zero_run_automaton<Int> a) {
    check.next_case("d", a.d);
    check.that(a.matrix().shifted(a.sigma - 1).determinant() == 0,
               "the only eigenvalue is the lower bound itself");
  });
}

constexpr verdict eigenvector(shape s) {
  return detail::check_automaton(
      s, 200, "d above 200", []<class Int>(checker& check, zero_run_automaton<Int> a) {
        // The residual of (1, s, s^2, ...) is a multiple of f_d(lambda), so it vanishes at lambda_0.
        for (unsigned t = 2; t <= a.d + 3; ++t) {
          check.next_case("t", t);
          std::vector<Int> vector(a.d, Int(1));
          for (unsigned i = a.d - 1; i > 0; --i) vector[i - 1] = vector[i] * t;
          const std::vector<Int> residual = a.matrix().shifted(t) * vector;
          check.that(residual[0] * (t - 1) * detail::power<Int>(a.sigma, a.d + 1) ==
                         -a.scaled_polynomial(t, a.sigma),
                     "row 0 leaves a multiple of f_d");
          for (unsigned i = 1; i < a.d; ++i) check.that(residual[i] == 0, "the other rows leave 0");
        }
        check.next_case("d", a.d);
        const basic_fraction<Int> largest_s = basic_fraction<Int>(1, a.sigma) / a.dominant_root(6).first;
        basic_fraction<Int> norm;
        for (unsigned i = 0; i < a.d; ++i) norm = norm * largest_s + basic_fraction<Int>(1);
        check.that(norm < basic_fraction<Int>(3), "the norm is below 3");
      });
}

}  // namespace claims
}  // namespace uhs
