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

test('no folder of web/ imports from one that builds on it', () => {
  const imports = filesUnder('web').flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, path]) => [file, posix.join(file, '..', path)])
      .filter(([, target]) => target.startsWith('web/')),
  );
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
