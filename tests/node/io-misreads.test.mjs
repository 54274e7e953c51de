// Files whose first row, direction, order or spelling invites a wrong reading.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromCytoscape, fromEdges, fromNodeLink } from 'communities-wasm';
import { readGraph, readLayers } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { assertReads, edgesOf } from '../support/graph-files.mjs';

test('a telling extension outranks a first row that looks like a header', () => {
  for (const [name, text, edges] of [
    ['a.sif', 'ERK1 binds ERK2\nMEK blocks RAF', 'ERK1-ERK2 MEK-RAF'],
    ['a.SIF.gz', 'from\tprecedes\tto\na\tfollows\tb', 'from-to a-b'],
    ['a.sif', 'source\tinteraction\ttarget\na\tpp\tb', 'a-b'],
    ['a.adjlist', 'src dst x\nx y', 'src-dst src-x x-y'],
    ['a.edges', 'AKT1 AKT2\nMTOR RHEB', 'AKT1-AKT2 MTOR-RHEB'],
    ['a.txt', 'SRC pp DST\nSRC pp FYN', 'SRC-DST SRC-FYN'],
  ]) {
    assert.equal(edgesOf(readGraph(text, { name })), edges, text);
  }
});

test('a header that is only guessed is told of, and the option settles it', () => {
  for (const text of [
    'AKT1,AKT2\nMTOR,RHEB',
    'LDHA\tLDHB\tNA\nMTOR\tRHEB\t2',
    'V1,V2\nMT,LIP',
    `SRC,DST\n${'MTOR,RHEB\n'.repeat(300)}SRC,FYN`,
  ]) {
    const [first] = text.split(/\W/);
    assert.match(readGraph(text).warnings.join(), new RegExp(`line 1, "${first}".*header`));
    assert.match(readGraph(text, { source: 1, target: 2 }).warnings.join(), /header/);
    assert.equal(readGraph(text, { header: false }).ids[0], first);
    assert.doesNotMatch(readGraph(text, { header: true }).warnings.join(), /header/);
  }
  assertReads('gene1,gene2,weight\nMTOR,RHEB,2', 'MTOR-RHEB:2');
  assertReads('node1,node2\nMTOR,RHEB', 'MTOR-RHEB');
});

test("an edge's own type gives no direction", () => {
  const links = (field, ...words) =>
    words.map((word, i) => ({ source: 'a', target: 'bc'[i], [field]: word }));
  for (const field of ['type', 'edge_type', 'Type', 'direction']) {
    for (const [directed, words, edges] of [
      [true, ['mutual', 'follows'], 'a>b a>c'],
      [false, ['directed', 'acted'], 'a-b a-c'],
    ]) {
      const data = { directed, links: links(field, ...words) };
      assert.equal(edgesOf(fromNodeLink(data)), edges);
      assertReads(JSON.stringify(data), edges);
      const elements = [{ id: 'a' }, { id: 'b' }, { id: 'c' }, ...data.links].map((x) => ({
        data: x,
      }));
      assert.equal(edgesOf(fromCytoscape({ directed, elements })), edges);
    }
  }
  assertReads('graph [ directed 1 node [ id 1 ] edge [ source 1 target 1 type "mutual" ] ]', '1>1');
  assertReads("# Directed graph\na b {'type': 'mutual'}", 'a>b');
  assertReads(JSON.stringify(links('type', 'directed')), 'a-b', /option directed/);
  assertReads('from,to,type\na,b,directed\na,c,acted', 'a-b a-c', /line 3.*option directed/);
});

test("the rows of Gephi's table keep their direction as objects and as arrays", () => {
  assert.ok(fromNodeLink({ links: [{ Source: 'a', Target: 'b', Type: 'Directed' }] }).directed);
  assert.ok(
    fromEdges([
      ['source', 'target', 'EDGE_TYPE'],
      ['a', 'b', 'directed'],
    ]).directed,
  );
});

