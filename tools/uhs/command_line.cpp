#include <algorithm>

#include <CLI/CLI.hpp>

#include "request.hpp"

namespace uhs::cli {
namespace {

/// CLI11 alone would read 010 as octal and wrap -1 around.
CLI::Validator whole_number(unsigned least) {
  return {
      [least](std::string& text) -> std::string {
        if (text.empty() || text.size() > 19 || text.find_first_not_of("0123456789") != std::string::npos) {
          return "'" + text + "' is not a whole number of at most 19 digits";
        }
        text = std::to_string(std::stoull(text));
        return std::stoull(text) < least ? "must be at least " + std::to_string(least) : "";
      },
      ""};
}

/// Declares one command and its options.
class command {
 public:
  command(CLI::App& app, request& asked, const std::string& name, exit_status (*run)(const request&),
          const std::string& summary, const std::string& example)
      : app_(app.add_subcommand(name, summary)), asked_(asked) {
    app_->footer("Example:\n  uhs " + name + " " + example);
    app_->callback([&asked, run] { asked.command = run; });
  }

  template <class T>
  CLI::Option* option(const std::string& names, T& value, const std::string& help) {
    return app_->add_option(names, value, help);
  }
  template <class T>
  CLI::Option* number(const std::string& names, T& value, const std::string& help, unsigned least = 1) {
    return option(names, value, help)->transform(whole_number(least))->type_name("N");
  }
  template <class T>
  CLI::Option* choice(const std::string& names, T& value, const std::string& help,
                      const std::vector<std::string>& choices) {
    return option(names, value, help)->check(CLI::IsMember(choices));
  }
  CLI::Option* flag(const std::string& names, bool& value, const std::string& help) {
    return app_->add_flag(names, value, help);
  }

  void alphabet() {
    number("-s,--sigma", asked_.sigma, "Alphabet size; letters are digits (default 2)", 2);
    option("-a,--alphabet", asked_.symbols, "The letters, in order, such as ACGT");
  }
  CLI::Option* shape() {
    alphabet();
    return number("-w,-k,--word-length", asked_.w, "Word length");
  }
  CLI::Option* named_set(const std::string& names) {
    CLI::Option* name =
        choice(names, asked_.name, "A built-in set", {"mykkeltveit", "champarnaud", "forbidden"});
    choice("--origin", asked_.origin, "Mykkeltveit: the rotation taken from a class at the origin",
           {"least", "greatest"})
        ->needs(name);
    number("--zeros", asked_.zeros, "Forbidden: the length of the forbidden word (default: the paper's)")
        ->needs(name);
    return name;
  }
  void input_format() {
    choice("--input-format", asked_.input_format, "What digits in set files are (default: inferred)",
           {"words", "integers"});
  }
  void header_name() {
    option("--name", asked_.header_name, "A header uses namespace uhs_NAME (default: the stem of its file)");
  }
  void design() {
    const auto positive = [](const std::string& text) {
      const double seconds = std::strtod(text.c_str(), nullptr);
      return seconds > 0 && seconds < 1e9 ? "" : "must be a positive number of seconds";
    };
    option("--time-limit", asked_.time_limit, "Search for this long; Ctrl-C writes the best so far")
        ->check(positive)
        ->type_name("SECONDS");
    choice("--format", asked_.format, "How to write the set", {"words", "integers"});
    common();
  }
  void scheme() {
    choice("scheme", asked_.name, "The scheme",
           {"lexicographic", "random", "decycling", "set", "forbidden", "sus-anchor", "table"})
        ->required();
    alphabet();
    number("-w,--window,--word-length", asked_.w, "Window, in k-mers")->required();
    number("-k,--kmer-length", asked_.k, "Length of a k-mer (default 1)");
    option("--from", asked_.from, "The file of the scheme set or table")
        ->type_name("FILE")
        ->allow_extra_args(false);
    number("--zeros", asked_.zeros, "Forbidden: the length of the forbidden word (default: the paper's)");
    input_format();
  }
  /// Gives --estimate.
  CLI::Option* survey() {
    shape()->required();
    CLI::Option* checkpoint =
        option("--checkpoint", asked_.checkpoint, "Record finished work here, and resume from it")
            ->type_name("FILE");
    flag("--no-symmetry", asked_.no_symmetry, "Solve every component, not one per orbit (a cross-check)");
    return flag("--estimate", asked_.estimate, "Only estimate the size and cost of the job, from a sample")
        ->excludes(checkpoint);
  }
  void common() {
    option("-o,--output", asked_.output, "Write to this file, whole or not at all")->type_name("FILE");
    flag("--json", asked_.json, "Print one JSON object");
    number("--threads", asked_.threads, "Threads to use (default: all cores)");
    number("--seed", asked_.seed, "Seed for anything random (default 0)", 0);
  }

