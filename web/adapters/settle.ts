// The options that adapters share, and their last step. An adapter cannot warn, so it refuses.
import { mustBe, show } from '../check/messages.js';
import { aBoolean, rule } from '../check/options.js';
import { CommunityError } from '../errors.js';
import { arranged } from '../named-graph/arrange.js';
import { at } from '../named-graph/checks.js';
import type { Findings } from '../named-graph/edge-fields.js';
import { isLikeAWeight, showNames } from '../named-graph/field-names.js';
import type { NamedGraph } from '../named-graph/types.js';

export const isAccessor = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'function';

export const adapterRules = {
  weight: rule("a field's name, a function or null", (x) => x === null || isAccessor(x)),
  directed: aBoolean,
  loops: aBoolean,
  sort: aBoolean,
};

/** `list` is what messages call the edges. */
export function settle(
  { graph, fault, gap, unused }: Findings & { graph: NamedGraph },
  options: { weight?: unknown; loops?: boolean; sort?: boolean },
  list: string,
): NamedGraph {
  const { weight } = options;
  const bad = fault ?? gap;
  if (bad) {
    const field = `The weight of ${at(list, bad.place)}`;
    const advice =
      ' The option weight takes a function that converts it, or null to ignore weights.';
    throw mustBe('INVALID_GRAPH', field, 'a finite number', bad.value, advice);
  }
  if (!graph.weight && graph.source.length > 0) {
    // A misspelt field would otherwise pass for an unweighted graph.
    if (isAccessor(weight)) {
      const message = `The option weight is ${show(weight)}, but that gives no edge a weight.`;
      throw new CommunityError('INVALID_OPTION', message);
    }
    const likely = unused.filter(isLikeAWeight);
    if (likely.length > 0) {
      throw new CommunityError(
        'INVALID_GRAPH',
        `The ${list} have no weight, but numbers in ${showNames(likely)}. Set the option weight to ${show(likely[0])} to use them, or to null to ignore them.`,
      );
    }
  }
  return arranged(graph, options);
}
