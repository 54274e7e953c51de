// Sets the column of the layers aside, so that the others mean what they would without it.
import { mustBe } from '../../check/messages.js';
import { doesNotApply } from '../../check/options.js';
import { findField } from '../../named-graph/field-names.js';
import { layerIsAnEnd, needsLayer } from '../conclude.js';
import type { Warnings } from '../problems.js';
import type { Request } from '../types.js';
import { chosen, type Columns, findColumns } from './columns.js';
import { looksNumeric } from './decimals.js';
import type { Top } from './header.js';
import type { Row } from './rows.js';
import { hasDictionaries } from './sample.js';

/** As `findColumns`. `layer` is -1 unless a column holds the layers. */
export function findLayeredColumns(
  top: Top,
  options: Request,
  warnings: Warnings,
  isKonect: boolean,
): Columns & { layer: number } {
  const { header, rows } = top;
  const names = header?.cells ?? [];
  if (options.layer === null) throw needsLayer(names);
  const widest = Math.max(names.length, ...rows.map(({ cells }) => cells.length));
  const isKey =
    typeof options.layer === 'string' &&
    findField(names, options.layer) < 0 &&
    hasDictionaries(rows, widest - 1);
  if (
    typeof options.layer === 'string' &&
    !isKey &&
    names.some(looksNumeric) &&
    findField(names, options.layer) < 0
  ) {
    throw mustBe(
      'INVALID_OPTION',
      'The option layer',
      "a column's number from 1, as the table has no header",
      options.layer,
    );
  }
  const layer = isKey ? undefined : chosen('layer', options.layer, names, widest);
  if (layer === undefined) return { ...findColumns(top, options, warnings, isKonect), layer: -1 };

  const rest = { ...options };
  for (const option of ['source', 'target', 'weight'] as const) {
    const given = options[option];
    const column =
      typeof given === 'number'
        ? chosen(option, given, names, widest)
        : given
          ? findField(names, given)
          : undefined;
    if (column === undefined || column < 0) continue;
    if (column === layer && option !== 'weight') throw layerIsAnEnd();
    if (column === layer) throw doesNotApply('weight', 'to the column of the layers');
    if (typeof given === 'number' && column > layer) rest[option] = given - 1;
  }
  const without = (row: Row): Row => ({ ...row, cells: row.cells.filter((_, i) => i !== layer) });
  const found = findColumns(
    { ...top, header: header && without(header), rows: rows.map(without) },
    rest,
    warnings,
    isKonect,
  );
  const back = (column: number): number => (column >= layer ? column + 1 : column);
  return {
    source: back(found.source),
    target: back(found.target),
    weight: back(found.weight),
    dictionary: back(found.dictionary),
    fields: found.fields.map(({ name, column }) => ({ name, column: back(column) })),
    width: found.width + 1,
    layer,
  };
}
