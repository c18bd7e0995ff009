#pragma once

#include <atomic>
#include <functional>
#include <optional>

#include "exit_status.hpp"

/// What holds for the whole process: descriptors, signals, threads and memory.
namespace uhs::cli {

void prepare_process();

/// With no more threads than there are cores, and room for. Shows progress meanwhile.
exit_status run_with_threads(std::optional<unsigned> wanted, const std::function<exit_status()>& run);

/// Names the cause of the exception in flight, and gives its exit status.
exit_status report_failure() noexcept;

/// From here on Ctrl-C or SIGTERM only sets this flag. A second signal ends the run.
/// A signal that was ignored at the start, as Ctrl-C is for a job in the background, stays ignored.
const std::atomic<bool>& catch_interrupts();

}  // namespace uhs::cli
