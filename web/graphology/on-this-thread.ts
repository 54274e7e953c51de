// The drop-in's synchronous forms. They made their graph and their options themselves, so they skip
// the checks of the other entries, whose first run would take as long as a small graph's search.
import type { Core, CoreGraph, CoreOptions } from '../../bindings/core.js';
import { run } from '../runtime/synchronous/lite-runner.js';
import type { Result } from '../types/index.js';
import { detector } from './detector.js';
import type { Detector } from './types.js';

const operation = {
  run: (core: Core, [graph, options]: [CoreGraph, CoreOptions]) =>
    core.findCommunities(graph, options),
};

export function onThisThread(algorithm: CoreOptions['algorithm']): Detector {
  return detector((prepare, finish) => {
    const request = prepare();
    const result = run({ operation }, [request.graph, { ...request.search, algorithm }], undefined);
    return finish(request, result as Result);
  });
}
