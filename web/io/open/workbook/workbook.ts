// The sheets of an xlsx file that may hold the graph.
import { show } from '../../../check/messages.js';
import { CommunityError } from '../../../errors.js';
import { findField, showNames } from '../../../named-graph/field-names.js';
import type { Part } from '../part.js';
import { textCell } from '../table-text.js';
import type { Task } from '../task.js';
import type { Opening } from '../types.js';
import type { ZipMember } from '../zip.js';
import { readPackage, type Sheet } from './package.js';
import { openSheet } from './sheet.js';

function chosenSheets(sheets: Sheet[], wanted: Opening['sheet']): Sheet[] {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (wanted === undefined) return visible.length > 0 ? visible : sheets;
  const names = sheets.map(({ name }) => name);
  // A sheet may be called 2024.
  const named = findField(names, String(wanted));
  const sheet =
    (typeof wanted === 'number' ? visible.at(wanted - 1) : undefined) ??
    (named < 0 ? undefined : sheets[named]);
  if (sheet) return [sheet];
  throw new CommunityError(
    'INVALID_OPTION',
    `The option sheet is ${show(wanted)}, but the workbook has ${showNames(names)}.`,
  );
}

export async function partsOfWorkbook(
  members: ZipMember[],
  book: ZipMember,
  packedSize: number,
  wanted: Opening['sheet'],
  task: Task,
): Promise<Part[]> {
  const { sheets, shared } = await readPackage(members, book, task);
  shared.strings = shared.strings.map(textCell);
  return chosenSheets(sheets, wanted).map(({ name, member }) => ({
    name,
    isSheet: true,
    open: () => openSheet(member, shared, packedSize, task),
  }));
}
