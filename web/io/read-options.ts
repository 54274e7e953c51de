// Checks the options of readGraph and readLayers.
import { aBoolean, doesNotApply, numberRule, oneOf, rule, type Rules } from '../check/options.js';
import { isContent } from './text/decode.js';
import { isEncoding } from './text/encodings.js';
import { PERIODS } from './time/calendar.js';
import {
  type Format,
  FORMATS,
  type LayerReadOptions,
  type ReadOptions,
  type Request,
  type TableOptions,
} from './types.js';

const isText = (value: unknown): value is string => typeof value === 'string';
const isColumn = (value: unknown): boolean =>
  isText(value) ? value !== '' : Number.isSafeInteger(value) && (value as number) >= 1;
const COLUMN = "a column's name or its number from 1";

const tableRules: Rules<TableOptions> = {
  delimiter: rule(
    'one character, but no quote or line break',
    (x) => isText(x) && /^[^"\r\n\ufeff]$/.test(x),
  ),
  decimal: oneOf(['.', ',']),
  header: aBoolean,
  skip: numberRule('a whole number from 0', (x) => Number.isSafeInteger(x) && x >= 0),
  comment: rule('a string', isText),
};

export const readRules: Rules<ReadOptions> = {
  name: rule('a string', isText),
  format: oneOf(FORMATS),
  directed: aBoolean,
  weight: rule(`${COLUMN}, or null`, (x) => x === null || isColumn(x)),
  source: rule(COLUMN, isColumn),
  target: rule(COLUMN, isColumn),
  bipartite: aBoolean,
  loops: aBoolean,
  nodeTable: rule("a table's text or bytes", isContent),
  sort: aBoolean,
  encoding: rule('the name of an encoding, such as "windows-1250"', isEncoding),
  ...tableRules,
};

export const layerRules: Rules<LayerReadOptions> = {
  ...readRules,
  layer: rule(COLUMN, isColumn),
  every: rule(
    'one of "hour", "day", "week", "month", "quarter" and "year", or a number above 0',
    (x) =>
      PERIODS.some((period) => period === x) || (typeof x === 'number' && x > 0 && x < Infinity),
  ),
  until: rule(COLUMN, isColumn),
};

/** In lower case, and without `.gz`. */
export function extensionOf({ name = '' }: ReadOptions): string {
  return /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
}

const LINE_OPTIONS = ['delimiter', 'skip', 'comment'];
/** Which of the tables' options the other formats take. */
const ALSO_TAKEN: Partial<Record<Format, string[]>> = {
  json: ['source', 'target'],
  jsonl: ['source', 'target'],
  matrix: [...LINE_OPTIONS, 'decimal', 'header'],
  adjlist: LINE_OPTIONS,
  sif: LINE_OPTIONS,
};
export const WITH_NAMED_FIELDS: Format[] = [
  'gml',
  'graphml',
  'gexf',
  'json',
  'jsonl',
  'dot',
  'gdf',
];

/** For a format that is no table of edges. */
export function checkOptionsApply(options: Request, format: Format): void {
  if (options.layer !== undefined && ![...WITH_NAMED_FIELDS, 'pajek', 'sif'].includes(format)) {
    throw doesNotApply('layer', `to the format ${format}, which has no layers`);
  }
  const timed = ['every', 'until'].find((name) => name in options);
  if (timed && !WITH_NAMED_FIELDS.includes(format)) {
    throw doesNotApply(timed, `to the format ${format}, which has no times`);
  }
  if (options.bipartite && format === 'metis') {
    throw doesNotApply('bipartite', 'to the format metis, whose edges have no source and target');
  }
  const misplaced = [...Object.keys(tableRules), 'source', 'target'].find(
    (name) => name in options && !ALSO_TAKEN[format]?.includes(name),
  );
  if (misplaced) throw doesNotApply(misplaced, `to the format ${format}, only to tables of edges`);
  if (options.weight != null && !WITH_NAMED_FIELDS.includes(format)) {
    throw doesNotApply('weight', `to the format ${format}, except to ignore weights`);
  }
}
