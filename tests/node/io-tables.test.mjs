// Edge lists, CSV and TSV as people save them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { assertReads, edgesOf } from '../support/graph-files.mjs';

const CLEAN = 'source,target,weight\nZoë,Ann Lee,1.5\nAnn Lee,007,2\n';
const EDGES = 'Zoë-Ann Lee:1.5 Ann Lee-007:2';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAME_TABLE = {
  'a byte-order mark': [Buffer.from(`\ufeff${CLEAN}`)],
  'UTF-16': [utf16(`\ufeff${CLEAN}`)],
  'big-endian UTF-16': [utf16(`\ufeff${CLEAN}`).swap16()],
  'UTF-16 without a mark': [utf16(CLEAN)],
  'Windows-1252': [Buffer.from(CLEAN, 'latin1'), /line 2.*Windows-1252/],
  'a stray byte in UTF-8': [Buffer.concat([Buffer.from(`${CLEAN}# `), Buffer.of(0xe9)]), /line 4/],
  CRLF: [CLEAN.replaceAll('\n', '\r\n')],
  'CR alone': [CLEAN.replaceAll('\n', '\r')],
  tabs: [CLEAN.replaceAll(',', '\t')],
  'semicolons and decimal commas': [CLEAN.replaceAll(',', ';').replace('.', ',')],
  "Excel's sep line": [`sep=:\n${CLEAN.replaceAll(',', ':')}`],
  'quotes and spaces': ['"source", "target", "weight"\n Zoë , "Ann Lee", "1,5"\n"Ann Lee",007 ,2'],
  'spaces between columns': ['Zoë "Ann Lee" 1.5\n"Ann Lee"   007 2'],
  'a title': [`Friends in 2020,,\n\n${CLEAN}`, /line 1.*title/],
  'a footer': [`${CLEAN}\nExported on Monday\n`, /line 5.*footer/],
  'empty rows': [CLEAN.replaceAll('\n', '\n\n,,\n')],
  'no header': [CLEAN.slice(CLEAN.indexOf('\n'))],
  'no header and an empty first column': [',Zoë,Ann Lee,1.5\n,Ann Lee,007,2'],
  'other names and more columns': ['COUNT,note,To,From\n1.5,x,Ann Lee,Zoë\n2,,007,Ann Lee'],
  'names with a suffix': [CLEAN.replace('source,target', 'source_user,target_user')],
  'names with a prefix': [CLEAN.replace('source,target', 'NodeFrom,NodeTo')],
  'names with any prefix': [CLEAN.replace('source,target', 'user_source,user_target')],
  'row numbers': [',source,target,value\n0,Zoë,Ann Lee,1.5\n1,Ann Lee,007,2'],
  'a Markdown table': ['|from|to|weight|\n|---|---|---|\n|Zoë|Ann Lee|1.5|\n|Ann Lee|007|2|'],
  'a Markdown fence': [`\`\`\`csv\n${CLEAN}\`\`\`\n`],
  'a second header': [`${CLEAN}Source,Target,Weight\n`, /line 4.*header was dropped/],
  'a row without a target': [`${CLEAN}Total,,3.5\n`, /line 4.*dropped/],
  'a row like a comment': [`${CLEAN}# x,y,1\n`, /line 4.*skipped as a comment/],
};
for (const [name, [content, warning]] of Object.entries(SAME_TABLE)) {
  test(`a table with ${name} gives the same graph`, () => assertReads(content, EDGES, warning));
}

test('direction comes from the file, and the option overrides it', () => {
  assertReads('# Directed graph: x\n1\t2\n', '1>2');
  assertReads('% asym unweighted\n1 2\n', '1>2');
  assertReads('Source,Target,Type\na,b,Directed\nb,c,Undirected', 'a>b b>c c>b', /both ways/);
  assert.equal(edgesOf(readGraph('# Directed graph\n1 2', { directed: false })), '1-2');
  assert.equal(edgesOf(readGraph('1 2', { directed: true })), '1>2');
});

test('a cell that reads like a header does not set the delimiter', () => {
  assertReads('from,to\nsource|to|,a', 'source|to|-a');
  assertReads('a,b,1\nsource|to|,a,2', 'a-b:1 source|to|-a:2');
});

test('a quoted cell over several lines does not set the delimiter', () => {
  assertReads('a,b\n";\n;\n;",a', 'a-b ;\n;\n;-a');
});

test('a name like two numbers does not make spaces the delimiter', () => {
  assertReads('a,b\n0 0,0', '0 0-0', /header/);
});

test('ids stay as written', () => {
  const ids = ['7', '007', '__proto__', '9007199254740993', '9007199254740992', '-1'];
  const rows = [0, 2, 4].map((i) => `${ids[i]},${ids[i + 1]}`);
  assert.deepEqual(readGraph(['from,to', ...rows].join('\n')).ids, ids);
});

test('the lists of KONECT, NetworkX and pandas are read', () => {
  assertReads('% bip\n1 1 2 99\n', 'left:1-right:1:2', /two kinds/);
  assertReads("a b {'weight': 2.5}\nb c {'x': 1, 'weight': 3}", 'a-b:2.5 b-c:3');
  assertReads(',0,1\n0,5,6\n1,6,7', '5-6 6-7');
});

