// What the entries on the small core offer.
import { show } from '../check/messages.js';
import type { Rule } from '../check/options.js';
import { CommunityError } from '../errors.js';
import type { Graph, LeidenOptions, Result } from '../types/index.js';
import type { LiteLeidenOptions, LiteLouvainOptions } from '../types/lite.js';
import type { Offer } from './call.js';
import { LITE_OPTIONS } from './lite-options.js';
import { LITE_FUNCTIONS } from './lite-table.js';
import type { Operation } from './operation.js';
import { type OptionRows, type RuleTable, rulesOf } from './option-rules.js';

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

type Lacked = Exclude<keyof LeidenOptions, keyof typeof LITE_OPTIONS>;
const LACKED: Record<Lacked, 0> = {
  count: 0,
  strays: 0,
  ensemble: 0,
  minSize: 0,
  maxSize: 0,
  fixed: 0,
  moves: 0,
};

function liteRules(method: string, fullEntry: string): RuleTable {
  const rules = rulesOf(LITE_OPTIONS, method);
  const refuse = (lacked: string): never => {
    const message = `The small core lacks the ${lacked}. Import ${method} from '${fullEntry}', which has it.`;
    throw new CommunityError('INVALID_OPTION', message);
  };
  for (const [name, fullRule] of Object.entries(rules)) {
    const { lite } = (LITE_OPTIONS as OptionRows)[name];
    if (!lite) continue;
    rules[name] = (value) => {
      if (!accepts(lite, value) && accepts(fullRule, value)) refuse(`${name} ${show(value)}`);
      lite(value, name);
    };
  }
  if (method !== 'leiden' && method !== 'louvain') return rules;
  for (const name in LACKED) rules[name] = () => refuse(`option ${name}`);
  return rules;
}

/** `fullEntry` is the one that a refusal sends users to. */
export const liteOffer = (fullEntry: string): Offer<LiteTable> => ({
  functions: LITE_FUNCTIONS as Offer<LiteTable>['functions'],
  options: LITE_OPTIONS,
  rulesOf: (method) => liteRules(method, fullEntry),
});
