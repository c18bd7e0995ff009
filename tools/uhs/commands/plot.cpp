#include "../output/report.hpp"
#include "../plots/pictures.hpp"

namespace uhs::cli {
namespace {

struct plot_options {
  std::string kind;
  shape_options words;
  bool names_word_length = false;
  named_set_options set;
  set_file_options reading;
  common_options common;

  void declare(option_list& list) {
    list.choice("kind", kind, "What to draw",
                {"embedding", "weight-in", "long-path", "growth", "lengths", "density"})
        .required();
    const option w = list.number("-w", words.w, "Word length; for density the window, in k-mers");
    const option k = words.declare_with(list, w, "; DNA for density");
    list.number("--word-length", words.w, "The same as -w, but not for density")
        .sets(names_word_length)
        .excludes(w)
        .excludes(k);
    set.declare(list, "--set");
    reading.declare(list);
    common.declare(list);
  }
};

chart chart_of(const plot_options& asked) {
  const bool is_embedding = asked.kind == "embedding" || asked.kind == "weight-in";
  if (is_embedding || asked.kind == "growth") {
    set_request chosen = asked.set.request(asked.reading, asked.common);
    if (!is_embedding && chosen.name.empty()) return growth_chart(asked.words, std::nullopt);
    if (chosen.name.empty()) chosen.name = "mykkeltveit";
    // For growth -w is the last length, not that of the file's words.
    const named_set set(chosen, asked.words.chosen_alphabet(), is_embedding ? asked.words.w : std::nullopt);
    return is_embedding ? embedding_chart(asked.words, asked.kind == "weight-in", set)
                        : growth_chart(asked.words, set);
  }
  if (!asked.set.name.empty()) throw input_error("--set goes with embedding, weight-in and growth alone");
  if (asked.kind == "density" && (asked.words.is_given_as_k || asked.names_word_length))
    throw input_error("density is drawn for every length of k-mer; give only the window, as -w");
  return asked.kind == "long-path" ? long_path_chart(asked.words)
         : asked.kind == "density" ? density_chart(asked.words, asked.common.seed)
                                   : lengths_chart(asked.words);
}

/// Each name in the legend, with its points as pairs.
json curves_of(const chart& picture) {
  json curves = json::object();
  for (const chart_series& series : picture.series) {
    std::vector<std::vector<double>> points;
    points.reserve(series.points.size());
    for (const chart_point& p : series.points) points.push_back({p.x, p.y});
    curves[series.name] = points;
  }
  return curves;
}

exit_status run(const plot_options& asked) {
  output_file out = asked.common.open_output(asked.set.inputs_with());
  const chart picture = chart_of(asked);
  report summary;
  summary.set("title", picture.title);
  if (asked.kind == "growth") summary.set("curves", curves_of(picture));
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
