import type { LabelPropagationOptions } from '../types/index.js';
import { type GraphMethod, prepare } from './graph-method.js';

export const labelPropagation: GraphMethod<LabelPropagationOptions> = {
  inputCount: 1,
  prepare,
  run: (core, { graph, options }, control) =>
    core.labelPropagation(graph, { ...options, ...control }),
};
