import { CommunityError } from '../errors.js';

export const disposed = (): CommunityError =>
  new CommunityError('INVALID_GRAPH', 'This live graph has been disposed of.');

/** Adds `Symbol.dispose`, or else the symbol that compilers use in its place. */
export function disposable<Calls extends { dispose: () => void }>(
  calls: Calls,
): Calls & Disposable {
  const key = (Symbol as Partial<SymbolConstructor>).dispose ?? Symbol.for('Symbol.dispose');
  return { ...calls, [key]: calls.dispose } as unknown as Calls & Disposable;
}
