#pragma once

#include <string_view>
#include <vector>

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/for_each.hpp>

#include <uhs/claims/automaton.hpp>
#include <uhs/claims/embedding.hpp>
#include <uhs/claims/figure.hpp>
#include <uhs/claims/forbidden.hpp>
#include <uhs/claims/long_paths.hpp>
#include <uhs/claims/minimum_sets.hpp>
#include <uhs/claims/potential.hpp>
#include <uhs/claims/schemes.hpp>
#include <uhs/claims/subregions.hpp>
#include <uhs/claims/words.hpp>

namespace uhs::claims {

/// Every claim, in the paper's order. The proofs, the tests, `uhs claims` and docs/claims.md all come from
/// here. An entry is: id, function, section, statement, and the grids for proofs, proofs-deep and run time.
/// An id that ends in -erratum states the counterexample to the printed text.
// clang-format off
inline constexpr auto catalogue = boost::hana::make_basic_tuple(
    claim<"paths-and-strings", paths_and_strings>{{"2.1",
        "A set with remaining path n hits every string of n + w letters, and not every shorter one (all "
        "strings, against Champarnaud's set).",
        "2:1..3 3:2", "3:3", "2:1..5 3:1..3 4:1..2"}},
    claim<"de-bruijn-sequence", every_word_once>{{"2.1",
        "A de Bruijn sequence holds every word once, so the graph is Hamiltonian.",
        "2:1..8 3:1..4 4:1..3", "2:9..11", "2:1..20 3:1..12 4:1..10"}},
    claim<"figure-1", figure_one>{{"2.1, Figure 1",
        "Panel (a) selects {1, 2, 5, 9, 10, 11}, 6 of 16 k-mers; the rows of (b) select {1, 7, 8, 11, 13,"
        " 14} and are not forward; those of (c) select {1, 7, 8, 13, 14} and are.",
        "4:5..7/2", "", "4:5..7/2"}},
    claim<"figure-1-erratum", figure_one_erratum>{{"2.1, Figure 1",
        "The captions of (b) and (c) differ from their rows.",
        "4:7", "", "4:7"}},
    claim<"minimizer-forward", minimizers_are_forward>{{"2.1",
        "Minimizer schemes are forward (k = 1..3; the lexicographic and a seeded order).",
        "2:2..3", "2:4..5 3:2", "2:1..12 3:1..7 4:1..5"}},
    claim<"ignored-suffix", ignored_suffix>{{"2.1",
        "Lifting a selection scheme to k = 2 or 3, by ignoring the added letters, keeps its density.",
        "2:2", "3:2", "2:1..8 3:1..4 4:3"}},
    claim<"minimizer-uhs", minimizer_uhs>{{"1",
        "A minimizer compatible with a set U that hits every window has density between 1/w and the "
        "relative size of U (k = 1..3; seeded U and order).",
        "2:2..4", "2:5..6 3:2..3", "2:1..14 3:1..8 4:1..6"}},
    claim<"necklace-count", necklace_formula>{{"2.2",
        "The rotation classes number (1/w) times the sum of phi(d) sigma^(w/d) over the divisors d of w.",
        "2:1..8 3:1..4 4:1..3", "2:9..11", "2:1..20 3:1..12 4:1..10"}},
    claim<"necklace-count-erratum", necklace_formula_erratum>{{"2.2",
        "The printed divisor n is never defined, and reading it as the alphabet size gives a wrong count.",
        "2:3..6", "", "2:3..12"}},
    claim<"necklace-lower-bound", necklace_lower_bound>{{"2.2",
        "No decycling set has fewer words than there are rotation classes (all subsets).",
        "2:1..3", "3:2", "2:1..4 3..4:1..2"}},
    claim<"context-density", context_density>{{"2.1, 3.1.1",
        "The share of charged contexts is the density on a cyclic de Bruijn sequence of order 2w - 1 or "
        "2w, and lies in [1/w, 1].",
        "2:1..2", "3:2", "2:1..8 3:1..5 4:3..4"}},
    claim<"context-density-erratum", context_density_erratum>{{"2.1",
        "With the printed bound on i the last window selects nothing, and the density comes out wrong.",
        "2:1..3", "", "2:1..8"}},
    claim<"local-scheme-uhs", local_scheme_uhs>{{"Theorem 1, Lemma 1, S1",
        "The charged (2w - 1)-mers of a local scheme leave no path of w words.",
        "2:1..2 3:2", "2:3", "2:1..9 3:1..6 4:2..4"}},
    claim<"forward-scheme-uhs", forward_scheme_uhs>{{"Theorem 1, 3.1.3",
        "The charged (w + 1)-mers of a forward scheme leave no path of w words, and give the same "
        "density.",
        "2:1..2", "2:3 3:2", "2:1..10 3:1..6 4:2..5"}},
    claim<"forbidden-path", forbidden_path>{{"Definition 2, Lemma 2",
        "The forbidden word set leaves exactly w - d words, with the stated witness, for every 1 <= d < "
        "w.",
        "2:2..7 3:2..4", "2:8..10 4:2..4", "2:2..20 3:2..12 4:2..10"}},
    claim<"forbidden-size", forbidden_set_size>{{"Theorem 2, Lemmas 3 and 7",
        "The automaton's count is the size of the set, for every d (up to 2^20 words). At the paper's d, "
        "clause 2 has share at most 3/w, and the set at most (sigma^2 ln w + 3)/w.",
        "2:2..9 2:27 3:31 4:68", "2:100 3:100", "2:1..300 2:1000..8000/1000 3:31..300 4:68..300 3..4:4000"}},
    claim<"forbidden-scheme", forbidden_scheme_density>{{"Theorem 2",
        "Selecting the leftmost 0^d, or else position 0, is a forward scheme whose density is the "
        "relative size of the set, for every d.",
        "2:2..6 3:2..3", "2:7..9", "2:1..17 3:1..10 4:1..8"}},
    claim<"automaton-matrix", automaton_matrix>{{"3.2.2",
        "The norm of A_d^n p_0 is the share of n-letter words without 0^d, for n up to 3d (w stands for "
        "d).",
        "2..4:1..4", "2..4:5..7", "2..4:1..30"}},
    claim<"characteristic-polynomial", characteristic_polynomial>{{"Lemma 4",
        "Both cases of the closed form of det(A_d - lambda I), and its recurrence, as identities in "
        "lambda (w stands for d).",
        "2..4:1..5", "2..4:6..8", "2..4:1..24"}},
    claim<"characteristic-polynomial-erratum", characteristic_polynomial_erratum>{{"Lemma 4",
        "The last line of the proof is right for odd d and wrong for even d.",
        "2..4:1..4", "", "2..4:1..24"}},
    claim<"dominant-root", dominant_root>{{"Lemma 5",
        "For d >= 2, f_d has a root strictly between 1 - mu^d and 1 - mu^(d+1) (w stands for d).",
        "2:2..9 3..4:2..5", "", "2..4:2..100"}},
    claim<"dominant-root-erratum", dominant_root_erratum>{{"Lemma 5",
        "At d = 1 the eigenvalue equals the lower bound.",
        "2..4:1", "", "2..8:1"}},
    claim<"eigenvector", eigenvector>{{"Lemma 6",
        "(1, s, s^2, ...) is an eigenvector for lambda_0, and its norm is below 3 (w stands for d).",
        "2..4:1..5", "2..4:6..8", "2..4:1..60"}},
    claim<"pure-cycles", pure_cycles>{{"3.3",
        "A successor stays in the rotation class exactly when it appends the letter that it drops.",
        "2:1..6 3:1..3", "2:7..9", "2:1..16 3:1..10 4:1..8"}},
    claim<"rotation-embedding", rotation_embedding>{{"Definition 3, Lemma 8",
        "P(S_a(x)) = P(x)/r + a - x_0.",
        "2:1..5 3:2..3", "2:6..8 4:2..3", "2:1..16 3:1..10 4:1..8"}},
    claim<"mykkeltveit-minimum", mykkeltveit_minimum>{{"Definition 4, Theorem 3",
        "The Mykkeltveit set has one word in each class and leaves no cycle, for every choice of picks at"
        " the origin.",
        "2:1..6 3:2..3", "2:7..9 3:4 4:2..4", "2:1..16 3:1..10 4:1..8"}},
    claim<"mykkeltveit-original", mykkeltveit_original>{{"3.3",
        "With Mykkeltveit's own weights r^i, the word on the negative real axis, or else the one just "
        "above it, gives a second minimum decycling set. The one just below it does not.",
        "2:3..7 3:3..4", "2:8..10", "2:3..18 3:3..11 4:3..9"}},
    claim<"one-way", one_way>{{"Lemma 9, 3.5",
        "No word of the set is above the axis, and no word outside it leads from Im P <= 0 to Im P > 0.",
        "2:3..6 3:3", "2:7..8 3..4:4", "2:3..16 3:3..10 4:3..8"}},
    claim<"weight-in-rotation", weight_in_rotation>{{"Definition 5, Lemma 10",
        "Every successor turns Q clockwise by 2 pi/w about (-t, 0), whatever letter it appends.",
        "2:1..5 3:2..3", "2:6..8 4:2..3", "2:1..16 3:1..10 4:1..8"}},
    claim<"monotonicity", monotonicity>{{"Lemma 11",
        "For w >= 3, Re Q grows on each move within the closed upper half plane, unless Q is at its "
        "centre and stays there.",
        "2:3..6 3:3", "2:7..8 3..4:4", "2:3..16 3:3..10 4:3..8"}},
    claim<"monotonicity-erratum", monotonicity_erratum>{{"Lemma 11",
        "At w = 2, Re Q falls from the word 01.",
        "2..4:2", "", "2..8:2"}},
    claim<"subregion-steps", subregion_steps>{{"Definitions 6 and 7, Lemmas 12 and 13, S2",
        "A move about a centre at least 1/2 away gains at least sin^2(pi/w). With L the most words on a "
        "path in a half subregion: L <= (w^2/8 + 1)(w/2 + 1), a strip holds at most 2L + 2, a half plane "
        "at most Wmax (2L + 2) + (Wmax + 1) w + w/2, and a remaining path twice that.",
        "2:3..5 3:3", "2:6..8 3:4", "2:3..15 3:3..9 4:3..7"}},
    claim<"outer-regions", outer_regions>{{"S2",
        "No word has Re Q > 0 or Re Q < -Wmax, so the two bounds of w/4 steps there hold with nothing to "
        "count.",
        "2:2..6 3:2..3", "2:7..9", "2:2..16 3:2..10 4:2..8"}},
    claim<"complement", complement>{{"S2",
        "With sigma - 1 - a as the complement of a, P changes sign and edges map to edges.",
        "2:2..5 3:2..3", "2:6..8 4:2..3", "2:2..16 3:2..10 4:2..8"}},
    claim<"complement-erratum", complement_erratum>{{"S2",
        "The printed sigma - a is no letter for a = 0, and taken modulo sigma it does not negate P at "
        "0...01.",
        "2..4:2..4", "", "2..4:2..12"}},
    claim<"potential-drop", potential_drop>{{"S3",
        "On 200000 seeded points, those with a move inside R: the representative stays in R with Im at "
        "most sin(2 pi/w), a change of height costs at least 1.9 pi/w, and E drops by 2 pi/w at height 0,"
        " by 3.8 pi/w at a greater height and by 3.9 pi/w across heights.",
        "", "", "2:24..200/8 2..4:1000..10000/3000"}},
    claim<"potential-drop-erratum", potential_drop_erratum>{{"S3",
        "At d = 10/w the jump is more than 3 times -2 pi/w, and a representative can lie above sin(pi/w).",
        "", "", "2:1000..64000/9000"}},
    claim<"even-long-path", even_path_stays_above>{{"3.5, S4",
        "With all rounds j < w/6, each quadruple cancels, each round adds w + 1 words, and every word is "
        "above the axis.",
        "2:8..20/2", "2:22..40/2", "2:8..300/2 2:500"}},
    claim<"even-long-path-erratum", even_path_erratum>{{"3.5",
        "With ceil(w/8) rounds the walk leaves the half plane exactly when that many is w/6 or more: at w"
        " = 4, 6, 10, 12 and 18.",
        "2:4..18/2", "2:20..30/2", "2:4..130/2"}},
    claim<"even-path-margin", even_path_margin>{{"S5",
        "Rounds w/20 to w/10 of the even walk keep Im P above 0.05.",
        "2:10..22/4", "2:40", "2:10..300/2"}},
    claim<"odd-long-path", odd_path_stays_above>{{"S5",
        "From the word with tag b alone cleared, each round of imperfect quadruples takes at least w "
        "moves and ends real and within 7/w of -1, and every word is above the axis.",
        "2:11..21/2 2:41", "2:23..39/2 2:61", "2:11..301/2 2:501"}},
    claim<"odd-long-path-erratum", odd_path_erratum>{{"S5",
        "The printed start word is on the positive real axis, and the walk is below the axis at its first"
        " step.",
        "2:11..21/2", "2:23..41/2", "2:11..301/2"}},
    claim<"mykkeltveit-bounds", mykkeltveit_bounds>{{"Theorem 3",
        "The remaining path lies between w^2/4 and (sigma - 1) w^3/8, and is no shorter than the "
        "constructed path, which avoids the set. The constants are observed; the paper names none.",
        "2:2..11 3:2..5 4:2..4", "2:12..13", "2:2..24 3:2..14 4:2..12"}},
    claim<"uhs-without-scheme", uhs_without_scheme>{{"4",
        "All (2w - 1)-mers but 0^(w-1) 1 0^(w-1) hit every path of w words, and are no scheme's charged "
        "contexts.",
        "2:2", "3:2 2:3", "2:2..3 3..4:2"}},
    claim<"mds-counts", mds_counts>{{"4",
        "There are 2, 4, 30, 28, 68288 and 18432 binary minimum decycling sets for w = 2..7.",
        "2:2..7", "", "2:2..7"}},
    claim<"champarnaud-minimum", champarnaud_minimum>{{"4",
        "Champarnaud's set has one word in each class and leaves no cycle.",
        "2:1..8 3:1..4", "2:9..11 4:2..5", "2:1..20 3:1..12 4:1..10"}},
    claim<"champarnaud-longer", champarnaud_longer>{{"4",
        "For sigma = 2, Champarnaud's set leaves a path at least as long as Mykkeltveit's.",
        "2:2..9", "2:10..12", "2:2..24"}},
    claim<"champarnaud-longer-erratum", champarnaud_longer_erratum>{{"4",
        "For sigma = 3 and 4, it leaves a shorter one at w = 5.",
        "3..4:5", "", "3..4:5"}});
// clang-format on

/// An entry of the catalogue without its type, for use at run time.
struct listed_claim {
  std::string_view id;
  claim_function check;
  claim_facts facts;
};

inline std::vector<listed_claim> list() {
  std::vector<listed_claim> all;
  boost::hana::for_each(catalogue,
                        [&](const auto& entry) { all.push_back({entry.id, entry.check, entry.facts}); });
  return all;
}

}  // namespace uhs::claims
