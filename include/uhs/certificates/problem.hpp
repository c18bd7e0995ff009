#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include <uhs/core/necklace.hpp>
#include <uhs/graph/remaining_path.hpp>
#include <uhs/schemes/contexts.hpp>

namespace uhs {

/// The numbers are those of the certificate format.
enum class problem_kind : std::uint8_t { path = 1, size = 2, forward_scheme = 3, local_scheme = 4 };

/// A quantity to minimise. Make one with the functions below.
struct problem {
  problem_kind kind = problem_kind::path;
  unsigned sigma = 2;
  unsigned w = 1;
  /// L for a size, k for a scheme, and 0 for a path.
  unsigned length = 0;

  constexpr bool is_scheme() const {
    return kind == problem_kind::forward_scheme || kind == problem_kind::local_scheme;
  }
  constexpr window_shape window() const { return {sigma, w, length}; }
  /// The words of a set, or the contexts of a scheme.
  constexpr shape counted() const {
    if (!is_scheme()) return {sigma, w};
    return kind == problem_kind::forward_scheme ? window().forward_context() : window().local_context();
  }
  friend constexpr bool operator==(const problem&, const problem&) = default;
};

/// The most words, or contexts, that a problem may have.
inline constexpr std::uint64_t max_problem_words = std::uint64_t{1} << 17;

constexpr problem validated(problem asked) {
  validate(shape{asked.sigma, asked.w});
  if (asked.is_scheme()) validate(asked.window().kmer());
  if (asked.kind == problem_kind::path && asked.length != 0) throw input_error("a path takes no length");
  if (asked.kind == problem_kind::size && asked.length < asked.w)
    throw input_error("L is less than w: no word fits in a string that short");
  if (!has_at_most(asked.counted(), max_problem_words))
    throw limit_error("the problem has more words or contexts than the limit of 2^17 for solving");
  return asked;
}

/// The least remaining path of a minimum decycling set.
constexpr problem least_path_problem(shape s) {
  return validated(problem{problem_kind::path, s.sigma, s.w, 0});
}

/// The fewest words that hit every string of this length.
constexpr problem least_size_problem(shape s, string_length length) {
  if (length > 1U << 30) throw limit_error("L is past the limit of 2^30 for solving");
  return validated(problem{problem_kind::size, s.sigma, s.w, static_cast<unsigned>(length.value)});
}

/// The fewest contexts that a forward scheme, or any local one, charges.
constexpr problem forward_scheme_problem(window_shape s) {
  return validated(problem{problem_kind::forward_scheme, s.sigma, s.w, s.k});
}
constexpr problem local_scheme_problem(window_shape s) {
  return validated(problem{problem_kind::local_scheme, s.sigma, s.w, s.k});
}

/// The codes of a set's words, ascending, or the position that a scheme selects in each window.
using witness_view = std::span<const std::int32_t>;

/// Empty if the numbers are not of that form.
constexpr std::optional<word_set> witness_set(const problem& asked, witness_view witness) {
  word_set set(asked.counted());
  std::int64_t last = -1;
  for (const std::int32_t x : witness) {
    if (x <= last || static_cast<word_code>(x) >= set.universe()) return std::nullopt;
    set.insert(static_cast<word_code>(x));
    last = x;
  }
  return set;
}

constexpr std::optional<table_scheme> witness_scheme(const problem& asked, witness_view witness) {
  table_scheme scheme(asked.window());
  if (witness.size() != scheme.windows()) return std::nullopt;
  for (word_code x = 0; x < witness.size(); ++x) {
    if (static_cast<unsigned>(witness[x]) >= asked.w) return std::nullopt;
    scheme.assign(x, static_cast<unsigned>(witness[x]));
  }
  return scheme;
}

/// What a witness attains, by the library's definitions; empty if it is no solution.
constexpr std::optional<std::uint64_t> value_of(const problem& asked, witness_view witness) {
  if (asked.is_scheme()) {
    const std::optional<table_scheme> scheme = witness_scheme(asked, witness);
    if (!scheme || (asked.kind == problem_kind::forward_scheme && !is_forward(*scheme))) return std::nullopt;
    return detail::charged_among(*scheme, asked.counted()).size();
  }
  const std::optional<word_set> set = witness_set(asked, witness);
  const std::optional<path_length> path = set ? remaining_path(*set) : std::nullopt;
  if (!path) return std::nullopt;
  if (asked.kind == problem_kind::size)
    return letters_on(*path, asked.counted()) < asked.length ? std::optional(witness.size()) : std::nullopt;
  return witness.size() == necklace_count(asked.counted()) ? std::optional(path->value) : std::nullopt;
}

inline std::string describe(const problem& asked) {
  const std::string words = describe(shape{asked.sigma, asked.w});
  const std::string length = std::to_string(asked.length);
  if (asked.kind == problem_kind::path)
    return "the least remaining path of a minimum decycling set at " + words;
  if (asked.kind == problem_kind::size)
    return "the least size of a set that hits every string of " + length + " letters at " + words;
  return "the least number of the " + std::to_string(word_count(asked.counted())) + " contexts that a " +
         (asked.kind == problem_kind::forward_scheme ? "forward" : "local") + " scheme charges at " + words +
         ", k = " + length;
}

}  // namespace uhs
