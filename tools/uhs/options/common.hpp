#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <uhs/core/alphabet.hpp>
#include <uhs/runtime/safe_output.hpp>

#include "parser.hpp"

/// Options that several commands take in.
namespace uhs::cli {

struct common_options {
  std::string output;
  bool json = false;
  std::optional<unsigned> threads;
  std::uint64_t seed = 0;

  void declare(option_list& list) {
    list.text("-o,--output", output, "Write to this file, whole or not at all").shown_as("FILE");
    list.flag("--json", json, "Print one JSON object");
    list.number("--threads", threads, "Threads to use (default: all cores)");
    list.number("--seed", seed, "Seed for anything random (default 0)", 0);
  }

  /// Refuses first to write over an input, or over another of the command's outputs.
  output_file open_output(const std::vector<std::string>& inputs = {},
                          std::vector<std::string> other_outputs = {}) const {
    if (std::ranges::count(inputs, "-") > 1) throw input_error("standard input can be read only once");
    other_outputs.insert(other_outputs.end(), {output, "-"});
    require_separate_files(inputs, other_outputs);
    return output_file(output);
  }
};

struct alphabet_options {
  std::optional<unsigned> sigma;
  std::optional<std::string> symbols;

  /// `usual` tells --help what the command takes unasked.
  void declare(option_list& list, const std::string& usual) {
    list.number("-s,--sigma", sigma, "Alphabet size, with digits as letters (default: " + usual + ")", 2);
    list.text("-a,--alphabet", symbols, "dna, rna, protein, or the letters in order, such as ACGT");
  }

  std::optional<alphabet> given_alphabet() const {
    if (!symbols) return sigma ? std::optional(alphabet::digits(*sigma)) : std::nullopt;
    if (sigma && *sigma != alphabet(*symbols).sigma())
      throw input_error("--sigma is not the size of --alphabet");
    return alphabet(*symbols);
  }
  /// Those who speak of k-mers mean DNA.
  alphabet alphabet_for(bool speaks_of_kmers) const {
    return given_alphabet().value_or(speaks_of_kmers ? alphabet::dna() : alphabet::digits(2));
  }
};

struct shape_options : alphabet_options {
  std::optional<unsigned> w;
  bool is_given_as_k = false;

  /// `otherwise` tells --help where the alphabet does not follow from -w or -k.
  void declare(option_list& list, const std::string& otherwise = "") {
    declare_with(list, list.number("-w,--word-length", w, "Word length"), otherwise);
  }
  /// The rest, for a command that declares its own -w. Gives -k.
  option declare_with(option_list& list, option own_w, const std::string& otherwise) {
    option k = list.number("-k,--kmer-length", w, "Word length, for DNA unless you say");
    alphabet_options::declare(list, "2, or DNA with -k" + otherwise);
    return k.sets(is_given_as_k).excludes(own_w);
  }

  alphabet chosen_alphabet() const { return alphabet_for(is_given_as_k); }
  shape chosen_shape() const {
    if (!w) throw input_error("-w or -k is required");
    const shape s{chosen_alphabet().sigma(), *w};
    validate(s);
    return s;
  }
};

}  // namespace uhs::cli
