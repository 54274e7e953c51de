// The ways to a few large groups.
#include <cmath>

#include "../support/plain_partition.hpp"
#include "../support/plain_quality.hpp"
#include "methods/simulated_annealing.hpp"
#include "methods/spectral/leading_eigenvector.hpp"
#include "targets.hpp"

namespace communities::testing {
namespace {

std::optional<double> readBound(Bytes& bytes, const Case& call) {
  if (bytes.ConsumeBool()) return std::nullopt;
  return bytes.ConsumeIntegralInRange<NodeId>(1, call.graph.nodeCount + 1);
}

void requireWithinBound(const Result& result, const Case& call, bool isScorable) {
  require(result.count <= call.options.count.value_or(kInfinity), "at most the count", call);
  require(isNumberedBySize(result.membership, result.count), "largest first", call);
  require(!std::isnan(result.quality), "quality is a number", call);
  if (!isScorable) return;
  const PlainQuality plain(call.graph, call.options.objective);
  require(plain.matches(result.quality, result.membership), "quality", call);
}

}  // namespace

void fuzzStrays(Bytes& bytes, const Case& call) {
  if (!hasResolution(call.options.objective.kind)) return;
  Case search = call;
  search.options.objective.resolution.reset();
  search.options.fixed.clear();
  search.options.bounds = {};
  search.options.count = bytes.ConsumeIntegralInRange(1, 6);
  search.options.setsStraysAside = true;
  try {
    checkBothWays(bytes, search, [](const Case& own, bool isScorable) {
      const Result result = own.run();
      const CommunityId count = *own.options.count;
      const Membership& labels = result.membership;
      for (CommunityId label = 0; label < count; ++label) {
        require(result.sizes.at(label) > 0, "the labels below the count are in use", own);
      }
      if (!isScorable) return;
      const Matrix weights = pairWeights(own.graph);
      require(isConnected(weights, labels), "connected", own);
      for (NodeId a = 0; a < labels.size(); ++a) {
        for (NodeId b = 0; b < labels.size() && labels[a] >= count; ++b) {
          require(weights[a][b] <= 0 || labels[a] == labels[b], "a stray is a component", own);
        }
      }
      const PlainQuality plain(own.graph, {own.options.objective.kind, result.resolution});
      require(plain.matches(result.quality, labels), "quality", own);
    });
  } catch (const Error& error) {
    require(std::string(error.what()).starts_with("count is"), error.what(), search);
  }
}

void fuzzAnnealing(Bytes& bytes, const Case& call) {
  if (!hasResolution(call.options.objective.kind)) return;
  Case bath{call.graph, {}};
  bath.options.objective = call.options.objective;
  bath.options.seed = call.options.seed;
  bath.options.count = readBound(bytes, call);
  const auto sweeps = bytes.ConsumeIntegralInRange<std::uint32_t>(1, 30);
  checkBothWays(bytes, bath, [&](const Case& own, bool isScorable) {
    Monitor monitor;
    requireWithinBound(simulatedAnnealing(own.graph.edgeList(), own.options, sweeps, monitor), own,
                       isScorable);
  });
}

void fuzzLeadingEigenvector(Bytes& bytes, const Case& call) {
  if (call.graph.hasNegativeWeights()) return;
  Case cuts{call.graph, {}};
  cuts.options.count = readBound(bytes, call);
  checkBothWays(bytes, cuts, [](const Case& own, bool isScorable) {
    Monitor monitor;
    const Result result = leadingEigenvector(own.graph.edgeList(), own.options.count, monitor);
    requireWithinBound(result, own, isScorable);
    require(result.modularity >= -1e-9, "no worse than one community", own);
  });
}

}  // namespace communities::testing
