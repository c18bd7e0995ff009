#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/necklace.hpp>

namespace uhs::cli {

enum class exit_status : std::uint8_t { holds = 0, does_not_hold = 1, bad_input = 2, past_limit = 3 };

/// The parsed command line. Commands see this alone, so that only one file pays for compiling the parser.
struct request {
  exit_status (*command)(const request&) = nullptr;

  std::optional<unsigned> sigma;
  std::optional<std::string> symbols;
  std::optional<unsigned> w;
  std::string output;
  bool json = false;
  std::optional<unsigned> threads;
  std::uint64_t seed = 0;

  /// Of the set, scheme or plot.
  std::string name;
  /// Files, words or claims.
  std::vector<std::string> operands;
  std::string format = "words";
  std::optional<std::string> input_format;
  std::string header_path;
  std::optional<std::string> header_name;
  std::optional<std::string> origin;
  std::optional<unsigned> zeros;
  std::optional<std::uint64_t> hit_length;
  std::optional<std::uint64_t> limit;
  bool lengths = false;
  std::vector<std::string> from;
  std::optional<double> time_limit;
  std::string goal;
  std::optional<unsigned> k;
  std::string sequence;
  bool no_symmetry = false;
  bool estimate = false;
  std::string checkpoint;

  std::optional<std::string> sigma_range;
  std::optional<std::string> w_range;
  bool list = false;
  bool markdown = false;

  std::optional<alphabet> given_alphabet() const {
    if (!symbols) return sigma ? std::optional(alphabet::digits(*sigma)) : std::nullopt;
    if (sigma && *sigma != symbols->size()) throw input_error("--sigma is not the size of --alphabet");
    return alphabet(*symbols);
  }
  alphabet chosen_alphabet() const { return given_alphabet().value_or(alphabet::digits(2)); }
  shape chosen_shape() const {
    if (!w) throw input_error("-w is required");
    const shape s{chosen_alphabet().sigma(), *w};
    validate(s);
    return s;
  }
  bool writes_to_file() const { return !output.empty() && output != "-" && output != "/dev/stdout"; }
  rotation origin_pick() const { return origin == "greatest" ? rotation::greatest : rotation::least; }
};

/// Empty after --help or --version. Throws input_error on bad usage.
std::optional<request> parse_command_line(int argc, char** argv);

exit_status run_build(const request& asked);
exit_status run_verify(const request& asked);
exit_status run_member(const request& asked);
exit_status run_enumerate(const request& asked);
exit_status run_count(const request& asked);
exit_status run_range(const request& asked);
exit_status run_claims(const request& asked);
exit_status run_extend(const request& asked);
exit_status run_optimize(const request& asked);
exit_status run_density(const request& asked);
exit_status run_sample(const request& asked);
exit_status run_plot(const request& asked);

}  // namespace uhs::cli
