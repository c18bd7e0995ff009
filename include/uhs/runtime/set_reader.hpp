#pragma once

#include <fstream>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/word_set.hpp>
#include <uhs/runtime/output_file.hpp>

namespace uhs {

struct loaded_set {
  word_set words;
  alphabet symbols;
};

/// The union of files with one word per line. Without an alphabet, words are binary or DNA.
inline loaded_set read_set(const std::vector<std::string>& paths, std::optional<alphabet> symbols) {
  std::optional<word_set> words;
  for (const std::string& path : paths) {
    std::ifstream file(path == "-" ? "/dev/stdin" : path);
    if (!file) detail::fail_on_file(path, "read");
    std::size_t number = 0;
    for (std::string line; std::getline(file, line);) {
      ++number;
      if (line.empty()) continue;
      try {
        if (!symbols) symbols = line[0] <= '9' ? alphabet::digits(2) : alphabet::dna();
        const letters word = symbols->read(line);
        if (!words) words.emplace(shape{symbols->sigma(), static_cast<unsigned>(word.size())});
        detail::validate_word(word, words->shape());
        words->insert(encode(word, symbols->sigma()));
      } catch (const input_error& error) {
        throw input_error(path + ":" + std::to_string(number) + ": " + error.what());
      }
    }
    if (!words) throw input_error(path + ": no words");
  }
  return {std::move(words.value()), symbols.value()};
}

}  // namespace uhs
