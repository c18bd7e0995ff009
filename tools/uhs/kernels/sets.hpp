#pragma once

#include <functional>
#include <memory>

#include <uhs/graph/remaining_path.hpp>
#include <uhs/schemes/syncmers.hpp>

#include "../options/named_set.hpp"
#include "../options/set_files.hpp"

/// Making and measuring tables of words.
namespace uhs::cli {

/// A named set whose options have been checked, and whose file has been read.
class named_set : public named_set_options {
 public:
  /// One without options.
  named_set(std::string plain) : named_set_options{std::move(plain)} {}
  /// The file must hold words of w letters, if that is given.
  named_set(const named_set_options& asked, const alphabet& symbols, std::optional<unsigned> w,
            const set_file_options& reading);

  /// Null without --binary.
  const std::shared_ptr<const word_set>& binary_words() const { return binary_words_; }
  /// The shape that was asked for; the file can stand in for -w.
  shape shape_of(shape_options asked) const;

 private:
  std::shared_ptr<const word_set> binary_words_;
};

/// Membership in a named set, for words of any length.
struct named_rule {
  std::function<bool(letter_view)> contains;
};

named_rule rule_for(const named_set& set, shape s, std::uint64_t seed);
syncmer_rule<> syncmers_of(const named_set_options& set, shape s, std::uint64_t seed);
canonical_syncmer_rule canonical_syncmers_of(const named_set_options& set, shape s, std::uint64_t seed);

/// Refuses a shape that the set does not have, and then a job of this many bytes if it cannot fit.
word_set build_set(const named_set& set, shape s, const std::function<std::uint64_t(shape)>& peak_bytes,
                   std::uint64_t seed);

/// on_either_strand(), or else by_canonical_lookup().
word_set hitting_words(const word_set& listed, bool on_either);

/// large_analyse(), and the most memory that it can take.
analysis measure_paths(word_set set, bool show_progress = false);
std::uint64_t bytes_to_measure(shape s);

}  // namespace uhs::cli
