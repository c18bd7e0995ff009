#include <cmath>

#include <uhs/runtime/selection.hpp>
#include <uhs/schemes/lower_bound.hpp>

#include "../chosen_scheme.hpp"
#include "../report.hpp"
#include "../sequence_files.hpp"

namespace uhs::cli {
namespace {

struct density_options {
  scheme_options scheme;
  std::vector<std::string> sequences;
  std::vector<std::string> more_sequences;
  common_options common;

  void declare(option_list& list) {
    scheme.declare(list);
    list.text("--sequence", sequences, "Measure on these FASTA or FASTQ files, not on random text")
        .shown_as("FILE")
        .one_at_a_time();
    list.text("files", more_sequences, "More of them");
    common.declare(list);
  }
};

double to_double(const big_fraction& value) {
  return std::ldexp(((value.numerator() << 100) / value.denominator()).convert_to<double>(), -100);
}

double add_exact(report& result, const std::string& key, const big_fraction& value) {
  const std::string exact = to_string(value);
  const double decimal = to_double(value);
  result.add(key, exact,
             exact.size() <= 60 ? fmt::format("{} ({:.6g})", exact, decimal)
                                : fmt::format("{:.6g} (--json gives the fraction)", decimal));
  return decimal;
}

std::optional<double> add_particular_density(report& result, sequence_files& sequences,
                                             const chosen_scheme& chosen) {
  std::uint64_t selected = 0;
  std::uint64_t kmers = 0;
  std::uint64_t max_gap = 0;
  std::optional<std::uint64_t> last;
  record_sampler selector(chosen.scheme, chosen.symbols);
  sequences.for_each_record([&](sequence_stream& record) {
    selector.sample(record, [&](const selection& part) {
      const std::span<const std::uint64_t> at = part.positions;
      kmers += part.kmers;
      selected += at.size();
      std::uint64_t widest = last && !at.empty() ? at[0] - *last : 0;
      for (std::size_t i = 1; i < at.size(); ++i) widest = std::max(widest, at[i] - at[i - 1]);
      max_gap = std::max(max_gap, widest);
      if (!at.empty()) last = at.back();
      if (part.ends_stretch) last.reset();
    });
  });
  result.add("selected", selected);
  result.add("positions", kmers);
  result.add("max_gap", max_gap);
  if (kmers > 0) return add_exact(result, "density", big_fraction(selected, kmers));
  result.add("density", nullptr, "none: no record holds a window");
  return std::nullopt;
}

double add_expected_density(report& result, const sampler& scheme, std::uint64_t seed) {
  const std::optional<big_fraction> exact = scheme.exact_density();
  result.set("exact", exact.has_value());
  if (exact) return add_exact(result, "density", *exact);
  const density_estimate found = scheme.estimate_density(seed);
  result.add("density", found.mean,
             fmt::format("{:.6g} (an estimate: there are too many contexts to try them all)", found.mean));
  result.add(
      "interval", std::vector{found.low, found.high},
      fmt::format("{:.6g} to {:.6g} (95%, from {} positions)", found.low, found.high, found.positions));
  return found.mean;
}

exit_status run(const density_options& asked) {
  if (asked.sequences.empty() && !asked.more_sequences.empty())
    throw input_error("sequence files go after --sequence");
  std::vector<std::string> files = asked.sequences;
  files.insert(files.end(), asked.more_sequences.begin(), asked.more_sequences.end());
  output_file out = asked.common.open_output(asked.scheme.inputs_with(files));
  std::optional<sequence_files> records;
  if (!files.empty()) records.emplace(files);
  const chosen_scheme chosen =
      asked.scheme.choose(records ? records->usual_alphabet() : alphabet::digits(2), asked.common.seed);
  const window_shape s = chosen.scheme.shape();
  report result;
  result.add("scheme", asked.scheme.name);
  result.add("sigma", s.sigma);
  result.add("w", s.w);
  result.add("k", s.k);
  const std::optional<double> density = records
                                            ? add_particular_density(result, *records, chosen)
                                            : add_expected_density(result, chosen.scheme, asked.common.seed);
  result.add("forward", chosen.scheme.is_forward());
  const double bound =
      add_exact(result, "lower_bound",
                chosen.scheme.is_forward() ? forward_lower_bound<big_integer>(s) : big_fraction(1, s.w));
  if (density) result.add("ratio_to_bound", *density / bound, fmt::format("{:.4f}", *density / bound));
  result.publish(asked.common, out);
  return exit_status::holds;
}

}  // namespace

void add_density(parser& commands) {
  commands.add<density_options>({"density", "Find the density of a sampling scheme", "sus-anchor -s 4 -w 8"},
                                run);
}

}  // namespace uhs::cli
