#pragma once

#include <span>
#include <vector>

#include "support/function_ref.hpp"
#include "support/types.hpp"

namespace communities {

/// Writes the product of a symmetric matrix with the first vector into the second.
using Multiply = FunctionRef<void(std::span<const double>, std::span<double>)>;

/// The eigenvector of the highest eigenvalue, of a length near 1. If `mostSteps` do not settle it,
/// the result mixes the eigenvectors of the highest few. Each step takes two products.
std::vector<double> topEigenvector(NodeId size, Multiply multiply, std::uint32_t mostSteps);

}  // namespace communities
