// Reads a file or standard input within the limit on size. Node's own zlib unpacks gzip fastest.
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { createGunzip, gunzipSync } from 'node:zlib';
import { CommunityError, messageOf } from '../errors.js';
import { checkFileSize, MAX_FILE_SIZE } from '../io/limits.js';
import type { OpenLayerOptions } from '../io/open/types.js';
import type { Settings } from './flags.js';
import { fileError, report, usageError } from './messages.js';

export const STANDARD_STREAM = '-';

/** Graph files shrink less than this. What unpacks to more is measured before any is kept. */
const USUAL_RATIO = 20;
const CHUNK_SIZE = 2 ** 20;
const DELIMITER_NAMES = new Map<unknown, string>([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
]);

async function drain(stream: AsyncIterable<Buffer>, kept?: Buffer[]): Promise<void> {
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkFileSize(size);
    kept?.push(chunk);
  }
}

async function readBytes(path: string): Promise<Buffer> {
  const stats = path === STANDARD_STREAM ? undefined : statSync(path);
  if (stats?.isFile()) {
    checkFileSize(stats.size);
    return readFileSync(path);
  }
  const chunks: Buffer[] = [];
  await drain(stats ? createReadStream(path) : process.stdin, chunks);
  return Buffer.concat(chunks);
}

async function gunzip(bytes: Buffer): Promise<Buffer> {
  try {
    const maxOutputLength = Math.min(USUAL_RATIO * bytes.length, MAX_FILE_SIZE);
    return gunzipSync(bytes, { maxOutputLength, chunkSize: CHUNK_SIZE });
  } catch (error) {
    if (!(error instanceof RangeError)) {
      throw new CommunityError('PARSE_ERROR', `The gzip data is damaged (${messageOf(error)}).`);
    }
  }
  await drain(createGunzip({ chunkSize: CHUNK_SIZE }).end(bytes));
  return gunzipSync(bytes, { chunkSize: CHUNK_SIZE });
}

export async function readInput(path: string): Promise<Buffer> {
  try {
    const bytes = await readBytes(path);
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? await gunzip(bytes) : bytes;
  } catch (error) {
    throw fileError('read', path === STANDARD_STREAM ? 'standard input' : path, error);
  }
}

function missingFile(): Error {
  return usageError('Give a graph file, as in: communities-wasm edges.csv. See --help.');
}

/** `read` is `openGraph` or `openLayers`. Its warnings are printed. */
export async function load<Content extends { warnings: string[] }>(
  file: string | undefined,
  settings: Settings,
  read: (bytes: Buffer, options: OpenLayerOptions) => Promise<Content>,
  beforeWarnings = '',
): Promise<Content> {
  if (file === undefined && process.stdin.isTTY) throw missingFile();
  const path = file ?? STANDARD_STREAM;
  const bytes = await readInput(path);
  if (file === undefined && bytes.length === 0) throw missingFile();
  const { format, source, target, decimal, comment, skip, encoding, sort, delimiter } = settings;
  const options = {
    ...{ format, source, target, decimal, comment, skip, encoding, sort },
    name: path === STANDARD_STREAM ? undefined : path,
    layer: settings.layer ?? settings.slice,
    nodeTable: settings.nodeTable && (await readInput(String(settings.nodeTable))),
    sheet: settings.sheet,
    every: settings.every,
    until: settings.until,
    directed: settings.undirected ? false : settings.directed,
    header: settings.noHeader ? false : settings.header,
    bipartite: settings.noBipartite ? false : settings.bipartite,
    loops: settings.noLoops ? false : settings.loops,
    weight: settings.unweighted ? null : settings.weight,
    delimiter: DELIMITER_NAMES.get(delimiter) ?? delimiter,
  };
  try {
    const content = await read(bytes, options as OpenLayerOptions);
    for (const warning of content.warnings) report('warning', beforeWarnings + warning);
    return content;
  } catch (error) {
    if (!(error instanceof CommunityError)) throw error;
    if (settings.slice)
      throw new CommunityError(error.code, error.message.replace('option layer', 'option slice'));
    if (format !== 'json' || settings.json) throw error;
    const advice = '--format describes the input; to print JSON, use --json.';
    throw new CommunityError(error.code, `${error.message} ${advice}`);
  }
}
