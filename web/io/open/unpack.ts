// Finds the parts inside a file by its first bytes: gzip, zip, a workbook or Parquet, and these in each other.
import { doesNotApply } from '../../check/options.js';
import { CommunityError } from '../../errors.js';
import { gunzip } from './inflate.js';
import { openParquet } from './parquet.js';
import type { Columns } from './parquet-columns.js';
import type { Part } from './part.js';
import type { Loaded } from './sources.js';
import type { Task } from './task.js';
import type { Opening } from './types.js';
import { partsOfWorkbook } from './workbook/workbook.js';
import { membersOfZip, type ZipMember } from './zip.js';

export type Wishes = Columns & Pick<Opening, 'sheet'>;

/** An archive can hold itself. */
const MOST_WRAPPINGS = 3;
/** Folders, what a Mac adds, and what describes a data set. KONECT has `meta.` and `ent.` files. */
const NO_GRAPH =
  /\/$|(?:^|\/)(?:\.|__MACOSX\/|(?:readme|licen[cs]e|citation|copying|changelog)[^/]*$|meta\.|ent\.|gprops\.csv$|_SUCCESS$)|\.(?:md|html?|pdf|png|jpe?g|svg|docx?|bib|py|r|ipynb)$/i;
/** By a member that only such a file has. */
const OTHER_PACKAGES: [RegExp, string][] = [
  [/^xl\/workbook\.bin$/, 'a binary workbook. Save it as xlsx'],
  [/^META-INF\/manifest\.xml$/, 'an OpenDocument file. Save it as xlsx or CSV'],
  [/^(?:word\/document|ppt\/presentation)\.xml$/, 'a Word or PowerPoint file'],
  [/^Index\/Document\.iwa$/, 'a Numbers file. Export it as xlsx or CSV'],
  [/^Project_xml$/, 'a Gephi project. Export the graph as GEXF'],
  [/^CytoscapeSession/, 'a Cytoscape session. Export the network as GraphML'],
  [/\.npy$/, 'in NumPy format. Export the edges as CSV'],
];

const startsWith = (bytes: Uint8Array, mark: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, mark.length)) === mark;
const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');

async function withoutGzip(content: Loaded, task: Task): Promise<Loaded> {
  let inner = content;
  for (
    let i = 0;
    i < MOST_WRAPPINGS && typeof inner !== 'string' && startsWith(inner, '\x1f\x8b');
    i++
  )
    inner = await gunzip(inner, task);
  return inner;
}

/** For content that is no zip. */
const partOf = (name: string, load: () => Promise<Loaded>, wishes: Wishes, task: Task): Part => ({
  name,
  async open() {
    const content = await load();
    if (typeof content === 'string') return { content };
    if (isZip(content))
      throw new CommunityError(
        'PARSE_ERROR',
        'The archive holds an archive or a workbook among other files. Unpack it first.',
      );
    return startsWith(content, 'PAR1\x15') || (startsWith(content, 'PAR1') && content.includes(0))
      ? openParquet(content, wishes, task)
      : { content };
  },
});

function graphsAmong(members: ZipMember[]): ZipMember[] {
  const other = OTHER_PACKAGES.find(([pattern]) => members.some(({ name }) => pattern.test(name)));
  if (other) throw new CommunityError('PARSE_ERROR', `The file is ${other[1]}.`);
  const files = members.filter(({ name }) => !NO_GRAPH.test(name.replace(/^\.\//, '')));
  if (files.length === 0)
    throw new CommunityError('PARSE_ERROR', 'The zip archive holds no graph file.');
  return files;
}

export async function partsOf(
  packed: Loaded,
  wishes: Wishes,
  task: Task,
  name = '',
  depth = 0,
): Promise<Part[]> {
  const content = await withoutGzip(packed, task);
  const members =
    typeof content !== 'string' && isZip(content) && depth < MOST_WRAPPINGS
      ? membersOfZip(content, task)
      : undefined;
  const book = members?.find((member) => /^xl\/workbook\.xml$/i.test(member.name));
  if (members && book) return partsOfWorkbook(members, book, content.length, wishes.sheet, task);
  const files = members && graphsAmong(members);
  if (files?.length === 1)
    return partsOf(await files[0].unpack(), wishes, task, files[0].name, depth + 1);
  if (wishes.sheet !== undefined) throw doesNotApply('sheet', 'to this file, which is no workbook');
  if (!files) return [partOf(name, () => Promise.resolve(content), wishes, task)];
  return files.map((file) =>
    partOf(file.name, async () => withoutGzip(await file.unpack(), task), wishes, task),
  );
}
