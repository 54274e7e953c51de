#include "methods/dendrogram/dendrogram.hpp"

#include "support/error.hpp"

namespace communities {

void checkCount(double count, NodeId componentCount, NodeId nodeCount, const char* ifTooFew) {
  if (count >= componentCount && count <= nodeCount) return;
  fail(ErrorCode::InvalidOption,
       {"count is ", count, ", but must lie between the graph's ", componentCount,
        " connected components and its ", nodeCount,
        " nodes. Only edges of positive weight connect.", count < componentCount ? ifTooFew : ""});
}

Membership cutDendrogram(const Dendrogram& dendrogram, NodeId nodeCount, double count) {
  checkCount(count, nodeCount - dendrogram.left.size(), nodeCount);
  const NodeId merges = nodeCount - static_cast<NodeId>(count);
  Membership labels = singletons(nodeCount + merges).groupOf;
  for (NodeId merge = merges; merge-- > 0;) {
    labels[dendrogram.left[merge]] = labels[dendrogram.right[merge]] = labels[nodeCount + merge];
  }
  labels = renumber(std::move(labels)).groupOf;
  labels.resize(nodeCount);
  return labels;
}

}  // namespace communities
