#include "binding.hpp"

#include <algorithm>
#include <cstdlib>
#include <initializer_list>

#include <fmt/format.h>
#include <sched.h>
#include <unistd.h>

#include <tools/runtime/system/cpu_quota.hpp>

#include "messages.hpp"

namespace uhs::cli {
namespace {

/// The names are Open MPI's and MPICH's.
std::optional<std::uint64_t> launcher_setting(std::initializer_list<const char*> names) {
  for (const char* name : names) {
    if (const char* const value = std::getenv(name)) return std::strtoull(value, nullptr, 10);
  }
  return std::nullopt;
}

/// 0 if that is not known.
std::uint64_t cores_of([[maybe_unused]] pid_t process) {
#ifdef CPU_COUNT
  if (cpu_set_t cores; ::sched_getaffinity(process, sizeof cores, &cores) == 0)
    return static_cast<std::uint64_t>(CPU_COUNT(&cores));
#endif
  return 0;
}

/// A launcher makes each rank a process group, which holds any script that it has wrapped round the command.
pid_t launcher() {
  const auto parent = detail::number_in(fmt::format("/proc/{}/status", ::getpgrp()), "PPid:");
  return parent ? static_cast<pid_t>(*parent) : ::getppid();
}

}  // namespace

void note_idle_cores(std::optional<unsigned> wanted_threads) {
  const auto ranks_here = launcher_setting({"OMPI_COMM_WORLD_LOCAL_SIZE", "MPI_LOCALNRANKS"});
  if (!ranks_here || launcher_setting({"OMPI_COMM_WORLD_RANK", "PMI_RANK"}) != 0U) return;
  const std::uint64_t each = cores_of(::getpid());
  const std::uint64_t used = each * *ranks_here;
  const std::uint64_t offered = std::min<std::uint64_t>(cores_of(launcher()), detail::cpu_quota());
  if (used == 0 || used >= offered || (wanted_threads && *wanted_threads <= each)) return;
  say(fmt::format(
      "note: the ranks are bound to {} of the {} cores here; 'mpirun --bind-to none' frees the rest", used,
      offered));
}

}  // namespace uhs::cli
