"""Model-chosen faults, each with the proof that must catch it."""
from typing import NamedTuple


class Chosen(NamedTuple):
    fault: str
    header: str
    before: str
    after: str
    proof: str  # A file in proofs/, or the id of a claim.


# CI tries the first QUICK of them.
QUICK = 4
CHOSEN = [
    Chosen("is_charged looks back one window only", "schemes/contexts.hpp",
           "back <= earlier;", "back <= earlier && back <= 1;", "every-local-scheme"),
    Chosen("the imperfect walk always reaches j", "sets/long_path.hpp",
           "< 0 ? j - 1 : j", "< 0 ? j : j", "long-path-rounds"),
    Chosen("r^i for r^(i+1) in the embedding", "sets/complex_plane.hpp",
           "c[(i + 1) % w] = x[i]", "c[i] = x[i]", "rotation-embedding"),
    Chosen("r^i for r^(i+1) in the table of sines", "sets/complex_plane.hpp",
           "scaled_sin(i + 1)", "scaled_sin(i)", "values/mykkeltveit.cpp"),
    Chosen("flipped sign of the weight in Q", "sets/complex_plane.hpp",
           "z.add(-weight(word))", "z.add(weight(word))", "weight-in-rotation"),
    Chosen("dropped clause: words on the negative axis", "sets/mykkeltveit.hpp",
           "here <= 0 && next > 0", "here < 0 && next > 0", "mykkeltveit-minimum"),
    Chosen("the pick at the origin is ignored", "sets/mykkeltveit.hpp",
           "start_of(origin, decode", "start_of(rotation::least, decode", "values/mykkeltveit_greatest.cpp"),
    Chosen("dropped clause: words without 0^d", "sets/forbidden.hpp",
           "for_each_without_zeros(s.sigma, d, 0, 0, s.w, visit);", "", "forbidden-path"),
    Chosen("d one too large", "sets/forbidden.hpp",
           "std::int64_t{s.sigma} * s.sigma;", "s.sigma;", "forbidden-size"),
    Chosen("Champarnaud's remainder is dropped", "sets/champarnaud.hpp",
           "split = w - w % lyndon;", "split = w;", "values/champarnaud.cpp"),
    Chosen("a context one window short", "schemes/scheme.hpp",
           "2 * w + k - 2}", "w > 1 ? 2 * w + k - 3 : k}", "context-density"),
    Chosen("off by one within a context", "schemes/contexts.hpp",
           "== last + back)", "== last + back - 1)", "local-scheme-uhs"),
    Chosen("minimizers break ties to the right", "schemes/minimizer.hpp",
           "key < least", "key <= least", "figure-1"),
    Chosen("dropped propagation admits cycles", "mds/search.hpp",
           "add_to_rows(reaches_, gainers, gained);", "", "values/mds_visits.cpp"),
    Chosen("components are found more than once", "mds/search.hpp",
           "return ways > 1 || (ways == 1 && narrow(last.necklace, ~last.bit));", "return true;",
           "values/mds_counts_wider.cpp"),
    Chosen("a chain has one ideal too few", "mds/ideals.hpp",
           "return size + 1;", "return size;", "values/mds_counts_wider.cpp"),
    Chosen("the retiming is not applied", "mds/retiming.hpp",
           "time_[u] / period_", "0", "values/mds_component_ranges.cpp"),
    Chosen("a path counts nodes, not words", "graph/remaining_path.hpp",
           "return path_length{peeled.height[peeled.highest]};",
           "return path_length{peeled.height[peeled.highest] + 1};", "values/forbidden.cpp"),
    Chosen("flipped sign in f_d", "sets/automaton.hpp",
           "sigma * (p - q) +", "sigma * (p - q) -", "characteristic-polynomial"),
    Chosen("the totient is left out", "core/necklace.hpp",
           "detail::totient(d) * ", "", "necklace-count"),
    Chosen("the wrong imperfect quadruple", "sets/long_path.hpp",
           "< 0 ? j - 1 : j", "< 0 ? j : j + 3", "odd-long-path"),
    Chosen("one round too many", "sets/long_path.hpp",
           "(w - 1) / 6", "w / 6", "even-long-path"),
    # Each of these must break the tie of a theorem to words.
    Chosen("is_charged misses the furthest window", "schemes/contexts.hpp",
           "back <= earlier;", "back < earlier;", "1_charged_contexts.cpp"),
    Chosen("is_charged spares too many contexts", "schemes/contexts.hpp",
           "== last + back)", ">= last + back)", "1_charged_contexts.cpp"),
    Chosen("in_forbidden drops the words without 0^d", "sets/forbidden.hpp",
           ".value_or(0) == 0", ".value_or(1) == 0", "2_forbidden_path.cpp"),
    Chosen("in_forbidden takes a run at offset 1", "sets/forbidden.hpp",
           ".value_or(0) == 0", ".value_or(0) <= 1", "2_forbidden_path.cpp"),
    Chosen("find_zeros never resets its run", "sets/forbidden.hpp",
           "run + 1 : 0;", "run + 1 : run;", "3_forbidden_size.cpp"),
    Chosen("embed turns the other way", "sets/complex_plane.hpp",
           "c[(i + 1) % w] = x[i]", "c[w - 1 - i] = x[i]", "4_turns.cpp"),
    Chosen("mykkeltveit takes nothing at the origin", "sets/mykkeltveit.hpp",
           "decode(x, s)) == 0;", "decode(x, s)) > s.w;", "4_turns.cpp"),
    Chosen("mykkeltveit takes every word at the origin", "sets/mykkeltveit.hpp",
           "decode(x, s)) == 0;", "decode(x, s)) < s.w;", "4_turns.cpp"),
    Chosen("mykkeltveit takes the word before the axis too", "sets/mykkeltveit.hpp",
           "here <= 0 && next > 0", "here <= 0 && next >= 0", "4_turns.cpp"),
    Chosen("mykkeltveit_rule takes words above the axis", "sets/mykkeltveit.hpp",
           "if (above > 0) return false;", "if (above > 0) return true;", "6_lower_bound.cpp"),
]
