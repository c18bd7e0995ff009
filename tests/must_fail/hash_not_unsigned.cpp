#include <uhs/sample.hpp>

struct hash {
  double operator()(std::uint64_t code) const { return 1.0 / static_cast<double>(code + 1); }
};

int main() {
  uhs::dna_sampler sampler({.k = 2, .w = 2}, hash{});
  return sampler("ACGT").positions.empty() ? 1 : 0;
}
