#include <numeric>

#include "../kernels/densities.hpp"
#include "../kernels/sampling.hpp"
#include "../options/sequences.hpp"
#include "../output/report.hpp"

namespace uhs::cli {
namespace {

struct compare_options {
  alphabet_options letters;
  std::optional<unsigned> w;
  std::optional<unsigned> k;
  bool canonical = false;
  sequence_options sequences;
  file_options reading;
  common_options common;

  void declare(option_list& list) {
    letters.declare(list, "Alphabet size (default: DNA)");
    list.number("-w,--window", w, "Window, in k-mers").required();
    list.number("-k,--kmer-length", k, "Length of a k-mer").required();
    list.flag("--canonical", canonical, "Select the same k-mers on both strands");
    sequences.declare(list);
    reading.declare(list);
    common.declare(list);
  }
};

std::vector<double> densities_of(const std::vector<chosen_scheme>& schemes,
                                 std::optional<sequence_files>& records, std::uint64_t seed) {
  std::vector<double> densities;
  if (!records) {
    for (const chosen_scheme& chosen : schemes) densities.push_back(quick_density(chosen, seed, 1 << 17));
    return densities;
  }
  for (const particular_density& found : measure_on(*records, schemes, {})) {
    if (found.kmers == 0) throw input_error("no record holds a window");
    densities.push_back(static_cast<double>(found.selected) / static_cast<double>(found.kmers));
  }
  return densities;
}

exit_status run(const compare_options& asked) {
  const std::vector<std::string> files = asked.sequences.files();
  output_file out = asked.common.open_output(files);
  std::optional<sequence_files> records;
  if (!files.empty()) records.emplace(files, asked.reading.chosen());
  const alphabet usual = records ? records->usual_alphabet() : alphabet::dna();
  const window_shape s = checked_window(
      {asked.letters.given_alphabet().value_or(usual).sigma(), asked.w.value_or(1), asked.k.value_or(1)});
  const std::vector<scheme_options> candidates = built_in_schemes(asked.letters, s, asked.canonical);
  std::vector<chosen_scheme> schemes;
  schemes.reserve(candidates.size());
  for (const scheme_options& one : candidates) schemes.push_back(make_scheme(one, usual, asked.common.seed));
  const std::vector<double> densities = densities_of(schemes, records, asked.common.seed);
  std::vector<std::size_t> ranking(schemes.size());
  std::iota(ranking.begin(), ranking.end(), std::size_t{0});
  std::ranges::sort(ranking, {}, [&](std::size_t i) { return std::pair(densities[i], i); });

  const spelled_fraction bound = lower_bound_for(s, !asked.canonical, true);
  std::vector<json> rows;
  std::string table = fmt::format("{:<24} {:>7}  {}\n", "scheme", "density", "times the bound");
  for (const std::size_t i : ranking) {
    rows.push_back(json::object({{"scheme", candidates[i].title()}, {"density", densities[i]}}));
    table += fmt::format("{:<24} {:>7.4f}  {:.2f}\n", candidates[i].title(), densities[i],
                         densities[i] / bound.decimal);
  }
  table += fmt::format("{:<24} {:>7.4f}\n", records ? "bound on random text" : "lower bound", bound.decimal);
  const json whole = json::object({{"sigma", s.sigma},
                                   {"w", s.w},
                                   {"k", s.k},
                                   {"canonical", asked.canonical},
                                   {"schemes", rows},
                                   {"best_lower_bound", bound.exact}});
  out.write(asked.common.json ? whole.dump() + '\n' : table);
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_compare(parser& commands) {
  commands.add<compare_options>(
      {"compare", "Rank the built-in schemes by density", "-k 21 -w 11 --sequence genome.fa.gz"}, run);
}

}  // namespace uhs::cli
