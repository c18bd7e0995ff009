#pragma once

// The memory and threads that a job may use.
#include <uhs/runtime/system/memory_budget.hpp>
#include <uhs/runtime/system/threads.hpp>
