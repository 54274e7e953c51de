// The syntax of GML (Himsolt, 1997): keys, each with a number, a string or a list in brackets.
import { show } from '../../check/messages.js';
import { checkDepth } from '../limits.js';
import { parseError } from '../problems.js';
import { checkLineLength, countLineBreaks } from '../text/lines.js';
import { decodeEntities } from './xml.js';

/** `path` has the keys of the enclosing lists, in lower case; for a list, its own key too. */
export interface GmlHandler {
  value(path: readonly string[], key: string, value: string, line: number, isQuoted: boolean): void;
  open?(path: readonly string[], line: number): void;
  close?(path: readonly string[]): void;
}

export function walkGml(text: string, handler: GmlHandler): void {
  const tokens = /#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;
  const path: string[] = [];
  let key: string | undefined;
  let line = 1;
  let counted = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    line += countLineBreaks(text, counted, match.index);
    counted = match.index;
    checkLineLength(token.length, line, 'A value');
    if (token[0] === '#') continue;
    if (key === undefined) {
      if (token === ']' && path.length > 0) {
        handler.close?.(path);
        path.pop();
      } else if (/^[\p{L}_]/u.test(token)) {
        key = token;
      } else {
        throw parseError(line, `there is ${show(token)} in place of a key.`);
      }
      continue;
    }
    if (token === ']') throw parseError(line, `the key ${show(key)} has no value.`);
    if (token === '[') {
      checkDepth(path.push(key.toLowerCase()), line);
      handler.open?.(path, line);
    } else if (token[0] !== '"') {
      handler.value(path, key, token, line, false);
    } else if (token.length > 1 && token.endsWith('"')) {
      handler.value(
        path,
        key,
        decodeEntities(token.slice(1, -1).replaceAll('\r\n', '\n')),
        line,
        true,
      );
    } else {
      throw parseError(line, 'a quote is opened but not closed.');
    }
    key = undefined;
  }
  if (key !== undefined) throw parseError(line, `the key ${show(key)} has no value.`);
  if (path.length > 0)
    throw parseError(line, `the file ends inside the list ${show(path.at(-1))}.`);
}
