#include <boost/test/unit_test.hpp>

#include <uhs/runtime/set_reader.hpp>

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

/// The first word gives the length and the alphabet, so it must have a letter.
BOOST_AUTO_TEST_CASE(an_empty_first_word_is_refused_with_its_line) {
  const auto names_the_cause = [](const input_error& error) {
    return std::string_view(error.what()) == "text:2: a word is empty";
  };
  BOOST_CHECK_EXCEPTION(parse_set("{\"words\":\n[\"\"]}", {}), input_error, names_the_cause);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
