// XML for GraphML, GEXF and workbooks, by sax. Entities that a file declares are never expanded or fetched.
import sax from 'sax';
import { show } from '../../check/messages.js';
import { checkDepth } from '../limits.js';
import { parseError } from '../problems.js';
import { checkLineLength } from '../text/lines.js';

export interface XmlElement {
  /** Without a namespace prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  line: number;
  /** The text directly inside, complete once the element closes. */
  text: string;
  parent: XmlElement | undefined;
}

export interface XmlHandler {
  open?(element: XmlElement): void;
  close(element: XmlElement): void;
}

/** The size of a tag, a text or a comment is checked between pieces. */
const PIECE_LENGTH = 2 ** 16;
const HIGHEST_CODE_POINT = 0x10ffff;

// Our own limit applies instead. This is sax's only way to say so, and the copy of sax is ours.
Object.assign(sax, { MAX_BUFFER_LENGTH: Infinity });

/** For a text that comes in pieces. */
export function createXmlWalker(
  root: string,
  handler: XmlHandler,
): { write(text: string): void; close(): void } {
  const parser = sax.parser(true);
  let current: XmlElement | undefined;
  let depth = 0;
  let roots = 0;
  let endOfLastTag = 0;
  parser.onerror = ({ message }) => {
    const problem = message.split('\n', 1)[0].slice(0, 100).replace(/\.$/, '');
    throw parseError(parser.line + 1, `the XML is malformed: ${problem}.`);
  };
  parser.ondoctype = (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    throw parseError(
      parser.line + 1,
      'the DOCTYPE declares entities, which are not expanded for safety.',
    );
  };
  parser.onopentag = (tag) => {
    const line = parser.line + 1;
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    endOfLastTag = parser.position;
    checkDepth(++depth, line);
    if (!current && roots++ > 0) throw parseError(line, 'the XML has a second root element.');
    if (!current && name !== root)
      throw parseError(line, `the root element is ${show(name)}, not ${root}.`);
    current = { name, attributes: (tag as sax.Tag).attributes, line, text: '', parent: current };
    handler.open?.(current);
  };
  parser.ontext = parser.oncdata = (piece) => {
    if (
      !current ||
      (current.text === '' && piece.trim() === '' && current.attributes['xml:space'] !== 'preserve')
    )
      return;
    current.text += piece;
    checkLineLength(current.text.length, current.line, 'A text');
  };
  parser.onclosetag = () => {
    if (current) handler.close(current);
    current = current?.parent;
    endOfLastTag = parser.position;
    depth--;
  };
  return {
    write(text) {
      for (let offset = 0; offset < text.length; offset += PIECE_LENGTH) {
        parser.write(text.slice(offset, offset + PIECE_LENGTH));
        checkLineLength(parser.position - endOfLastTag, parser.line + 1, 'A tag or a text');
      }
    },
    close() {
      parser.close();
      if (roots === 0) throw parseError(1, `there is no element ${root}.`);
    },
  };
}

export function walkXml(text: string, root: string, handler: XmlHandler): void {
  const walker = createXmlWalker(root, handler);
  walker.write(text);
  walker.close();
}

export function requiredAttribute(
  { name, attributes, line }: XmlElement,
  attribute: string,
): string {
  const value = attributes[attribute];
  if (value === undefined) throw parseError(line, `<${name}> has no attribute ${attribute}.`);
  return value;
}

/** The meaning of an attribute that has a few allowed words, or undefined without it. */
export function chosenAttribute<T>(
  { attributes, line }: XmlElement,
  attribute: string,
  choices: Record<string, T>,
): T | undefined {
  const word = attributes[attribute]?.trim().toLowerCase();
  if (word === undefined) return undefined;
  if (Object.hasOwn(choices, word)) return choices[word];
  throw parseError(
    line,
    `${attribute} is ${show(word)}, not ${Object.keys(choices).join(' or ')}.`,
  );
}

/** HTML's entities, which GML's strings use too. Unknown ones stay as they are. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  const named = (sax as unknown as { ENTITIES: Record<string, string> }).ENTITIES;
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,8}));/gi,
    (entity, code?: string, name?: string) => {
      if (name !== undefined) return Object.hasOwn(named, name) ? named[name] : entity;
      const point = Number(`0${code ?? ''}`);
      return point <= HIGHEST_CODE_POINT ? String.fromCodePoint(point) : entity;
    },
  );
}
