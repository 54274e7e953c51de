#include "methods/dendrogram/gain_index.hpp"

#include <bit>
#include <cmath>

#include "support/ranking.hpp"

namespace communities {
namespace {

constexpr std::size_t kBlock = 8;

/// New links come in no order, and loosen the bounds. Sorting again costs about so many readings.
constexpr std::size_t kReadingsPerBuild = 32;

/// Far ends are sorted by their share of outgoing weight, in so many steps, and then by strength.
constexpr double kDirectionSteps = 8;

}  // namespace

/// What a far end costs beyond the least is taken off its credit, at the owner's sums of now. Those
/// only grow.
void GainIndex::cover(Bounds& bounds, const Bounds& other) const {
  if (other.largestSize == 0) return;
  if (bounds.largestSize == 0) bounds = other;
  const Cluster least{std::min(bounds.least.out, other.least.out),
                      std::min(bounds.least.in, other.least.in),
                      std::min(bounds.least.size, other.least.size)};
  const auto creditOf = [&](const Bounds& part) {
    const Cluster beyond{part.least.out - least.out, part.least.in - least.in, 0};
    return part.credit - penaltyOf(rule_.clusters.cluster(cluster_), beyond);
  };
  bounds = {std::max(creditOf(bounds), creditOf(other)), least,
            std::max(bounds.largestSize, other.largestSize)};
}

void GainIndex::build() {
  const LinkList& links = rule_.clusters.links().ownedBy(cluster_);
  const Weight ceiling = 4 * rule_.clusters.graph().totals.weight;
  std::vector<double> keys(links.size());
  for (std::size_t place = 0; place < links.size(); ++place) {
    const Cluster far = boundsOf(links[place]).least;
    const Weight strength = far.out + far.in;
    const double direction = strength > 0 ? std::round(kDirectionSteps * far.out / strength) : 0;
    keys[place] = direction - kDirectionSteps / 2 + strength / ceiling;
  }
  entries_ = {};
  entriesRead_ = 0;
  tree_ = std::vector<Bounds>(2 * std::bit_ceil(links.size() * 3 / 2 / kBlock + 1));
  for (const std::uint32_t place : rankFalling(keys)) append(links[place]);
}

void GainIndex::add(const LinkList& links) {
  if (entries_.size() + links.size() > tree_.size() / 2 * kBlock) return build();
  for (const EdgeIndex link : links) append(link);
}

MergeRule::Choice GainIndex::best() {
  if (entriesRead_ > kReadingsPerBuild * rule_.clusters.links().ownedBy(cluster_).size()) build();
  MergeRule::Choice best;
  search(1, best);
  return best;
}

GainIndex::Bounds GainIndex::boundsOf(EdgeIndex link) const {
  const Link& joined = rule_.clusters.links()[link];
  const Cluster& far = rule_.clusters.cluster(joined.other);
  return {joined.weight * rule_.clusters.graph().totals.weight, far, far.size};
}

double GainIndex::scoreOf(const Bounds& bounds) const {
  if (bounds.largestSize == 0) return -kInfinity;
  const Cluster& owner = rule_.clusters.cluster(cluster_);
  const NodeId size = std::clamp(owner.size, bounds.least.size, bounds.largestSize);
  return rule_.scoreOf(bounds.credit - penaltyOf(owner, bounds.least), owner.size, size);
}

void GainIndex::append(EdgeIndex link) {
  const Bounds bounds = boundsOf(link);
  for (std::size_t branch = tree_.size() / 2 + entries_.size() / kBlock; branch > 0; branch /= 2) {
    cover(tree_[branch], bounds);
  }
  entries_.push_back({link, rule_.clusters.links()[link].version});
}

/// On its way back it narrows the bounds to the links that are still there.
void GainIndex::search(std::size_t branch, MergeRule::Choice& best) {
  if (scoreOf(tree_[branch]) <= best.score) return;
  Bounds bounds;
  if (branch < tree_.size() / 2) {
    const bool startsRight = scoreOf(tree_[2 * branch + 1]) > scoreOf(tree_[2 * branch]);
    for (const bool isRight : {startsRight, !startsRight}) {
      const std::size_t below = 2 * branch + (isRight ? 1 : 0);
      search(below, best);
      cover(bounds, tree_[below]);
    }
  } else {
    const std::size_t first = (branch - tree_.size() / 2) * kBlock;
    for (std::size_t place = first; place < std::min(first + kBlock, entries_.size()); ++place) {
      const auto [link, version] = entries_[place];
      if (rule_.clusters.links()[link].version != version) continue;
      const Bounds own = boundsOf(link);
      cover(bounds, own);
      if (const double score = scoreOf(own); score > best.score) best = {score, link};
    }
    entriesRead_ += kBlock;
  }
  tree_[branch] = bounds;
}

}  // namespace communities
