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

function accepts(rule: Rule, value: unknown): boolean {
  try {
    rule(value, '');
    return true;
  } catch {
    return false;
  }
}

function liteRules(method: string, fullEntry: string): RuleTable {
  const rules = rulesOf(method);
  for (const [name, fullRule] of Object.entries(rules)) {
    const { lite }: OptionRow = OPTIONS[name as OptionName];
    if (lite === true) continue;
    rules[name] = (value) => {
      if (lite && (accepts(lite, value) || !accepts(fullRule, value))) return lite(value, name);
      const lacked = lite ? `${name} ${show(value)}` : `option ${name}`;
      const message = `The small core lacks the ${lacked}. Import ${method} from '${fullEntry}', which has it.`;
      throw new CommunityError('INVALID_OPTION', message);
    };
  }
  return rules;
}

/** `fullEntry` is the one that a refusal sends users to. */
export const liteOffer = (fullEntry: string): Offer<LiteTable> => ({
  functions: LITE_FUNCTIONS as Offer<LiteTable>['functions'],
  rulesOf: (method) => liteRules(method, fullEntry),
});
