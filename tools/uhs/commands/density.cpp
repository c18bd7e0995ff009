#include <uhs/schemes/mod_scheme.hpp>

#include "../kernels/densities.hpp"
#include "../kernels/sampling.hpp"
#include "../options/sequences.hpp"
#include "../output/report.hpp"

namespace uhs::cli {
namespace {

struct density_options {
  scheme_options scheme;
  sequence_options sequences;
  common_options common;

  void declare(option_list& list) {
    scheme.declare(list);
    sequences.declare(list);
    common.declare(list);
  }
};

/// Gives the decimal value.
double add_exact(report& result, const std::string& key, const spelled_fraction& value) {
  const auto& [exact, decimal] = value;
  result.add(key, exact,
             exact.size() <= 60 ? fmt::format("{} ({:.6g})", exact, decimal)
                                : fmt::format("{:.6g} (--json gives the fraction)", decimal));
  return decimal;
}

std::optional<double> add_particular_density(report& result, const particular_density& found) {
  result.add("selected", found.selected);
  result.add("positions", found.kmers);
  result.add("max_gap", found.max_gap);
  if (found.kmers > 0) return add_exact(result, "density", share_of(found.selected, found.kmers));
  result.add("density", nullptr, "none: no record holds a window");
  return std::nullopt;
}

void add_bounds(report& result, const chosen_scheme& scheme, std::optional<double> density) {
  if (!scheme.has_windows) {
    for (const char* key : {"lower_bound", "best_lower_bound"}) result.set(key, nullptr);
    return;
  }
  const spelled_fraction bound = lower_bound_for(scheme.shape, scheme.is_forward, false);
  result.set("lower_bound", bound.exact);
  const double best =
      add_exact(result, "best_lower_bound", lower_bound_for(scheme.shape, scheme.is_forward, true));
  if (!density) return;
  result.set("ratio_to_bound", *density / bound.decimal);
  result.add("ratio_to_best_bound", *density / best, fmt::format("{:.4f}", *density / best));
}

double add_expected_density(report& result, const chosen_scheme& scheme, std::uint64_t seed) {
  const std::optional<spelled_fraction> exact = exact_density_of(scheme);
  result.set("exact", exact.has_value());
  if (exact) return add_exact(result, "density", *exact);
  const density_estimate found = estimated_density_of(scheme, seed);
  result.add("density", found.mean,
             fmt::format("{:.6g} (an estimate: there are too many contexts to try them all)", found.mean));
  result.add(
      "interval", std::vector{found.low, found.high},
      fmt::format("{:.6g} to {:.6g} (95%, from {} positions)", found.low, found.high, found.positions));
  return found.mean;
}

exit_status run(const density_options& asked) {
  const std::vector<std::string> files = asked.sequences.files();
  output_file out = asked.common.open_output(asked.scheme.inputs_with(files));
  std::optional<sequence_files> records;
  if (!files.empty()) records.emplace(files, asked.scheme.reading.chosen());
  const chosen_scheme chosen =
      make_scheme(asked.scheme, records ? records->usual_alphabet() : alphabet::digits(2), asked.common.seed);
  const window_shape s = chosen.shape;
  report result;
  result.add("scheme", asked.scheme.name);
  if (asked.scheme.mod) result.add("t", mod_length(s));
  if (asked.scheme.canonical) result.add("canonical", true);
  result.add("sigma", s.sigma);
  result.add("w", s.w);
  result.add("k", s.k);
  const std::optional<double> density =
      records ? add_particular_density(result, measure_on(*records, {chosen})[0])
              : add_expected_density(result, chosen, asked.common.seed);
  result.add("forward", chosen.is_forward);
  add_bounds(result, chosen, density);
  result.publish(asked.common, out);
  return exit_status::holds;
}

}  // namespace

void add_density(parser& commands) {
  commands.add<density_options>({"density", "Find the density of a sampling scheme", "sus-anchor -s 4 -w 8"},
                                run);
}

}  // namespace uhs::cli
