// The tokeniser, its numbers and its check of UTF-8, against Papa Parse and plain computations.
// For a long run with a new seed: FUZZ_SECONDS=600 node THIS_FILE
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph } from 'communities-wasm/io';
import fc from 'fast-check';
import Papa from 'papaparse';
import { randomBelow } from '../support/graphs.mjs';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
const FUZZERS = 4;
const check = (numRuns, ...parts) =>
  fc.assert(
    fc.property(...parts),
    seconds
      ? { numRuns: Infinity, interruptAfterTimeLimit: (1000 * seconds) / FUZZERS }
      : { seed: 1, numRuns },
  );

const textOf = (parts, limits) =>
  fc.array(fc.constantFrom(...parts), { size: 'max', ...limits }).map((list) => list.join(''));
const trimmed = (cell) => cell.trim().replaceAll('\r\n', '\n');
const namedEdges = ({ source, target, ids }) =>
  Array.from(source, (from, edge) => [ids[from], ids[target[edge]]]);

const LETTERS = [...'abZ0127é日😀', '1234', '99999', 'x y', '\u00a0', '\u3000'];
const name = textOf([...LETTERS, ...'",;\t| ', '\n', '\r\n'], { minLength: 1, maxLength: 5 });
const ENCODERS = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
];

test('generated tables read as Papa Parse reads them', () => {
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    newline: fc.constantFrom('\n', '\r\n'),
    quotes: fc.boolean(),
  });
  const names = fc.array(name.filter(trimmed), { minLength: 1, maxLength: 40 });
  const shape = fc.record({
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    rowCount: fc.constantFrom(1, 5, 700),
    encode: fc.constantFrom(...ENCODERS),
    hasCommas: fc.boolean(),
  });
  check(300, dialect, names, shape, fc.nat(), (config, pool, table, seed) => {
    const below = randomBelow(seed + 1);
    const any = () => pool[below(pool.length)];
    const weight = () => (below(1e6) / 100 - 50).toFixed(2 * below(2));
    const mark = table.hasCommas ? ',' : '.';
    const rows = Array.from({ length: table.rowCount }, () => [
      any(),
      any(),
      weight().replace('.', mark),
      any(),
    ]);
    const ordered = [['source', 'target', 'weight', 'note'], ...rows].map((row) =>
      table.order.map((column) => row[column]),
    );
    const text = Papa.unparse(ordered, config) + config.newline.repeat(below(2));
    const { data } = Papa.parse(text, { ...config, header: true, skipEmptyLines: true });
    const expected = data.map(({ source, target }) => [source, target].map(trimmed));

    const graph = readGraph(table.encode(text));
    assert.deepEqual(namedEdges(graph), expected);
    assert.deepEqual(graph.ids, [...new Set(expected.flat())]);
    assert.deepEqual(
      [...graph.weight],
      data.map((row) => Number(row.weight.replace(',', '.'))),
    );
  });
});

/** An adjacency list shows every cell that is not empty. */
function assertCells(text, delimiter, rows) {
  const read = () =>
    readGraph(`start\n${text}`, { format: 'adjlist', delimiter, comment: '', directed: true });
  if (!rows) return assert.throws(read, { code: 'PARSE_ERROR', message: /quote/ });
  const filled = rows.map((cells) => cells.filter(Boolean));
  const graph = read();
  assert.deepEqual(graph.ids, [...new Set(['start', ...filled.flat()])]);
  assert.deepEqual(
    namedEdges(graph),
    filled.flatMap(([head, ...rest]) => rest.map((cell) => [head, cell])),
  );
}

const soup = (parts) =>
  fc
    .tuple(textOf([...LETTERS, ...parts, '\n', '\r\n'], { maxLength: 25 }), fc.constantFrom(1, 150))
    .map(([text, times]) => `${text}\n`.repeat(times));

test('any run of delimiters and quotes is cut as Papa Parse cuts it', () => {
  const cases = fc
    .constantFrom(',', '\t', '§', '；', '7')
    .chain((mark) => fc.tuple(fc.constant(mark), soup([mark, mark, '"', `${mark}"`, '""', '¨'])));
  check(1500, cases, ([delimiter, text]) => {
    const { data, errors } = Papa.parse(text, { delimiter, newline: '\n' });
    assertCells(text, delimiter, errors.length === 0 && data.map((row) => row.map(trimmed)));
  });
});

