// The stretch theorems of Kontogiannis and Zaroliagis. They rest on constants of the network that sampling can only
// underestimate, so whatever is derived here is an estimate, not a guarantee.
#pragma once

#include <cmath>
#include <cstdint>

namespace tdo::cli {

struct NetworkConstants {
  double lambda_min = 0;  ///< The steepest fall of a shortest travel time against its departure.
  double lambda_max = 0;  ///< The steepest rise.
  double zeta = 1;        ///< The greatest ratio of a trip to the opposite trip at the same time.
};

/// FCA's stretch is at most 1 + epsilon + psi.
inline double psi(const NetworkConstants& network, double epsilon) {
  const double lambda = network.lambda_max;
  const double zeta = network.zeta;
  return 1 + lambda * (1 + epsilon) * (1 + 2 * zeta + lambda * zeta) + (1 + epsilon) * zeta;
}

/// RQA's stretch at this depth is at most 1 + sigma.
inline double sigma(double epsilon, double psi, uint32_t depth) {
  const double rounds = depth + 1.0;
  return epsilon == 0 ? psi / rounds : epsilon + epsilon / std::expm1(rounds * std::log1p(epsilon / psi));
}

/// The least depth whose 1 + sigma is within `stretch`, which must exceed 1 + epsilon.
inline uint32_t depth_for_stretch(double stretch, double epsilon, double psi) {
  const double delta = stretch - 1 - epsilon;
  const double rounds = epsilon == 0 ? psi / delta : std::log1p(epsilon / delta) / std::log1p(epsilon / psi);
  return static_cast<uint32_t>(std::fmin(std::fmax(std::ceil(rounds) - 1, 0), UINT32_MAX));
}

}  // namespace tdo::cli
