#include <tools/runtime/io/from_source.hpp>
#include <uhs/runtime/certificate_file.hpp>

#include "targets.hpp"

/// Any text is read or refused. And no steps at all refute the clauses of a value that is attained.
void uhs::fuzz::certificate_reader(std::uint8_t settings, std::string_view bytes) {
  std::vector<std::int32_t> numbers;
  if (is_read([&] { numbers = detail::certificate_in(detail::memory_source(bytes), "text"); }) &&
      has_at_most(statement_of(numbers).asked.counted(), 64)) {
    is_read([&] {
      const certificate_verdict found = check_certificate(numbers);
      if (found.holds() && found.statement.asked == least_path_problem({2, 3}))
        require(found.statement.lower <= 3 && found.statement.upper >= 3);
    });
  } else {
    numbers.assign(bytes.begin(), bytes.end());
  }
  const std::array attained{detail::formula(least_path_problem({2, 3}), 3),
                            detail::formula(least_size_problem({2, 3}, {5}), 5),
                            detail::formula(forward_scheme_problem({2, 2, 1}), 6),
                            detail::formula(local_scheme_problem({2, 2, 1}), 6)};
  const std::size_t skipped = std::min<std::size_t>(settings / 4U, numbers.size());
  require(
      !detail::refutation_checker(attained[settings % 4U], std::span(numbers).subspan(skipped)).refutes());
}
