// A table before it is known what its columns mean.
import { CommunityError } from '../../../errors.js';
import type { TextFile } from '../../text/lines.js';
import type { TableOptions } from '../../types.js';
import type { Dialect, Row } from '../plan.js';
import { Rows } from '../rows.js';
import { detectDelimiter } from './delimiter.js';
import { type Preamble, readPreamble } from './preamble.js';
import { SAMPLE_ROWS } from './sample.js';

export interface Table {
  file: TextFile;
  preamble: Preamble;
  dialect: Dialect & { endsAtEmptyCell?: boolean };
  /** The first rows. */
  sample: Row[];
}

/** Wider rows are still read, but the search for the columns' meaning stops here. */
const MOST_COLUMNS = 10_000;

export function openTable(file: TextFile, options: TableOptions): Table {
  const preamble = readPreamble(file.bytes, options);
  const { comment, delimiter = preamble.delimiter } = options;
  const dialect = {
    ...(delimiter ? { delimiter } : detectDelimiter(file.bytes, preamble.body, comment)),
    comment,
  };
  const rows = new Rows(file.bytes, dialect, preamble.body);
  const sample: Row[] = [];
  while (sample.length < SAMPLE_ROWS && rows.next()) sample.push(rows.copy(MOST_COLUMNS));
  if (sample.length === 0 && preamble.comments.length === 0) {
    throw new CommunityError('PARSE_ERROR', 'The file has no rows to read.');
  }
  return { file, preamble, dialect, sample };
}
