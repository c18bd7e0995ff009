#pragma once

#include <cstdint>
#include <vector>

#include <uhs/mds/enumerate.hpp>
#include <uhs/mds/ideals.hpp>
#include <uhs/mds/orbit_search.hpp>

namespace uhs {

/// A number of sets. Arithmetic on it throws limit_error rather than overflow.
using set_count = uint128;

struct mds_census {
  set_count sets = 0;
  std::uint64_t components = 0;
  friend constexpr bool operator==(const mds_census&, const mds_census&) = default;
};

/// Element n is the number of sets whose remaining path is n words.
using length_histogram = detail::constexpr_vector<std::uint64_t>;

namespace detail {

constexpr set_count count_members(const cut_graph& graph, const cut_flags& root) {
  return count_ideals(move_poset(graph, root));
}

constexpr void tally_length(length_histogram& histogram, const word_set& set, std::uint64_t times = 1) {
  const std::optional<path_length> path = remaining_path(set);
  if (!path) throw std::logic_error("an enumerated set leaves a cycle");
  if (histogram.size() <= path->value) histogram.resize(path->value + 1, 0);
  histogram[path->value] += times;
}

}  // namespace detail

/// The size of a minimum decycling set's F-move component, without visiting its members.
constexpr set_count count_component(const word_set& member) {
  const detail::cut_graph graph(detail::searchable(member.shape()));
  return detail::count_members(graph, detail::checked_root(graph, member));
}

/// Counts the minimum decycling sets and their components, without visiting the sets.
constexpr mds_census census(shape s) {
  const detail::cut_graph graph(detail::searchable(s));
  mds_census total;
  detail::search(graph, detail::search_for::roots, [&](const detail::cut_flags& root) {
    total.sets = detail::checked_add(total.sets, detail::count_members(graph, root));
    ++total.components;
    return true;
  });
  return total;
}

/// census() from one component of each orbit under reversal and permutations of the letters. It is far
/// quicker for three letters or more.
constexpr mds_census census_by_orbits(shape s) {
  const detail::cut_graph graph(detail::searchable(s));
  const detail::orbit_signature signature(graph, true);
  detail::orbit_search<0> search(graph, signature);
  detail::cut_flags root(graph.edges);
  mds_census total;
  const auto add = [&](unsigned weight) {
    search.tree().write_root(root);
    total.sets = detail::checked_add(
        total.sets, detail::checked_multiply<set_count>(detail::count_members(graph, root), weight));
    total.components += weight;
  };
  search.run({}, add, [](std::uint64_t) { return false; });
  return total;
}

constexpr set_count count_mds(shape s) { return census(s).sets; }

/// Visits every minimum decycling set, and measures its remaining path.
constexpr length_histogram mds_lengths(shape s) {
  length_histogram histogram;
  for_each_mds(s, [&](const word_set& set) { detail::tally_length(histogram, set); });
  return histogram;
}

}  // namespace uhs
