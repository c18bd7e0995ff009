#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <uhs/core/necklace.hpp>
#include <uhs/runtime/set_reader.hpp>

namespace uhs {

/// A built-in set. The fields are the command's options of the same names, and errors call them so.
struct set_request {
  /// One of set_names().
  std::string name = {};
  std::optional<rotation> origin = {};
  std::optional<unsigned> zeros = {};
  std::optional<unsigned> smer = {};
  /// The file of a binary decycling set to lift.
  std::optional<std::string> binary = {};
  /// Syncmers are then the canonical ones, and not each strand's own. No other set changes.
  bool canonical = false;
  std::uint64_t seed = 0;
  /// How to read `binary`.
  std::optional<set_notation> notation = {};
  reading_options reading = {};
};

std::vector<std::string> set_names();

/// A request that has been checked, and whose file has been read.
class named_set {
 public:
  /// The file must hold words of w letters, if that is given.
  explicit named_set(set_request asked, const alphabet& symbols = alphabet::dna(),
                     std::optional<unsigned> w = {});

  /// With the name of the canonical syncmers, where those are meant.
  const set_request& request() const { return asked_; }
  /// That of the file's words, if there is a file.
  std::optional<unsigned> word_length() const;
  bool is_syncmer() const { return asked_.name.ends_with("-syncmer"); }

  /// Refuses a shape that the set does not have, and then a job of this many bytes if it cannot fit.
  word_set build(shape s, const std::function<std::uint64_t(shape)>& peak_bytes = table_bytes) const;
  /// Membership, for words of any length.
  std::function<bool(letter_view)> rule(shape s) const;

 private:
  set_request asked_;
  bool knows_length_;
  std::shared_ptr<const word_set> binary_words_;
};

}  // namespace uhs
