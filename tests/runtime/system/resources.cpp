#include <boost/test/unit_test.hpp>

#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>
#include <uhs/runtime/progress_line.hpp>
#include <uhs/runtime/resources.hpp>

#include <tools/runtime/system/control_groups.hpp>
#include <tools/uhs/process/forecast.hpp>

#include "support/scratch.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(the_least_control_group_limit_applies) {
  const scratch folder;
  std::filesystem::create_directories(folder.path("jobs/mine"));
  std::filesystem::create_directories(folder.path("memory/old"));
  folder.put("jobs/memory.max", "5000\n");
  folder.put("jobs/mine/memory.max", "max\n");
  folder.put("memory/old/memory.limit_in_bytes", "7000\n");
  BOOST_TEST(detail::cgroup_room(folder.put("v2", "0::/jobs/mine\n"), folder.path("")) == 5000U);
  BOOST_TEST(detail::cgroup_room(folder.put("v1", "3:cpu:/jobs\n4:memory:/old\n"), folder.path("")) == 7000U);
  BOOST_TEST(detail::cgroup_room(folder.put("none", "0::/\n"), folder.path("")) == detail::no_memory_limit);
}

BOOST_AUTO_TEST_CASE(a_joint_mount_counts_and_so_does_the_rest_of_the_group) {
  const scratch folder;
  std::filesystem::create_directories(folder.path("cpu,memory/job"));
  folder.put("cpu,memory/job/memory.limit_in_bytes", "9000\n");
  folder.put("cpu,memory/job/memory.usage_in_bytes", "5000\n");
  folder.put("cpu,memory/job/memory.stat", "total_inactive_file 1500\n");
  BOOST_TEST(detail::cgroup_room(folder.put("v1", "4:cpu,memory:/job\n"), folder.path("")) == 5500U);
}

BOOST_AUTO_TEST_CASE(the_least_cpu_quota_applies_and_is_rounded_up) {
  const scratch folder;
  const auto cores = [&](const std::string& membership) {
    return detail::cgroup_cores(folder.put("membership", membership), folder.path(""));
  };
  std::filesystem::create_directories(folder.path("jobs/mine/step"));
  folder.put("jobs/cpu.max", "250000 100000\n");
  folder.put("jobs/mine/cpu.max", "max 100000\n");
  folder.put("jobs/mine/step/cpu.max", "1000 50000\n");
  BOOST_TEST(cores("0::/jobs/mine\n") == 3U);
  BOOST_TEST(cores("0::/jobs/mine/step\n") == 1U);
  BOOST_TEST(cores("0::/\n") == detail::no_cpu_quota);

  for (const std::string mount : {"cpu,cpuacct", "cpu"}) {
    std::filesystem::create_directories(folder.path(mount + "/old/free"));
    folder.put(mount + "/old/cpu.cfs_quota_us", "100000\n");
    folder.put(mount + "/old/cpu.cfs_period_us", "25000\n");
    folder.put(mount + "/old/free/cpu.cfs_quota_us", "-1\n");
    folder.put(mount + "/old/free/cpu.cfs_period_us", "100000\n");
    BOOST_TEST(cores("5:cpuset:/\n3:cpu,cpuacct:/old/free\n0::/\n") == 4U);
    BOOST_TEST(cores("5:cpuset:/old\n3:cpu,cpuacct:/\n") == detail::no_cpu_quota);
    std::filesystem::remove_all(folder.path(mount));
  }

  folder.put("cpu.max", "200000 100000\n");
  BOOST_TEST(cores("0::/outside/the/container\n") == 2U);
}

BOOST_AUTO_TEST_CASE(time_left_is_forecast_only_from_a_pace_that_has_held) {
  const auto left_after = [](auto share_at) {
    cli::forecast future;
    for (int second = 0; second <= 100; ++second) future.record(second, share_at(second));
    return future.seconds_left(100);
  };
  BOOST_TEST(std::lround(left_after([](double t) { return t / 400; }).value()) == 300);
  BOOST_TEST(!left_after([](double t) { return t / 1e6; }));
  BOOST_TEST(!left_after([](double t) { return std::min(t, 20.0) / 100; }));
}

BOOST_AUTO_TEST_CASE(a_job_reports_its_progress_to_the_callback_if_it_is_asked_to) {
  std::vector<progress_report> reports;
  on_progress([&](const progress_report& now) { reports.push_back(now); });
  large_analyse(large_mykkeltveit({2, 14}));
  const std::size_t unasked = reports.size();
  large_analyse(large_mykkeltveit({2, 14}), true);
  on_progress(nullptr);
  BOOST_TEST(unasked == 0U);
  BOOST_TEST_REQUIRE(reports.size() > 2U);
  BOOST_TEST((reports.front().label == "measuring paths" && !reports.front().share));
  BOOST_TEST(std::ranges::is_sorted(reports, {}, &progress_report::share));
  BOOST_TEST((reports.back().has_ended && reports.back().share == 1.0));
  BOOST_TEST(std::ranges::count(reports, reports[0].stage, &progress_report::stage) == std::ssize(reports));
  BOOST_TEST(std::ranges::count(reports, true, &progress_report::has_ended) == 1);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
