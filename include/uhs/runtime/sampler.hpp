#pragma once

#include <uhs/runtime/density.hpp>
#include <uhs/runtime/sampling/sampler.hpp>

/// Gives sampler. Programs that call its densities as members include this header alone.
namespace uhs {

inline std::optional<big_fraction> sampler::exact_density(std::uint64_t most_contexts) const {
  return uhs::exact_density(*this, most_contexts);
}

inline density_estimate sampler::estimate_density(std::uint64_t seed, std::size_t positions_in_each) const {
  return uhs::estimate_density(*this, seed, positions_in_each);
}

}  // namespace uhs
