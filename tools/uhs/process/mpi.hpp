#pragma once

#include <functional>
#include <memory>
#include <string>

namespace uhs::cli {

/// The processes that mpirun started. One leads: it owns the checkpoint and the output, and works as well.
class mpi_world {
 public:
  using exchange = std::function<std::string(const std::string&)>;

  virtual ~mpi_world() = default;
  virtual bool leads() const = 0;
  /// Runs work() and answers the followers' messages, until all of them have left.
  virtual void lead(const std::function<void()>& work, const exchange& answer) = 0;
  /// Runs work(ask), where ask sends a message to the leader and brings back its answer.
  virtual void follow(const std::function<void(const exchange&)>& work) = 0;
};

/// Null unless this process is one of several under an MPI launcher.
std::unique_ptr<mpi_world> join_mpi_world();

}  // namespace uhs::cli
