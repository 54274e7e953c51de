// Logs with times: the options every and until, and Gephi's sets and intervals.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CommunityError, readLayers } from 'communities-wasm/io';
import fc from 'fast-check';
import { communityError } from '../support/assertions.mjs';
import { assertFails, output, save, shell } from '../support/command.mjs';
import { edgesOf } from '../support/graph-files.mjs';
import { runProgram } from '../support/processes.mjs';

const log = (times) =>
  `from,to,when\n${times.map((time, i) => `a${i},b${i},"${time}"`).join('\n')}\n`;
const cut = (times, every) => readLayers(log(times), { layer: 'when', every });
const shown = ({ names, layers }) =>
  Object.fromEntries(names.map((name, i) => [name, edgesOf(layers[i])]));

/** The name of each row's layer. */
function periodsOf(times, every, warning = /^$/) {
  const { names, layers, warnings } = cut(times, every);
  assert.match(warnings.join('\n'), warning);
  return times.map((_, i) => names[layers.findIndex(({ ids }) => ids.includes(`a${i}`))]);
}

function isoWeek(date) {
  const thursday = new Date(date);
  while (thursday.getUTCDay() !== 1) thursday.setUTCDate(thursday.getUTCDate() - 1);
  thursday.setUTCDate(thursday.getUTCDate() + 3);
  const year = thursday.getUTCFullYear();
  let week = 0;
  for (; thursday.getUTCFullYear() === year; week++) thursday.setUTCDate(thursday.getUTCDate() - 7);
  return `${year}-W${String(week).padStart(2, '0')}`;
}

const PLAIN_NAMES = {
  hour: (date) => date.toISOString().slice(0, 13),
  day: (date) => date.toISOString().slice(0, 10),
  week: isoWeek,
  month: (date) => date.toISOString().slice(0, 7),
  quarter: (date) => `${date.getUTCFullYear()}-Q${Math.floor(date.getUTCMonth() / 3) + 1}`,
  year: (date) => String(date.getUTCFullYear()),
};

const withOffset = (minutes) => (date) => {
  const size = Math.abs(minutes);
  const offset = [Math.floor(size / 60), size % 60]
    .map((n) => String(n).padStart(2, '0'))
    .join(':');
  return new Date(+date + minutes * 60_000)
    .toISOString()
    .replace('Z', (minutes < 0 ? '-' : '+') + offset);
};
const SPELLINGS = [
  (date) => date.toISOString(),
  (date) => date.toISOString().replace('T', ' ').slice(0, 19),
  (date) => date.toISOString().replace(/[-:]|\.\d+/g, ''),
  (date) => date.toUTCString(),
  (date) =>
    `${date.toLocaleString('en-US', { timeZone: 'UTC', dateStyle: 'long', timeStyle: 'medium' })}`,
  withOffset(330),
  withOffset(-480),
  (date) => +date,
  (date) => date / 1000,
  (date) => `${+date}000`,
];

