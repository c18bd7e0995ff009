#include "../output/report.hpp"
#include "../plots/pictures.hpp"

namespace uhs::cli {
namespace {

struct plot_options {
  std::string kind;
  shape_options words;
  common_options common;

  void declare(option_list& list) {
    list.choice("kind", kind, "What to draw",
                {"embedding", "weight-in", "long-path", "growth", "lengths", "density"})
        .required();
    words.declare(list);
    common.declare(list);
  }
};

exit_status run(const plot_options& asked) {
  output_file out = asked.common.open_output();
  const chart picture = asked.kind == "long-path" ? long_path_chart(asked.words)
                        : asked.kind == "growth"  ? growth_chart(asked.words)
                        : asked.kind == "density" ? density_chart(asked.words, asked.common.seed)
                        : asked.kind == "lengths" ? lengths_chart(asked.words)
                                                  : embedding_chart(asked.words, asked.kind == "weight-in");
  report summary;
  summary.set("title", picture.title);
  if (asked.common.json && out.is_standard_output()) {
    summary.set("svg", to_svg(picture));
    summary.publish(asked.common, out);
  } else {
    out.write(to_svg(picture));
    summary.publish_beside(asked.common, out);
  }
  return exit_status::holds;
}

}  // namespace

void add_plot(parser& commands) {
  commands.add<plot_options>({"plot", "Draw a picture as SVG", "long-path -w 40 -o path.svg"}, run);
}

}  // namespace uhs::cli
