import type { Offer } from './call.js';
import { rulesOf } from './option-rules.js';
import { OPTIONS } from './option-table.js';
import { FUNCTIONS, type Table } from './table.js';

export const fullOffer: Offer<Table> = {
  functions: FUNCTIONS,
  options: OPTIONS,
  rulesOf: (name) => rulesOf(OPTIONS, name),
};
