#pragma once

#include <uhs/runtime/density.hpp>
#include <uhs/runtime/sampling/sampler.hpp>
