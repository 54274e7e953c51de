import { Graph, leiden } from 'leiden-ts';
import { timed } from '../measure.mjs';

/** It has no option for iterations, and makes one. */
export const leidenTs = {
  name: 'leiden-ts',
  accepts: (graph, { objective = 'modularity' }) => !graph.directed && objective === 'modularity',
  // It refuses a level of more than 65,535 nodes.
  givesUp: (error) => error instanceof RangeError,
  prepare({ source, target, weight, nodeCount }, { resolution = 1 }) {
    const edges = Array.from(source, (from, edge) => [from, target[edge], weight?.[edge] ?? 1]);
    const graph = Graph.fromEdgeList(nodeCount, edges, { selfLoops: 'allow' });
    return {
      run(seed) {
        const { ms, value } = timed(() => leiden(graph, { seed, resolution }));
        return { ms, membership: value.partition.assignments };
      },
    };
  },
};
