// The `js` blocks of the README and docs/.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root, temporaryFolder } from './processes.mjs';

const FENCED =
  /(?:<!--\s*(?<note>[^\n]*?)\s*-->\s*)?^(?<indent> *)```(?<language>\w*)[^\n]*\n(?<code>.*?)^ *```$/dgms;

export function examplesIn(markdown) {
  const blocks = [...markdown.matchAll(FENCED)];
  return blocks.flatMap((block, i) => {
    const { note, language, code } = block.groups;
    if (language !== 'js' && language !== 'javascript') return [];
    const line = markdown.slice(0, block.indices.groups.language[0]).split('\n').length;
    const next = blocks[i + 1];
    const between = markdown.slice(block.index + block[0].length, next?.index);
    if (next?.groups.language !== 'text' || between.trim() !== '') return [{ line, note, code }];
    const output = next.groups.code.replace(new RegExp(`^${next.groups.indent}`, 'gm'), '').trim();
    return [{ line, note, code, output }];
  });
}

/** A user's project, so that files which an example writes stay out of the checkout. */
export function projectFolder() {
  const outer = temporaryFolder();
  const project = join(outer, 'project');
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(outer, 'node_modules'), 'junction');
  symlinkSync(root, join(project, 'node_modules', 'communities-wasm'), 'junction');
  return project;
}

/** Each has its `page`, and as `earlierCode` the blocks that it continues. */
export function manualExamples() {
  const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];
  return pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => {
      let program = '';
      const markdown = readFileSync(join(root, page), 'utf8').replaceAll('\r', '');
      return examplesIn(markdown).map((example) => {
        const earlierCode = example.note === 'continues' ? program : '';
        program = earlierCode + example.code;
        return { ...example, page, earlierCode };
      });
    });
}
