// Graphviz's DOT.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph, readLayers } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { assertReads } from '../support/graph-files.mjs';

test('chains, lists, subgraphs and ports give their edges', () => {
  assertReads('digraph{a->b->c}', 'a>b b>c');
  assertReads(
    '/* by hand */\n// too\nGraph "my graph"\n{ a -- {b c}; d, e -- a:port:n }',
    'a-b a-c d-a e-a',
  );
  assertReads(
    'digraph { {a -> b} -> subgraph s {c} subgraph s {d} e -> subgraph s {} }',
    'a>b a>c b>c e>c e>d',
  );
  assertReads('graph { rankdir=LR; graph [a=b]; -1.5 -- .5 # odd\n 007--7 }', '-1.5-.5 007-7');
  assertReads('graph { "a \\"b\\"" -- "c\\\nd" + "e"; "node" -- é }', 'a "b"-cde node-é');
});

test('defaults hold from where they stand to the end of their block', () => {
  assertReads(
    'graph { a--b; edge [weight=2]; c--d; { edge [weight=3] e--f } g--h; i--j [color=red; weight=4][x] }',
    'a-b:1 c-d:2 e-f:3 g-h:2 i-j:4',
  );
});

test('a strict graph has each edge once, with its last attributes', () => {
  assertReads('strict graph { a--b [weight=2]; b--a [weight=3]; a--b }', 'a-b:3');
  assertReads('strict digraph { a->b; b->a; a->b->c }', 'a>b b>a b>c');
  assertReads('graph { a--b; b--a; a--b }', 'a-b b-a a-b');
});

test('an edge or a subgraph that is named again is the same one', () => {
  assertReads('strict graph { a--b [weight=5]; edge [weight=2]; a--b }', 'a-b:5');
  assertReads(
    'graph { a--b [key=x, weight=1]; b--a [key=x, weight=3]; a--b [key=y, weight=4] }',
    'a-b:3 a-b:4',
  );
  assertReads('graph { subgraph s { edge [weight=3]; a--b } subgraph s { c--d } }', 'a-b:3 c-d:3');
  assertReads('graph { subgraph p { subgraph s {a} } z -- subgraph s {c} }', 'z-c');
  assert.deepEqual(readGraph('graph { a [label="{<f0> A|<f1> B}"] }').labels, ['A B']);
});

test('labels are plain text, and nodes need no edge', () => {
  const { ids, labels } = readGraph(
    'graph { node [label="\\N"]; a [label="Ash\\n(\\N)"]; b [label=<<b>B</b> &amp;<br/>Co>]; c; a--b }',
  );
  assert.deepEqual(
    [ids, labels],
    [
      ['a', 'b', 'c'],
      ['Ash (a)', 'B & Co', 'c'],
    ],
  );
});

test('other attributes can be weights and layers, and doubts are told', () => {
  const text = 'graph { a--b [label=5, year=2020, fontsize=9]; b--c [label=6, year=2021] }';
  assertReads(text, 'a-b b-c', /weight can choose "label"\.$/);
  assert.deepEqual([...readGraph(text, { weight: 'label' }).weight], [5, 6]);
  assert.deepEqual(readLayers(text, { layer: 'year' }).names, ['2020', '2021']);
  assertReads('digraph { edge [dir=none] a->b }', 'a>b', /dir="none"/);
  assertReads('graph { a--b }\ngraph { c--d }', 'a-b', /line 2.*second graph/);
  assertReads("graph theory {'weight': 2}\n", 'graph-theory:2');
});

test('a malformed or explosive file is refused', () => {
  for (const [text, ...words] of [
    ['graph {\na -> b }', 'line 2', '"--"'],
    ['graph {\n\na -- b', 'line 3', 'ends'],
    ['graph { a -- "b }', 'not closed'],
    ['graph { 2a -- b }', '"2a" is no name'],
    ['graph { a -- b [weight=x] }', '"x"'],
  ]) {
    assert.throws(() => readGraph(text), communityError('PARSE_ERROR', ...words));
  }
  const many = `{${[...Array(5000).keys()].join(' ')}}`;
  assert.throws(
    () => readGraph(`graph { ${many} -- ${many} }`),
    communityError('TOO_LARGE', '25000000'),
  );
  assert.throws(
    () => readGraph(`graph ${'{'.repeat(5000)}`),
    communityError('TOO_LARGE', 'Nesting'),
  );
});
