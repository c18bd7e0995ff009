#pragma once

#include <atomic>
#include <cstdint>

/// What holds for the whole process: descriptors, signals and the exit status.
namespace uhs::cli {

enum class exit_status : std::uint8_t { holds = 0, does_not_hold = 1, bad_input = 2, past_limit = 3 };

/// A signal that ends the run then leaves no draft of an output behind.
void prepare_process();

/// Names the cause of the exception in flight, and gives its exit status.
exit_status report_failure() noexcept;

/// From here on Ctrl-C or SIGTERM only sets this flag. A second signal ends the run.
/// A signal that was ignored at the start, as Ctrl-C is for a job in the background, stays ignored.
const std::atomic<bool>& catch_interrupts();

}  // namespace uhs::cli
