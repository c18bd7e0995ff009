#include <uhs/runtime/large_path.hpp>

#include "block_peeling.hpp"

namespace uhs {

std::uint64_t analysis_bytes(shape s) { return table_bytes(s) + detail::block_peeling::working_bytes(s); }

analysis large_analyse(word_set set, bool show_progress) {
  const shape s = set.shape();
  if (!detail::block_layout(s.sigma).suits(s)) return analyse(set);
  require_memory(detail::block_peeling::working_bytes(s), s);
  return detail::block_peeling(std::move(set)).run(show_progress);
}

}  // namespace uhs