test('what may be unintended is read as written, with a warning', () => {
  assertReads('1 2\n2 1\n', '1-2 2-1', /both ways/);
  assertReads('ann,bob\nbob,Ann', 'ann-bob bob-Ann', /"ann" and "Ann" are two nodes/);
  assertReads('é,b\nb,e\u0301', 'é-b b-e\u0301', /two nodes/);
  assertReads('from,to\n1,2.0\n2,3.0', '1-2.0 2-3.0', /"2.0" and "2"/);
  assertReads('from,to\n1,NA', '1-NA', /missing/);
  assertReads('from\tto\tcount\na\tb\t3\nb\tc\t1.200', 'a-b:3 b-c:1.2', /line 3.*1200/);
  assertReads('from,to,score\na,b,3', 'a-b', /"score"/);
  assertReads('from,to,weight\na,b,3\nb,c,', 'a-b:3 b-c:1', /line 3.*no weight/);
  assertReads('the,cat\nfrom,to\nto,the', 'the-cat from-to to-the', /line 2.*like a header/);
  assertReads('from,to\n#a,#b', '#a-#b', /not as a comment/);
  assertReads('4 2\n1 2\n3 4', '4-2 1-2 3-4', /counts the nodes/);
  assertReads('4 4 2\n1 2\n3 4', '1-2 3-4', /matrix's size/);
  assertReads('# Nodes: 3 Edges: 2\n1 2', '1-2', /cut off/);
});

const AMBIGUOUS = [
  ['from;to;weight\na;b;1.234', 'line 2', { decimal: ',' }, 'a-b:1234'],
  ['from,to,weight\na,b,"1,234"', 'line 2', { decimal: '.' }, 'a-b:1234'],
  ['from,to,weight\na,b,n/a', 'line 2', { weight: null }, 'a-b'],
  ['from,to,value,count\na,b,1,2', 'line 1', { weight: 'count' }, 'a-b:2'],
  ['from,to,to\na,b,c', 'line 1', { target: 3 }, 'a-c'],
  ['w,x,y,z\n1,2,3,4\n5,6,7,8', 'line 1', { source: 'x', target: 'z', weight: 'w' }, '2-4:1 6-8:5'],
  ['a,b;c\nd,e;f', 'line 1', { delimiter: ';' }, 'a,b-c d,e-f'],
  ['a likes b\nb likes c', 'relation', { source: 1, target: 3 }, 'a-b b-c'],
  ['0 1 1\n1 0 0\n1 0 0', 'matrix', { source: 1, target: 2 }, '0-1:1 1-0:0 1-0:0'],
  ['Id,Label\n1,Ann', 'table of nodes', { source: 'Id', target: 'Label' }, '1-Ann'],
];
test('an ambiguous table is refused, and the option that the message names settles it', () => {
  for (const [text, cause, options, edges] of AMBIGUOUS) {
    const [option] = Object.keys(options);
    assert.throws(() => readGraph(text), communityError('PARSE_ERROR', cause, option));
    assert.equal(edgesOf(readGraph(text, options)), edges);
  }
});

test('a malformed table is refused with its line and its name', () => {
  for (const [content, ...words] of [
    ['from,to\na,b\n"c,d', 'line 3', 'quoted'],
    ['from,to,weight\na,b,1,5', 'line 2', '4 cells'],
    ['1 2\n3\n4 5', 'line 2', 'two ends'],
    ['1 2\n3 4\n5', 'line 3', 'two ends'],
    [' \n', 'empty'],
    ['graph TD\n a --> b\n', 'Mermaid'],
    [Buffer.of(0x1f, 0x8b, 8), 'gzip'],
    ['PK\x03\x04\0', 'zero byte'],
  ]) {
    const read = () => readGraph(content, { name: 'edges.txt' });
    assert.throws(read, communityError('PARSE_ERROR', 'edges.txt: ', ...words));
  }
});

test('the option encoding decodes other code pages', () => {
  const bytes = Buffer.from('\xe4\xe0,b', 'latin1');
  assert.deepEqual(readGraph(bytes, { encoding: 'windows-1251' }).ids, ['да', 'b']);
});

test('line breaks and characters survive the borders of the pieces that are decoded', () => {
  for (const shift of [-2, -1, 0]) {
    const comment = Buffer.alloc(2 ** 20 + shift, '#');
    const bytes = Buffer.concat([comment, Buffer.from('\n€ é\n\n#'), Buffer.of(0xe9)]);
    assert.deepEqual(readGraph(bytes).ids, ['€', 'é']);
    assert.throws(() => readGraph(`${comment}\r\n1 2\r3`), communityError('PARSE_ERROR', 'line 3'));
  }
});

test('bad content and bad options are named', () => {
  assert.throws(() => readGraph(new Blob([])), communityError('INVALID_GRAPH', 'arrayBuffer()'));
  for (const [options, word] of [
    [{ formt: 'csv' }, 'format'],
    [{ weight: 'cost' }, '"source", "target", "weight"'],
    [{ source: 9 }, 'column 9'],
    [{ format: 'gml', skip: 1 }, 'only to tables'],
  ]) {
    assert.throws(() => readGraph(CLEAN, options), communityError('INVALID_OPTION', word));
  }
});

test("a file's name in the place of its content is refused, but files may be nodes", () => {
  for (const path of ['edges.csv', './my data/edges.txt.gz', 'C:\\My Files\\a.gml']) {
    assert.throws(() => readGraph(path), { code: 'PARSE_ERROR', message: /file's content/ });
  }
  for (const edge of ['a.json,b.json', 'a.txt b.txt', './a.txt ./b.txt']) {
    assert.equal(readGraph(edge).nodeCount, 2);
  }
});
