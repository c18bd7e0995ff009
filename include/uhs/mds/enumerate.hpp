#pragma once

#include <cstdint>
#include <type_traits>

#include <uhs/mds/search.hpp>
#include <uhs/sets/champarnaud.hpp>

/// A visitor here takes a `const word_set&`, which lasts until it returns. It may return false to stop the
/// enumeration, and then the enumerating function returns false.
namespace uhs {
namespace detail {

template <class Visit>
constexpr bool go_on(Visit& visit, const word_set& set) {
  if constexpr (std::is_void_v<decltype(visit(set))>) {
    visit(set);
    return true;
  } else {
    return visit(set);
  }
}

/// Walks a component from its root by reverse F-moves, one per set. Each move on offer is either made or
/// passed over for good, and node 0 never moves, so every member is reached once.
class component_walk {
 public:
  constexpr component_walk(const cut_graph& graph, const cut_flags& root)
      : sigma_(graph.shape.sigma),
        nodes_(graph.nodes),
        edges_(graph.edges),
        tail_(graph.tail.data()),
        set_(graph.set_of(root)),
        kept_table_(nodes_),
        offer_stack_(std::size_t{nodes_} * graph.shape.w) {
    for (unsigned e = 0; e < edges_; ++e) kept_out_[tail_[e]] += 1U - root[e];
    kept_out_[0] += edges_;  // Never reaches zero.
  }

  template <class Visit>
  constexpr bool run(Visit& visit) {
    unsigned offered = 0;
    for (unsigned u = 0; u < nodes_; ++u) {
      if (kept_out_[u] == 0) offers_[offered++] = u;
    }
    return walk(0, offered, visit);
  }

 private:
  template <class Visit>
  constexpr bool walk(unsigned first, unsigned last, Visit& visit) {
    if (!go_on(visit, set_)) return false;
    for (unsigned i = first; i < last; ++i) {
      const unsigned u = offers_[i];
      unsigned offered = last;
      toggle_edges_at(u);
      kept_out_[u] = sigma_;
      for (unsigned e = u; e < edges_; e += nodes_) {
        offers_[offered] = tail_[e];
        offered += --kept_out_[tail_[e]] == 0 ? 1 : 0;
      }
      if (!walk(i + 1, offered, visit)) return false;
      for (unsigned e = u; e < edges_; e += nodes_) ++kept_out_[tail_[e]];
      kept_out_[u] = 0;
      toggle_edges_at(u);
    }
    return true;
  }

  /// A loop is toggled twice, and so stays cut.
  constexpr void toggle_edges_at(unsigned u) {
    for (unsigned in = u, out = u * sigma_; in < edges_; in += nodes_, ++out) {
      bits_[in / 64] ^= std::uint64_t{1} << (in % 64);
      bits_[out / 64] ^= std::uint64_t{1} << (out % 64);
    }
  }

  unsigned sigma_;
  unsigned nodes_;
  unsigned edges_;
  const unsigned* tail_;
  word_set set_;
  buffer<unsigned> kept_table_;
  buffer<unsigned> offer_stack_;
  std::uint64_t* bits_ = set_.limbs().data();
  unsigned* kept_out_ = kept_table_.data();
  unsigned* offers_ = offer_stack_.data();
};

template <class Visit>
constexpr bool search_sets(shape s, search_for goal, Visit& visit) {
  const cut_graph graph(searchable(s));
  return search(graph, goal, [&](const cut_flags& cut) { return go_on(visit, graph.set_of(cut)); });
}

}  // namespace detail

/// Visits every minimum decycling set by backtracking alone, with no use of F-moves.
template <class Visit>
constexpr bool for_each_mds_by_search(shape s, Visit&& visit) {
  return detail::search_sets(s, detail::search_for::every_set, visit);
}

/// Visits one minimum decycling set from each F-move component.
template <class Visit>
constexpr bool for_each_component(shape s, Visit&& visit) {
  return detail::search_sets(s, detail::search_for::roots, visit);
}

/// Visits every set that F-moves lead to from a minimum decycling set, itself included.
template <class Visit>
constexpr bool for_each_in_component(const word_set& member, Visit&& visit) {
  const detail::cut_graph graph(detail::searchable(member.shape()));
  return detail::component_walk(graph, detail::checked_root(graph, member)).run(visit);
}

/// Visits every minimum decycling set, component by component, in constant memory.
template <class Visit>
constexpr bool for_each_mds(shape s, Visit&& visit) {
  const detail::cut_graph graph(detail::searchable(s));
  // On large graphs the search is slow to find its first set, so a known component goes first.
  const detail::cut_flags first = graph.with_only_source(0, graph.flags_of(champarnaud(s)));
  if (!detail::component_walk(graph, first).run(visit)) return false;
  return detail::search(graph, detail::search_for::roots, [&](const detail::cut_flags& root) {
    return root == first || detail::component_walk(graph, root).run(visit);
  });
}

}  // namespace uhs