test('every time falls in the period that Date gives it, however it is written', () => {
  const nearNewYear = fc
    .tuple(fc.integer({ min: 1980, max: 2090 }), fc.integer({ min: -9e8, max: 9e8 }))
    .map(([year, step]) => Date.UTC(year, 0) + step);
  const start = fc.oneof(fc.noBias(fc.integer({ min: 2e11, max: 4e12 })), nearNewYear);
  const steps = fc.array(fc.integer({ min: 0, max: 4e9 }), { minLength: 1 });
  const every = fc.constantFrom(...Object.keys(PLAIN_NAMES));
  const property = fc.property(
    start,
    steps,
    every,
    fc.constantFrom(...SPELLINGS),
    (first, later, period, spell) => {
      const dates = later.map((step) => new Date(first + step));
      assert.deepEqual(periodsOf(dates.map(spell), period), dates.map(PLAIN_NAMES[period]));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('the forms of spreadsheets, servers and databases are read', () => {
  for (const [time, hour] of [
    ['2022-03-31T23:30:00-01:00', '2022-04-01T00'],
    ['2022-04-01 00:30:00+01', '2022-03-31T23'],
    ['2022-03-31 23:59:59.999999999 UTC', '2022-03-31T23'],
    ['2022-03-01T09:10+01:00[Europe/Paris]', '2022-03-01T08'],
    ['2016-12-31T23:59:60Z', '2016-12-31T23'],
    ['2022-02-28T24:00', '2022-03-01T00'],
    ['2022/3/1 9:10', '2022-03-01T09'],
    ['3/13/2022 12:10:00 AM', '2022-03-13T00'],
    ['13.03.2022, 12:10 pm', '2022-03-13T12'],
    ['01/Mar/2022:09:10:00 +0200', '2022-03-01T07'],
    ['Tue Mar 01 09:10:00 +0000 2022', '2022-03-01T09'],
    ['Tue Mar 1 09:10:00 2022 -0500', '2022-03-01T14'],
    ['Tue Mar 01 2022 09:10:00 GMT+0100 (Central European Standard Time)', '2022-03-01T08'],
    ['1969-12-31T23:59:59Z', '1969-12-31T23'],
    ['1605-11-05', '1605-11-05T00'],
    ['20220301', '2022-03-01T00'],
    ['20220301091000', '2022-03-01T09'],
    ['1646125800000000000', '2022-03-01T09'],
    ['1.6461258e9', '2022-03-01T09'],
    ['Mar 1, 2022 9:10 p.m.', '2022-03-01T21'],
  ]) {
    assert.deepEqual(periodsOf([time], 'hour'), [hour], time);
  }
  assert.deepEqual(periodsOf(['2022-W09', '2022Q2', 'July 2022'], 'quarter'), [
    '2022-Q1',
    '2022-Q2',
    '2022-Q3',
  ]);
  assert.deepEqual(periodsOf(['1999', '2001.0'], 'year'), ['1999', '2001']);
});

test("the machine's time zone changes nothing", async () => {
  const code = `import { readLayers } from 'communities-wasm/io';
    console.log(readLayers(${JSON.stringify(log(['2022-03-31 23:30', '1 Apr 2022']))}, { layer: 'when', every: 'hour' }).names.join());`;
  for (const TZ of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    assert.equal((await runProgram(code, { env: { TZ } })).trim(), '2022-03-31T23,2022-04-01T00');
  }
});

test('periods without edges are empty layers', () => {
  const read = cut(['2022-02-10', '2021-11-30'], 'month');
  assert.deepEqual(shown(read), {
    '2021-11': 'a1-b1',
    '2021-12': '',
    '2022-01': '',
    '2022-02': 'a0-b0',
  });
  assert.deepEqual(
    read.layers.map(({ nodeCount }) => nodeCount),
    [2, 0, 0, 2],
  );
});

test('a number cuts numbers at its multiples', () => {
  assert.deepEqual(cut([1999, 2013], 5).names, ['1995', '2000', '2005', '2010']);
  assert.deepEqual(periodsOf([-0.1, 0.3, 0.29, 0.7], 0.1), ['-0.1', '0.3', '0.2', '0.7']);
});

test('the whole column settles whether the day or the month comes first', () => {
  const open = Array(300).fill('01/02/2022');
  assert.equal(periodsOf([...open, '13/02/2022'], 'day')[0], '2022-02-01');
  assert.equal(periodsOf([...open, '02/13/2022'], 'day')[0], '2022-01-02');
  assert.equal(periodsOf(open, 'year')[0], '2022');
  assert.throws(
    () => cut(open, 'month'),
    communityError('PARSE_ERROR', 'line 2', '2022-02-01 or 2022-01-02'),
  );
  assert.throws(
    () => cut(['13/02/2022', '02/13/2022'], 'day'),
    communityError('PARSE_ERROR', 'line 3', 'another order'),
  );
});

test('what is assumed is told', () => {
  periodsOf(['13/02/22'], 'day', /two digits.*2022-02-13/);
  periodsOf(['01-Mar-98'], 'day', /two digits.*1998-03-01/);
  periodsOf(['2022-03-01T09:00Z', '2022-03-01T09:00'], 'day', /line 3.*no offset/);
  periodsOf([1646125800, 0, 1656125800], 'month', /line 3, "0" lies decades/);
  periodsOf([100_000], 'day', /Unix seconds.*1970-01-02/);
});

test('what is no time is refused with its line', () => {
  for (const [times, every, ...words] of [
    [['2022-03-01', 'soon'], 'day', 'line 3', '"soon" is no time'],
    [['2022-02-29'], 'day', 'no time'],
    [['2022-03-01 25:00'], 'day', 'no time'],
    [['2022-03-01 09:00 EST'], 'day', 'zone EST'],
    [['22-03-01'], 'day', 'no time'],
    [['2022-03-01', ''], 'day', 'line 3', 'no layer'],
    [['2022-03-01', 1646125800], 'day', 'line 3', 'is a number'],
    [[1646125800000, 1646125800], 'day', 'line 3', 'another unit'],
    [[1, 2, 44621], 'day', 'line 4', 'every to a number'],
    [[2021, 2022], 'month', 'is a whole year'],
    [['2022-03'], 'week', 'is a whole month'],
    [[202201, 202210], 'week', 'is a whole month'],
    [['2022-Q1'], 'month', 'is a whole quarter'],
    [[20220301, 20220431, 20220501], 'day', 'line 3', 'no date'],
    [['2022-03-01'], 7, 'is a date'],
  ]) {
    assert.throws(() => cut(times, every), communityError('PARSE_ERROR', ...words));
  }
  assert.throws(
    () => cut([0, 1646125800], 'hour'),
    communityError('TOO_LARGE', '1970-01-01T00 to 2022'),
  );
  for (const every of ['months', 0, -1, NaN])
    assert.throws(() => cut([1], every), communityError('INVALID_OPTION', 'every'));
});

test('any text is a time or a clear error', () => {
  const piece = fc.constantFrom(
    ...'0123456789-/.: TZ+,<>[]();',
    '2022',
    '13',
    'Mar',
    'pm',
    'W',
    'Q',
    'e9',
    'Infinity',
    '99999999',
  );
  const time = fc.array(piece, { minLength: 1, maxLength: 12 }).map((pieces) => pieces.join(''));
  const set = fc.array(time, { minLength: 1, maxLength: 3 }).map((times) => `<[${times}]>`);
  const every = fc.constantFrom(undefined, 'week', 'year', 2.5);
  const property = fc.property(
    fc.array(fc.oneof(time, set), { minLength: 1, maxLength: 2 }),
    every,
    (times, period) => {
      try {
        const { names, layers } = cut(times, period);
        assert.equal(new Set(names).size, layers.length);
      } catch (error) {
        if (!(error instanceof CommunityError)) throw error;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

const TERMS = 'from,to,start,end,weight\na,b,2001,2003.0,2\nb,c,2002,,3\nc,d,2005,2005,4\n';

test('with until, an edge is in every layer from its start to its end', () => {
  const options = { layer: 'start', until: 'end' };
  const expected = { 2001: 'a-b:2', 2002: 'a-b:2 b-c:3', 2003: 'a-b:2 b-c:3', 2005: 'b-c:3 c-d:4' };
  const links = [
    { source: 'a', target: 'b', start: 2001, end: 2003, weight: 2 },
    { source: 'b', target: 'c', start: 2002, end: null, weight: 3 },
    { source: 'c', target: 'd', start: 2005, end: 2005, weight: 4 },
  ];
  for (const content of [TERMS, JSON.stringify({ links })]) {
    assert.deepEqual(shown(readLayers(content, options)), expected);
    const yearly = readLayers(content, { ...options, every: 'year' });
    assert.deepEqual(shown(yearly), { ...expected, 2004: 'b-c:3' });
    assert.deepEqual(yearly.warnings, []);
    assert.match(readLayers(content, { layer: 'start' }).warnings.join(), /"end".*option until/);
    assert.throws(
      () => readLayers(content, { ...options, until: 'stop' }),
      communityError('INVALID_OPTION', 'until'),
    );
  }
  assert.deepEqual(shown(readLayers('2001 2002 a b 5\n', { layer: 1, until: 2 })), {
    2001: 'a-b:5',
    2002: 'a-b:5',
  });
});

test('starts and ends settle their form together, and an end may be open but not early', () => {
  const read = (rows, every) =>
    readLayers(`from,to,start,end\n${rows}`, { layer: 'start', until: 'end', every });
  const rows = 'a,b,01/02/2022,15/03/2022\nb,c,01/03/2022,31/12/9999\n';
  assert.deepEqual(shown(read(rows, 'month')), { '2022-02': 'a-b', '2022-03': 'a-b b-c' });
  assert.deepEqual(read(rows).names, ['01/02/2022', '01/03/2022', '15/03/2022']);
  assert.throws(() => read('a,b,01/02/2022,01/03/2022\n'), communityError('PARSE_ERROR', 'may be'));
  assert.deepEqual(read('a,b,2020-01-01T22:00,2020-01-01\n', 'hour').names, [
    '2020-01-01T22',
    '2020-01-01T23',
  ]);
  assert.throws(() => read('a,b,NA,2020\n'), communityError('PARSE_ERROR', 'no start'));
  assert.throws(
    () => read('a,b,1,2\nb,c,5,3\n'),
    communityError('PARSE_ERROR', 'line 3', 'starts later'),
  );
  assert.throws(
    () => read('a,b,0,99999\n'.repeat(600), 1),
    communityError('TOO_LARGE', '60000000 edges'),
  );
});

test('an undirected edge among directed ones runs both ways for as long as it lasts', () => {
  const table = 'source,target,Type,start,end\na,b,Undirected,1,2\nb,c,Directed,2,2\n';
  assert.deepEqual(shown(readLayers(table, { layer: 'start', until: 'end', every: 1 })), {
    1: 'a>b b>a',
    2: 'a>b b>c b>a',
  });
});

test("Gephi's sets and intervals need no option", () => {
  const table = (...cells) =>
    `Source,Target,timeset\n${cells.map((cell, i) => `a,n${i},"${cell}"\n`).join('')}`;
  assert.deepEqual(shown(readLayers(table('<[1.0, 3.0]>', '<[2.0]>'))), {
    1: 'a-n0',
    2: 'a-n1',
    3: 'a-n0',
  });
  assert.deepEqual(shown(readLayers(table('<[1.0, 3.0]>', '<[-Infinity, 1]; [2, 3)>'))), {
    1: 'a-n0 a-n1',
    2: 'a-n0 a-n1',
    3: 'a-n0',
  });
  assert.deepEqual(shown(readLayers(table('', '<[1]>', '<[2]>'))), {
    1: 'a-n0 a-n1',
    2: 'a-n0 a-n2',
  });
  assert.match(readLayers(table('<[1, 3]>')).warnings.join(), /read as an interval/);
  const dates = table(
    '<[2022-01-05T00:00:00.000Z, 2022-01-20T00:00:00.000Z, 2022-03-01T00:00:00.000Z]>',
  );
  assert.deepEqual(shown(readLayers(dates, { every: 'month' })), {
    '2022-01': 'a-n0',
    '2022-02': '',
    '2022-03': 'a-n0',
  });
  assert.throws(
    () => readLayers(table('<[1]>', '2')),
    communityError('PARSE_ERROR', 'line 3', 'no set of times'),
  );
});

test("a dynamic GEXF's own times are its layers", () => {
  const gexf = (edges) =>
    `<gexf><graph mode="dynamic"><nodes>${[...'abcde'].map((id) => `<node id="${id}"/>`).join('')}</nodes><edges>${edges}</edges></graph></gexf>`;
  const read = readLayers(
    gexf(`<edge source="a" target="b" start="1" endopen="3"/><edge source="a" target="c" timestamps="&lt;[1, 3]&gt;"/>
      <edge source="a" target="d"><spells><spell start="2" end="2"/><spell start="4"/></spells></edge><edge source="a" target="e"/>`),
  );
  assert.deepEqual(shown(read), { 1: 'a-b a-c a-e', 2: 'a-b a-d a-e', 3: 'a-c a-e', 4: 'a-d a-e' });
  assert.deepEqual(read.warnings, []);
  assert.throws(
    () => readLayers(gexf('<edge source="a" target="b"/>')),
    communityError('INVALID_OPTION', 'layer'),
  );
});

test('without every, exact times are warned of', () => {
  const times = Array.from({ length: 30 }, (_, i) => 1646125800 + i);
  assert.match(cut(times).warnings.join(), /30 layers.*option every/);
});

test('the command takes --every and --until', async () => {
  save('terms.csv', TERMS);
  const { slices } = JSON.parse(
    await output('terms.csv --slice start --until end --every 2 --json'),
  );
  assert.deepEqual(
    slices.map(({ name, communities }) => [name, Object.keys(communities).join('')]),
    [
      ['2000', 'ab'],
      ['2002', 'abc'],
      ['2004', 'bcd'],
    ],
  );
  assert.match(await output('terms.csv --slice start --until end --every year'), /2004/);
  await assertFails('terms.csv --every year', 2, /--every needs --slice/);
  await assertFails('terms.csv --slice start --every yeer', 2, /--every must be.*"year"/);
});

test('the command takes several files as one slice or layer each', async () => {
  save('spring.csv', 'from,to\n1,2\n2,3\n');
  save('autumn.json', '[{"source":1,"target":2},{"source":3,"target":4}]');
  const { slices } = JSON.parse(await output('spring.csv autumn.json --slice file --json'));
  assert.deepEqual(
    slices.map(({ name }) => name),
    ['spring', 'autumn'],
  );
  assert.equal(slices[0].communities[1], slices[1].communities[1]);
  assert.equal(JSON.parse(await output('spring.csv autumn.json --layer file --json')).nodes, 4);
  save('winter.dot', 'digraph { 1 -> 2 }');
  assert.match(
    (await shell('communities-wasm spring.csv winter.dot --layer file')).err,
    /winter.dot is directed, but spring.csv/,
  );
  await assertFails('spring.csv autumn.json', 2, /--slice file/);
  await assertFails('spring.csv autumn.json --slice file --every day', 2, /several files/);
  await assertFails('spring.csv autumn.json --slice file -o autumn.json', 2, /overwrite/);
});
