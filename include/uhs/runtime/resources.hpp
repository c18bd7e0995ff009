#pragma once

// The memory and threads that a job may use.
#include <tools/runtime/system/memory_budget.hpp>
#include <tools/runtime/system/threads.hpp>
