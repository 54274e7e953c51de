// What the entries on the small core offer.
import { show } from '../check/messages.js';
import type { Rule } from '../check/options.js';
import { CommunityError } from '../errors.js';
import type { Graph, Result } from '../types/index.js';
import type { LiteLeidenOptions, LiteLouvainOptions } from '../types/lite.js';
import type { Offer } from './call.js';
import { LITE_FUNCTIONS } from './lite-table.js';
import type { Operation } from './operation.js';
import { type RuleTable, rulesOf } from './option-rules.js';
import { type OptionName, type OptionRow, OPTIONS } from './option-table.js';

interface Optimiser<Options> {
  operation: Operation<[graph: Graph], Options, unknown, Result>;
}

export interface LiteTable extends Omit<typeof LITE_FUNCTIONS, 'leiden' | 'louvain'> {
  leiden: Optimiser<LiteLeidenOptions>;
  louvain: Optimiser<LiteLouvainOptions>;
}

function liteRules(method: string, fullEntry: string): RuleTable {
  const narrowed = Object.entries(rulesOf(method)).map(([name, rule]): [string, Rule] => [
    name,
    (value) => {
      rule(value, name);
      const { lite }: OptionRow = OPTIONS[name as OptionName];
      if (lite === true || lite?.(value)) return;
      const lacked = lite ? `${name} ${show(value)}` : `option ${name}`;
      const message = `The small core lacks the ${lacked}. Import ${method} from '${fullEntry}', which has it.`;
      throw new CommunityError('INVALID_OPTION', message);
    },
  ]);
  return Object.fromEntries(narrowed);
}

/** `fullEntry` is the one that a refusal sends users to. */
export const liteOffer = (fullEntry: string): Offer<LiteTable> => ({
  functions: LITE_FUNCTIONS as Offer<LiteTable>['functions'],
  rulesOf: (method) => liteRules(method, fullEntry),
});
