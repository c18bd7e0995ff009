#define BOOST_TEST_MODULE uhs
#include <boost/test/unit_test.hpp>
