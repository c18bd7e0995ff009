#pragma once

#include <type_traits>

#include <boost/multiprecision/cpp_int.hpp>

namespace uhs {

/// Unbounded, but usable at run time only.
using big_integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
/// Usable in constant expressions, where an overflow is a compile error.
using wide_integer = boost::multiprecision::checked_int1024_t;

namespace detail {

/// Calls f(std::type_identity<Int>) with the widest integer that the present clock offers.
template <class F>
constexpr auto with_exact_integers(F&& f) {
  if (std::is_constant_evaluated()) return f(std::type_identity<wide_integer>{});
  return f(std::type_identity<big_integer>{});
}

}  // namespace detail
}  // namespace uhs
