// Writes a graph as people keep one: with names that tell nothing of its structure.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomBelow } from '../support/graphs.mjs';
import { temporaryFolder } from '../support/processes.mjs';

const SYLLABLES = 'an be co da el fi go ha in jo ka lu mi no pe qui ro sa tu vi'.split(' ');

/** Each gives a node's name from its shuffled number, and a line from two names. */
const FORMS = {
  'CSV of names': {
    top: 'source,target\n',
    name: (number, word) => `${word()}_${number.toString(36)}`,
    line: (from, to) => `${from},${to}\n`,
  },
  "spreadsheet's CSV": {
    top: 'Source;Target;Weight\r\n',
    name: (number, word) => `"${'ÉMZÅ'[number % 4]}${word()}é, ${word()} ${number}"`,
    line: (from, to, below) => `${from};${to};${below(9)},${10 + below(90)}\r\n`,
  },
  'list of numbers': { top: '', name: String, line: (from, to) => `${from} ${to}\n` },
};

export const FORM_NAMES = Object.keys(FORMS);

/** Returns the file's path. */
export function writeNamed({ source, target, nodeCount }, form) {
  const { top, name, line } = FORMS[form];
  const below = randomBelow(1);
  const word = () => Array.from({ length: 1 + below(4) }, () => SYLLABLES[below(20)]).join('');
  const numbers = [];
  for (let node = 0; node < nodeCount; node++) {
    const other = below(node + 1);
    numbers[node] = numbers[other];
    numbers[other] = node;
  }
  const names = numbers.map((number) => name(number, word));
  const lines = Array.from(source, (from, edge) => line(names[from], names[target[edge]], below));
  const path = join(temporaryFolder(), 'edges');
  writeFileSync(path, top + lines.join(''));
  return path;
}
