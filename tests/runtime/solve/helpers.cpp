#include <boost/test/unit_test.hpp>

#include <atomic>
#include <csignal>
#include <numeric>
#include <string>
#include <vector>

#include <tools/runtime/solve/helpers.hpp>

#include "support/scratch.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(a_helper_answers_with_a_list_of_any_length) {
  const detail::search_clock clock({});
  for (const std::size_t size : {0U, 3U, 3000000U}) {
    std::vector<int> numbers(size);
    std::iota(numbers.begin(), numbers.end(), 1);
    for (const auto kind : {detail::helper_kind::thread, detail::helper_kind::process}) {
      const auto helper = start_helper(kind, [=](detail::channel& caller) { caller.send(numbers); }, clock);
      BOOST_TEST((helper->receive<std::vector<int>>() == numbers));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_child_that_fails_gives_its_cause) {
  const detail::search_clock clock({});
  const auto answer_of = [&](void (*work)()) {
    return detail::child_process([&](detail::channel&) { work(); }, clock).receive<std::string>();
  };
  const auto says = [](const char* cause) {
    return [cause](const std::runtime_error& error) { return mentions(error.what(), cause); };
  };
  BOOST_CHECK_THROW(answer_of([] { throw std::bad_alloc(); }), std::bad_alloc);
  BOOST_CHECK_THROW(answer_of([] { std::get_new_handler()(); }), std::bad_alloc);
  BOOST_CHECK_EXCEPTION(answer_of([] { throw std::logic_error("no conflict"); }), std::runtime_error,
                        says("no conflict"));
  BOOST_CHECK_EXCEPTION(answer_of([] { std::raise(SIGKILL); }), std::runtime_error, says("signal 9"));
}

BOOST_AUTO_TEST_CASE(a_child_that_never_answers_is_ended) {
  std::atomic<bool> stop = false;
  const detail::search_clock clock({{}, 0, &stop});
  pid_t id = 0;
  {
    detail::child_process child(
        [](detail::channel& parent) {
          parent.send(std::vector{::getpid()});
          for (;;) ::pause();
        },
        clock);
    id = child.receive<std::vector<pid_t>>().at(0);
    stop = true;
    BOOST_CHECK_THROW(child.receive<std::string>(), detail::out_of_time);
    stop = false;
  }
  BOOST_TEST(::kill(id, 0) == -1);
}

BOOST_AUTO_TEST_CASE(a_thread_that_fails_throws_in_its_caller) {
  const detail::search_clock clock({});
  detail::helper_thread failing([](detail::channel&) { throw std::bad_alloc(); }, clock);
  BOOST_CHECK_THROW(failing.receive<std::string>(), std::bad_alloc);
}

BOOST_AUTO_TEST_CASE(a_thread_that_never_answers_is_ended) {
  const detail::search_clock clock({0.01});
  const auto held = std::make_shared<int>();
  {
    detail::helper_thread busy(
        [held](detail::channel& caller) {
          for (;;) caller.require_open();
        },
        clock);
    BOOST_CHECK_THROW(busy.receive<std::string>(), detail::out_of_time);
  }
  BOOST_TEST(held.use_count() == 1);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
