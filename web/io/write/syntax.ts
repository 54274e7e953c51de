// Names as cells of CSV and as keys of JSON.
import { show } from '../../check/messages.js';
import { CommunityError } from '../../errors.js';
import { NodeIndex } from '../../named-graph/node-index.js';
import type { NodeId } from '../../named-graph/types.js';
import { checkTextLength } from './pieces.js';

/** Spreadsheets run a cell that starts like this, also after spaces and in full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;

/** The ids as a format writes them, which must tell them apart. */
export function distinctIds(
  count: number,
  idOf: (node: number) => string,
  format: string,
): string[] {
  const seen = new NodeIndex();
  return Array.from({ length: count }, (_, node) => {
    const id = idOf(node);
    if (seen.intern(id) === node) return id;
    throw new CommunityError(
      'INVALID_GRAPH',
      `Two nodes have the id ${show(id)}, which ${format} cannot tell apart.`,
    );
  });
}

/** A cell that a spreadsheet shows as this text, whichever delimiter it expects. */
export function csvCell(value: NodeId): string {
  const text = String(value);
  const isFormula = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
  if (!isFormula && !/[",;\t\r\n]|^\s|\s$/.test(text)) return text;
  return `"${isFormula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/** Writes objects with a value for each node. They are built as text: an object would reorder numeric ids, and treat `__proto__` apart. */
export function objectByIds(
  count: number,
  idOf: (node: number) => string,
): (valueOf: (node: number) => number | number[]) => string {
  const keys = distinctIds(count, idOf, 'JSON').map((id) => JSON.stringify(id));
  return (valueOf) =>
    `{${keys.map((key, node) => `${key}:${JSON.stringify(valueOf(node))}`).join()}}`;
}

/** One line: the object in `json`, and then more members, whose values are JSON already. */
export function withMembers(json: string, more: Record<string, string>): string {
  const members = Object.entries(more).map(([name, value]) => `,"${name}":${value}`);
  checkTextLength(members.reduce((sum, { length }) => sum + length, json.length));
  return `${json.trimEnd().slice(0, -1)}${members.join('')}}\n`;
}
