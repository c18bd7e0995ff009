#pragma once

#include <cmath>
#include <complex>
#include <numbers>

#include <uhs/claims/claim.hpp>

/// The potential argument is about a continuous region, so these claims are numerical: they sample it in
/// floating point, at run time only.
namespace uhs {
namespace detail {

struct potential_field {
  using point = std::complex<double>;
  static constexpr double pi = std::numbers::pi;

  double w;
  point turn = std::polar(1.0, -2 * pi / w);
  point u = 1.0 - turn;

  bool in_region(point z) const { return z.real() > 10 / w && z.real() < 0.5 && z.imag() > 0; }
  double height(point z) const { return std::ceil(z.imag() / u.imag()) - 1; }
  point representative(point z) const { return z - height(z) * u; }
  double of(point z) const { return -w * std::abs(z) / pi + std::arg(z); }
  /// The jump of the lemma, as a multiple of -2 pi / w.
  double jump(double d) const { return (of(d + u) - of(d)) / (-2 * pi / w); }
};

}  // namespace detail

namespace claims {

inline verdict potential_drop(shape s) {
  if (s.w < 24) return needs("w >= 24, for R to hold moves");
  const detail::potential_field field{static_cast<double>(s.w)};
  const double unit = field.pi / s.w;
  detail::random_stream random(s.w);
  checker check;
  for (std::uint64_t sample = 0; sample < 200000; ++sample) {
    // Both coordinates are drawn on a log scale, since the bounds are tightest at the region's corner.
    const double x = 10.0 / s.w * std::pow(s.w / 20.0, random.unit());
    const double y = unit * std::pow((s.sigma - 1.0) * s.w / unit, random.unit());
    const std::complex<double> z(x, y);
    const std::complex<double> next = z * field.turn;
    if (!field.in_region(z) || !field.in_region(next)) continue;
    const std::complex<double> from = field.representative(z);
    const std::complex<double> to = field.representative(next);
    check.next_case("sample", sample);
    check.that(field.in_region(to), "the representative after a move is in R");
    check.that(to.imag() <= std::sin(2 * unit), "its Im is at most sin(2 pi/w)");
    check.that(field.jump(x) >= 0.95, "a change of height costs at least 1.9 pi/w");
    if (!field.in_region(from)) continue;
    const double drop = (field.of(from) - field.of(to)) / unit;
    if (field.height(z) != field.height(next)) {
      check.that(drop >= 3.9, "E drops by 3.9 pi/w across heights");
    } else if (field.height(z) > 0) {
      check.that(drop >= 3.8, "E drops by 3.8 pi/w at one height");
    } else {
      check.that(std::abs(drop - 2) < 1e-5, "E drops by 2 pi/w at height 0, up to rounding");
    }
  }
  return check.result();
}

inline verdict potential_drop_erratum(shape s) {
  if (s.w < 1000) return needs("w >= 1000");
  const detail::potential_field field{static_cast<double>(s.w)};
  const double unit = field.pi / s.w;
  checker check;
  check.next_case("w", s.w);
  check.that(field.jump(10.0 / s.w) > 3, "the jump at d = 10/w is over 3 times -2 pi/w");
  check.that(field.representative({0.25, 1.5 * unit}).imag() > std::sin(unit),
             "a representative lies above sin(pi/w)");
  return check.result();
}

}  // namespace claims
}  // namespace uhs
