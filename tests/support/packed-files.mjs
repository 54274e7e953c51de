// Archives and workbooks for tests, and the samples that other programs wrote.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';

export const sample = (name) => readFileSync(new URL(`../node/samples/${name}`, import.meta.url));

/** `files` has the text or the bytes of each name. */
export const zip = (files, level = 6) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]),
      ),
      { level, mtime: '2020-01-01' },
    ),
  );

/** A string that starts with `<` is a cell's XML. */
function cellXml(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** The parts of a workbook with these rows in each sheet. Style 1 is a date. */
export function workbookParts(sheets, strings = []) {
  const names = Object.keys(sheets);
  const relation = (id, kind) => `<Relationship Id="${id}" Type="x/${kind}" Target="${id}.xml"/>`;
  const rowsXml = (rows) => rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join('');
  return {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => relation(`s${i}`, 'worksheet')).join('')}${relation('words', 'sharedStrings')}${relation('looks', 'styles')}</Relationships>`,
    'xl/words.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/looks.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/s${i}.xml`,
        `<worksheet><sheetData>${rowsXml(sheets[name])}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const workbook = (sheets, strings) => zip(workbookParts(sheets, strings));
