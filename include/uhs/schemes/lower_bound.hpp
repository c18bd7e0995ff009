#pragma once

#include <vector>

#include <uhs/exact/fraction.hpp>
#include <uhs/schemes/scheme.hpp>

namespace uhs {

namespace detail {

template <class Int>
constexpr basic_fraction<Int> cycle_bound(window_shape s) {
  const unsigned length = s.w + s.k;
  std::vector<Int> primitive(length + 1,
                             Int(0));  // The words of p letters that are no power: p per Lyndon word.
  Int charged = 0;
  for (unsigned p = 1; p <= length; ++p) {
    if (length % p != 0) continue;
    primitive[p] = detail::power<Int>(s.sigma, p);
    for (unsigned d = 1; d < p; ++d) {
      if (p % d == 0) primitive[p] -= primitive[d];
    }
    charged += primitive[p] / p * ((p + s.w - 1) / s.w);
  }
  return {charged, detail::power<Int>(s.sigma, length)};
}

}  // namespace detail

/// The least density that a forward scheme can have (Kille et al., 2024): around a cycle of p contexts it
/// must select ceil(p/w) positions. Int must hold sigma^(w+k).
template <class Int>
constexpr basic_fraction<Int> forward_lower_bound(window_shape s) {
  return detail::cycle_bound<Int>(validated(s));
}

/// Their g': a longer k can only help a scheme, and the bound is tightest where k is 1 modulo w. Int must
/// hold sigma^(4w + 2k).
template <class Int>
constexpr basic_fraction<Int> best_forward_lower_bound(window_shape s) {
  const basic_fraction<Int> own = forward_lower_bound<Int>(s);
  const basic_fraction<Int> longer =
      detail::cycle_bound<Int>({s.sigma, s.w, s.k + (s.w - (s.k - 1) % s.w) % s.w});
  return own < longer ? longer : own;
}

}  // namespace uhs
