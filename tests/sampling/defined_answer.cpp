#include <algorithm>

#include <uhs/core/strands.hpp>
#include <uhs/schemes/ties.hpp>

#include "subjects.hpp"

namespace uhs::test::dna {

/// An order of the anchors of one stretch, whose ranks are known.
struct known_ranks {
  const letter* stretch;
  const std::uint64_t* ranks;
  std::uint64_t operator()(letter_view anchor) const { return ranks[anchor.data() - stretch]; }
};

/// The position that each window goes with.
std::vector<std::size_t> windows_choices(const sampling_options& options, window_shape anchors,
                                         const std::vector<std::uint64_t>& ranks, letter_view stretch) {
  std::vector<std::size_t> choices;
  std::size_t held = 0;
  for (std::size_t start = 0; start + anchors.w <= ranks.size(); ++start) {
    const std::uint64_t least = std::ranges::min(std::span(ranks).subspan(start, anchors.w));
    std::size_t left = start, right = start + anchors.w - 1;
    while (ranks[left] != least) ++left;
    while (ranks[right] != least) --right;
    if (start == 0 || held < start || ranks[held] != least) held = right;
    const auto selected_by = [&](std::size_t anchor) { return start + (anchor - start) % options.w; };
    const auto takes_right = [&] {
      const std::int64_t vote = detail::strand_vote(stretch.subspan(start, anchors.window().w), 4);
      if (settled_ties(options.ties, strands::both, options.mod) == tie_rule::majority && vote != 0)
        return vote < 0;
      return std::ranges::lexicographical_compare(
          reverse_complement(stretch.subspan(selected_by(right), options.k), 4),
          stretch.subspan(selected_by(left), options.k));
    };
    choices.push_back(selected_by(options.ties == tie_rule::robust                      ? held
                                  : options.canonical && left != right && takes_right() ? right
                                                                                        : left));
  }
  return choices;
}

void add_stretch(answer& all, const subject& scheme, const sampling_options& options, std::size_t offset,
                 letter_view stretch) {
  const window_shape s{4, options.w, options.k};
  const window_shape anchors = options.mod ? mod_anchors(s) : s;
  if (stretch.size() < (scheme.has_windows ? s.window().w : s.k)) return;
  const std::vector<std::uint64_t> values = scheme.values(options, anchors, stretch);
  const auto in_text = [&](std::size_t at) { return static_cast<std::uint32_t>(offset + at); };

  std::vector<std::size_t> positions;
  const known_ranks order{stretch.data(), values.data()};
  const strands read = options.canonical ? strands::both : strands::forward;
  if (!scheme.has_windows) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i] != 0) positions.push_back(i);
    }
  } else if (options.mod) {
    positions = selected_with_ties(mod_scheme(s, order), stretch, read, options.ties);
  } else {
    positions = selected_with_ties(minimizer_scheme(s, order), stretch, read, options.ties);
  }

  for (const std::size_t at : positions) {
    const letter_view kmer = stretch.subspan(at, s.k);
    const bool is_lesser = is_canonical(kmer, 4);
    all.positions.push_back(in_text(at));
    if (options.with_strands) all.strands.push_back(is_lesser ? strand::forward : strand::reverse);
    if (options.with_kmers)
      all.kmers.push_back(options.canonical && !is_lesser ? reverse_complement(encode(kmer, 4), s.kmer())
                                                          : encode(kmer, 4));
  }

  if (!options.with_super_kmers) return;
  const std::vector<std::size_t> choices = windows_choices(options, anchors, values, stretch);
  for (std::size_t start = 0; start < choices.size(); ++start) {
    if (start > 0 && choices[start] == choices[start - 1]) {
      ++all.super_kmers.back()[1];
    } else {
      all.super_kmers.push_back({in_text(start), s.window().w, in_text(choices[start])});
    }
  }
}

answer defined_answer(const subject& scheme, const sampling_options& options, std::string_view text) {
  answer all;
  letters stretch;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    const std::size_t found =
        i < text.size() ? std::string_view("AaCcGgTtUu").find(text[i]) : std::string_view::npos;
    if (found != std::string_view::npos) {
      stretch.push_back(static_cast<letter>(std::min<std::size_t>(found / 2, 3)));
      continue;
    }
    add_stretch(all, scheme, options, i - stretch.size(), stretch);
    stretch.clear();
  }
  return all;
}

}  // namespace uhs::test::dna
