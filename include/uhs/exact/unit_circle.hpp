#pragma once

#include <cstdint>

#include <uhs/exact/cyclotomic.hpp>
#include <uhs/exact/enclosure.hpp>

namespace uhs {

/// Exact signs of the real and imaginary parts of cyclotomic integers of one order.
/// A fixed-point sum decides when it is clear of its proven error; otherwise algebra tells zero from tiny,
/// and enclosures of ever more bits find the sign.
class unit_circle {
  // Clang evaluates a member template only if it is defined before its first use.
  enum class part : std::uint8_t { real, imaginary };

  template <class Int>
  constexpr enclosure<Int> coordinate(part which, std::uint64_t k, const enclosure<Int>& pi,
                                      unsigned bits) const {
    return enclose_sin(4 * k + (which == part::real ? order_ : 0), std::uint64_t{4} * order_, pi, bits);
  }

 public:
  /// The tables hold sin and cos in units of 2^-scale_bits, each off by less than one unit.
  static constexpr unsigned scale_bits = 48;

  constexpr explicit unit_circle(unsigned order) : order_(order), sines_(order), cosines_(order) {
    const enclosure<int128> pi = enclose_pi<int128>(detail::native_bits);
    for (unsigned k = 0; 2 * k <= order; ++k) {
      sines_[k] = rounded(coordinate(part::imaginary, k, pi, detail::native_bits));
      cosines_[k] = rounded(coordinate(part::real, k, pi, detail::native_bits));
      sines_[(order - k) % order] = -sines_[k];
      cosines_[(order - k) % order] = cosines_[k];
    }
  }

  constexpr std::int64_t scaled_sin(std::size_t exponent) const { return sines_[exponent % order_]; }
  constexpr std::int64_t scaled_cos(std::size_t exponent) const { return cosines_[exponent % order_]; }

  constexpr int sign_of_real(const cyclotomic& z) const { return sign_of(part::real, z); }
  constexpr int sign_of_imaginary(const cyclotomic& z) const { return sign_of(part::imaginary, z); }

 private:
  static constexpr std::int64_t rounded(const enclosure<int128>& value) {
    constexpr unsigned dropped = detail::native_bits - scale_bits;
    constexpr int128 half_unit = int128{1} << (dropped - 1);
    if (value.radius >= half_unit) throw std::logic_error("the enclosure of a sine is too wide to round");
    return static_cast<std::int64_t>((value.centre + half_unit) >> dropped);
  }

  constexpr int sign_of(part which, const cyclotomic& z) const {
    const std::int64_t* const c = z.coefficients();
    const std::int64_t* const table = which == part::real ? cosines_.data() : sines_.data();
    enclosure<int128> sum;
    for (unsigned k = 0; k < order_; ++k) {
      sum.centre += int128{c[k]} * table[k];
      sum.radius += c[k] < 0 ? -c[k] : c[k];
    }
    if (const int sign = sum.sign(); sign != 0) return sign;
    if (z.conjugate().add(z, which == part::real ? 1 : -1).is_zero()) return 0;
    return detail::refined_sign([&](unsigned bits) {
      const auto pi = enclose_pi<detail::unbounded_integer>(bits);
      enclosure<detail::unbounded_integer> refined;
      for (unsigned k = 0; k < order_; ++k) {
        if (c[k] != 0) refined.add(coordinate(which, k, pi, bits), c[k]);
      }
      return refined;
    });
  }

  unsigned order_;
  detail::buffer<std::int64_t> sines_;
  detail::buffer<std::int64_t> cosines_;
};

}  // namespace uhs
