#pragma once

#include <cstdlib>
#include <string_view>
#include <type_traits>

#include <uhs/runtime/system/hot.hpp>

/// Chooses instructions at run time, so that one binary serves every processor. Each kernel is compiled three
/// times with all that it calls, so keep it to its loops.
namespace uhs::detail {

template <class F>
[[gnu::flatten, UHS_HOT]] auto with_basic_vectors(F& f) {
  return f();
}

#if defined(__x86_64__)

/// 2 for AVX-512, 1 for AVX2 with BMI2, 0 for neither. UHS_VECTORS=avx2 or none lowers it.
inline int vector_level() {
  static const int level = [] {
    __builtin_cpu_init();  // This may run before main().
    const char* const setting = std::getenv("UHS_VECTORS");
    const std::string_view cap = setting != nullptr ? setting : "";
    if (cap == "none" || !__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2")) return 0;
    return cap != "avx2" && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&
                   __builtin_cpu_supports("avx512dq")
               ? 2
               : 1;
  }();
  return level;
}

template <class F>
[[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten, UHS_HOT]] auto with_avx2(F& f) {
  return f();
}
template <class F>
[[gnu::target("avx512f,avx512bw,avx512vl,avx512dq,bmi,bmi2,popcnt"), gnu::flatten, UHS_HOT]] auto with_avx512(
    F& f) {
  return f();
}

/// Runs f() as compiled for the widest vectors that this processor has.
template <class F>
auto with_best_vectors(F&& f) {
  if (vector_level() == 2) return with_avx512(f);
  if (vector_level() == 1) return with_avx2(f);
  return with_basic_vectors(f);
}

/// The same for f(integral constant), which is told how many 64-bit lanes a vector has.
template <class F>
void with_best_width(F&& f) {
  auto eight = [&] { f(std::integral_constant<unsigned, 8>{}); };
  auto four = [&] { f(std::integral_constant<unsigned, 4>{}); };
  if (vector_level() == 2) return with_avx512(eight);
  if (vector_level() == 1) return with_avx2(four);
  auto two = [&] { f(std::integral_constant<unsigned, 2>{}); };
  with_basic_vectors(two);
}

#else

template <class F>
auto with_best_vectors(F&& f) {
  return with_basic_vectors(f);
}

template <class F>
void with_best_width(F&& f) {
  auto two = [&] { f(std::integral_constant<unsigned, 2>{}); };
  with_basic_vectors(two);
}

#endif

}  // namespace uhs::detail
