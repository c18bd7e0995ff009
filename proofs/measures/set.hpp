#pragma once

#include <cstdint>
#include <utility>

#include <uhs/claims/prove.hpp>
#include <uhs/graph/remaining_path.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include <uhs/sets/mykkeltveit.hpp>

/// What the proofs measure about the named sets. The names appear in the error of a failing proof.
namespace uhs::proofs {

inline constexpr std::int64_t leaves_a_cycle = -1;
inline constexpr std::int64_t is_not_minimum = -2;

constexpr std::int64_t path_of(const word_set& set) {
  const std::optional<path_length> path = remaining_path(set);
  return path ? static_cast<std::int64_t>(path->value) : leaves_a_cycle;
}

constexpr std::int64_t path_of_minimum(const word_set& set) {
  return set.size() == necklace_count(set.shape()) ? path_of(set) : is_not_minimum;
}

struct mykkeltveit_path {
  static constexpr std::int64_t of(shape s) { return path_of_minimum(mykkeltveit(s)); }
};
struct mykkeltveit_greatest_rotation_path {
  static constexpr std::int64_t of(shape s) { return path_of_minimum(mykkeltveit(s, rotation::greatest)); }
};
struct champarnaud_path {
  static constexpr std::int64_t of(shape s) { return path_of_minimum(champarnaud(s)); }
};
struct forbidden_path {
  static constexpr std::int64_t of(shape s) { return path_of(forbidden(s)); }
};
template <unsigned Zeros>
struct forbidden_path_with_zeros;

/// The Mykkeltveit set leaves the Paths for w = FirstW, FirstW + 1, ..., and each lies within the observed
/// bounds w^2/4 and (sigma - 1) w^3/8.
template <class Sigma, class FirstW, class Paths>
inline constexpr bool mykkeltveit_leaves = false;
template <unsigned Sigma, unsigned FirstW, std::int64_t... Paths>
inline constexpr bool mykkeltveit_leaves<sigma<Sigma>, from_w<FirstW>, values<Paths...>> =
    takes_values<mykkeltveit_path, Sigma, FirstW, Paths...> &&
    for_each_value<FirstW, FirstW + unsigned{sizeof...(Paths)} - 1>([](auto length) {
      constexpr unsigned W = decltype(length)::value;
      constexpr std::int64_t paths[] = {Paths...};
      using path = actual<paths[W - FirstW]>;
      all_hold<proof<mykkeltveit_path, sigma<Sigma>, w<W>, at_least<(W * W + 3) / 4>, path>,
               proof<mykkeltveit_path, sigma<Sigma>, w<W>, at_most<(Sigma - 1) * W * W * W / 8>, path>>();
    });

/// The forbidden word set leaves w - d words, for every 1 <= d <= w.
template <class Sigma, class FirstW, class LastW>
inline constexpr bool forbidden_leaves_w_minus_d = false;
template <unsigned Sigma, unsigned FirstW, unsigned LastW>
inline constexpr bool forbidden_leaves_w_minus_d<sigma<Sigma>, from_w<FirstW>, w<LastW>> =
    for_each_value<FirstW, LastW>([](auto length) {
      constexpr unsigned W = decltype(length)::value;
      []<unsigned... Fewer>(std::integer_sequence<unsigned, Fewer...>) {
        all_hold<proof<forbidden_path_with_zeros<W - Fewer>, sigma<Sigma>, w<W>, expected<Fewer>,
                       actual<path_of(forbidden({Sigma, W}, W - Fewer))>>...>();
      }(std::make_integer_sequence<unsigned, W>());
    });

}  // namespace uhs::proofs
