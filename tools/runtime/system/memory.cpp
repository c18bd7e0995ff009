#include <algorithm>
#include <string>

#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include "control_groups.hpp"
#include "machine.hpp"

namespace uhs {
namespace {

/// Under ulimit a thread costs its stack, and the addresses that glibc reserves for its heap.
constexpr std::uint64_t bytes_of_thread = 72 << 20;
/// There is one thread for each such amount, so that most of the limit is left to the job.
constexpr std::uint64_t room_for_thread = 256 << 20;

std::optional<std::uint64_t> limit_on(int resource) {
  rlimit limit{};
  if (::getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return limit.rlim_cur;
}

/// Whether memory counts as soon as it is reserved, and not only once touched.
bool is_under_ulimit() { return limit_on(RLIMIT_AS) || limit_on(RLIMIT_DATA); }

std::uint64_t bytes_in_status(const char* field) {
  return detail::number_in("/proc/self/status", field).value_or(0) * 1024;
}

/// What this process has taken, as its limit counts that.
std::uint64_t memory_in_use() {
  return bytes_in_status(limit_on(RLIMIT_AS) ? "VmSize:" : limit_on(RLIMIT_DATA) ? "VmData:" : "VmRSS:");
}

std::string spell_bytes(std::uint64_t bytes) {
  const auto amount = static_cast<double>(bytes);
  if (amount < 1e6) return fmt::format("{:.0f} kB", amount / 1e3);
  return amount < 1e9 ? fmt::format("{:.0f} MB", amount / 1e6) : fmt::format("{:.1f} GB", amount / 1e9);
}

/// A limit under which a job that is to hold `bytes` passes its later checks too. By then it has buffers, as
/// many threads as that limit allows, and one that shows progress. Rounded up to what spell_bytes shows.
std::uint64_t sufficient_limit(std::uint64_t bytes) {
  constexpr std::uint64_t buffers = 8 << 20;
  bytes += buffers;
  if (is_under_ulimit()) {
    const std::uint64_t threads = bytes / (room_for_thread - bytes_of_thread);
    bytes += bytes_of_thread * (1 + std::min<std::uint64_t>(threads, detail::usable_cores()));
  }
  const std::uint64_t step = bytes < 1'000'000'000 ? 1'000'000 : 100'000'000;
  return (bytes / step + 1) * step;
}

}  // namespace

std::uint64_t available_memory() {
  std::uint64_t available = detail::cgroup_room("/proc/self/cgroup", "/sys/fs/cgroup");
  if (const auto free = detail::number_in("/proc/meminfo", "MemAvailable:"))
    available = std::min(available, *free * 1024);
  for (const auto& [resource, used] : {std::pair{RLIMIT_AS, "VmSize:"}, {RLIMIT_DATA, "VmData:"}}) {
    if (const std::optional<std::uint64_t> limit = limit_on(resource))
      available = std::min(available, *limit - std::min(*limit, bytes_in_status(used)));
  }
  return available;
}

void require_memory(std::uint64_t bytes, shape s) {
  if (bytes < 1 << 22) return;
  bytes += 1 << 25;  // Thread stacks and buffers.
  if (const std::uint64_t available = available_memory(); bytes > available) {
    const std::uint64_t held = memory_in_use();
    throw limit_error(fmt::format("{} needs {} of memory, and {} is available", describe(s),
                                  spell_bytes(sufficient_limit(held + bytes)),
                                  spell_bytes(held + available)));
  }
}

std::uint64_t detail::threads_with_room() {
  return is_under_ulimit() ? std::max<std::uint64_t>(available_memory() / room_for_thread, 1)
                           : no_memory_limit;
}

void detail::prefer_huge_pages([[maybe_unused]] std::span<std::byte> table) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t page = 4096;
  if (table.size_bytes() < std::size_t{1} << 22) return;
  const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(table.data()) % page;
  ::madvise(table.data() + skipped, table.size_bytes() - skipped, MADV_HUGEPAGE);
#endif
}

}  // namespace uhs
