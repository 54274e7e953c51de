// The folders of web/ import in one direction only, as docs/architecture.md lists them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { filesUnder } from '../../scripts/lib/files.mjs';
import { root } from '../support/processes.mjs';

/** A folder may import from those before it. Files directly in web/ come first of all. */
const FLOW = 'types check named-graph adapters io functions runtime live graphology entries cli';

const rankOf = (path) =>
  path.split('/').length > 2 ? FLOW.split(' ').indexOf(path.split('/')[1]) : -2;

const imports = filesUnder('web').flatMap((file) =>
  [...readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
    .map(([, path]) => [file, posix.join(file, '..', path)])
    .filter(([, target]) => target.startsWith('web/')),
);

test('no folder of web/ imports from one that builds on it', () => {
  assert.ok(imports.length > 100);
  assert.deepEqual(
    filesUnder('web').filter((file) => rankOf(file) === -1),
    [],
  );
  assert.deepEqual(
    imports.filter(([file, target]) => rankOf(target) > rankOf(file)),
    [],
  );
});

test('the files that read tables import each other in no circle, not even for types', () => {
  let left = imports
    .map(([file, target]) => [file, target.replace(/\.js$/, '.ts')])
    .filter((pair) => pair.every((path) => /^web\/io\/(?:table|text)\//.test(path)));
  assert.ok(left.length > 20);
  for (let count = Infinity; left.length < count;) {
    count = left.length;
    const importers = new Set(left.map(([file]) => file));
    left = left.filter(([, target]) => importers.has(target));
  }
  assert.deepEqual(left, []);
});
