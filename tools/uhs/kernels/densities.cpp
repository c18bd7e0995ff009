#include "densities.hpp"

#include <cmath>

#include <uhs/schemes/lower_bound.hpp>

namespace uhs::cli {
namespace {

/// What one scheme selected in one part, with its ends for the gaps between parts.
struct part_summary {
  particular_density counts;
  std::uint64_t first;
  std::uint64_t last;
  bool ends_stretch;
};

struct running_density {
  particular_density total;
  std::optional<std::uint64_t> last;

  void add(const part_summary& part) {
    total.selected += part.counts.selected;
    total.kmers += part.counts.kmers;
    if (part.counts.selected > 0) {
      total.max_gap = std::max({total.max_gap, part.counts.max_gap, part.first - last.value_or(part.first)});
      last = part.last;
    }
    if (part.ends_stretch) last.reset();
  }
};

struct measuring_job {
  const std::vector<chosen_scheme>& schemes;
  std::vector<running_density>& running;
  part_sampler selector = {};
  /// By part, then by scheme.
  std::vector<part_summary> summaries = {};

  void work(const text_part& part) {
    for (const chosen_scheme& chosen : schemes) {
      const std::span<const std::uint32_t> at = selector.select(chosen.scheme, part);
      std::uint32_t widest = 0;
      for (std::size_t i = 1; i < at.size(); ++i) widest = std::max(widest, at[i] - at[i - 1]);
      summaries.push_back({{at.size(), part.last - part.first, widest},
                           part.start + (at.empty() ? 0 : at.front()),
                           part.start + (at.empty() ? 0 : at.back()),
                           part.ends_stretch});
    }
  }
  void finish() {
    for (std::size_t i = 0; i < summaries.size(); ++i) running[i % running.size()].add(summaries[i]);
    summaries.clear();
  }
};

}  // namespace

void sequence_options::declare(option_list& list) {
  list.text("--sequence", first, "Measure on these FASTA or FASTQ files, not on random text")
      .shown_as("FILE")
      .one_at_a_time();
  list.text("files", more, "More of them");
}

std::vector<std::string> sequence_options::files() const {
  if (first.empty() && !more.empty()) throw input_error("sequence files go after --sequence");
  std::vector<std::string> all = first;
  all.insert(all.end(), more.begin(), more.end());
  return all;
}

std::vector<particular_density> measure_on(sequence_files& sequences,
                                           const std::vector<chosen_scheme>& schemes) {
  std::vector<running_density> running(schemes.size());
  sequences.run(schemes[0].scheme.shape(), schemes[0].symbols, measuring_job{schemes, running},
                [](const sequence_stream&) {});
  std::vector<particular_density> totals(running.size());
  std::ranges::transform(running, totals.begin(), &running_density::total);
  return totals;
}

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

big_fraction lower_bound_for(window_shape s, bool is_forward, bool is_best) {
  if (!is_forward) return {1, s.w};
  return is_best ? best_forward_lower_bound<big_integer>(s) : forward_lower_bound<big_integer>(s);
}

double quick_density(const sampler& scheme, std::uint64_t seed, std::size_t length) {
  const std::optional<big_fraction> exact = scheme.exact_density(64 * length);
  return exact ? to_double(*exact) : scheme.estimate_density(seed, length).mean;
}

}  // namespace uhs::cli
