#include <fmt/format.h>

#include <uhs/runtime/named_schemes.hpp>

#include "pictures.hpp"

namespace uhs::cli {

chart density_chart(const shape_options& asked, std::uint64_t seed) {
  const unsigned sigma = asked.given_alphabet().value_or(alphabet::dna()).sigma();
  const unsigned w = asked.w.value_or(11);
  if (w > 256) throw limit_error("the picture of densities is limited to w <= 256");
  struct drawn {
    const char* name;
    bool mod;
    const char* colour;
  };
  chart picture{fmt::format("Density on random text, σ = {}, w = {}", sigma, w),
                "k",
                "density",
                chart_scale::linear,
                {}};
  const unsigned last = std::max(32U, 3 * w + 1);
  const unsigned step = (last + 63) / 64;
  for (const drawn line : {drawn{"random", false, palette::grey},
                           {"miniception", false, palette::orange},
                           {"random", true, palette::green},
                           {"open-closed", true, palette::blue},
                           {"double-decycling", true, palette::vermilion}}) {
    scheme_request scheme{.name = line.name, .w = w, .sigma = sigma, .mod = line.mod, .set = {.seed = seed}};
    picture.series.push_back({title_of(scheme), mark_style::line, line.colour});
    // Below that there are too few k-mers to order, and the densities would crowd out the rest of the
    // picture.
    for (unsigned k = sigma == 2 ? 6 : 4; k <= last; k += step) {
      scheme.k = k;
      picture.series.back().points.push_back(
          {static_cast<double>(k), quick_density(make_scheme(scheme).scheme, seed, 1 << 14).mean});
    }
  }
  chart_series bound{"lower bound", mark_style::dashes, palette::black};
  for (const chart_point& at : picture.series[0].points)
    bound.points.push_back(
        {at.x, to_double(forward_density_bounds({sigma, w, static_cast<unsigned>(at.x)}).best)});
  picture.series.push_back(bound);
  return picture;
}

}  // namespace uhs::cli
