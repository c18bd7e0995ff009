#include <uhs/runtime/conservation.hpp>

#include <algorithm>
#include <utility>

#include <tbb/enumerable_thread_specific.h>

#include <uhs/core/random.hpp>

#include "trial_texts.hpp"

namespace uhs {

substitutions::substitutions(unsigned sigma, double rate, std::uint64_t seed)
    : sigma_(sigma), salt_(detail::scramble(detail::scramble(seed) + 1)) {
  if (!(rate >= 0 && rate <= 1)) throw input_error("a rate of substitutions must be between 0 and 1");
  threshold_ = static_cast<std::uint64_t>(rate * 0x1p53);
}

letters substitutions::applied_to(letter_view part, std::uint64_t text_number, std::uint64_t start) const {
  letters changed(part.begin(), part.end());
  const std::uint64_t salt = detail::scramble(salt_ + text_number);
  for (std::size_t i = 0; i < changed.size(); ++i) {
    const std::uint64_t draw = detail::scramble(salt + (start + i) * random_order::base);
    if (draw >> 11 < threshold_)
      changed[i] =
          static_cast<letter>((part[i] + 1 + detail::random_stream(draw).below(sigma_ - 1)) % sigma_);
  }
  return changed;
}

void conservation_counter::add(const text_part& part, letter_view changed,
                               std::span<const std::uint32_t> before, std::span<const std::uint32_t> after) {
  std::size_t next = 0;
  std::size_t same_to = 0;
  for (const std::size_t at : before) {
    while (next < after.size() && after[next] < at) ++next;
    if (next == after.size() || after[next] != at) continue;
    same_to = std::max(same_to, at);
    while (same_to < at + k_ && part.text[same_to] == changed[same_to]) ++same_to;
    if (same_to == at + k_) cover(part.start + at, part.start + at + k_);
  }
  if (part.ends_stretch) counted_to_ = first_;
}

void conservation_counter::cover(std::uint64_t from, std::uint64_t to) {
  from = std::max(from, counted_to_);
  to = std::min(to, last_);
  if (from >= to) return;
  conserved_ += to - from;
  counted_to_ = to;
}

density_estimate estimate_conservation(const sampler& scheme, double rate, std::uint64_t seed,
                                       std::size_t letters_in_each) {
  const substitutions mutate(scheme.shape().sigma, rate, seed);
  // Fresh buffers for each string would cost more than the sampling.
  tbb::enumerable_thread_specific<std::pair<part_sampler, part_sampler>> samplers;
  return detail::share_in_random_strings(
      scheme.shape(), seed, letters_in_each, [&](const detail::trial_text& trial, std::size_t number) {
        auto& [before, after] = samplers.local();
        const letters changed = mutate.applied_to(trial.text, number, 0);
        const text_part whole{{}, 0, trial.text, 0, trial.last, true};
        conservation_counter counter(scheme.shape().k, trial.first, trial.last);
        counter.add(whole, changed, before.select(scheme, whole),
                    after.select(scheme, {{}, 0, changed, 0, trial.last, true}));
        return counter.conserved();
      });
}

}  // namespace uhs
