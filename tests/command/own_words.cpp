#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(an_error_calls_the_word_length_what_the_user_did) {
  for (const std::string command : {"verify --set mykkeltveit", "build champarnaud", "count", "enumerate",
                                    "range", "optimize --goal shortest", "extend -L 99", "plot embedding"}) {
    refuses("uhs " + command + " -a ACGT -k 21", 3, "-k 21 on 4 letters");
    refuses("uhs " + command + " -a ACGT -w 21", 3, "sigma = 4, w = 21");
  }
  refuses("uhs count -s 2 -k016", 3,
          "-k 16 on 2 letters is past the limit for exhaustive search, sigma^(k-1)");
  refuses("uhs extend -k 8 -L 7", 2, "L is less than k: no word");
  refuses("uhs build forbidden -s 2 -k 8", 2, "take k >= 9");
}

BOOST_AUTO_TEST_CASE(a_w_that_is_no_word_length_stays) {
  refuses("uhs density forbidden -s 2 -k 3 -w 8", 2, "take w >= 9");
  refuses("uhs solve scheme -k 2", 2, "-w is required");
  refuses("echo w >'a w.txt'; uhs verify -k 1 'a w.txt'", 2, "a w.txt:1: 'w' in 'w' is not");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
