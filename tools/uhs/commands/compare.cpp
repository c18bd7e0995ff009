#include <cmath>

#include "../kernels/densities.hpp"
#include "../kernels/sampling.hpp"
#include "../options/sequences.hpp"
#include "../output/report.hpp"
#include "contenders.hpp"

namespace uhs::cli {
namespace {

struct compare_options {
  alphabet_options letters;
  std::optional<unsigned> w;
  std::optional<unsigned> k;
  bool canonical = false;
  std::optional<double> rate;
  sequence_options sequences;
  file_options reading;
  common_options common;

  void declare(option_list& list) {
    letters.declare(list, "DNA");
    list.number("-w,--window", w, "Window, in k-mers").required();
    list.number("-k,--kmer-length", k, "Length of a k-mer").required();
    list.flag("--canonical", canonical, "Select the same k-mers on both strands");
    list.rate("--mutate", rate, "Add the conservation under substitutions at this rate");
    sequences.declare(list);
    reading.declare(list);
    common.declare(list);
  }
};

struct ranked_scheme {
  scheme_options flags;
  chosen_scheme scheme;
  density_estimate density = {};
  std::optional<double> conservation = {};

  bool has_own_flags() const { return flags.set.smer || flags.ties; }
};

void measure_on_records(std::vector<ranked_scheme>& all, sequence_files& records,
                        const compare_options& asked) {
  std::vector<chosen_scheme> schemes;
  schemes.reserve(all.size());
  for (const ranked_scheme& one : all) schemes.push_back(one.scheme);
  const std::vector<particular_measures> found =
      measure_on(records, schemes, {false, asked.rate, asked.common.seed});
  if (found[0].kmers == 0) throw input_error("no record holds a window");
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto selected = static_cast<double>(found[i].selected);
    const auto kmers = static_cast<double>(found[i].kmers);
    // On a short sequence some flags win by luck, by about this many selections.
    const double luck = std::sqrt(selected);
    all[i].density = {selected / kmers, (selected - luck) / kmers, (selected + luck) / kmers, found[i].kmers};
    all[i].conservation = found[i].conservation;
  }
}

bool is_clearly_lower(const density_estimate& one, const density_estimate& other) {
  return one.high < other.low && one.mean < other.mean * (1 - least_gain);
}

/// Each scheme comes before its contenders. Keeps it, and the one that beats it, if any does; least density
/// first.
std::vector<ranked_scheme> winners_among(const std::vector<ranked_scheme>& all) {
  std::vector<ranked_scheme> kept;
  for (const ranked_scheme& one : all) {
    if (one.has_own_flags()) {
      if (!is_clearly_lower(one.density, kept.back().density)) continue;
      if (kept.back().has_own_flags()) kept.pop_back();
    }
    kept.push_back(one);
  }
  std::vector<std::pair<double, std::size_t>> ranking;
  ranking.reserve(kept.size());
  for (const ranked_scheme& one : kept) ranking.emplace_back(one.density.mean, ranking.size());
  std::ranges::sort(ranking);
  std::vector<ranked_scheme> rows;
  rows.reserve(kept.size());
  for (const auto& [density, i] : ranking) rows.push_back(kept[i]);
  return rows;
}

struct density_bounds {
  spelled_fraction forward;
  spelled_fraction any;

