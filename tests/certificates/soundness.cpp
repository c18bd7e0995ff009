#include <boost/test/unit_test.hpp>

#include <tools/runtime/io/from_source.hpp>
#include <uhs/core/random.hpp>
#include <uhs/mds/range.hpp>
#include <uhs/runtime/certificate_file.hpp>

#include "support/samples.hpp"
#include "support/scratch.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(certificates_tests)

std::vector<std::int32_t> stored_certificate(const std::string& name) {
  return read_certificate(UHS_SOURCE_DIR "/proofs/optima/" + name + ".certificate");
}

/// What the text proves, if anything.
std::optional<bounded_optimum> proved_by(std::string_view text) {
  try {
    const certificate_verdict found =
        check_certificate(detail::certificate_in(detail::memory_source(text), "text"));
    return found.holds() ? std::optional(found.statement) : std::nullopt;
  } catch (const input_error&) {
    return std::nullopt;
  } catch (const limit_error&) {
    return std::nullopt;
  }
}

BOOST_AUTO_TEST_CASE(a_certificate_cut_or_changed_at_any_byte_never_passes) {
  const std::string text = certificate_text(stored_certificate("scheme-2-3-3"));
  BOOST_TEST_REQUIRE(proved_by(text).has_value());
  for (std::size_t i = 0; i < text.size(); i += i < 400 || i + 40 > text.size() ? 1U : 13U) {
    BOOST_TEST(!proved_by(text.substr(0, i)), "cut at " << i);
    std::string changed = text;
    changed[i] ^= 1;
    BOOST_TEST(!proved_by(changed), "changed at " << i);
  }
}

/// With the checksum made right again, it is the logic alone that must stand.
BOOST_AUTO_TEST_CASE(no_forgery_proves_a_false_bound) {
  random_stream random(41);
  for (const char* name : {"path-2-8", "size-2-6-11", "scheme-2-3-3"}) {
    const std::vector<std::int32_t> sound = stored_certificate(name);
    const bounded_optimum truth = statement_of(sound);
    unsigned refused = 0;
    for (int round = 0; round < 300; ++round) {
      std::vector<std::int32_t> forged(sound.begin(), sound.end() - 1);
      forged[random.below(round % 3 == 0 ? 8 : forged.size())] += random.below(2U) == 0 ? 1 : -1;
      forged.push_back(detail::certificate_checksum(forged));
      try {
        const certificate_verdict found = check_certificate(forged);
        refused += found.holds() ? 0U : 1U;
        if (!found.holds()) continue;
        BOOST_TEST((found.statement.asked == truth.asked && found.statement.lower <= truth.lower &&
                    truth.upper <= found.statement.upper));
      } catch (const input_error&) {
        ++refused;
      }
    }
    BOOST_TEST(refused > 270U);
  }
}

BOOST_AUTO_TEST_CASE(a_refutation_does_not_carry_over_to_a_value_that_is_attained) {
  for (const char* name : {"path-2-8", "path-4-4", "size-2-6-11", "scheme-2-3-3"}) {
    const std::vector<std::int32_t> numbers = stored_certificate(name);
    const bounded_optimum truth = statement_of(numbers);
    const auto steps =
        std::span(numbers).first(numbers.size() - 1).subspan(8 + static_cast<std::size_t>(numbers[7]));
    const auto least = static_cast<std::int64_t>(truth.lower);
    BOOST_TEST(detail::refutation_checker(detail::formula(truth.asked, least - 1), steps).refutes());
    BOOST_TEST(!detail::refutation_checker(detail::formula(truth.asked, least), steps).refutes());
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
