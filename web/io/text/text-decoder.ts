import { CommunityError } from '../../errors.js';

interface Globals {
  TextDecoder?: typeof TextDecoder;
  process?: { getBuiltinModule?: (name: 'util') => { TextDecoder: typeof TextDecoder } };
}

/** Jest's jsdom hides the global, though the Node around it has one. */
export function hostDecoder(): typeof TextDecoder | undefined {
  const host = globalThis as Globals;
  return host.TextDecoder ?? host.process?.getBuiltinModule?.('util').TextDecoder;
}

export function findTextDecoder(): typeof TextDecoder {
  const found = hostDecoder();
  if (found) return found;
  throw new CommunityError(
    'PARSE_ERROR',
    'This host has no TextDecoder to read bytes with. Pass the file as a string.',
  );
}
