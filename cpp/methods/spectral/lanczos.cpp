// Lanczos' (1950) method: in the basis that repeated products span, the matrix is tridiagonal. The
// basis is not kept but made a second time, so the memory is that of four vectors.
#include "methods/spectral/lanczos.hpp"

#include <algorithm>
#include <cmath>

#include "support/random.hpp"

namespace communities {
namespace {

/// As a share of the matrix's norm. Callers go by the signs of entries that may be very small.
constexpr double kResidual = 1e-11;

/// The residual is looked at whenever the steps have grown by this factor.
constexpr double kLookAfter = 1.15;

constexpr int kBisections = 50;
constexpr int kInverseIterations = 3;

double dot(std::span<const double> first, std::span<const double> second) {
  double sum = 0;
  for (std::size_t i = 0; i < first.size(); ++i) sum += first[i] * second[i];
  return sum;
}

/// Returns the length that it had.
double normalise(std::span<double> vector) {
  const double length = std::sqrt(dot(vector, vector));
  const double factor = length > 0 ? 1 / length : 0;
  for (double& entry : vector) entry *= factor;
  return length;
}

class Tridiagonal {
 public:
  void add(double diagonal, double toNext) {
    norm_ = std::max(norm_, std::abs(diagonal) + toNext + (toNext_.empty() ? 0 : toNext_.back()));
    diagonal_.push_back(diagonal);
    toNext_.push_back(toNext);
  }

  double norm() const { return norm_; }

  /// Finds the least shift that makes shift - matrix positive definite, and iterates its inverse.
  std::vector<double> topEigenvector() const {
    const std::size_t size = diagonal_.size();
    std::vector<double> vector(size, 1);
    if (norm_ == 0) return vector;
    std::vector<double> pivots(size);
    double shift = 2;
    double step = 2;
    for (int done = 0; done < kBisections; ++done, step /= 2) {
      if (factorise(shift - step, pivots)) shift -= step;
    }
    factorise(shift, pivots);
    for (int done = 0; done < kInverseIterations; ++done) {
      for (std::size_t i = 1; i < size; ++i)
        vector[i] += link(i - 1) / pivots[i - 1] * vector[i - 1];
      for (std::size_t i = size; i-- > 0;) {
        vector[i] = (vector[i] + (i + 1 < size ? link(i) * vector[i + 1] : 0)) / pivots[i];
      }
      normalise(vector);
    }
    return vector;
  }

 private:
  double link(std::size_t i) const { return toNext_[i] / norm_; }

  /// Returns whether all pivots are positive. The shift is in units of the norm.
  bool factorise(double shift, std::span<double> pivots) const {
    for (std::size_t i = 0; i < pivots.size(); ++i) {
      pivots[i] =
          shift - diagonal_[i] / norm_ - (i > 0 ? link(i - 1) * link(i - 1) / pivots[i - 1] : 0);
      if (!(pivots[i] > 0)) return false;
    }
    return true;
  }

  std::vector<double> diagonal_;
  std::vector<double> toNext_;
  double norm_ = 0;
};

/// The basis, one vector at a time. It is the same whenever it is made.
class Basis {
 public:
  struct Step {
    double diagonal;
    double toNext;
  };

  Basis(NodeId size, Multiply multiply)
      : multiply_(multiply), before_(size), current_(size), next_(size) {
    Random random(0);
    for (double& entry : current_) entry = random.uniform() - 0.5;
    normalise(current_);
  }

  std::span<const double> current() const { return current_; }

  Step advance() {
    multiply_(current_, next_);
    const double diagonal = dot(current_, next_);
    for (std::size_t i = 0; i < next_.size(); ++i) {
      next_[i] -= diagonal * current_[i] + toBefore_ * before_[i];
    }
    toBefore_ = normalise(next_);
    std::swap(before_, current_);
    std::swap(current_, next_);
    return {diagonal, toBefore_};
  }

 private:
  Multiply multiply_;
  std::vector<double> before_;
  std::vector<double> current_;
  std::vector<double> next_;
  double toBefore_ = 0;
};

/// The eigenvector's share in each vector of the basis.
std::vector<double> findShares(Basis basis, std::uint32_t mostSteps) {
  Tridiagonal matrix;
  double nextLook = 8;
  for (std::uint32_t steps = 1;; ++steps) {
    const auto [diagonal, toNext] = basis.advance();
    matrix.add(diagonal, toNext);
    const double allowed = kResidual * matrix.norm();
    if (steps >= mostSteps || toNext <= allowed) return matrix.topEigenvector();
    if (steps < nextLook) continue;
    std::vector<double> shares = matrix.topEigenvector();
    if (toNext * std::abs(shares.back()) <= allowed) return shares;
    nextLook = kLookAfter * steps;
  }
}

}  // namespace

std::vector<double> topEigenvector(NodeId size, Multiply multiply, std::uint32_t mostSteps) {
  const std::vector<double> shares = findShares({size, multiply}, mostSteps);
  std::vector<double> vector(size);
  Basis basis(size, multiply);
  for (std::size_t step = 0; step < shares.size(); ++step) {
    if (step > 0) basis.advance();
    for (NodeId i = 0; i < size; ++i) vector[i] += shares[step] * basis.current()[i];
  }
  return vector;
}

}  // namespace communities
