#pragma once

#include <memory>

#include <uhs/runtime/survey.hpp>

namespace uhs::cli {

/// The processes that mpirun started. One leads: it owns the checkpoint and the output, and works as well.
class ranks {
 public:
  virtual ~ranks() = default;
  virtual bool leads() const = 0;
  virtual void lead(survey_leader& survey) = 0;
  virtual void follow(const survey_job& job) = 0;
};

/// Null unless this process is one of several under an MPI launcher.
std::unique_ptr<ranks> join_ranks();

}  // namespace uhs::cli
