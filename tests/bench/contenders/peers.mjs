import { graphology } from './graphology.mjs';
import { igraph } from './igraph.mjs';
import { leidenTs } from './leiden-ts.mjs';
import { networkanalysis } from './networkanalysis.mjs';

const peers = {
  leiden: [networkanalysis, leidenTs, igraph('leiden')],
  louvain: [graphology, igraph('louvain')],
};

/** The other libraries that have this algorithm, less those named in `without`. */
export const peersOf = (algorithm, without) =>
  peers[algorithm].filter(({ name }) => !without.includes(name));
