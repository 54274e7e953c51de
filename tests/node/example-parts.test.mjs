// The parts of the example pages that need no browser.
import assert from 'node:assert/strict';
import { File } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { filesUnder } from '../../scripts/lib/files.mjs';
import { root } from '../support/processes.mjs';

async function load(path) {
  const entryPoints = [join(root, 'examples', path)];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
  );
}

const { inPageWords } = await load('shared/reading/wording.ts');
const { surveyTimes } = await load('timeline/tasks/periods.ts');
const { guessTimeColumn, holdsMoments } = await load('timeline/time-column.ts');
const { NameSearch } = await load('shared/name-search.ts');

test("every option that the readers' messages name has a control", () => {
  const source = filesUnder('web/io')
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .join('');
  const code = source.replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  // The JSON reader's pattern for an adapter's advice is no message.
  const mentions = code.match(/(?<!\?:)\b[Tt]he options? [a-z]\w*.*/g);
  assert.ok(mentions.length > 50);
  for (const mention of mentions)
    assert.doesNotMatch(inPageWords(mention).text, /\b[Tt]he options? [a-z]/);
});

test("a message names controls and their choices, and leaves the file's own text alone", () => {
  assert.deepEqual(
    inPageWords(
      'It has "the option weight", "layer". Set the options source and target, or set the option format to "matrix".',
    ),
    {
      text: 'It has "the option weight", "layer". Set “Source” and “Target”, or set “Format” to “Adjacency matrix”.',
      asked: ['source', 'target', 'format'],
    },
  );
  assert.equal(
    inPageWords('Set the option loops to false.').text,
    'Set “Self-loops” to “Leave out”.',
  );
});

const range = (length, valueOf) => Array.from({ length }, (_, i) => valueOf(i));
const moments = (length, hours) =>
  range(length, (i) => new Date(Date.UTC(2020, 0, 6, i * hours, 5)).toISOString());
const USUAL_PERIODS = [
  ['moments of one day', moments(20, 1), 'hour'],
  ['moments of three weeks', moments(100, 5), 'day'],
  ['moments of four months', moments(100, 29), 'week'],
  ['moments of twenty years', moments(200, 877), 'year'],
  ['the dates of two years', moments(700, 24).map((time) => time.slice(0, 10)), 'month'],
  ['Unix milliseconds', moments(100, 170).map(Date.parse), 'month'],
  [
    'fifty months',
    range(50, (i) => `${2020 + Math.floor(i / 12)}-${String(101 + (i % 12)).slice(1)}`),
    0,
  ],
  ['months with a gap', ['2020-01', '2020-02', '2020-05'], 'month'],
  ['years with a gap', [2018, 2019, 2022], 'year'],
  ['two centuries', range(200, (i) => 1800 + i), 10],
  ['every tenth round', [10, 20, 30], 0],
  ['seconds from the start', range(2000, (i) => 50 * i + 7), 5000],
  ['words', ['before', 'during', 'later'], 0],
];
for (const [kind, times, period] of USUAL_PERIODS) {
  test(`the timeline starts with a period that suits ${kind}`, async () => {
    const file = new File(
      [['from,to,time', ...times.map((time) => `a,b,${time}`)].join('\n')],
      'log.csv',
    );
    const hasMoments = holdsMoments({ values: times.map(String) });
    const { periods, usual } = await surveyTimes(
      { reading: { file, options: { layer: 'time' } }, hasMoments },
      () => {},
    );
    assert.equal(usual, period);
    assert.ok(periods.includes(usual));
  });
}

test('the time column is guessed by its name, or else by its cells', () => {
  const guess = (cells) =>
    guessTimeColumn(Object.entries(cells).map(([name, cell]) => ({ name, values: [cell] })))?.name;
  assert.equal(guess({ from: 'a', to: 'b', createdDate: '5' }), 'createdDate');
  assert.equal(guess({ day_of_week: 'Mon', sent_at: '2020-01-06' }), 'sent_at');
  assert.equal(guess({ call_time: '35', year: '2020' }), 'year');
  assert.equal(guess({ x: '1', y: '2', z: '1082040961' }), 'z');
  assert.equal(guess({ from: 'a', to: 'b', wave: '1' }), undefined);
});

test('a search prefers the name as typed, then other cases, then other accents, then parts', () => {
  const search = new NameSearch(
    { ids: ['Irene', 'Renée', 'René', 'rene', 'Rene', 'Rene\u0301'] },
    6,
  );
  assert.deepEqual(search.matches('Rene'), [4, 3, 2, 5]);
  assert.deepEqual(search.matches('René '), [2, 5, 3, 4]);
  assert.deepEqual(search.matches('ren'), [1, 2, 3, 4, 5, 0]);
  assert.deepEqual(new NameSearch({ ids: [7, 8], labels: ['8 Mile', 'Ann'] }, 2).matches('8'), [1]);
});
