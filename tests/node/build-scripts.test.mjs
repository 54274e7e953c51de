// What the build says when a tool is missing, or writes other code than it used to.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run as runTool } from '../../scripts/lib/commands.mjs';
import { glueModule } from '../../scripts/lib/glue.mjs';
import { run, temporaryFolder } from '../support/processes.mjs';

function moduleFrom(glue) {
  const file = join(temporaryFolder(), 'core.js');
  writeFileSync(file, glue);
  return glueModule(file);
}

const POPS = 'function drop(list) { var ptr = list.pop(); var del = list.pop(); del(ptr); }';
const asyncGlue = (start) => `${POPS}
  async function createCore(core) {
    var wasmExports;
    async function createWasm() { wasmExports = { ready: true }; }
    wasmExports = ${start};
    drop([(value) => (core.ready = value), wasmExports.ready]);
  }`;

test('glue that awaits its instance is made to start at once', async () => {
  const source = await moduleFrom(asyncGlue('await createWasm()'));
  const core = {};
  (await import(`data:text/javascript,${encodeURIComponent(source)}`)).default(core);
  assert.deepEqual(core, { ready: true });
});

test('a patch of the glue that finds nothing stops the build', async () => {
  await assert.rejects(moduleFrom('var createCore;'), /core\.js no longer holds .*pop/);
  await assert.rejects(moduleFrom(asyncGlue('await start()')), /no longer holds .*createWasm/);
});

test('missing tools are named', async () => {
  await assert.rejects(
    run(process.execPath, ['scripts/test.mjs', 'cpp'], { env: { PATH: temporaryFolder() } }),
    /Install these.*CMake.*Ninja.*Clang.*Catch2 2 or 3/s,
  );
  await assert.rejects(runTool('no-such-tool', []), /no-such-tool: it is not installed/);
});
