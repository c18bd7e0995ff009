#include <cmath>

#include <uhs/runtime/sequence_reader.hpp>
#include <uhs/schemes/lower_bound.hpp>

#include "chosen_scheme.hpp"
#include "interval_writer.hpp"
#include "report.hpp"

namespace uhs::cli {
namespace {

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

/// Sequences are DNA unless they start with a digit.
alphabet usual_alphabet(const sequence_reader& records) {
  return !records.text().empty() && detail::is_digit(records.text()[0]) ? alphabet::digits(2)
                                                                        : alphabet::dna();
}

/// Calls visit(k-mers, selected positions) for each stretch that holds a window.
template <class Visit>
void sample_records(sequence_reader& records, const chosen_scheme& chosen, Visit&& visit) {
  const window_shape s = chosen.scheme.shape();
  std::vector<std::uint8_t> marks;
  std::vector<std::uint32_t> positions;
  do {
    records.for_each_stretch(chosen.symbols, [&](std::size_t start, letter_view stretch) {
      if (stretch.size() < s.window().w) return;
      chosen.scheme.mark(stretch, marks);
      positions.resize(static_cast<std::size_t>(std::ranges::count(marks, 1)) + 1);
      std::uint32_t* next = positions.data();
      auto position = static_cast<std::uint32_t>(start);
      for (const std::uint8_t mark : marks) {
        *next = position++;
        next += mark;
      }
      positions.pop_back();
      visit(stretch.size() - s.k + 1, positions);
    });
  } while (records.next());
}

std::optional<double> add_particular_density(report& result, sequence_reader& records,
                                             const chosen_scheme& chosen) {
  std::uint64_t selected = 0;
  std::uint64_t kmers = 0;
  std::uint32_t max_gap = 0;
  sample_records(records, chosen, [&](std::size_t count, const std::vector<std::uint32_t>& positions) {
    kmers += count;
    selected += positions.size();
    for (std::size_t i = 1; i < positions.size(); ++i)
      max_gap = std::max(max_gap, positions[i] - positions[i - 1]);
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
      "interval", {found.low, found.high},
      fmt::format("{:.6g} to {:.6g} (95%, from {} positions)", found.low, found.high, found.positions));
  return found.mean;
}

}  // namespace

exit_status run_density(const request& asked) {
  detail::output_file out(asked.output);
  std::optional<sequence_reader> records;
  if (!asked.sequence.empty()) records.emplace(asked.sequence);
  const chosen_scheme chosen = choose_scheme(asked, records ? usual_alphabet(*records) : alphabet::digits(2));
  const window_shape s = chosen.scheme.shape();
  report result;
  result.add("scheme", asked.name);
  result.add("sigma", s.sigma);
  result.add("w", s.w);
  result.add("k", s.k);
  const std::optional<double> density = records ? add_particular_density(result, *records, chosen)
                                                : add_expected_density(result, chosen.scheme, asked.seed);
  result.add("forward", chosen.scheme.is_forward());
  const double bound =
      add_exact(result, "lower_bound",
                chosen.scheme.is_forward() ? forward_lower_bound<big_integer>(s) : big_fraction(1, s.w));
  if (density) result.add("ratio_to_bound", *density / bound, fmt::format("{:.4f}", *density / bound));
  result.publish(asked, out);
  return exit_status::holds;
}

exit_status run_sample(const request& asked) {
  detail::output_file out(asked.output);
  sequence_reader records(asked.sequence);
  const chosen_scheme chosen = choose_scheme(asked, usual_alphabet(records));
  interval_writer intervals(out, asked.json);
  if (asked.json) out.write(R"({"intervals":[)");
  sample_records(records, chosen, [&](std::size_t, const std::vector<std::uint32_t>& starts) {
    intervals.write(records.name(), starts, chosen.scheme.shape().k);
  });
  if (asked.json) out.write("]}\n");
  out.commit();
  return exit_status::holds;
}

}  // namespace uhs::cli
