// The clauses that certificates refute, at the problems and bounds listed: one solution of each problem
// satisfies them exactly if the bound allows its value, and they are those of format 1.
#include <initializer_list>
#include <vector>

#include <uhs/certificates/formula.hpp>

namespace uhs::proofs {

using detail::literal;

/// For a set, the level of each node: it holds the words along which the level fails to rise. For a scheme,
/// the position of each window. Both are in the form that docs/algorithms.md says loses nothing.
using solution = std::initializer_list<std::int32_t>;

constexpr word_set marked_by(const problem& asked, solution given) {
  if (asked.is_scheme()) {
    const std::optional<table_scheme> scheme = witness_scheme(asked, given);
    return detail::charged_among(scheme.value(), asked.counted());
  }
  word_set set(asked.counted());
  for (word_code x = 0; x < set.universe(); ++x) {
    if (given.begin()[x % given.size()] <= given.begin()[x / asked.sigma]) set.insert(x);
  }
  return set;
}

/// By the library's definitions, which know nothing of clauses.
constexpr std::optional<std::uint64_t> value_attained(const problem& asked, solution given) {
  if (asked.is_scheme()) return value_of(asked, given);
  std::vector<std::int32_t> codes;
  marked_by(asked, given).for_each([&](word_code x) { codes.push_back(static_cast<std::int32_t>(x)); });
  return value_of(asked, codes);
}

/// For each variable 1 or -1, or 0 if it is the counter's own.
constexpr detail::buffer<int> assignment_of(const problem& asked, const detail::formula& clauses,
                                            solution given) {
  detail::buffer<int> truth(static_cast<std::size_t>(clauses.variables()) + 1);
  const auto assign = [&](literal x, bool holds) { truth.data()[x] = holds ? 1 : -1; };
  for (std::int64_t node = 0; node < clauses.nodes(); ++node) {
    const std::int64_t number = given.begin()[node];
    const std::int64_t level = asked.is_scheme() ? asked.w - 1 - number : number;
    for (std::int64_t t = 0; t < clauses.levels(); ++t) {
      if (asked.kind == problem_kind::local_scheme) {
        assign(clauses.selects(node, t), t == number);
      } else if (t > 0) {
        assign(clauses.at_least(node, t), level >= t);
      }
    }
  }
  const word_set marked = marked_by(asked, given);
  for (word_code x = 0; x < marked.universe(); ++x)
    assign(clauses.marked(static_cast<std::int64_t>(x)), marked.contains(x));
  return truth;
}

/// Whether the clause holds. A sum of the counter is made true if the clause needs that, and otherwise false
/// if that helps. No value is ever changed, so the clauses that held before still do.
constexpr bool is_made_true(const literal * clause, unsigned size, int * truth) {
  literal unset = 0;
  for (const literal * at = clause + size; at != clause;) {
    const literal x = *--at;
    if (x == detail::never) continue;
    if (x == detail::always || (x > 0 ? truth[x] : -truth[-x]) > 0) return true;
    if (truth[x > 0 ? x : -x] == 0 && (unset == 0 || x < 0)) unset = x;
  }
  if (unset != 0) truth[unset > 0 ? unset : -unset] = unset > 0 ? 1 : -1;
  return unset != 0;
}

struct findings {
  bool satisfied = true;
  std::int64_t variables = 0;
  std::int64_t clauses = 0;
  /// Of each clause's size and literals, in order. Certificates cite clauses by number, so a change to any of
  /// these three needs a new format.
  std::uint32_t digest = 0;
  friend constexpr bool operator==(const findings&, const findings&) = default;
};

/// Both laws share one pass, because making the clauses is most of the cost.
constexpr findings at_bound(const problem& asked, std::int64_t at_most, solution given) {
  const detail::formula clauses(asked, at_most);
  detail::buffer<int> assignment = assignment_of(asked, clauses, given);
  int * const truth = assignment.data();
  findings found{true, clauses.variables(), clauses.clauses()};
  literal clause[detail::longest_clause] = {};
  std::uint64_t digest = 1;
  for (std::int64_t number = 0; number < found.clauses; ++number) {
    const unsigned size = clauses.clause(number, clause);
    digest = digest * 48271 + size;
    for (unsigned i = 0; i < size; ++i) digest = digest * 48271 + static_cast<std::uint32_t>(clause[i]);
    found.satisfied = found.satisfied && is_made_true(clause, size, truth);
  }
  found.digest = static_cast<std::uint32_t>(digest ^ digest >> 32);
  return found;
}

constexpr bool satisfied = true;
constexpr bool violated = false;

// Paths, on necklaces of periods 1, 2 and 4.
constexpr problem binary_path = least_path_problem({2, 4});
constexpr solution binary_path_solution = {0, 1, 2, 2, 5, 0, 4, 3};
static_assert(value_attained(binary_path, binary_path_solution) == 5U);
static_assert(at_bound(binary_path, 4, binary_path_solution) == findings{violated, 56, 274, 0xe032f505});
static_assert(at_bound(binary_path, 5, binary_path_solution) == findings{satisfied, 64, 316, 0x8450d60f});
static_assert(at_bound(binary_path, 6, binary_path_solution) == findings{satisfied, 72, 358, 0x41714e29});

// With three letters the order of 0, 1 and 2 has clauses too.
constexpr problem ternary_path = least_path_problem({3, 2});
constexpr solution ternary_path_solution = {0, 1, 2};
static_assert(value_attained(ternary_path, ternary_path_solution) == 2U);
static_assert(at_bound(ternary_path, 1, ternary_path_solution) == findings{violated, 15, 66, 0x5ee17fab});
static_assert(at_bound(ternary_path, 2, ternary_path_solution) == findings{satisfied, 18, 90, 0xd9d89878});
static_assert(at_bound(ternary_path, 3, ternary_path_solution) == findings{satisfied, 21, 114, 0x958a3e35});

// Sizes. This one is 3 above its 6 necklaces; below those the counter is one empty clause.
constexpr problem binary_size = least_size_problem({2, 4}, string_length{6});
constexpr solution binary_size_solution = {0, 0, 1, 0, 2, 2, 1, 0};
static_assert(value_attained(binary_size, binary_size_solution) == 9U);
static_assert(at_bound(binary_size, 5, binary_size_solution) == findings{violated, 40, 143, 0x90a26c00});
static_assert(at_bound(binary_size, 6, binary_size_solution) == findings{violated, 136, 339, 0xb0680c37});
static_assert(at_bound(binary_size, 8, binary_size_solution) == findings{violated, 146, 364, 0xcaa0f635});
static_assert(at_bound(binary_size, 9, binary_size_solution) == findings{satisfied, 151, 382, 0x3bb0bcf1});
static_assert(at_bound(binary_size, 10, binary_size_solution) == findings{satisfied, 154, 390, 0xf8bbfdb1});

// This one is 1 above its 6.
constexpr problem ternary_size = least_size_problem({3, 2}, string_length{3});
constexpr solution ternary_size_solution = {0, 0, 1};
static_assert(value_attained(ternary_size, ternary_size_solution) == 7U);
static_assert(at_bound(ternary_size, 5, ternary_size_solution) == findings{violated, 15, 49, 0x09625151});
static_assert(at_bound(ternary_size, 6, ternary_size_solution) == findings{violated, 39, 101, 0xfdf22def});
static_assert(at_bound(ternary_size, 7, ternary_size_solution) == findings{satisfied, 44, 110, 0x6e764f27});

// L allows 7 levels, but there are only 4 nodes. The size is that of the 4 necklaces.
constexpr problem capped_size = least_size_problem({2, 3}, string_length{9});
constexpr solution capped_size_solution = {0, 1, 3, 2};
static_assert(value_attained(capped_size, capped_size_solution) == 4U);
static_assert(at_bound(capped_size, 3, capped_size_solution) == findings{violated, 24, 81, 0x29563ead});
static_assert(at_bound(capped_size, 4, capped_size_solution) == findings{satisfied, 60, 155, 0x8bc1209a});

// L = w leaves one level, so every word is in the set.
constexpr problem full_size = least_size_problem({2, 2}, string_length{2});
constexpr solution full_size_solution = {0, 0};
static_assert(value_attained(full_size, full_size_solution) == 4U);
static_assert(at_bound(full_size, 3, full_size_solution) == findings{violated, 18, 42, 0xd77b177e});
static_assert(at_bound(full_size, 4, full_size_solution) == findings{satisfied, 20, 44, 0x54ca159a});

// Forward schemes. Here the contexts' own necklaces need 9 marks.
constexpr problem binary_forward = forward_scheme_problem({2, 3, 1});
constexpr solution binary_forward_solution = {0, 1, 0, 0, 1, 1, 2, 0};
static_assert(value_attained(binary_forward, binary_forward_solution) == 9U);
static_assert(at_bound(binary_forward, 8, binary_forward_solution) ==
              findings{violated, 40, 121, 0x8229cee4});
static_assert(at_bound(binary_forward, 9, binary_forward_solution) ==
              findings{satisfied, 136, 317, 0xe3da4635});
static_assert(at_bound(binary_forward, 10, binary_forward_solution) ==
              findings{satisfied, 141, 328, 0xab361a8c});

// Here they need 19.
constexpr problem ternary_forward = forward_scheme_problem({3, 2, 1});
constexpr solution ternary_forward_solution = {0, 0, 0, 1, 0, 0, 1, 1, 0};
static_assert(value_attained(ternary_forward, ternary_forward_solution) == 19U);
static_assert(at_bound(ternary_forward, 18, ternary_forward_solution) ==
              findings{violated, 45, 127, 0x2b46a80f});
static_assert(at_bound(ternary_forward, 19, ternary_forward_solution) ==
              findings{satisfied, 144, 334, 0xe68a5ef7});
static_assert(at_bound(ternary_forward, 20, ternary_forward_solution) ==
              findings{satisfied, 154, 358, 0x8217febd});

// Here longer ones need 10. At 11 both leave as many to count, and the contexts' own are taken.
constexpr problem longer_forward = forward_scheme_problem({2, 2, 2});
constexpr solution longer_forward_solution = {0, 1, 0, 0, 1, 1, 0, 1};
static_assert(value_attained(longer_forward, longer_forward_solution) == 10U);
static_assert(detail::cycle_length_for(longer_forward, 10) == 5 &&
              detail::cycle_length_for(longer_forward, 11) == 4);
static_assert(at_bound(longer_forward, 9, longer_forward_solution) == findings{violated, 32, 81, 0x9986c63f});
static_assert(at_bound(longer_forward, 10, longer_forward_solution) ==
              findings{satisfied, 232, 487, 0xf55eb87a});
static_assert(at_bound(longer_forward, 11, longer_forward_solution) ==
              findings{satisfied, 138, 302, 0x619cc812});

// Local schemes. This one is 4 above the 14 marks that its necklaces need.
constexpr problem binary_local = local_scheme_problem({2, 3, 1});
constexpr solution binary_local_solution = {0, 1, 0, 0, 1, 1, 2, 0};
static_assert(value_attained(binary_local, binary_local_solution) == 18U);
static_assert(at_bound(binary_local, 13, binary_local_solution) == findings{violated, 56, 169, 0x8ac2ed06});
static_assert(at_bound(binary_local, 17, binary_local_solution) == findings{violated, 277, 656, 0x3e83c1a9});
static_assert(at_bound(binary_local, 18, binary_local_solution) == findings{satisfied, 282, 673, 0x8ebf41c6});

// Here longer necklaces need 49 marks, and the scheme has 2 more.
constexpr problem ternary_local = local_scheme_problem({3, 2, 2});
constexpr solution ternary_local_solution = {0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 1, 0, 0,
                                             1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 1};
static_assert(value_attained(ternary_local, ternary_local_solution) == 51U);
static_assert(detail::cycle_length_for(ternary_local, 51) == 5);
static_assert(at_bound(ternary_local, 48, ternary_local_solution) ==
              findings{violated, 135, 271, 0x51452866});
static_assert(at_bound(ternary_local, 51, ternary_local_solution) ==
              findings{satisfied, 1652, 3886, 0x0266e8b1});

// With two letters they need 10, as for a forward scheme.
constexpr problem longer_local = local_scheme_problem({2, 2, 2});
constexpr solution longer_local_solution = {0, 1, 0, 0, 1, 1, 0, 1};
static_assert(value_attained(longer_local, longer_local_solution) == 10U);
static_assert(detail::cycle_length_for(longer_local, 10) == 5);
static_assert(at_bound(longer_local, 9, longer_local_solution) == findings{violated, 32, 65, 0x3764dc01});
static_assert(at_bound(longer_local, 10, longer_local_solution) == findings{satisfied, 232, 471, 0x203f42a4});

// A scheme that moves back satisfies the local clauses at its value, and not the forward ones, even if they
// allow all 16 contexts.
constexpr solution solution_moving_back = {2, 0, 0, 0, 0, 0, 0, 0};
static_assert(value_attained(binary_local, solution_moving_back) == 29U &&
              at_bound(binary_local, 29, solution_moving_back).satisfied &&
              !at_bound(binary_local, 28, solution_moving_back).satisfied);
static_assert(!at_bound(binary_forward, 16, solution_moving_back).satisfied);

// Longer cycles are the next length that is 1 modulo w, for schemes alone, and up to 2^17 words.
static_assert(detail::longer_cycles(forward_scheme_problem({2, 3, 1})) == 4 &&
              detail::longer_cycles(forward_scheme_problem({2, 3, 2})) == 7 &&
              detail::longer_cycles(least_size_problem({2, 4}, string_length{6})) == 4);
static_assert(detail::longer_cycles(forward_scheme_problem({2, 4, 10})) == 17 &&
              detail::longer_cycles(forward_scheme_problem({2, 3, 14})) == 17);

// The binary necklaces of 4 letters have the periods 1, 4, 4, 2, 4 and 1, and a mark serves 3 words.
static_assert(detail::least_marks(shape{2, 4}, 3) == 9);

}  // namespace uhs::proofs
