// Runs each `js` block of the README and docs/ as a program of its own. If a `text` block follows
// it directly, that is what it must print. An HTML comment just before a block changes this:
//   <!-- continues -->         it runs after the block before it, in the same program
//   <!-- runs in a browser --> it is only parsed here
//   <!-- run by tests/... -->  it is only parsed here, and that test file must exist
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { transform } from 'esbuild';
import { examplesIn, manualExamples, projectFolder } from '../support/manual.mjs';
import { root, runProgram } from '../support/processes.mjs';

async function check({ note, code, output }, earlierCode) {
  const otherTest = note?.match(/^run by (\S+)$/)?.[1];
  if (otherTest) assert.ok(existsSync(join(root, otherTest)), `${otherTest} does not exist`);
  if (otherTest || note === 'runs in a browser') {
    await transform(code);
    return;
  }
  const divider = '(the example starts here)';
  const program = `${earlierCode}\nconsole.log('${divider}');\n${code}`;
  const type = /^\s*import\b/m.test(program) ? 'module' : 'commonjs';
  const printed = await runProgram(program, {
    type,
    cwd: projectFolder(),
    env: { NO_COLOR: '1', FORCE_COLOR: undefined },
  });
  if (output !== undefined) assert.equal(printed.split(divider)[1].trim(), output);
}

for (const example of manualExamples()) {
  test(`the example at ${example.page}:${example.line} works`, () =>
    check(example, example.earlierCode));
}

test('an example that fails, or prints something else, is caught', async () => {
  const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
  const examples = examplesIn(
    block('js', 'console.log(1);') +
      block('text', '2') +
      block('js', 'missing();') +
      `<!-- run by tests/missing.mjs -->\n${block('js', '')}` +
      `<!-- runs in a browser -->\n${block('js', 'const = 1;')}`,
  );
  assert.equal(examples.length, 4);
  for (const example of examples) await assert.rejects(check(example, ''));
});
