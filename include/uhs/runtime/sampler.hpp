#pragma once

#include <tools/runtime/sample/sampler.hpp>
#include <uhs/runtime/density.hpp>
