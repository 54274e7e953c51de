// What the command says on standard error.
import { getSystemErrorMap } from 'node:util';
import { CommunityError, messageOf } from '../errors.js';
import { flagOf, FLAGS } from './flags.js';

const NAME = `(?:${Object.keys(FLAGS).join('|')})\\b`;
/** Quoted text comes first, so that what the user wrote is left alone. */
const OPTION_MENTIONS = new RegExp(
  `"(?:[^"\\\\]|\\\\.)*"|\\b[Tt]he options? (${NAME}(?:(?:, | and | or )${NAME})*)|((?:^|(?<=more than ))${NAME})(?= must| is \\d|, \\d)`,
  'g',
);

/** Control characters, and those that turn the direction of writing. */
const STEERING = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** A file's text must not steer the terminal. The escapes are JSON's, so JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(STEERING, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The library's messages name its options, where the user of the command needs flags. */
function withFlags(message: string): string {
  return message
    .replace('The option weight chooses other weights, or none', 'Use --weight or --unweighted')
    .replace('The option weight can ignore', '--unweighted ignores')
    .replace('set the option loops to false', 'add --no-loops')
    .replace("With strays: 'aside'", 'With --strays aside')
    .replace(
      OPTION_MENTIONS,
      (text, list?: string, subject?: string) =>
        (list ?? subject)?.replace(new RegExp(`\\b${NAME}`, 'g'), flagOf) ?? text,
    );
}

export function report(kind: 'error' | 'warning', message: string): void {
  process.stderr.write(`communities-wasm: ${kind}: ${printable(withFlags(message))}\n`);
}

export function usageError(message: string): CommunityError {
  return new CommunityError('INVALID_OPTION', message);
}

export function fileError(verb: 'read' | 'write', path: string, error: unknown): Error {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  const isFolder = (error as NodeJS.ErrnoException).code === 'EISDIR';
  const reason = isFolder ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
  if (error instanceof CommunityError)
    return new CommunityError(error.code, `${path}: ${error.message}`);
  return new Error(`Cannot ${verb} ${path}: ${reason ?? messageOf(error)}.`);
}
