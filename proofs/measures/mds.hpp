#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include <uhs/claims/prove.hpp>
#include <uhs/mds/count.hpp>
#include <uhs/mds/range.hpp>

/// What the proofs measure about minimum decycling sets. The names appear in the error of a failing proof.
namespace uhs::proofs {

template <std::int64_t...>
struct sets;
template <std::int64_t>
struct components;
template <std::int64_t>
struct least;
template <std::int64_t>
struct greatest;

struct mds_count {
  static constexpr set_count of(shape s) { return count_mds(s); }
};

struct component_count;

template <mds_census (*Search)(shape), unsigned Sigma, unsigned W, std::int64_t Sets, std::int64_t Components>
constexpr bool finds() {
  if constexpr (evaluates_cells) {
    constexpr mds_census found = Search({Sigma, W});
    all_hold<proof<mds_count, sigma<Sigma>, w<W>, expected<Sets>, actual<found.sets>>,
             proof<component_count, sigma<Sigma>, w<W>, expected<Components>, actual<found.components>>>();
  }
  return true;
}

/// Both figures from one search.
template <class Sigma, class W, class Sets, class Components>
inline constexpr bool has_census = false;
template <unsigned Sigma, unsigned W, std::int64_t Sets, std::int64_t Components>
inline constexpr bool has_census<sigma<Sigma>, w<W>, sets<Sets>, components<Components>> =
    finds<census, Sigma, W, Sets, Components>();

/// The same from one component of each orbit.
template <class Sigma, class W, class Sets, class Components>
inline constexpr bool has_census_by_orbits = false;
template <unsigned Sigma, unsigned W, std::int64_t Sets, std::int64_t Components>
inline constexpr bool has_census_by_orbits<sigma<Sigma>, w<W>, sets<Sets>, components<Components>> =
    finds<census_by_orbits, Sigma, W, Sets, Components>();

/// Counts by plain backtracking. Gives 0 if an independent check rejects any set.
struct sets_found_by_search {
  static constexpr std::uint64_t of(shape s) {
    std::uint64_t sets = 0;
    const bool all_sound = for_each_mds_by_search(s, [&](const word_set& set) {
      ++sets;
      return is_minimum_decycling(set);
    });
    return all_sound ? sets : 0;
  }
};

struct least_remaining_path;
struct greatest_remaining_path;

/// Both ends by the polynomial methods, each measured on its witness.
constexpr std::array<std::uint64_t, 2> ends_of_range(shape s) {
  const path_range range = mds_range(s);
  const auto end = [](const measured_set& witness) {
    return is_minimum_decycling(witness.words) ? witness.path.value : 0;
  };
  return {end(range.least), end(range.greatest)};
}

template <class Sigma, class W, class Least, class Greatest>
inline constexpr bool has_range = false;
template <unsigned Sigma, unsigned W, std::int64_t Least, std::int64_t Greatest>
inline constexpr bool has_range<sigma<Sigma>, w<W>, least<Least>, greatest<Greatest>> = [] {
  if constexpr (evaluates_cells) {
    constexpr auto ends = ends_of_range({Sigma, W});
    all_hold<proof<least_remaining_path, sigma<Sigma>, w<W>, expected<Least>, actual<ends[0]>>,
             proof<greatest_remaining_path, sigma<Sigma>, w<W>, expected<Greatest>, actual<ends[1]>>>();
  }
  return true;
}();

/// Of the first few components, those whose solved range is the one found by visiting all their members.
/// Over whole shapes this small, a root happens to attain the least, so has_range alone would not try
/// retiming.
template <unsigned Components>
struct components_solved_as_walked {
  static constexpr unsigned of(shape s) {
    unsigned tried = 0;
    unsigned agreed = 0;
    for_each_component(s, [&](const word_set& root) {
      path_length least{max_words};
      path_length greatest{0};
      for_each_in_component(root, [&](const word_set& set) {
        const path_length path = remaining_path(set).value();
        least = std::min(least, path);
        greatest = std::max(greatest, path);
      });
      const path_range solved = component_range(root);
      agreed += solved.least.path == least && solved.greatest.path == greatest ? 1U : 0U;
      return ++tried < Components;
    });
    return agreed;
  }
};

template <unsigned Length>
struct sets_with_remaining_path;

/// Visits every set. Sets... of them leave Shortest, Shortest + 1, ... words, and none leaves anything else.
template <class Sigma, class W, class Shortest, class Sets>
inline constexpr bool has_histogram = false;
template <unsigned Sigma, unsigned W, std::int64_t Shortest, std::int64_t... Sets>
inline constexpr bool has_histogram<sigma<Sigma>, w<W>, least<Shortest>, sets<Sets...>> = [] {
  constexpr unsigned longest = unsigned{Shortest} + unsigned{sizeof...(Sets)} - 1;
  constexpr auto found = [] {
    std::array<std::int64_t, longest + 2> sets{};  // The last element gathers all longer paths.
    const length_histogram histogram = mds_lengths({Sigma, W});
    for (std::size_t n = 0; n < histogram.size(); ++n)
      sets[n <= longest ? n : longest + 1] += static_cast<std::int64_t>(histogram[n]);
    return sets;
  }();
  constexpr auto wanted = [] {
    std::array<std::int64_t, longest + 2> sets{};
    std::ranges::copy(std::array{Sets...}, sets.begin() + Shortest);
    return sets;
  }();
  return [&]<unsigned... N>(std::integer_sequence<unsigned, N...>) {
    return all_hold<
        proof<sets_with_remaining_path<N>, sigma<Sigma>, w<W>, expected<wanted[N]>, actual<found[N]>>...>();
  }(std::make_integer_sequence<unsigned, longest + 2>());
}();

}  // namespace uhs::proofs
