// When an element of a dynamic GEXF exists, as intervals in Gephi's notation.
import type { XmlElement } from './xml.js';

/** None if it has no times of its own. Version 1.3 can list several, and earlier ones have open bounds. */
export function intervalsOf({ attributes }: XmlElement): string[] {
  const { start, startopen, end, endopen, timestamp, timestamps, intervals } = attributes;
  const inner = (list = ''): string => list.replace(/^\s*<|>\s*$/g, '');
  const points = `${timestamp ?? ''},${inner(timestamps).replace(/[[\]]/g, '')}`
    .split(',')
    .filter((time) => time.trim());
  const found = [...points.map((time) => `[${time},${time}]`), inner(intervals)].filter(Boolean);
  const [from, to] = [
    [start, startopen],
    [end, endopen],
  ].map((bounds) => bounds.find(Boolean));
  if (from ?? to)
    found.push(`${start ? '[' : '('}${from ?? '-Infinity'},${to ?? 'Infinity'}${end ? ']' : ')'}`);
  return found;
}

/** An edge without times exists throughout. */
export const timeSetOf = (intervals: string[]): string =>
  `<${intervals.join(';') || '[-Infinity,Infinity]'}>`;
