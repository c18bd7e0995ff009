#pragma once

#include <algorithm>

#include <uhs/core/fixed_text.hpp>
#include <uhs/proving/trail.hpp>

/// The parts of a failed step's error.
namespace uhs::failed {
template <class Theory, class... Parts>
struct proof;
template <fixed_text...>
struct theorem;
template <fixed_text...>
struct step;
template <fixed_text...>
struct owed;
template <fixed_text...>
struct given;
}  // namespace uhs::failed

namespace uhs::detail {

struct proof_outcome {
  failed_step failure;
  bool has_results = false;
};

template <class Theory>
constexpr proof_outcome run_proofs() {
  Theory proofs;  // A compiler would try to fold a const one too, and so prove it twice.
  return {proofs.trail->report(), !proofs.results().empty()};
}

template <class Theory>
inline constexpr proof_outcome outcome_of = run_proofs<Theory>();

template <template <fixed_text...> class Part, class Theory, short_text failed_step::* Line,
          std::size_t From = 0, fixed_text... Pieces>
constexpr auto* part_of_error() {
  constexpr std::string_view rest = (outcome_of<Theory>.failure.*Line).view().substr(From);
  constexpr std::size_t size = std::min(rest.size(), longest_piece);
  if constexpr (size == 0) {
    return static_cast<Part<Pieces...>*>(nullptr);
  } else {
    return part_of_error<Part, Theory, Line, From + size, Pieces..., fixed_text<size + 1>(rest)>();
  }
}

template <template <fixed_text...> class Part, class Theory, short_text failed_step::* Line>
using error_part = std::remove_pointer_t<decltype(part_of_error<Part, Theory, Line>())>;

template <class Theory, bool HasFailed>
constexpr void fail_if() {
  if constexpr (HasFailed) {
    (void)sizeof(fail<failed::proof<Theory, error_part<failed::theorem, Theory, &failed_step::theorem>,
                                    error_part<failed::step, Theory, &failed_step::step>,
                                    error_part<failed::owed, Theory, &failed_step::owed>,
                                    error_part<failed::given, Theory, &failed_step::given>>>);
  }
}

}  // namespace uhs::detail

namespace uhs::logic {

/// Has the compiler run the proofs of a theory. The first step that does not follow is its one error.
template <class Theory>
constexpr bool is_proved() {
  constexpr bool has_failed = detail::outcome_of<Theory>.failure.happened();
  detail::fail_if<Theory, has_failed>();
  return has_failed || detail::outcome_of<Theory>.has_results;
}

}  // namespace uhs::logic
