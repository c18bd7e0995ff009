#pragma once

#include <cstdlib>
#include <string_view>

/// Chooses instructions at run time, so that one binary serves every processor. Each loop is compiled three
/// times with all that it calls, so keep it to its loops.
namespace uhs::detail {

template <class F, class... Tags>
[[gnu::flatten]] auto with_basic_vectors(F f, Tags... tags) {
  return f(tags...);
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

template <class F, class... Tags>
[[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]] auto with_avx2(F f, Tags... tags) {
  return f(tags...);
}
template <class F, class... Tags>
[[gnu::target("avx512f,avx512bw,avx512vl,avx512dq,bmi,bmi2,popcnt"), gnu::flatten]] auto with_avx512(
    F f, Tags... tags) {
  return f(tags...);
}

/// Runs f() as compiled for the widest vectors that this processor has.
template <class F>
auto with_best_vectors(F&& f) {
  if (vector_level() == 2) return with_avx512<F&>(f);
  if (vector_level() == 1) return with_avx2<F&>(f);
  return with_basic_vectors<F&>(f);
}

/// The same for f(Tag<Word, n>{first}), where a vector of at most MostBytes holds n such words. It runs a
/// copy of f, whose captures can then stay in registers. Gives the bytes of that vector.
template <class Word, template <class, unsigned> class Tag, unsigned MostBytes, class F>
unsigned with_best_width(const F& f, unsigned first) {
  const int level = vector_level();
  if constexpr (MostBytes == 64) {
    if (level == 2) return with_avx512(f, Tag<Word, 64 / sizeof(Word)>{first}), 64;
  }
  if (level >= 1) return with_avx2(f, Tag<Word, 32 / sizeof(Word)>{first}), 32;
  return with_basic_vectors(f, Tag<Word, 16 / sizeof(Word)>{first}), 16;
}

#else

template <class F>
auto with_best_vectors(F&& f) {
  return with_basic_vectors<F&>(f);
}

template <class Word, template <class, unsigned> class Tag, unsigned MostBytes, class F>
unsigned with_best_width(const F& f, unsigned first) {
  return with_basic_vectors(f, Tag<Word, 16 / sizeof(Word)>{first}), 16;
}

#endif

}  // namespace uhs::detail
