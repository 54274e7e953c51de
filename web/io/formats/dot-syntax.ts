// The tokens of Graphviz's DOT.
import { show } from '../../check/messages.js';
import { parseError } from '../problems.js';
import { checkLineLength, countLineBreaks } from '../text/lines.js';

/** Space, a comment to the end of its line, an operator, a number or a word. */
const PLAIN =
  /\s+|(?:\/\/|#).*|-[->]|-?(?:\.\d+|\d+\.?\d*)(?:e[-+]?\d+)?(?![\w.\u0080-\uffff])|[a-z_\u0080-\uffff][\w\u0080-\uffff]*|[{}[\];,=:+]/iy;
const KEYWORD = /^(?:strict|(?:di|sub)?graph|node|edge)$/i;
const OPERATOR = /^(?:-[->]|[{}[\];,=:+])$/;

export class DotTokens {
  /** `id`, a keyword in lower case, an operator, or '' at the end. */
  kind = '';
  text = '';
  isHtml = false;
  line = 1;
  private start = 0;
  private end = 0;

  constructor(private readonly source: string) {
    this.advance();
  }

  takes(kind: string): boolean {
    const isThere = this.kind === kind;
    if (isThere) this.advance();
    return isThere;
  }

  expect(kind: string): void {
    if (!this.takes(kind)) throw this.unexpected(show(kind));
  }

  /** Quoted parts may be joined with a plus. */
  id(): string {
    let id = '';
    do {
      id += this.text;
      if (!this.takes('id')) throw this.unexpected('a name');
    } while (this.takes('+'));
    return id;
  }

  unexpected(wanted: string): Error {
    return parseError(
      this.line,
      `${this.kind ? `there is ${show(this.text)}` : 'the file ends'} in place of ${wanted}.`,
    );
  }

  private advance(): void {
    const { source } = this;
    do {
      this.line += countLineBreaks(source, this.start, this.end);
      this.start = this.end;
      this.end = this.endOfToken(this.start);
      checkLineLength(this.end - this.start, this.line, 'A name');
      this.text = source.slice(this.start, this.end);
    } while (/^[\s#/]/.test(this.text));
    const { text } = this;
    this.isHtml = text[0] === '<';
    this.kind =
      text === '' || OPERATOR.test(text) || KEYWORD.test(text) ? text.toLowerCase() : 'id';
    if (this.isHtml) this.text = text.slice(1, -1);
    else if (text[0] === '"')
      this.text = text
        .slice(1, -1)
        .replace(/\\(?:\r?\n|"|\\)/g, (escape) =>
          escape[1] === '"' ? '"' : escape[1] === '\\' ? escape : '',
        );
  }

  private endOfToken(start: number): number {
    const { source } = this;
    if (start === source.length) return start;
    PLAIN.lastIndex = start;
    if (PLAIN.test(source)) return PLAIN.lastIndex;
    let end = 0;
    if (source.startsWith('/*', start)) {
      end = source.indexOf('*/', start + 2) + 2;
    } else if (source[start] === '"') {
      for (end = start + 1; end < source.length && source[end] !== '"';)
        end += source[end] === '\\' ? 2 : 1;
      end++;
    } else if (source[start] === '<') {
      for (let at = start, depth = 0; at < source.length && end === 0; at++) {
        if (source[at] === '<') depth++;
        else if (source[at] === '>' && --depth === 0) end = at + 1;
      }
    } else {
      const word = /^.[^\s;]*/s.exec(source.slice(start, start + 40))?.[0];
      throw parseError(this.line, `${show(word)} is no name. Put it in quotes.`);
    }
    if (end > start + 1 && end <= source.length) return end;
    throw parseError(this.line, 'a quote, a comment or a bracket is opened but not closed.');
  }
}
