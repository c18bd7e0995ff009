#pragma once

#include <optional>

#include <uhs/core/necklace.hpp>
#include <uhs/core/word_set.hpp>

/// The named sets again, for large w. Each refuses at once a table that does not fit in memory.
namespace uhs {

word_set large_mykkeltveit(shape s, rotation origin = rotation::least);
word_set large_champarnaud(shape s);
word_set large_lifted(shape s);
word_set large_lift(const word_set& binary, unsigned sigma);
word_set large_symmetric(shape s);
word_set large_forbidden(shape s, std::optional<unsigned> zeros = std::nullopt);

/// on_either_strand() and by_canonical_lookup().
word_set large_on_either_strand(const word_set& listed);
word_set large_by_canonical_lookup(const word_set& listed);

}  // namespace uhs
