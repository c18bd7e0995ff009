#pragma once

#include "../options/common.hpp"
#include "chart.hpp"

/// What plot can draw. Each picks a word length that suits it, if none was asked for.
namespace uhs::cli {

chart embedding_chart(const shape_options& asked, bool weight_in);
chart long_path_chart(const shape_options& asked);
chart growth_chart(const shape_options& asked);
chart lengths_chart(const shape_options& asked);
/// Here w is the window, and the alphabet is DNA unless another is given.
chart density_chart(const shape_options& asked, std::uint64_t seed);

}  // namespace uhs::cli
