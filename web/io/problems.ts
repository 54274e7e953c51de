// How the readers report: errors stop them, warnings go with the graph.
import { CommunityError, isOutOfMemory, outOfMemory } from '../errors.js';
import { showNames } from '../named-graph/field-names.js';

export const ALL_TIMES = 'an edge exists only at some times. All times were read as one graph.';

export function parseError(line: number, problem: string): CommunityError {
  return new CommunityError('PARSE_ERROR', `On line ${String(line)}, ${problem}`);
}

/** Puts a file's name before the message of an error of ours. */
export function inFile(name: string | undefined, error: unknown): unknown {
  if (!(error instanceof CommunityError)) return isOutOfMemory(error) ? outOfMemory(error) : error;
  return name
    ? new CommunityError(error.code, `${name}: ${error.message}`, { cause: error.cause })
    : error;
}

/** Keeps one sentence for each kind of trouble, however many lines have it. */
export class Warnings {
  private readonly kinds = new Map<string, { sentence: string; count: number }>();

  add(sentence: string): void {
    this.kinds.set(sentence, { sentence, count: 1 });
  }

  addAt(line: number, problem: string, kind = problem, times = 1): void {
    const known = this.kinds.get(kind);
    if (known) known.count += times;
    else this.kinds.set(kind, { sentence: `On line ${String(line)}, ${problem}`, count: times });
  }

  addRelations(names: readonly string[]): void {
    if (names.length < 2) return;
    this.add(`The file has the relations ${showNames(names)}, which were read as one graph.`);
  }

  list(): string[] {
    return Array.from(this.kinds.values(), ({ sentence, count }) =>
      count > 1 ? `${sentence} This happens ${String(count)} times.` : sentence,
    );
  }
}
