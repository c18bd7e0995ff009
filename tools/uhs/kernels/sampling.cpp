#include "sampling.hpp"

#include <uhs/runtime/selection.hpp>

#include "../output/interval_writer.hpp"
#include "../output/name_check.hpp"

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

[[gnu::flatten, UHS_HOT]] std::uint32_t widest_gap(std::span<const std::uint32_t> at) {
  std::uint32_t widest = 0;
  for (std::size_t i = 1; i < at.size(); ++i) widest = std::max(widest, at[i] - at[i - 1]);
  return widest;
}

struct measuring_job {
  const std::vector<chosen_scheme>& schemes;
  std::vector<running_density>& running;
  part_sampler selector = {};
  /// By part, then by scheme.
  std::vector<part_summary> summaries = {};

  void work(const text_part& part) {
    for (const chosen_scheme& chosen : schemes) {
      const std::span<const std::uint32_t> at = selector.select(*chosen.kernel, part);
      summaries.push_back({{at.size(), part.last - part.first, widest_gap(at)},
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

struct sampling_job {
  const sampler& scheme;
  interval_writer intervals;
  std::function<void(std::string_view)> write;
  part_sampler selector = {};

  void work(const text_part& part) { intervals.write(part, selector.select(scheme, part)); }
  void finish() { write(intervals.take()); }
};

}  // namespace

std::vector<particular_density> measure_on(sequence_files& sequences,
                                           const std::vector<chosen_scheme>& schemes) {
  std::vector<running_density> running(schemes.size());
  part_pipeline parts(schemes[0].shape, schemes[0].symbols, measuring_job{schemes, running});
  sequences.for_each_record([&](sequence_stream& record) { parts.add(record); });
  parts.finish();
  std::vector<particular_density> totals(running.size());
  std::ranges::transform(running, totals.begin(), &running_density::total);
  return totals;
}

void write_selections(sequence_files& sequences, const chosen_scheme& chosen, bool as_json,
                      output_file& out) {
  bool drops_comma = as_json;
  const auto write = [&](std::string_view text) {
    if (!text.empty()) out.write(text.substr(std::exchange(drops_comma, false) ? 1 : 0));
  };
  if (as_json) out.write(R"({"intervals":[)");
  const interval_writer intervals(chosen.shape, as_json, chosen.kernel->reads_both_strands());
  part_pipeline parts(chosen.shape, chosen.symbols, sampling_job{*chosen.kernel, intervals, write});
  name_check names;
  sequences.for_each_record([&](sequence_stream& record) {
    names.look_at(record);
    parts.add(record);
  });
  parts.finish();
  if (as_json) out.write("]}\n");
}

}  // namespace uhs::cli
