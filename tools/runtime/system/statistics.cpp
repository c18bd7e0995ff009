#include "statistics.hpp"

#include <boost/math/distributions/students_t.hpp>

namespace uhs::detail {

double students_t(std::size_t degrees) {
  return quantile(boost::math::students_t(static_cast<double>(degrees)), 0.975);
}

}  // namespace uhs::detail
