// The parts of an xlsx file (ECMA-376): its sheets, its shared strings, and which styles show dates.
import { createXmlWalker, type XmlElement, type XmlHandler } from '../../formats/xml.js';
import { damaged } from '../inflate.js';
import type { Task } from '../task.js';
import type { ZipMember } from '../zip.js';

export interface Sheet {
  name: string;
  isHidden: boolean;
  member: ZipMember;
}

/** What the cells of every sheet refer to. */
export interface Shared {
  strings: string[];
  /** By style. */
  showsTime: ('date' | 'clock' | undefined)[];
  /** Excel for old Macs counts days from 1904. */
  startsIn1904: boolean;
  /** Set by programs that do not calculate, and save 0 for each formula. */
  asksToCalculate?: boolean;
}

const PIECE_LENGTH = 2 ** 18;

export async function walkPart(
  bytes: Uint8Array,
  root: string,
  handler: XmlHandler,
  onStep: (part: number) => Promise<void>,
): Promise<void> {
  const walker = createXmlWalker(root, handler);
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
  for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
    await onStep(at / bytes.length);
    walker.write(decoder.decode(bytes.subarray(at, at + PIECE_LENGTH), { stream: true }));
  }
  walker.close();
}

/** The text of a string is in its runs, without the guides to its pronunciation. */
export function textOfRun({ name, parent, text }: XmlElement): string {
  if (name !== 't' || parent?.name === 'rPh') return '';
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function timeShownBy(id: number, code: string | undefined): Shared['showsTime'][0] {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
      ? 'date'
      : undefined;
  }
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|AM\/PM/gi, '');
  if (/[dy]/i.test(letters)) return 'date';
  return /[hs]|:/i.test(letters) ? 'clock' : /m/i.test(letters) ? 'date' : undefined;
}

export async function readPackage(
  members: ZipMember[],
  book: ZipMember,
  task: Task,
): Promise<{ sheets: Sheet[]; shared: Shared }> {
  const byPath = new Map(members.map((member) => [member.name.toLowerCase(), member]));
  const folder = book.name.replace(/[^/]*$/, '');
  const onStep = (): Promise<void> => task.step('unpack');
  const walk = async (
    member: ZipMember | undefined,
    root: string,
    close: XmlHandler['close'],
  ): Promise<void> => {
    if (member) await walkPart(await member.unpack(onStep), root, { close }, onStep);
  };

  const targets = new Map<string | undefined, { kind: string; member?: ZipMember }>();
  await walk(
    byPath.get(`${folder}_rels/workbook.xml.rels`.toLowerCase()),
    'Relationships',
    ({ attributes: { Id, Type = '', Target = '' } }) => {
      const path = Target.startsWith('/') ? Target.slice(1) : folder + Target;
      targets.set(Id, {
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        member: byPath.get(path.toLowerCase()),
      });
    },
  );
  const partOf = (kind: string): ZipMember | undefined =>
    [...targets.values()].find((target) => target.kind === kind)?.member;

  const sheets: Sheet[] = [];
  const shared: Shared = { strings: [], showsTime: [], startsIn1904: false };
  await walk(book, 'workbook', ({ name, attributes }) => {
    if (name === 'workbookPr')
      shared.startsIn1904 ||= /^(?:1|true)$/.test(attributes.date1904 ?? '');
    if (name === 'calcPr')
      shared.asksToCalculate = /^(?:1|true)$/.test(attributes.fullCalcOnLoad ?? '');
    if (name !== 'sheet') return;
    const target = targets.get(
      Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1],
    );
    if (!target?.member) throw damaged('workbook', 'a sheet is missing');
    if (target.kind === 'worksheet')
      sheets.push({
        name: attributes.name ?? '',
        isHidden: /hidden/i.test(attributes.state ?? ''),
        member: target.member,
      });
  });

  let text = '';
  await walk(partOf('sharedStrings'), 'sst', (element) => {
    text += textOfRun(element);
    if (element.name !== 'si') return;
    shared.strings.push(text);
    text = '';
  });

  const codes = new Map<string | undefined, string | undefined>();
  await walk(partOf('styles'), 'styleSheet', ({ parent, attributes: { numFmtId, formatCode } }) => {
    if (parent?.name === 'numFmts') codes.set(numFmtId, formatCode);
    else if (parent?.name === 'cellXfs')
      shared.showsTime.push(timeShownBy(Number(numFmtId), codes.get(numFmtId)));
  });
  return { sheets, shared };
}