test('any run of spaces and quotes is cut into its words', () => {
  check(1500, soup([' ', ' ', '\t', '"', ' "', '" ', '\ud800']), (text) => {
    const lines = text.split('\n').map((line) => [...line.matchAll(/"(.*?)"(?!\S)|\S+/gs)]);
    const isOpen = lines.flat().some(([word, quoted]) => word[0] === '"' && quoted === undefined);
    const rows = lines.map((words) => words.map(([word, quoted]) => quoted ?? word));
    assertCells(text, ' ', !isOpen && rows);
  });
});

test('bytes are taken for UTF-8 exactly if TextDecoder takes them, wherever they stand', () => {
  const odd = fc.constantFrom(
    0x80,
    0x9f,
    0xa0,
    0xbf,
    0xc0,
    0xc2,
    0xe0,
    0xe2,
    0xed,
    0xf0,
    0xf4,
    0x61,
  );
  const fillers = fc.constantFrom('ab,cd\n', 'é,ü\r\n', '日,本\n', 'अ,😀\n');
  check(1500, fillers, fc.nat(400), fc.array(odd, { maxLength: 5 }), (row, count, inner) => {
    const parts = [`from,to\n${row.repeat(count)}x`, inner, `y,z\n${row.repeat(300)}`];
    const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const { source, warnings } = readGraph(bytes);
    assert.equal(source.length, count + 301);
    assert.equal(/not UTF-8/.test(warnings.join()), bytes.toString().includes('\ufffd'));
  });
});

test('a CR alone and a zero are found wherever they stand', () => {
  for (let length = 1000; length < 2100; length++) {
    const around = (char) =>
      `from,to\n${'é'.repeat(length % 2)}${'a'.repeat(length)},b${char}${'c,d\n'.repeat(600)}`;
    assert.equal(readGraph(around('\r')).source.length, 601);
    assert.throws(() => readGraph(around('\0')), /line 2.*zero byte/);
  }
});

test('a weight is the number that JavaScript reads, to the last bit', () => {
  const below = randomBelow(1);
  const digits = (count) => Array.from({ length: count }, () => below(10)).join('');
  const weights = Array.from({ length: 60_000 }, (_, i) => {
    const number = `${digits(1 + below(below(2) ? 2 : 12))}.${digits(below(21))}`;
    return `${i % 5 ? '' : '-'}${number}${i % 7 ? '' : `e${['-', '+', ''][below(3)]}${below(25)}`}`;
  });
  // These lie half way between two doubles, or just beside that.
  weights.push('9007199254740993', '4503599627370497.5', '4503599627370496.501', '-0', '.5');
  const { weight } = readGraph(weights.map((text) => `a b ${text}`).join('\n'), { decimal: '.' });
  assert.deepEqual([...weight], weights.map(Number));
});

test('where a later row contradicts the first ones, the table is planned again', () => {
  const weightsOf = (top, row, last) => [...readGraph(top + row.repeat(1000) + last).weight];
  assert.deepEqual(weightsOf('', 'a\tb\t1,200\n', 'a\tb\t0,5').slice(-2), [1.2, 0.5]);
  assert.deepEqual(weightsOf('', 'a;b;1,200\n', 'a;b;0.5').slice(-2), [1200, 0.5]);
  const gap = readGraph(`${'1\t2\t3\n'.repeat(1000)}4\t\t5\n\t6\n`);
  assert.deepEqual([gap.format, gap.ids], ['tsv', ['1', '2']]);
  const far = `${'1\t2\t3\n'.repeat(300)}New York\t5\t2\n`.repeat(2);
  assert.equal(readGraph(`${far}7\t\t2`).source.length, 602);
  assert.match(gap.warnings.join(), /line 1001.*dropped.*2 times/);
  assert.throws(() => readGraph(`${'a;b;1,5\n'.repeat(1000)}a;b;2.5`), /line 1001.*option decimal/);
});

test('odd rows far below the first ones are told with their line', () => {
  const top = `from,to\n${'1,2\n"3","4"\n'.repeat(500)}`;
  assert.match(readGraph(`${top}1,x\n2,x`).warnings.join(), /line 1002.*are numbers.*2 times/);
  assert.match(readGraph(`${top}FROM,to\n`).warnings.join(), /line 1002.*repeat of the header/);
});

test('a bad quote among mere numbers is refused in whichever row it stands', () => {
  for (let rows = 200; rows < 330; rows++) {
    for (const rest of ['5,"6"x\n3,4\n', '5,6,"7']) {
      const message = new RegExp(`line ${rows + 1}, a quoted cell`);
      assert.throws(() => readGraph('1,2\n'.repeat(rows) + rest), message);
    }
  }
});

test('a comma at the end of a weight settles no decimal mark', () => {
  assert.throws(() => readGraph('a\tb\t1.234\nb\tc\t3,\n'), /line 2.*"3,"/);
});
