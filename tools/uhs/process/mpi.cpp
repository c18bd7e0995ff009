#include "mpi.hpp"

#include <cstdlib>
#include <string_view>

#ifdef UHS_WITH_MPI
#include <future>
#include <thread>

#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/serialization/string.hpp>
#endif

#include <uhs/core/error.hpp>

namespace uhs::cli {
namespace {

/// Starting MPI takes a noticeable time, so a run on its own does without.
bool launched_as_one_of_several() {
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE"}) {
    if (const char* const size = std::getenv(name)) return std::string_view(size) != "1";
  }
  const char* const rank = std::getenv("PMIX_RANK");
  if (rank == nullptr) return false;
#ifdef UHS_WITH_MPI
  if (std::getenv("PMIX_NAMESPACE") != nullptr) return true;  // PMIx gives no size; only MPI can tell.
#endif
  return std::string_view(rank) != "0";
}

#ifdef UHS_WITH_MPI

namespace mpi = boost::mpi;

class boost_world : public mpi_world {
 public:
  bool leads() const override { return world_.rank() == leader; }

  void lead(const std::function<void()>& work, const exchange& answer) override {
    std::future<void> own_work = std::async(std::launch::async, work);
    for (int followers = world_.size() - 1; followers > 0;) {
      const boost::optional<mpi::status> waiting = world_.iprobe();
      if (!waiting) {
        std::this_thread::sleep_for(std::chrono::microseconds(50));  // A blocking receive would spin.
        continue;
      }
      std::string record;
      world_.recv(waiting->source(), waiting->tag(), record);
      if (waiting->tag() == leaving) {
        --followers;
        continue;
      }
      world_.send(waiting->source(), asking, answer(record));
    }
    own_work.get();
  }

  void follow(const std::function<void(const exchange&)>& work) override {
    work([&](const std::string& message) {
      world_.send(leader, asking, message);
      std::string reply;
      world_.recv(leader, asking, reply);
      return reply;
    });
    world_.send(leader, leaving, std::string());
  }

  boost_world() {
    if (mpi::environment::thread_level() < mpi::threading::serialized)
      throw limit_error("this MPI does not allow calls from threads");
  }
  boost_world(const boost_world&) = delete;
  boost_world& operator=(const boost_world&) = delete;
  /// After an error, finalising would wait for the other ranks for ever. Leaving without it lets main() name
  /// the cause, and the launcher then stops the rest and passes the exit status on.
  ~boost_world() override {
    if (std::uncaught_exceptions() > 0) static_cast<void>(environment_.release());
  }

 private:
  static constexpr int leader = 0;
  static constexpr int asking = 1;
  static constexpr int leaving = 2;

  std::unique_ptr<mpi::environment> environment_ =
      std::make_unique<mpi::environment>(mpi::threading::serialized);
  mpi::communicator world_;
};

#endif

}  // namespace

std::unique_ptr<mpi_world> join_mpi_world() {
  if (!launched_as_one_of_several()) return nullptr;
#ifdef UHS_WITH_MPI
  return std::make_unique<boost_world>();
#else
  throw input_error("this uhs was built without MPI; install Boost.MPI and build it again");
#endif
}

}  // namespace uhs::cli
