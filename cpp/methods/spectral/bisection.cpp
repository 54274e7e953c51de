#include "methods/spectral/bisection.hpp"

#include <algorithm>
#include <cmath>

#include "graph/subgraphs.hpp"
#include "methods/spectral/lanczos.hpp"
#include "methods/spectral/modularity_matrix.hpp"
#include "optimiser/search.hpp"

namespace communities {
namespace {

/// Where so many steps do not settle the eigenvector, the next few cut about as well as it does.
constexpr std::uint32_t kExactSteps = 300;
constexpr std::uint32_t kQuickSteps = 32;

/// Smaller entries are rounding, and have no sign.
constexpr double kZeroEntry = 1e-9;

/// Progress is reported after so many products on the whole graph, or as much work.
constexpr double kProductsPerReport = 8;
constexpr double kUsualProducts = 800;

struct Cut {
  double gain = 0;
  std::vector<NodeId> first = {};
  std::vector<NodeId> second = {};

  bool operator<(const Cut& other) const {
    return gain != other.gain ? gain < other.gain : first[0] > other.first[0];
  }
};

/// The nodes without a sign go together, to the side where that gains more.
Cut cutAlong(std::span<const double> vector, const ModularityMatrix& matrix,
             std::span<const NodeId> nodes) {
  Cut best;
  std::vector<double> signs(nodes.size());
  for (const double side : {1.0, -1.0}) {
    Cut cut;
    for (NodeId place = 0; place < nodes.size(); ++place) {
      signs[place] = side * vector[place] > kZeroEntry ? 1 : -1;
      (signs[place] == signs[0] ? cut.first : cut.second).push_back(nodes[place]);
    }
    cut.gain = cut.second.empty() ? 0 : matrix.gainOf(signs);
    if (cut.gain > best.gain) best = std::move(cut);
  }
  return best;
}

std::vector<double> topOfNormalised(Multiply multiply, std::vector<double> strengths) {
  std::vector<double> factors = std::move(strengths);
  for (double& factor : factors) factor = factor > 0 ? 1 / std::sqrt(factor) : 0;
  std::vector<double> scaled(factors.size());
  const auto multiplyNormalised = [&](std::span<const double> vector, std::span<double> product) {
    for (NodeId node = 0; node < scaled.size(); ++node) scaled[node] = factors[node] * vector[node];
    multiply(scaled, product);
    for (NodeId node = 0; node < scaled.size(); ++node) product[node] *= factors[node];
  };
  return topEigenvector(factors.size(), multiplyNormalised, kQuickSteps);
}

class Bisector {
 public:
  Bisector(const Graph& graph, double exactWork, Monitor& monitor)
      : graph_(graph), cutter_(graph), exactWork_(exactWork), monitor_(monitor) {
    for (const Weight strength : graph.nodes.strength) strength_ += strength;
  }

  Cut cutOf(std::span<const NodeId> nodes) {
    if (nodes.size() < 2 || strength_ == 0 || monitor_.outOfTime()) return {};
    const Graph group = cutter_.cut(nodes);
    const ModularityMatrix matrix(group, strength_);
    const auto multiply = [&](std::span<const double> vector, std::span<double> product) {
      matrix.multiply(vector, product);
      noteWork(costOfRun(group));
    };
    return cutAlong(work_ < exactWork_ ? topEigenvector(nodes.size(), multiply, kExactSteps)
                                       : topOfNormalised(multiply, group.nodes.strength),
                    matrix, nodes);
  }

 private:
  void noteWork(double cost) {
    work_ += cost;
    if (work_ < nextReport_) return;
    nextReport_ = work_ + kProductsPerReport * costOfRun(graph_);
    // The number of cuts is not known ahead, so the fraction only approaches its end.
    const double usual = kUsualProducts * costOfRun(graph_);
    monitor_.report(Phase::Move, work_ / (work_ + usual));
  }

  const Graph& graph_;
  PartCutter cutter_;
  double exactWork_;
  Monitor& monitor_;
  Weight strength_ = 0;
  double work_ = 0;
  double nextReport_ = 0;
};

}  // namespace

Grouping bisectGroups(const Graph& graph, Grouping groups, CommunityId count, double exactWork,
                      Monitor& monitor) {
  Bisector bisector(graph, exactWork, monitor);
  std::vector<Cut> cuts;
  const auto consider = [&](std::span<const NodeId> nodes) {
    Cut cut = groups.count < count ? bisector.cutOf(nodes) : Cut();
    if (cut.gain == 0) return;
    cuts.push_back(std::move(cut));
    std::push_heap(cuts.begin(), cuts.end());
  };
  const Members members = listMembers(groups);
  for (CommunityId group = 0; group < groups.count; ++group) consider(members.of(group));
  while (groups.count < count && !cuts.empty()) {
    std::pop_heap(cuts.begin(), cuts.end());
    const Cut cut = std::move(cuts.back());
    cuts.pop_back();
    for (const NodeId node : cut.second) groups.groupOf[node] = groups.count;
    ++groups.count;
    consider(cut.first);
    consider(cut.second);
  }
  return groups;
}

}  // namespace communities
