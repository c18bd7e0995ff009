#include "statistics.hpp"

#include <boost/math/distributions/students_t.hpp>

namespace uhs::detail {

double students_t(std::size_t degrees) {
  using in_doubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  return quantile(boost::math::students_t_distribution<double, in_doubles>(static_cast<double>(degrees)),
                  0.975);
}

}  // namespace uhs::detail