  const spelled_fraction& of(const ranked_scheme& row) const {
    return row.scheme.covers_forward_scheme ? forward : any;
  }
};

std::string table_of(const std::vector<ranked_scheme>& rows, const density_bounds& bounds,
                     const compare_options& asked, bool is_on_records) {
  std::size_t width = 24;
  bool shows_both = false;
  for (const ranked_scheme& row : rows) {
    width = std::max(width, row.flags.title().size());
    shows_both = shows_both || !row.scheme.covers_forward_scheme;
  }
  std::string table = fmt::format("alphabet {}\n", rows.at(0).scheme.symbols.symbols());
  table += fmt::format("{:<{}} {:>7}  {}{}\n", "scheme", width, "density", asked.rate ? "conservation  " : "",
                       shows_both ? "times g'" : "times the bound");
  for (const ranked_scheme& row : rows) {
    table += fmt::format("{:<{}} {:>7.4f}  {}{:.2f}\n", row.flags.title(), width, row.density.mean,
                         row.conservation ? fmt::format("{:>12.4f}  ", *row.conservation) : "",
                         row.density.mean / bounds.forward.decimal);
  }
  const auto add_bound = [&](std::string_view label, const spelled_fraction& bound, std::string_view rest) {
    table += fmt::format("{:<{}} {:>7.4f}{}\n", label, width, bound.decimal, rest);
  };
  if (shows_both) {
    add_bound(is_on_records ? "g', on random text" : "g'", bounds.forward,
              asked.canonical ? "  a lower bound for the rows without --mod or --ties"
                              : "  a lower bound for the rows without --ties");
    add_bound("1/w", bounds.any, "  a lower bound for every row");
  } else {
    add_bound(is_on_records ? "bound on random text" : "lower bound", bounds.forward, "");
  }
  return table;
}

json json_of(const std::vector<ranked_scheme>& rows, const density_bounds& bounds, window_shape s,
             bool canonical) {
  std::vector<json> schemes;
  for (const ranked_scheme& row : rows) {
    json::members fields{{"scheme", row.flags.title()},
                         {"density", row.density.mean},
                         {"density_value", row.density.mean},
                         {"best_lower_bound", bounds.of(row).exact}};
    if (row.conservation) fields.emplace_back("conservation", *row.conservation);
    schemes.push_back(json::object(fields));
  }
  return json::object({{"sigma", s.sigma},
                       {"alphabet", rows.at(0).scheme.symbols.symbols()},
                       {"w", s.w},
                       {"k", s.k},
                       {"canonical", canonical},
                       {"schemes", schemes},
                       {"best_lower_bound", (canonical ? bounds.any : bounds.forward).exact},
                       {"forward_lower_bound", bounds.forward.exact}});
}

exit_status run(const compare_options& asked) {
  const std::vector<std::string> files = asked.sequences.files();
  output_file out = asked.common.open_output(files);
  std::optional<sequence_files> records;
  if (!files.empty()) records.emplace(files, asked.reading.chosen());
  const alphabet usual = records ? records->usual_alphabet() : alphabet::dna();
  const window_shape s = checked_window(
      {asked.letters.given_alphabet().value_or(usual).sigma(), asked.w.value_or(1), asked.k.value_or(1)});
  const std::uint64_t seed = asked.common.seed;
  const contender_search search{s, usual, seed, records.has_value()};
  std::vector<ranked_scheme> all;
  for (const scheme_options& plain : built_in_schemes(asked.letters, s, asked.canonical)) {
    for (const scheme_options& flags : search.contenders_of(plain)) {
      ranked_scheme one{flags, make_scheme(flags, usual, seed)};
      if (!records) one.density = quick_density(one.scheme, seed, usual_estimate_length);
      all.push_back(std::move(one));
    }
  }
  if (records) measure_on_records(all, *records, asked);
  std::vector<ranked_scheme> rows = winners_among(all);
  if (asked.rate && !records) {
    for (ranked_scheme& row : rows) row.conservation = conservation_of(row.scheme, *asked.rate, seed).mean;
  }

  const density_bounds bounds{lower_bound_for(s, true, true), lower_bound_for(s, false, true)};
  out.write(asked.common.json ? json_of(rows, bounds, s, asked.canonical).dump() + '\n'
                              : table_of(rows, bounds, asked, records.has_value()));
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_compare(parser& commands) {
  commands.add<compare_options>({"compare", "Rank the built-in schemes by density", "-k 21 -w 11"}, run);
}

}  // namespace uhs::cli
