// Sets the columns of the layers aside, so that the others mean what they would without them.
import { mustBe } from '../../../check/messages.js';
import { doesNotApply } from '../../../check/options.js';
import { findField } from '../../../named-graph/field-names.js';
import { layerIsAnEnd, needsLayer } from '../../conclude.js';
import { isTimeSet } from '../../layers/spans.js';
import { looksNumeric } from '../../text/decimals.js';
import type { Request } from '../../types.js';
import type { Note } from '../notes.js';
import type { Columns, Row } from '../plan.js';
import { chosen, plainColumns, widestOf } from './columns.js';
import { hasDictionaries, type Top, valuesIn } from './sample.js';

/** Undefined without layers, and where they are a key of the dictionaries. */
function layerColumn(top: Top, { layer }: Request): number | undefined {
  const names = top.header?.cells ?? [];
  if (layer === null) {
    const sets = [...names.keys()].filter((column) =>
      [...valuesIn(top.rows, column)].some(isTimeSet),
    );
    // Gephi writes a weight that changes in the same brackets.
    const own = sets.find((column) => /time|interval/i.test(names[column]));
    if (own === undefined) throw needsLayer(names);
    return own;
  }
  if (typeof layer === 'string' && findField(names, layer) < 0) {
    if (hasDictionaries(top.rows, widestOf(top) - 1)) return undefined;
    const expected = "a column's number from 1, as the table has no header";
    if (names.some(looksNumeric))
      throw mustBe('INVALID_OPTION', 'The option layer', expected, layer);
  }
  return chosen('layer', layer, names, widestOf(top));
}

export function findColumns(
  top: Top,
  options: Request,
  doubts: Note[],
  isKonect: boolean,
): Columns {
  const layer = layerColumn(top, options);
  if (layer === undefined) return plainColumns(top, options, doubts, isKonect);
  const names = top.header?.cells ?? [];
  const until = chosen('until', options.until, names, widestOf(top)) ?? -1;
  if (until === layer) throw doesNotApply('until', 'to the column of the layers');
  const aside = until < 0 ? [layer] : [layer, until].sort((a, b) => a - b);
  const rest = { ...options };
  for (const option of ['source', 'target', 'weight'] as const) {
    const given = options[option] ?? undefined;
    const column =
      typeof given === 'string'
        ? findField(names, given)
        : chosen(option, given, names, widestOf(top));
    if (column !== undefined && aside.includes(column)) {
      if (option !== 'weight') throw layerIsAnEnd(column === layer ? 'layer' : 'until');
      throw doesNotApply('weight', 'to the column of the layers');
    }
    if (typeof given === 'number')
      rest[option] = given - aside.filter((other) => other < given).length;
  }
  const without = (row: Row): Row => ({
    ...row,
    cells: row.cells.filter((_, i) => !aside.includes(i)),
  });
  const others = { ...top, header: top.header && without(top.header), rows: top.rows.map(without) };
  const found = plainColumns(others, rest, doubts, isKonect);
  const back = (column: number): number =>
    aside.reduce((at, other) => (at >= other ? at + 1 : at), column);
  for (const role of ['source', 'target', 'weight', 'dictionary'] as const)
    found[role] = back(found[role]);
  return {
    ...found,
    layer,
    until,
    directions: found.directions.map(back),
    width: found.width + aside.length,
  };
}
