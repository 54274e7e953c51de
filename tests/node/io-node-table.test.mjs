// A table of nodes beside the edges.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph, readLayers } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { assertFails, output, save } from '../support/command.mjs';
import { edgesOf } from '../support/graph-files.mjs';

const NUMBERED = 'source,target,weight\n1,2,5\n2,3,6\n';
const NAMED = 'source,target\nAnn Lee,Bob Ray\nBob Ray,Cy Moe\n';

function nodesOf(edges, nodeTable, options = {}, warning = /^$/) {
  const graph = readGraph(edges, { ...options, nodeTable });
  assert.equal(edgesOf(graph), edgesOf(readGraph(edges, options)));
  assert.equal(graph.nodeCount, graph.ids.length);
  assert.match(graph.warnings.join('\n'), warning);
  return graph.ids.map((id, node) => (graph.labels ? `${id}=${graph.labels[node]}` : id)).join();
}

test('a node table gives the order, the labels and the nodes without edges', () => {
  for (const table of [
    'Id,Label,timeset\n4,Dill,\n3,Cedar,\n2,,\n1,Ash,\n',
    'degree;name;id\n1;Dill;4\n2;Cedar;3\n3;;2\n0;Ash;1\n',
    'id:ID\tname\t:LABEL\n4\tDill\tTree\n3\tCedar\tTree\n2\t\tTree\n1\tAsh\tTree\n',
    'Our trees\n\n,id,title\n0,4,Dill\n1,3,Cedar\n2,2,\n3,1,Ash\n',
    '"id" "name"\n"1" 4 "Dill"\n"2" 3 "Cedar"\n"3" 2 "2"\n"4" 1 "Ash"\n',
    '# index, label\n4,Dill\n3,Cedar\n2,\n1,Ash\n',
    '4,Dill\n3,Cedar\n2,\n1,Ash\n',
    Buffer.from('\ufeffid,label\r\n4,Dill\r\n3,Cedar\r\n2,\r\n1,Ash\r\n', 'utf16le'),
  ]) {
    assert.equal(nodesOf(NUMBERED, table), '4=Dill,3=Cedar,2=2,1=Ash', String(table));
  }
});

test('the ids are in the column that the edges use', () => {
  for (const table of [
    'SUID,name,shared name\n61,Cy Moe,Cy Moe\n62,Dee Fox,Dee Fox\n63,Bob Ray,Bob Ray\n64,Ann Lee,Ann Lee\n',
    'id,title,type\nf1,Cy Moe,x\nf2,Dee Fox,x\nf3,Bob Ray,x\nf4,Ann Lee,x\n',
    'person,age\nCy Moe,31\nDee Fox,40\nBob Ray,31\nAnn Lee,7\n',
    'name\nCy Moe\nDee Fox\nBob Ray\nAnn Lee\n',
    'Cy Moe\nDee Fox\nBob Ray\nAnn Lee\n',
  ]) {
    assert.equal(nodesOf(NAMED, table), 'Cy Moe,Dee Fox,Bob Ray,Ann Lee', table);
  }
  const { ids } = readGraph('[{"source":1,"target":2}]', { nodeTable: 'id\n3\n2\n1\n' });
  assert.deepEqual(ids, [3, 2, 1]);
});

test('what a node table lacks or leaves open is told', () => {
  assert.equal(nodesOf(NUMBERED, 'id\n3\n', {}, /node table.*"1" \(2 in all\)/), '3,1,2');
  nodesOf(NUMBERED, 'id,name\n1,a\n,b\n2,c\n3,d\n', {}, /node table: On line 3.*without an id/);
  nodesOf(NUMBERED, 'id,label\n1,Smith, J\n2,B\n3,C\n', {}, /line 2.*more cells/);
  nodesOf(NAMED, 'Zed\nCy Moe\nBob Ray\nAnn Lee\n', {}, /"Zed" was taken for a header/);
  for (const [nodeTable, code, ...words] of [
    ['id,name\n1,a\n2,b\n1,c\n', 'PARSE_ERROR', 'node table', 'line 4', 'second node'],
    ['id,name\nx,a\n', 'PARSE_ERROR', 'node table', 'No column'],
    ['', 'PARSE_ERROR', 'node table'],
    ['[{"id":1}]', 'PARSE_ERROR', 'JSON'],
    ['nodes.csv', 'PARSE_ERROR', 'name of a file'],
    [[{ id: 1 }], 'INVALID_OPTION', 'nodeTable'],
  ]) {
    assert.throws(() => readGraph(NUMBERED, { nodeTable }), communityError(code, ...words));
  }
});

test('a node table may list one of two kinds, or both', () => {
  const ratings = 'userId,movieId\n1,1\n2,1\n';
  const options = { bipartite: true, source: 'userId', target: 'movieId' };
  assert.equal(
    nodesOf(ratings, 'movieId,title\n2,Up\n1,Jaws\n', options),
    'right:2=Up,right:1=Jaws,left:1=1,left:2=2',
  );
  assert.equal(
    nodesOf(ratings, 'id,label\n2,Bo\nleft:1,Al\nright:1,Jaws\n', options),
    'left:2=Bo,left:1=Al,right:1=Jaws',
  );
  assert.throws(
    () => nodesOf(ratings, 'id\n1\n', options),
    communityError('PARSE_ERROR', '"left:1" or "right:1"'),
  );
});

test('layers take its order and labels', () => {
  const { layers } = readLayers('from,to,year\n1,2,2020\n2,3,2021\n', {
    layer: 'year',
    nodeTable: 'id,name\n3,C\n2,B\n1,A\n',
  });
  assert.deepEqual(
    layers.map((layer) => [layer.labels.join(''), edgesOf(layer)]),
    [
      ['BA', '1-2'],
      ['CB', '2-3'],
    ],
  );
});

test('the command takes --node-table, and does not write over it', async () => {
  save('numbered.csv', NUMBERED);
  save('trees.csv', 'id,name\n4,Dill\n1,Ash\n2,Birch\n3,Cedar\n');
  assert.match(
    await output('numbered.csv --node-table trees.csv --out -'),
    /^id,community,label\n4,1,Dill\n1,0,Ash\n/,
  );
  await assertFails('numbered.csv --node-table trees.csv --out trees.csv', 2, /overwrite an input/);
});
