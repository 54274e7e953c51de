import { pythonWith } from '../../../scripts/lib/system-tools.mjs';
import { startPython } from './python.mjs';

const python = pythonWith('igraph');

/** Native igraph. */
export const igraph = (algorithm) => ({
  name: 'igraph',
  native: true,
  accepts: (graph, { objective = 'modularity' }) =>
    python !== undefined &&
    !graph.directed &&
    (algorithm === 'leiden' || objective === 'modularity'),
  prepare: (graph, { objective = 'modularity', resolution = 1 }) =>
    startPython(python, [graph], {
      algorithm,
      objective: objective === 'cpm' ? 'CPM' : objective,
      resolution,
    }),
});
