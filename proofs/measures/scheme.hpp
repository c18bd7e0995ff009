#pragma once

#include <uhs/claims/notation/small_schemes.hpp>
#include <uhs/claims/prove.hpp>

/// What the proofs measure over all selection schemes of a window.
namespace uhs::proofs {

struct forward_schemes {
  static constexpr std::uint64_t of(shape s) {
    std::uint64_t count = 0;
    detail::for_each_scheme(
        s, [&](std::uint64_t, const table_scheme& scheme) { count += is_forward(scheme) ? 1U : 0U; });
    return count;
  }
};

struct fewest_charged_contexts {
  static constexpr std::uint64_t of(shape s) {
    std::uint64_t fewest = max_words;
    detail::for_each_scheme(s, [&](std::uint64_t, const table_scheme& scheme) {
      fewest = std::min(fewest, charged_contexts(scheme).size());
    });
    return fewest;
  }
};

}  // namespace uhs::proofs
