#pragma once

#include "../options/named_set.hpp"
#include "chart.hpp"

/// What plot can draw. Each picks a word length that suits it, if none was asked for.
namespace uhs::cli {

/// Rings the words of the set.
chart embedding_chart(const shape_options& asked, bool weight_in, const named_set& ringed);
chart long_path_chart(const shape_options& asked);
/// With the paths of `added` too, if there is one.
chart growth_chart(const shape_options& asked, const std::optional<named_set>& added);
chart lengths_chart(const shape_options& asked);
/// Here w is the window, and the alphabet is DNA unless another is given.
chart density_chart(const shape_options& asked, std::uint64_t seed);

}  // namespace uhs::cli
