// Builds a function with `assign`, `detailed` and `defaults` on one way of running a request.
import type { Result } from '../types/index.js';
import { assignTo, toDetails, toMapping } from './output.js';
import { defaultSettings, prepareRequest, type Request } from './request.js';
import type { Detector, LouvainGraph, LouvainOptions } from './types.js';

/** Calls `prepare`, computes, and answers with what `finish` gives: at once or as a promise. */
type Run<Options> = (
  prepare: () => Request,
  finish: (request: Request, result: Result) => unknown,
  options: Options | undefined,
) => unknown;

export function detector<Options extends LouvainOptions, Promised extends boolean>(
  run: Run<Options>,
): Detector<Options, Promised> {
  const defaults = defaultSettings();
  const variant =
    (finish: (request: Request, result: Result, graph: LouvainGraph) => unknown, levels = false) =>
    (graph: LouvainGraph, options?: Options) =>
      run(
        () => prepareRequest(graph, options, defaults, levels),
        (request, result) => finish(request, result, graph),
        options,
      );
  return Object.assign(variant(toMapping), {
    assign: variant(assignTo),
    detailed: variant(toDetails, true),
    defaults,
  }) as Detector<Options, Promised>;
}
