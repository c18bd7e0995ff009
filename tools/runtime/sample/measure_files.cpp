#include <uhs/runtime/sample_files.hpp>

#include <algorithm>
#include <deque>

#include <uhs/runtime/conservation.hpp>
#include <uhs/runtime/resources.hpp>

namespace uhs {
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

std::uint32_t widest_gap(std::span<const std::uint32_t> at) {
  return detail::with_best_vectors([at] {
    std::uint32_t widest = 0;
    for (std::size_t i = 1; i < at.size(); ++i) widest = std::max(widest, at[i] - at[i - 1]);
    return widest;
  });
}

part_summary summary_of(const text_part& part, std::span<const std::uint32_t> at) {
  return {{at.size(), part.last - part.first, widest_gap(at)},
          part.start + (at.empty() ? 0 : at.front()),
          part.start + (at.empty() ? 0 : at.back()),
          part.ends_stretch};
}

/// A part that waits for its turn, and so owns its letters.
struct waiting_part {
  text_part place;
  letters text;
  /// After substitutions, if any are asked for.
  letters changed;
};

/// All that is measured of one scheme.
struct scheme_tally {
  explicit scheme_tally(const sampler& measured) : scheme(measured), conservation(measured.shape().k) {}

  void add(const waiting_part& waiting, const further_measures& further) {
    text_part part = waiting.place;
    part.text = waiting.text;
    const std::span<const std::uint32_t> at = selector.select(scheme, part);
    density.add(summary_of(part, at));
    if (further.gaps) gaps.add(part.start, at);
    if (part.ends_stretch) gaps.end_stretch();
    if (!further.rate) return;
    text_part mutant = part;
    mutant.text = waiting.changed;
    conservation.add(part, mutant.text, at, mutant_selector.select(scheme, mutant));
  }

  const sampler& scheme;
  part_sampler selector;
  part_sampler mutant_selector;
  running_density density;
  gap_counter gaps;
  conservation_counter conservation;
};

/// What the batches of one run share. Only their finish() changes it.
struct measurement {
  measurement(const std::vector<sampler>& schemes, const further_measures& asked)
      : further(asked), mutate(schemes.at(0).shape().sigma, asked.rate.value_or(0), asked.seed) {
    for (const sampler& chosen : schemes) {
      const bool needs_order = further.gaps || further.rate || !chosen.is_local();
      (needs_order ? in_order : in_any_order).push_back(&tallies.emplace_back(chosen));
    }
  }

  /// The threads share out the schemes, since each must see the parts in order.
  void add_in_order(std::vector<waiting_part>& parts) {
    for (waiting_part& part : parts) {
      if (further.rate) part.changed = mutate.applied_to(part.text, stretches, part.place.start);
      stretches += part.place.ends_stretch ? 1 : 0;
    }
    run_tasks(in_order.size(), [&](std::size_t i) {
      for (const waiting_part& part : parts) in_order[i]->add(part, further);
    });
  }

  particular_measures result_of(const scheme_tally& tally) const {
    particular_measures found{tally.density.total, tally.gaps.counts(), std::nullopt};
    const std::uint64_t length = found.kmers + stretches * (tally.scheme.shape().k - 1);
    if (further.rate && length > 0)
      found.conservation = static_cast<double>(tally.conservation.conserved()) / static_cast<double>(length);
    return found;
  }

  further_measures further;
  substitutions mutate;
  std::deque<scheme_tally> tallies;
  std::vector<scheme_tally*> in_any_order;
  std::vector<scheme_tally*> in_order;
  std::uint64_t stretches = 0;
};

struct measuring_job {
  measurement& whole;
  part_sampler selector = {};
  /// By part, then by scheme.
  std::vector<part_summary> summaries = {};
  std::vector<waiting_part> waiting = {};

  void work(const text_part& part) {
    for (const scheme_tally* tally : whole.in_any_order)
      summaries.push_back(summary_of(part, selector.select(tally->scheme, part)));
    if (!whole.in_order.empty()) waiting.push_back({part, {part.text.begin(), part.text.end()}, {}});
  }
  void finish() {
    for (std::size_t i = 0; i < summaries.size(); ++i)
      whole.in_any_order[i % whole.in_any_order.size()]->density.add(summaries[i]);
    summaries.clear();
    if (!waiting.empty()) whole.add_in_order(waiting);
    waiting.clear();
  }
};

}  // namespace

std::vector<particular_measures> measure_on(sequence_files& sequences, const alphabet& symbols,
                                            const std::vector<sampler>& schemes,
                                            const further_measures& further) {
  measurement whole(schemes, further);
  part_pipeline parts(schemes[0].shape(), symbols, measuring_job{whole});
  sequences.for_each_record([&](sequence_stream& record) { parts.add(record); });
  parts.finish();
  std::vector<particular_measures> results;
  results.reserve(schemes.size());
  for (const scheme_tally& tally : whole.tallies) results.push_back(whole.result_of(tally));
  return results;
}

}  // namespace uhs