 private:
  CLI::App* app_;
  request& asked_;
};

void add_set_commands(CLI::App& app, request& asked) {
  command build(app, asked, "build", run_build, "Write a built-in set",
                "mykkeltveit -a ACGT -k 7 -o set.txt");
  build.named_set("name")->required();
  build.shape()->required();
  build.choice("--format", asked.format, "How to write the set", {"words", "integers", "header"});
  build.header_name();
  build.common();

  command verify(app, asked, "verify", run_verify, "Check that a set hits every long string",
                 "decycling.txt hitting.txt -L 20");
  CLI::Option* files =
      verify.option("files", asked.operands, "Set files, taken as a union; - is standard input");
  verify.named_set("--set")->excludes(files);
  verify.shape();
  verify.number("-L,--length", asked.hit_length, "Exit 1 unless every string of N letters is hit");
  verify.input_format();
  verify
      .option("--emit-header", asked.header_path, "If the set holds, write it as a C++ header that proves so")
      ->type_name("FILE");
  verify.header_name();
  verify.common();

  command member(app, asked, "member", run_member, "Decide membership without building the set",
                 "--set mykkeltveit -a ACGT GATTACA ATTACAG");
  member.option("words", asked.operands, "Words of any length")->required();
  member.named_set("--set")->required();
  member.shape();
  member.common();
}

void add_search_commands(CLI::App& app, request& asked) {
  command enumerate(app, asked, "enumerate", run_enumerate, "List every minimum decycling set, one per line",
                    "-w 5 --limit 10");
  enumerate.shape()->required();
  enumerate.number("--limit", asked.limit, "Stop after N sets", 0);
  enumerate.choice("--format", asked.format, "How to write words", {"words", "integers"});
  enumerate.common();

  command count(app, asked, "count", run_count, "Count the minimum decycling sets", "-w 6 --lengths");
  CLI::Option* estimate = count.survey();
  count.flag("--lengths", asked.lengths, "Visit every set, for the histogram of remaining paths")
      ->excludes(estimate);
  count.common();

  command range(app, asked, "range", run_range,
                "Find the least and greatest remaining path of the minimum decycling sets",
                "-w 9 --checkpoint w9.log");
  range.survey();
  range.common();
}

void add_design_commands(CLI::App& app, request& asked) {
  command extend(app, asked, "extend", run_extend, "Write a small set that hits every string of L letters",
                 "-a ACGT -k 8 -L 30 -o set.txt");
  extend.shape();
  extend.number("-L,--length", asked.hit_length, "Hit every string of N letters")->required();
  extend.option("--from", asked.from, "Start from this decycling set (default: the Mykkeltveit set)")
      ->type_name("FILE");
  extend.input_format();
  extend.design();

  command optimize(app, asked, "optimize", run_optimize,
                   "Write a minimum decycling set with a short or long remaining path",
                   "-w 12 --goal shortest --time-limit 10 -o set.txt");
  optimize.shape()->required();
  optimize.choice("--goal", asked.goal, "Which end to search for", {"shortest", "longest"})->required();
  optimize.design();
}

void add_scheme_commands(CLI::App& app, request& asked) {
  command density(app, asked, "density", run_density, "Find the density of a sampling scheme",
                  "sus-anchor -s 4 -w 8");
  density.scheme();
  density.option("--sequence", asked.sequence, "Measure on this FASTA or FASTQ file, not on random text")
      ->type_name("FILE");
  density.common();

  command sample(app, asked, "sample", run_sample, "Write the positions that a scheme selects, as BED",
                 "decycling -k 21 -w 11 genome.fa.gz");
  sample.scheme();
  sample.option("file", asked.sequence, "FASTA or FASTQ, plain or gzip; - is standard input")->required();
  sample.common();
}

void add_plot_command(CLI::App& app, request& asked) {
  command plot(app, asked, "plot", run_plot, "Draw a picture as SVG", "long-path -w 40 -o path.svg");
  plot.choice("kind", asked.name, "What to draw",
              {"embedding", "weight-in", "long-path", "growth", "lengths"})
      ->required();
  plot.shape();
  plot.common();
}

void add_claims_command(CLI::App& app, request& asked) {
  command claims(app, asked, "claims", run_claims, "Check the claims of the paper",
                 "odd-long-path -w 11..201");
  claims.option("ids", asked.operands, "Claims to check (default: all)");
  CLI::Option* sigmas =
      claims.option("-s,--sigma", asked.sigma_range, "Alphabet sizes: 2 or 2..4")->type_name("RANGE");
  claims.option("-a,--alphabet", asked.symbols, "One alphabet, such as ACGT")->excludes(sigmas);
  claims.option("-w,--word-length", asked.w_range, "Word lengths: 8, 2..20 or 8..20/2")->type_name("RANGE");
  claims.flag("--list", asked.list, "List the claims without checking them");
  claims.flag("--markdown", asked.markdown, "List them as a page of the manual");
  claims.common();
}

}  // namespace

std::optional<request> parse_command_line(int argc, char** argv) {
  request asked;
  CLI::App app("Exact verification of universal hitting sets", "uhs");
  app.require_subcommand(0, 1);
  app.set_version_flag("--version", "uhs " UHS_VERSION);
  app.footer(
      "Exit status: 0 it holds, 1 it does not, 2 bad usage or input, 3 past a limit.\n"
      "'uhs COMMAND --help' gives the options and an example.");
  add_set_commands(app, asked);
  add_search_commands(app, asked);
  add_claims_command(app, asked);
  add_design_commands(app, asked);
  add_scheme_commands(app, asked);
  add_plot_command(app, asked);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& done) {
    app.exit(done);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw input_error(error.what());
  }
  if (asked.zeros && asked.name != "forbidden") throw input_error("--zeros goes with forbidden alone");
  if (asked.origin && asked.name != "mykkeltveit") throw input_error("--origin goes with mykkeltveit alone");
  if (asked.command == nullptr) throw input_error("a command is required; 'uhs --help' lists them");
  return asked;
}

}  // namespace uhs::cli
