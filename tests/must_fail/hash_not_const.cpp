#include <uhs/sample.hpp>

struct hash {
  std::uint64_t operator()(std::uint64_t code) { return code; }
};

const auto positions = uhs::sample("ACGT", {.k = 2, .w = 2}, hash{});
