#include <uhs/sample.hpp>

struct key {
  uhs::letter last;
};

struct order {
  key operator()(uhs::letter_view kmer) const { return {kmer.back()}; }
};

int main() {
  uhs::dna_sampler sampler({.k = 2, .w = 2}, order{});
  return sampler.batch(std::vector<std::string_view>{"ACGT"}).size() == 1 ? 0 : 1;
}
