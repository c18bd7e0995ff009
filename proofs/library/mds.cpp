// What the proofs rely on in mds/, and what it refuses.
#include <uhs/mds/count.hpp>
#include <uhs/mds/range.hpp>
#include <uhs/mds/symmetry.hpp>
#include <uhs/sets/mykkeltveit.hpp>

#include "refuses.hpp"

namespace uhs::proofs {

// Wide masks behave as narrow ones, across their limbs.
using wide = detail::wide_mask<3>;
constexpr unsigned sum_of_bits(const wide& mask) {
  unsigned sum = 0;
  detail::for_each_bit(mask, [&](unsigned bit) { sum += detail::has_bit(mask, bit) ? bit : 0; });
  return sum;
}
constexpr wide with_bit(wide mask, unsigned bit) {
  detail::set_bit(mask, bit);
  return mask;
}
static_assert((wide{1, 2, 4} | wide{2, 1, 1}) == wide{3, 3, 5} &&
              (wide{3, 6, 5} & ~wide{1, 2, 4}) == wide{2, 4, 1});
static_assert(wide{0, 0, 1} && wide{1, 0, 0} && !wide{} && with_bit(wide{1, 0, 0}, 130) == wide{1, 0, 4});
static_assert(detail::count_bits(wide{1, 6, 8}) == 4 && sum_of_bits(wide{2, 6, 8}) == 263 &&
              !detail::has_bit(wide{1, 0, 1}, 64));
static_assert(detail::lowest_bit(wide{0, 0, 4}) == 130 && detail::lowest_bit(wide{0, 2, 4}) == 65 &&
              detail::lowest_bit(wide{2, 2, 4}) == 1);
constexpr std::size_t bytes_for(unsigned bits) {
  return detail::with_mask<1, 2>(bits, []<class Mask>(std::type_identity<Mask>) { return sizeof(Mask); });
}
static_assert(bytes_for(64) == 8 && bytes_for(65) == 16 && bytes_for(128) == 16);
static_assert(refuses([] { return bytes_for(129); }));
static_assert(detail::searchable({2, 10}).w == 10 && detail::cut_graph::checked_edges({2, 30}) == 1U << 30);
static_assert(refuses([] { return detail::searchable({2, 11}); }));
static_assert(refuses([] { return detail::searchable({1, 2}); }));
static_assert(refuses([] { return detail::cut_graph::checked_edges({2, 31}); }));
static_assert(refuses([] { return detail::cut_graph({2, 2}).sinks_first(detail::cut_flags(4)); }));
static_assert(refuses([] { return count_component(word_set({2, 2}, {0, 1, 2, 3})); }));

// Counting, walking and plain search agree, and a visitor can stop each of them.
template <class Enumerate>
constexpr unsigned visits_until(unsigned last, Enumerate enumerate) {
  unsigned visits = 0;
  const bool finished =
      enumerate([&](const word_set& set) { return is_minimum_decycling(set) && ++visits < last; });
  return finished == (visits < last) ? visits : 0;
}
constexpr auto walking = [](auto visit) { return for_each_mds({2, 4}, visit); };
constexpr auto searching = [](auto visit) { return for_each_mds_by_search({2, 4}, visit); };
static_assert(visits_until(99, walking) == 30 && visits_until(3, walking) == 3 &&
              visits_until(29, walking) == 29);
static_assert(visits_until(99, searching) == 30 && visits_until(3, searching) == 3);
static_assert(census({2, 4}) == mds_census{30, 3} && census({3, 3}) == mds_census{84, 6} &&
              count_component(mykkeltveit({2, 5})) == 28);
static_assert(mds_lengths({2, 4}) == length_histogram{0, 0, 0, 0, 0, 10, 4, 16});
static_assert(component_range(mykkeltveit({2, 5})).least.path == 11 &&
              component_range(mykkeltveit({2, 5})).greatest.path == 12);
static_assert(mds_range({2, 4}).least.path == 5 && mds_range({2, 4}).greatest.path == 7);

// Retiming keeps to the bounds that it is given.
constexpr unsigned least_path_within(unsigned at_least, unsigned at_most) {
  const detail::cut_graph graph({2, 5});
  const detail::cut_flags cut = graph.flags_of(mykkeltveit({2, 5}));
  const detail::buffer<unsigned> order = graph.sinks_first(cut);
  return detail::retiming(graph, cut, order).least_path(at_least, at_most);
}
static_assert(least_path_within(0, 11) == 11 && least_path_within(11, 11) == 11 &&
              least_path_within(12, 20) == 12);
static_assert(least_path_within(0, 10) == 11 && least_path_within(10, 10) == 11 &&
              least_path_within(3, 2) == 3);

// The weights of the components that speak for their orbits add up to all of them.
constexpr bool orbits_add_up(shape s, unsigned order, unsigned orbits, unsigned components) {
  const detail::cut_graph graph(s);
  const detail::symmetry_group group(s);
  detail::search(graph, detail::search_for::roots, [&](const detail::cut_flags& root) {
    const unsigned weight = group.weight_of(root);
    orbits -= weight > 0 ? 1 : 0;
    components -= weight;
    return true;
  });
  return group.order() == order && orbits == 0 && components == 0;
}
static_assert(orbits_add_up({2, 4}, 4, 2, 3) && orbits_add_up({3, 3}, 12, 1, 6) &&
              orbits_add_up({3, 1}, 2, 1, 1));

static_assert(orbits_add_up({2, 6}, 4, 79, 273));

// The search by orbits finds what the search for roots does, and stops where it is told to.
static_assert(census_by_orbits({2, 1}) == mds_census{1, 1} && census_by_orbits({2, 4}) == mds_census{30, 3});
static_assert(census_by_orbits({3, 3}) == mds_census{84, 6} && census_by_orbits({4, 2}) == mds_census{24, 6});
template <unsigned Width>
constexpr unsigned components_in_two_runs(shape s, bool symmetry) {
  const detail::cut_graph graph(s);
  const detail::orbit_signature signature(graph, symmetry);
  detail::orbit_search<Width> search(graph, signature);
  unsigned total = 0;
  const auto add = [&](unsigned weight) { total += weight; };
  if (search.run({}, add, [](std::uint64_t) { return true; })) return 0;
  for (std::vector<detail::decision> left = search.path(); !left.empty(); left.pop_back()) {
    const bool is_the_stop = left == search.path();
    if (left.back().more && !is_the_stop) continue;
    left.back().more = true;
    detail::orbit_search<Width>(graph, signature).run(left, add, [](std::uint64_t) { return false; });
  }
  return total;
}
static_assert(components_in_two_runs<9>({3, 3}, false) == 6 && components_in_two_runs<8>({2, 4}, true) == 3);

// Format 1 checkpoints number the subtrees of this search, so it must narrow its choices just as far as it
// does.
template <class Mask>
constexpr unsigned freedom_in_tree(detail::search_tree<Mask>& tree, unsigned depth) {
  unsigned sum = 1 + tree.freedom_at(depth);
  const auto next = tree.branch_at(depth);
  detail::for_each_bit(next.choices, [&](unsigned choice) {
    sum += tree.descend(depth, next.necklace, choice) ? freedom_in_tree(tree, depth + 1) : 1;
  });
  return sum;
}
template <class Mask = std::uint64_t>
constexpr unsigned freedom_in_tree(shape s) {
  detail::search_tree<Mask> tree(detail::cut_graph(s), detail::search_for::roots);
  return freedom_in_tree(tree, 0);
}
static_assert(freedom_in_tree({2, 5}) == 11 && freedom_in_tree({3, 3}) == 70 &&
              freedom_in_tree({4, 2}) == 47);
// So must the wider masks of longer words.
static_assert(freedom_in_tree<detail::wide_mask<2>>({2, 5}) == 11);

// One move is below another exactly if that is above it.
constexpr bool closures_mirror(shape s) {
  const detail::cut_graph graph(s);
  const detail::cut_flags root = detail::checked_root(graph, mykkeltveit(s));
  const detail::move_poset poset(graph, root);
  detail::buffer<std::uint64_t> below(poset.size() + 1);
  detail::buffer<std::uint64_t> above(poset.size() + 1);
  poset.close(below.data(), above.data());
  for (unsigned p = 0; p < poset.size() * poset.size(); ++p) {
    if (detail::has_bit(below[p / poset.size() + 1], p % poset.size()) !=
        detail::has_bit(above[p % poset.size() + 1], p / poset.size()))
      return false;
  }
  return true;
}
static_assert(closures_mirror({2, 5}) && closures_mirror({3, 3}));

// Of components that tie, the first gives the least end of a range.
constexpr bool first_component_is_witness(shape s) {
  bool agrees = false;
  for_each_component(s, [&](const word_set& root) {
    agrees = component_range(root).least.words == mds_range(s).least.words;
    return false;
  });
  return agrees;
}
static_assert(first_component_is_witness({3, 2}));

// The loop at 0 is a cycle like any other, and a watchdog is called at the first step and not at the second.
static_assert(refuses([] {
  return detail::cut_graph({2, 2}).sinks_first(detail::cut_graph({2, 2}).flags_of(word_set({2, 2}, {1, 3})));
}));
constexpr detail::watchdog barking{[](const void *) { throw limit_error("called"); }};
static_assert(refuses([] { return barking.at_step(0); }) && !refuses([] { return barking.at_step(1); }));

}  // namespace uhs::proofs