test('the order of layers is told of unless it is certain', () => {
  const read = (values, layer = 'when') =>
    readLayers(`from;to;${layer}\n${values.map((value) => `a;b;${value}`).join('\n')}`, { layer });
  for (const values of [
    ['11/23', '12/23', '01/24'],
    ['2023.9', '2023.10'],
    ['12.23', '01.24'],
    ['1223', '0124'],
    ['t-2', 't-1'],
    ['98', '99', '00'],
    ['FY99', 'FY00'],
    ['122023', '12024'],
    ['311223', '150124'],
    ['500', '1.000'],
    ['Okt', 'Nov', 'Dez'],
    ['before', 'after'],
    ['W52 2023', 'W1 2024'],
    ['12 PM', '1 PM'],
  ]) {
    assert.match(read(values).warnings.join(), /were ordered as/, values[0]);
  }
  assert.match(read(['Jan', 'Feb'], 'layer').warnings.join(), /were ordered as/);
  for (const values of [
    ['-1', '9', '10', '2020'],
    ['0.25', '0.5', '1.0'],
    ['2023.09', '2023.10'],
    ['week 9', 'week 10', 'week 1000'],
    ['2023-Q4', '2024-Q1'],
    ['2023/9', '2023/10'],
    ['2023.9.30', '2023.10.1'],
    ['202312', '202401'],
    ['20231231', '20240101'],
    ['2023-01-05T10:00:00Z', '2023-01-05T10:00:00.5Z'],
    ['9:30', '10:00'],
    ['2020-01-01 9:00 AM', '2020-01-01 1:00 PM'],
    ['2020-10-25T02:30+02:00', '2020-10-25T02:10+01:00'],
    ['2020-01-01T09:00:00.25Z', '2020-01-01T09:00:00.5Z', '2020-01-02T08:00:00Z'],
  ]) {
    const { names, warnings } = read(values.toReversed());
    assert.deepEqual([names, warnings], [values, []]);
  }
  assert.deepEqual(read(['work', 'lunch'], 'relation').warnings, []);
});

test('what the specifications allow is read', () => {
  assertReads(
    'graph [ directed 01 node [ id 7 ] node [ id 08 ] edge [ source +07 target 8 ] ]',
    '7>08',
  );
  assertReads('graph [ node [ id 7 ] node [ id 007 ] edge [ source 7 target 007 ] ]', '7-007');
  assertReads('graph [ node [ id "01" ] edge [ source "01" target "1" ] ]', '01-1', /not list/);
  assert.equal(edgesOf(readGraph('2 1 00001\n2 5\n1 5', { format: 'metis' })), '1-2:5');
  assertReads('graph [ node [ name 007 ] node [ name 7 ] edge [ source 007 target 7 ] ]', '007-7');
  assertReads('*Vertices\n0 "a"\n70 "b"\n*Arcs\n70 0 2', 'b>a:2');
  assertReads('*Links\n9007199254740993 9007199254740992', '9007199254740993-9007199254740992');
  assertReads('*Vertices\n1 a\n*Edges\n1 22', 'a-22', /not list/);
  assert.throws(
    () => readGraph('*Edges\n1 2\n*Vertices 2'),
    communityError('PARSE_ERROR', 'before'),
  );
  for (const time of ['timestamps="&lt;[1, 2]&gt;"', 'intervals="[1,2]"', 'startopen="1"']) {
    const nodes = '<nodes><node id="a"/></nodes>';
    const gexf = `<gexf><graph>${nodes}<edges><edge source="a" target="a" ${time}/></edges></graph></gexf>`;
    assertReads(gexf, 'a-a', /some times/);
  }
});

test('a weight may be any object that prints as a number', () => {
  class Decimal {
    constructor(text) {
      this.bytes = Buffer.from(text);
    }
    toString() {
      return this.bytes.toString();
    }
  }
  for (const weight of [new Decimal('2.5'), { toString: () => '2.5' }]) {
    assert.equal(edgesOf(fromEdges([['a', 'b', weight]])), 'a-b:2.5');
    assert.equal(
      edgesOf(fromNodeLink({ links: [{ source: 'a', target: 'b', weight }] })),
      'a-b:2.5',
    );
  }
  for (const weight of [new Decimal('NaN'), [2]]) {
    assert.throws(() => fromEdges([['a', 'b', weight]]), communityError('INVALID_GRAPH', 'weight'));
  }
  const record = { weight: 3, toString: () => '7' };
  assert.equal(edgesOf(fromEdges([['a', 'b', record]])), 'a-b:3');
  assert.equal(edgesOf(fromEdges([['a', 'b', { toString: 1, weight: 3 }]])), 'a-b:3');
});

test('Mermaid and Cypher are not advised to be read as tables', () => {
  for (const text of ['graph TD\n a --> b\n', 'CREATE (a)-[:KNOWS]->(b)\n']) {
    assert.throws(
      () => readGraph(text),
      ({ message }) => /Export/.test(message) && !/edgelist/.test(message),
    );
  }
});

test('names with a prefix are the ends only if nothing else is', () => {
  assertReads('gene1,gene2,id_source,id_target\na,b,x,y\nb,c,x,y', 'a-b b-c', /^$|header/);
  assertReads('GeneSource,GeneTarget,Weight,Type,Note\na,b,2,Directed,x', 'a>b:2');
  const text = 'user,item,data_source,data_target,weight\na,b,x,y,1';
  assert.throws(() => readGraph(text), communityError('PARSE_ERROR', 'source and target'));
});

test('a header above an adjacency list is told of', () => {
  const { warnings } = readGraph('source target\na b', { name: 'a.adjlist' });
  assert.match(warnings.join(), /line 1.*like a header/);
});
