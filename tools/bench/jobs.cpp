#include <benchmark/benchmark.h>

#include <uhs/mds/count.hpp>
#include <uhs/mds/range.hpp>

#include "harness.hpp"

namespace uhs::bench {
namespace {

/// Keeps the compiler from folding a plain route into a constant, or dropping it.
template <class F>
std::function<void()> plain(shape s, F f) {
  return [=]() mutable {
    benchmark::DoNotOptimize(s);
    auto result = f(s);
    benchmark::DoNotOptimize(result);
  };
}

}  // namespace

std::vector<job> all_jobs() {
  return {
      {"count-2-8", shell("$UHS count -w 8"), plain({2, 8}, census),
       shell("$OTHER/A2K8/traverse_comp -c comps -d dot $($OTHER/A2K8/mykkeltveit_set)",
             "A2K8/traverse_comp")},
      {"range-2-8", shell("$UHS range -w 8"), plain({2, 8}, mds_range)},
      {.name = "enumerate-2-8",
       .tuned = shell("$UHS enumerate -w 8 --limit 100000000 --format integers | cat"),
       .millions = 100,
       .unit = "sets"},
      {"long/count-2-9", shell("$UHS count -w 9")},
      {"long/range-2-9", shell("$UHS range -w 9")},
  };
}

}  // namespace uhs::bench
