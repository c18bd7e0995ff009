#pragma once

#include <array>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <uhs/sample.hpp>
#include <uhs/schemes/scheme.hpp>

/// Each scheme of dna_sampler beside its definition. Their types are hidden, so that one file compiles them.
namespace uhs::test::dna {

/// A copy of a sampler's views.
struct answer {
  answer() = default;
  answer(const selections& seen)
      : positions(seen.positions.begin(), seen.positions.end()),
        kmers(seen.kmers.begin(), seen.kmers.end()),
        strands(seen.strands.begin(), seen.strands.end()) {
    for (const super_kmer& run : seen.super_kmers) super_kmers.push_back({run.start, run.size, run.position});
  }
  bool operator==(const answer&) const = default;

  std::vector<std::uint32_t> positions;
  std::vector<std::uint64_t> kmers;
  std::vector<strand> strands;
  std::vector<std::array<std::uint32_t, 3>> super_kmers;
};

struct any_sampler {
  virtual ~any_sampler() = default;
  virtual answer of(std::string_view text) = 0;
  virtual answer of(packed_dna text) = 0;
  virtual std::vector<answer> of_each(const std::vector<std::string_view>& reads) = 0;
  virtual std::vector<answer> of_each(const std::vector<packed_dna>& reads) = 0;
};

struct subject {
  std::string name;
  std::function<std::unique_ptr<any_sampler>(const sampling_options&)> make;
  /// By the constexpr definitions, a number for each anchor of a stretch: its rank, or for a scheme without
  /// windows 1 if it is selected and 0 if not.
  std::function<std::vector<std::uint64_t>(const sampling_options&, window_shape anchors,
                                           letter_view stretch)>
      values;
  bool has_windows = true;
  /// The anchors that it takes.
  unsigned shortest = 1;
  unsigned longest = 65536;
};

const std::vector<subject>& subjects();
const subject& subject_named(std::string_view name);

/// What the sampler must give, found window by window.
answer defined_answer(const subject& scheme, const sampling_options& options, std::string_view text);

}  // namespace uhs::test::dna
