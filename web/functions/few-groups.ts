// The methods that start from the whole graph instead of single nodes.
import type { LeadingEigenvectorOptions, SimulatedAnnealingOptions } from '../types/index.js';
import { type GraphMethod, prepare } from './graph-method.js';

export const simulatedAnnealing: GraphMethod<SimulatedAnnealingOptions> = {
  inputCount: 1,
  prepare,
  run: (core, { graph, options }, control) =>
    core.simulatedAnnealing(graph, { ...options, ...control }),
};

export const leadingEigenvector: GraphMethod<LeadingEigenvectorOptions> = {
  inputCount: 1,
  prepare,
  run: (core, { graph, options }, control) =>
    core.leadingEigenvector(graph, { ...options, ...control }),
};
